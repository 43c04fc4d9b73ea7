//! Which of a compiler's suspicions are worth telling. What the runs show comes first.

use super::dead_code::lines_never_called;
use crate::judge::build::{Program, Topic};
use crate::judge::finding::{Fact, Finding};

const MOST_WARNINGS: usize = 5;

/// What the runs of a program have shown.
#[derive(Clone, Copy)]
pub struct Evidence {
    /// It fails a test or a check, and no named mistake says why.
    pub has_unexplained_failure: bool,
    /// A sanitizer build that stops at a missing `return` ran every test to its end.
    pub always_returns: bool,
}

pub fn worth_telling(program: &Program, evidence: Evidence) -> Vec<Finding> {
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
        Topic::MissingReturn if cfg!(windows) => evidence.has_unexplained_failure,
        Topic::MissingReturn => evidence.has_unexplained_failure && !evidence.always_returns,
        Topic::MaybeUnset => evidence.has_unexplained_failure,
        _ => true,
    });
    let findings =
        told.map(|it| Finding::new(Fact::Warning(it.clone())).at_line(Some(it.line), program));
    findings.take(MOST_WARNINGS).collect()
}
