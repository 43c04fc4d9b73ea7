//! Zip files that judges can import. Each judge's file says what else it needs beside the tests.

mod hydro;
mod lemon;
mod luogu;

use std::io::{Cursor, Write};

use clap::ValueEnum;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::data::test_id::{Selection, TestId};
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
    /// The path and the text of each file that is not a test.
    fn other_files(self, selection: Selection) -> Vec<(&'static str, String)> {
        match self {
            Self::Hydro => hydro::files(selection),
            Self::Luogu => luogu::files(selection),
            Self::Lemon => lemon::files(selection),
        }
    }

    /// The path of a test's files, without the extension.
    fn test_stem(self, test: TestId) -> String {
        match self {
            Self::Hydro => hydro::test_stem(test),
            Self::Luogu => luogu::test_stem(test),
            Self::Lemon => lemon::test_stem(test),
        }
    }

    fn answer_extension(self) -> &'static str {
        match self {
            Self::Hydro | Self::Lemon => "ans",
            Self::Luogu => "out",
        }
    }
}

/// The bytes of the zip file, which are the same each time. `test_done` is called after each test.
pub fn build(format: Format, selection: Selection, mut test_done: impl FnMut()) -> Result<Vec<u8>> {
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
    for (path, text) in format.other_files(selection) {
        add(path, text.as_bytes())?;
    }
    for test in selection.tests() {
        let input = test.input()?;
        let stem = format.test_stem(test);
        add(&format!("{stem}.in"), &input.text()?)?;
        add(&format!("{stem}.{}", format.answer_extension()), &input.answer()?)?;
        test_done();
    }
    Ok(zip.finish()?.into_inner())
}
