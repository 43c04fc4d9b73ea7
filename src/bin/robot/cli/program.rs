//! The arguments of `robot judge` and `robot stress`. They are the same on every platform, so that
//! help and completions are too. Their Chinese help is in `words/zh/help/texts.rs`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use super::values;
use crate::contest::limits::{MEMORY_MIB, SECONDS};

/// Score a program and find the line where it goes wrong, or rank a class
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot judge mine.cpp
  robot judge --rules noi robot.cpp
  robot judge --tests samples --time-limit 2 mine.py
  robot judge --report results class.zip
  robot judge --csv class > scores.csv
  robot judge -- java -cp . Main

This runs your own code with your own rights; it is no sandbox.
Exit status: 0 full marks (for everyone), 1 less, 2 could not run.")]
pub struct JudgeArgs {
    /// A .cpp, .c, .rs or .py file, or an executable; it may use the standard streams, or robot.in and robot.out.
    /// For a class, give several, or a folder or zip with NAME/robot/robot.cpp, source/NAME/robot.cpp or NAME.cpp
    #[arg(id = "program", value_name = "PROGRAM")]
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub programs: Vec<PathBuf>,
    /// Use your own tests: one input file, a folder with any subfolders, or a zip (up to 10000 files and 1024 MiB unpacked)
    #[arg(long, value_name = "PATH")]
    pub tests: Option<PathBuf>,
    /// Give the score alone, without the search for faults and the extra tests
    #[arg(long)]
    pub quick: bool,
    /// Print the results as JSON
    #[arg(long)]
    pub json: bool,
    /// Print the ranked table of a class as CSV, for Excel
    #[arg(long, conflicts_with_all = ["json", "command"])]
    pub csv: bool,
    /// Keep the results in DIR, with a web page for the class and for each student; a later run judges only what has changed
    #[arg(long, value_name = "DIR", conflicts_with = "command")]
    pub report: Option<PathBuf>,
    /// Judge everyone again, even those whose results could be kept
    #[arg(long, requires = "report")]
    pub again: bool,
    #[command(flatten)]
    pub run: RunArgs,
}

/// Find a smallest input on which a program fails
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot stress mine.cpp
  robot stress --from robot19.in mine.cpp
  robot stress --budget 60 --save failing.in mine.py

This runs your own code with your own rights; it is no sandbox.
Exit status: 0 nothing found, 1 a failure found, 2 could not run.")]
pub struct StressArgs {
    /// A .cpp, .c, .rs or .py file, or an executable; it may use the standard streams, or robot.in and robot.out
    #[arg(required_unless_present = "command", conflicts_with = "command")]
    pub program: Option<PathBuf>,
    /// Write the failing input to FILE
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Try this input first, and shrink it if the program fails on it
    #[arg(long, value_name = "FILE")]
    pub from: Option<PathBuf>,
    /// How long to try random networks and to shrink; the tests of robot judge always run
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = values::seconds)]
    pub budget: Duration,
    /// The seed of the random networks
    #[arg(long, value_name = "S", default_value_t = 1)]
    pub seed: u64,
    #[command(flatten)]
    pub run: RunArgs,
}

// How a program is built and run.
#[derive(clap::Args)]
pub struct RunArgs {
    /// A command to run in place of PROGRAM
    #[arg(last = true, conflicts_with_all = ["compiler", "flags"])]
    pub command: Vec<OsString>,
    /// Whose rules to follow
    #[arg(long, value_enum, default_value_t = RulesChoice::Online)]
    pub rules: RulesChoice,
    /// The CPU time for one run
    #[arg(long, value_name = "SECONDS", default_value = SECONDS.to_string(), value_parser = values::seconds)]
    pub time_limit: Duration,
    /// The memory for one run, such as 512 or 1GB; the stack may use all of it
    #[arg(long, value_name = "MIB", default_value_t = MEMORY_MIB, value_parser = values::mebibytes)]
    pub memory_limit: u32,
    /// The compiler or interpreter [default: g++, gcc, rustc or python3]
    #[arg(long, value_name = "COMMAND")]
    pub compiler: Option<OsString>,
    /// Its flags, in place of the default ones [default: "-O2 -DONLINE_JUDGE"; at NOI "-O2 -std=c++14 -static"; for Rust "-O --edition=2021"]
    #[arg(long, allow_hyphen_values = true)]
    pub flags: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum RulesChoice {
    /// An online judge's: -DONLINE_JUDGE, and only memory that is used counts
    Online,
    /// The contest's: C++14, robot.in and robot.out only, and all declared memory counts
    Noi,
}
