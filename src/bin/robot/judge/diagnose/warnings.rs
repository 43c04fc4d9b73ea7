//! Which of a compiler's suspicions are worth telling. What the runs show comes first.

use super::Examiner;
use super::dead_code::lines_never_called;
use crate::files::Language;
use crate::judge::build::Topic;
use crate::judge::score::Tested;
use crate::judge::{Finding, Kind};

const MOST_WARNINGS: usize = 5;

impl Examiner<'_, '_> {
    pub(super) fn add_warnings(&mut self, scored: &[Tested]) {
        let program = self.tester.program;
        let Some(source) = program.source().filter(|_| !program.warnings.is_empty()) else {
            return;
        };
        let passes = scored.iter().all(Tested::has_passed)
            && !self.has(Kind::Undefined)
            && !self.has(Kind::Extra);
        let is_unexplained = !passes && !self.has(Kind::Mistake);
        // The sanitizer build stops at a missing `return`. With an old MinGW, it does so only in a
        // function that has variables of its own.
        let always_returns =
            self.passes_the_checks && source.language == Language::Cpp && !cfg!(windows);
        let dead_lines = lines_never_called(source.text());
        let told = program.warnings.iter().filter(|warning| match warning.topic {
            _ if dead_lines.iter().any(|lines| lines.contains(&warning.line)) => false,
            // The compiler says these two of many right programs too.
            Topic::MissingReturn => is_unexplained && !always_returns,
            Topic::MaybeUnset => is_unexplained,
            _ => true,
        });
        let findings = told
            .map(|it| Finding::of(Kind::Warning, it.words.clone()).at_line(Some(it.line), program));
        self.findings.extend(findings.take(MOST_WARNINGS));
    }
}
