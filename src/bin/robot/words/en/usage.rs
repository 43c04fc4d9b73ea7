//! Mistakes on the command line.

use crate::base::message::English;
use crate::cli::usage_hints::NotAClass;
use crate::cli::usage_hints::{Tip, UsageError};
use crate::cli::values::BadValue;
use crate::contest::data::extra::EXTRA_TESTS;
use crate::contest::limits::TESTS;

impl English for UsageError {
    fn en(&self) -> String {
        self.error.to_string().trim_end().into()
    }
}

impl English for Tip {
    fn en(&self) -> String {
        match self {
            Self::SimilarCommands(commands) => format!("tip: similar commands: {commands}"),
            Self::CompilerFlag(flag) => format!(
                "flags for the compiler go in one word after --flags, as in: \
                 --flags '-O2 -DONLINE_JUDGE {flag}'"
            ),
            Self::OneProgram => "give one program at a time".into(),
            Self::TestAfter(option) => {
                format!("a test goes after {option}, and a command with its arguments after --")
            }
            Self::BuildsItself { subcommand } => format!(
                "robot builds the source itself: robot {subcommand} mine.cpp; \
                 see --compiler and --flags"
            ),
            Self::CommandAfterDashes { subcommand, command } => {
                format!("a command goes after --, as in: robot {subcommand} -- {command}")
            }
            Self::CommandWithoutQuotes(command) => {
                format!("a command goes after --, without quotes: -- {command}")
            }
            Self::DidYouMean(path) => format!("did you mean {}?", path.display()),
        }
    }
}

impl English for NotAClass {
    fn en(&self) -> String {
        match self {
            Self::Command(path, tip) => {
                format!("{} is not a program's file; {}", path.display(), tip.en())
            }
            Self::Test(path, tip) => format!("{} is not a program; {}", path.display(), tip.en()),
        }
    }
}

impl English for BadValue {
    fn en(&self) -> String {
        match self {
            Self::Seconds => {
                "expected seconds from 0.001 to 1000000, such as 2, 0.5 or 1500ms".into()
            }
            Self::Mebibytes => "expected at least 1 MiB, such as 512, 512MB or 1GB".into(),
            Self::Test => format!(
                "expected a number from 1 to {TESTS}, or extra1 to extra{}",
                EXTRA_TESTS.len()
            ),
            Self::NotANumber(error) => error.to_string(),
            Self::NotUpTo { value, most } => format!("{value} is not in 1..={most}"),
        }
    }
}
