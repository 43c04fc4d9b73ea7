//! Hydro's package: one problem, with its statements, editorials, model solution and tests.

use crate::contest::data::TestId;
use crate::contest::limits::{HOSTED_MEMORY_MIB, SECONDS, Subtask};
use crate::contest::submission::Submission;

const STATEMENT_EN: &str = include_str!("../../../../../lesson/problem.md");
const STATEMENT_ZH: &str = include_str!("../../../../../lesson/problem.zh-CN.md");
const EDITORIAL_EN: &str = include_str!("../../../../../lesson/editorial.md");
const EDITORIAL_ZH: &str = include_str!("../../../../../lesson/editorial.zh-CN.md");

const PROBLEM: &str = "\
title: \"[NOI 2025] Robot 机器人\"
tag:
  - NOI
  - 最短路
  - shortest paths
";

pub fn files(tests: &[TestId]) -> Vec<(&'static str, String)> {
    let solution = Submission::Cpp.source(false);
    let editorial = |text: &str| format!("{text}\n```cpp\n{solution}```\n");
    vec![
        ("robot/problem.yaml", PROBLEM.into()),
        ("robot/problem_en.md", STATEMENT_EN.into()),
        ("robot/problem_zh.md", STATEMENT_ZH.into()),
        ("robot/solution/editorial.md", editorial(EDITORIAL_EN)),
        ("robot/solution/editorial_zh.md", editorial(EDITORIAL_ZH)),
        // Hydro takes the extension as the name of the language, and its name for C++ is "cc".
        ("robot/std/std.cc", solution.clone()),
        ("robot/testdata/config.yaml", config(tests)),
    ]
}

/// A subtask for each row of the contest's table, and one for the extra tests.
fn config(tests: &[TestId]) -> String {
    let subtasks = tests.chunk_by(|a, b| Subtask::of(a.0) == Subtask::of(b.0));

    let mut config =
        format!("type: default\ntime: {SECONDS}s\nmemory: {HOSTED_MEMORY_MIB}m\nsubtasks:\n");
    for (id, tests) in (1..).zip(subtasks) {
        let score: u32 = tests.iter().map(|test| test.points()).sum();
        // Without `sum`, a subtask would be all or nothing, and one of no points would be skipped.
        config += &format!("  - id: {id}\n    score: {score}\n    type: sum\n    cases:\n");
        for test in tests {
            let stem = test.file_stem();
            config += &format!("      - input: {stem}.in\n        output: {stem}.ans\n");
        }
    }
    config
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::contest::limits::SUBTASKS;

    /// They are whole pages, so that they can be read in the repository too.
    #[test]
    fn the_statements_have_the_contests_table() {
        let row = |Subtask { tests, size, k, properties }: &Subtask| {
            let letters = Vec::from_iter(properties.iter().map(|letter| format!("{letter:?}")));
            format!(
                "| {}–{} | {size} | {k} | {} |\n",
                tests.start(),
                tests.end(),
                letters.join(", ")
            )
        };
        let table = format!("|---|\n{}\n", String::from_iter(SUBTASKS.iter().map(row)));
        assert!(STATEMENT_EN.contains(&table) && STATEMENT_ZH.contains(&table), "{table}");
    }
}
