//! Which of a compiler's suspicions are worth telling. What the runs show comes first.

use super::dead_code::lines_never_called;
use crate::judge::build::{Program, Topic};
use crate::judge::finding::{Finding, Kind};

const MOST_WARNINGS: usize = 5;

/// `is_unexplained` says that it fails a test or a check, and no named mistake says why. It
/// `always_returns` if a sanitizer build that stops at a missing `return` ran every test to its end.
pub fn worth_telling(
    program: &Program,
    is_unexplained: bool,
    always_returns: bool,
) -> Vec<Finding> {
    let Some(source) = program.source().filter(|_| !program.warnings.is_empty()) else {
        return Vec::new();
    };
    let dead_lines = lines_never_called(source.text());
    let live = program
        .warnings
        .iter()
        .filter(|it| !dead_lines.iter().any(|lines| lines.contains(&it.line)));
    // The compiler says the first two of many right programs too.
    let told = live.filter(|warning| match warning.topic {
        // An old MinGW checks the end of a function only if that has variables of its own.
        Topic::MissingReturn if cfg!(windows) => is_unexplained,
        Topic::MissingReturn => is_unexplained && !always_returns,
        Topic::MaybeUnset => is_unexplained,
        _ => true,
    });
    let findings =
        told.map(|it| Finding::of(Kind::Warning, it.words.clone()).at_line(Some(it.line), program));
    findings.take(MOST_WARNINGS).collect()
}
