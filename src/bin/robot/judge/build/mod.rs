//! Building a source under some rules, and reading the reports of compilers and sanitizers. Nothing
//! here knows of tests or scores.

mod blame;
mod checks;
mod command;
mod diagnostics;
mod executable;
mod failure;
mod fault;
mod headers;
mod message;
mod program;
mod recipe;
mod source;
mod standard;
mod warnings;

pub use command::shell_line;
pub use failure::{BuildFailure, Built, NoiBreach, Reason};
pub use fault::{Array, Cause, Container, Fault, Target};
pub use message::{BuildError, BuildNote};
pub use program::Program;
pub use recipe::Toolchain;
pub use source::Source;
pub use warnings::{Suspicion, Warning};
