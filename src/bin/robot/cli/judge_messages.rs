//! What `judge` and `stress` say of their arguments.

use std::path::{Path, PathBuf};

use super::usage_hints::Tip;
use crate::contest::validate::Violation;
use crate::files::error::InputName;

pub enum JudgeUsage {
    UnclosedQuote,
    NoSuchProgram(PathBuf, Tip),
    NoFreeName,
}

pub enum JudgeNote<'a> {
    IllegalStart(InputName, Violation),
    PassesStart(&'a Path),
}
