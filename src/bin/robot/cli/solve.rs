//! `robot solve`.

use std::path::PathBuf;

use super::files;
use crate::base::error::Result;

/// Print the least cost of each intersection (the default command)
#[derive(clap::Args, Default)]
#[command(after_help = "\
Examples:
  robot solve robot.in -o robot.out
  robot solve < robot.in

Exit status: 0 solved, 1 bad input or a file error, 2 wrong arguments.")]
pub struct Args {
    /// The input file; standard input if missing or -
    input: Option<PathBuf>,
    /// Write the answer to FILE, not standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let input = self.input.as_deref();
        let output = self.output.as_deref();
        files::refuse_same_file(input, output)?;
        files::check_writable(output)?;
        let costs = files::read(input)?.costs()?;
        files::write(output, |output| costs.write(output))
    }
}
