//! `robot solve`.

use std::path::PathBuf;

use super::files;
use super::terminal::say;
use crate::base::Result;

/// Print the least cost of each intersection (the default command)
/// zh: 输出到每个路口的最小费用（默认命令）
#[derive(clap::Args, Default)]
#[command(after_help = "\
Examples:
  robot solve robot.in -o robot.out
  robot solve < robot.in

Exit status: 0 solved, 1 bad input or a file error, 2 wrong arguments.
zh: 退出码：0 已求解，1 输入或文件有误，2 参数有误。")]
pub struct Args {
    /// The input file; standard input if missing or -
    /// zh: 输入文件；省略或写 - 则读标准输入
    input: Option<PathBuf>,
    /// Write the answer to FILE, not standard output
    /// zh: 写入 FILE，而不是标准输出
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let (input, output) = (self.input.as_deref(), self.output.as_deref());
        files::check_output(input, output)?;
        let costs = files::read(input, say)?.network.costs()?;
        files::write(output, |output| costs.write(output))
    }
}
