//! Turning the report of a sanitizer, a panic or a traceback into the user's own line and a cause.

mod address;
mod cause;
mod cpp;
mod python;
mod report;
mod rust;
#[cfg(test)]
mod tests;

use super::diagnostics::without_colours;
use crate::files::Language;
pub use cause::{Cause, Fault};

/// The first fault in a run's standard error. Reports name the source as `source_path`.
pub fn parse(stderr: &str, language: Language, source_path: &str) -> Option<Fault> {
    match language {
        Language::Cpp | Language::C => cpp::parse(stderr, source_path),
        Language::Rust => rust::parse(stderr, source_path),
        Language::Python => python::parse(&without_colours(stderr), source_path),
    }
}
