//! Building a source under some rules, and reading the reports of compilers and sanitizers. Nothing
//! here knows of tests or scores.

mod blame;
mod command;
mod compiler;
mod dependencies;
mod depfile;
mod diagnostics;
mod executable;
mod failure;
mod fault;
mod header_cache;
mod hints;
mod program;
mod recipe;
mod sanitizers;
mod source;
mod standard;
mod support;
mod warnings;

pub use command::shell_line;
pub use dependencies::dependencies;
pub use failure::{BuildError, BuildFailure, Built};
pub use fault::{Cause, Fault};
pub use program::Program;
pub use recipe::Toolchain;
pub use source::Source;
pub use warnings::Topic;
