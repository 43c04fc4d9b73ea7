//! Zip files that judges can import. Each judge's file says what else it needs beside the tests.

mod hydro;
mod lemon;
mod luogu;

use std::io::{Cursor, Write};

use clap::ValueEnum;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::data::TestId;
use crate::base::Result;

#[derive(Debug, Clone, Copy, ValueEnum)]
pub enum Format {
    /// Hydro: statements, editorials, a C++ solution and tests
    /// zh: Hydro：题面、题解、C++ 标程和测试点
    Hydro,
    /// Luogu: tests and their settings
    /// zh: 洛谷：测试点及其配置
    Luogu,
    /// LemonLime: a contest that is ready to open, with a C++ solution as a contestant
    /// zh: LemonLime：可直接打开的比赛，标程是一名选手
    Lemon,
}

impl Format {
    /// The path of a test's files, without the extension.
    fn test_stem(self, test: TestId) -> String {
        match self {
            Self::Hydro => format!("robot/testdata/{}", test.file_stem()),
            // Luogu knows a test by the number in its name, so an extra test needs one of its own.
            Self::Luogu => format!("robot{}", test.0),
            Self::Lemon => format!("data/robot/{}", test.file_stem()),
        }
    }
}

/// The bytes of the zip file, which are the same each time. `test_done` is called after each test.
pub fn build(format: Format, tests: &[TestId], mut test_done: impl FnMut()) -> Result<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(4))
        .last_modified_time(DateTime::DEFAULT)
        .system(System::Unix)
        .unix_permissions(0o644);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |path: &str, bytes: &[u8]| -> Result<()> {
        zip.start_file(path, options)?;
        Ok(zip.write_all(bytes)?)
    };
    let (other_files, answer_extension) = match format {
        Format::Hydro => (hydro::files(tests), "ans"),
        Format::Luogu => (luogu::files(tests), "out"),
        Format::Lemon => (lemon::files(tests), "ans"),
    };
    for (path, text) in other_files {
        add(path, text.as_bytes())?;
    }
    for &test in tests {
        let input = test.input()?;
        let stem = format.test_stem(test);
        add(&format!("{stem}.in"), &input.text()?)?;
        add(&format!("{stem}.{answer_extension}"), &input.answer()?)?;
        test_done();
    }
    Ok(zip.finish()?.into_inner())
}
