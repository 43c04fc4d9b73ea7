//! Luogu's package: the tests and their settings, with no folders and nothing else.

use crate::contest::data::TestId;
use crate::contest::limits::{HOSTED_MEMORY_MIB, SECONDS};

pub fn files(tests: &[TestId]) -> Vec<(&'static str, String)> {
    vec![("config.yml", tests.iter().copied().map(settings).collect())]
}

fn settings(test: TestId) -> String {
    let stem = super::Format::Luogu.test_stem(test);
    let milliseconds = 1000 * SECONDS;
    let kilobytes = 1024 * HOSTED_MEMORY_MIB;
    let points = test.points();
    let subtask = u8::from(test.extra_index().is_some());
    format!(
        "\
{stem}.in:
  timeLimit: {milliseconds}
  memoryLimit: {kilobytes}
  score: {points}
  subtaskId: {subtask}
"
    )
}
