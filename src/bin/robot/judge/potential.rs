//! Putting a program's file I/O right, to learn what it would score and what else is wrong with it.

use super::conclusion::Conclusion;
use super::finding::Fact;
use super::rules::{INPUT_FILE, OUTPUT_FILE};
use crate::process::Access;

/// `source` as it would run on the standard streams, or on files with the right names. No line moves.
pub fn with_right_files(source: &str, conclusion: &Conclusion) -> String {
    // Without its name, a call is a comma expression that leaves the stream as it is.
    let mut text = source
        .replace("std::freopen", "freopen")
        .replace("freopen (", "(")
        .replace("freopen(", "(");
    for finding in conclusion.findings() {
        let (wrong, right) = match &finding.fact {
            Fact::WrongFile(Access::Read, name) => (name, INPUT_FILE),
            Fact::WrongFile(Access::Write, name) if finding.test.is_some() => (name, OUTPUT_FILE),
            _ => continue,
        };
        for spelling in [wrong.clone(), format!("./{wrong}"), wrong.replace('\\', r"\\")] {
            for quote in ['"', '\''] {
                text = text.replace(
                    &format!("{quote}{spelling}{quote}"),
                    &format!("{quote}{right}{quote}"),
                );
            }
        }
    }
    text
}
