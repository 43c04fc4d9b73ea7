//! Import files for judges.

use std::io::{Cursor, Write};

use anyhow::Result;
use clap::ValueEnum;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::data::suite;
use super::limits::{MEMORY_MIB, POINTS_PER_TEST, ROWS, SECONDS, TESTS};
use super::submission;

/// The most that a Hydro server allows by default, and that Luogu allows.
const HOSTED_MEMORY_MIB: u32 = MEMORY_MIB / 2;

#[derive(Debug, Clone, Copy, ValueEnum)]
pub enum Format {
    /// Hydro: statements, editorial, solution and tests
    Hydro,
    /// Luogu: tests and their settings
    Luogu,
    /// LemonLime: tests, and the solution as a contestant
    Lemon,
}

/// The bytes of the zip file. They depend on `format` alone. `test_done` is called after each test.
pub fn build(format: Format, mut test_done: impl FnMut()) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(4))
        .last_modified_time(DateTime::DEFAULT)
        .system(System::Unix)
        .unix_permissions(0o644);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, bytes: &[u8]| -> Result<()> {
        zip.start_file(name, options)?;
        Ok(zip.write_all(bytes)?)
    };
    let (folder, answer_extension, others) = match format {
        Format::Hydro => ("robot/testdata/", "ans", hydro_files()),
        Format::Luogu => ("", "out", vec![("config.yml", luogu_config())]),
        Format::Lemon => {
            ("data/robot/", "ans", vec![("source/reference/robot.rs", submission::source(true))])
        }
    };
    for (name, text) in others {
        add(name, text.as_bytes())?;
    }
    for test in 1..=TESTS {
        let input = suite::draft(test)?.build()?;
        add(&format!("{folder}robot{test}.in"), &input.text()?)?;
        add(&format!("{folder}robot{test}.{answer_extension}"), &input.answer()?)?;
        test_done();
    }
    Ok(zip.finish()?.into_inner())
}

fn hydro_files() -> Vec<(&'static str, String)> {
    let statement = |text: &str| text.replace("<!-- rows -->\n", &table_rows());
    let editorial =
        format!("{}\n```rust\n{}```\n", include_str!("editorial.md"), submission::source(false));
    vec![
        (
            "robot/problem.yaml",
            "title: \"[NOI 2025] Robot 机器人\"\ntag:\n  - NOI\n  - shortest paths\n".into(),
        ),
        ("robot/problem_en.md", statement(include_str!("problem_en.md"))),
        ("robot/problem_zh.md", statement(include_str!("problem_zh.md"))),
        ("robot/solution/editorial.md", editorial),
        ("robot/std/std.rs", submission::source(false)),
        ("robot/testdata/config.yaml", hydro_config()),
    ]
}

fn table_rows() -> String {
    let rows = ROWS.iter().map(|row| {
        let properties =
            Vec::from_iter(row.properties.iter().map(|property| format!("{property:?}")))
                .join(", ");
        format!(
            "| {}–{} | {} | {} | {properties} |\n",
            row.tests.start(),
            row.tests.end(),
            row.size,
            row.k
        )
    });
    rows.collect()
}

fn hydro_config() -> String {
    let mut config =
        format!("type: default\ntime: {SECONDS}s\nmemory: {HOSTED_MEMORY_MIB}m\nsubtasks:\n");
    for (id, row) in (1..).zip(&ROWS) {
        let score = POINTS_PER_TEST * row.tests.clone().count() as u32;
        // Without `sum`, a subtask would be all or nothing.
        config += &format!("  - id: {id}\n    score: {score}\n    type: sum\n    cases:\n");
        for test in row.tests.clone() {
            config += &format!("      - input: robot{test}.in\n        output: robot{test}.ans\n");
        }
    }
    config
}

fn luogu_config() -> String {
    let (milliseconds, kilobytes) = (1000 * SECONDS, 1024 * HOSTED_MEMORY_MIB);
    let settings = format!(
        "  timeLimit: {milliseconds}\n  memoryLimit: {kilobytes}\n  score: {POINTS_PER_TEST}\n  subtaskId: 0\n"
    );
    (1..=TESTS).map(|test| format!("robot{test}.in:\n{settings}")).collect()
}
