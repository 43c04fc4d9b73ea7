//! The format of results.json, which every later release must open. docs/class.md states it.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::base::message::message;

pub const FORMAT: u64 = 1;

/// It is written with all that `--json` prints of each program, and read with only a [`Record`].
#[derive(Serialize, Deserialize)]
pub struct Results<Program> {
    pub format: u64,
    pub programs: Vec<Program>,
    /// The results of students who were not in the last run, in case they come back.
    #[serde(default)]
    pub earlier: Vec<Record>,
    /// Shows whether scores.csv is still as we wrote it.
    #[serde(default)]
    pub sheet_digest: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Record {
    pub name: String,
    /// None if the result is not to be used again.
    pub fingerprint: Option<String>,
    /// A cache, and no part of the format: only the build that wrote it can decode it.
    #[serde(default)]
    pub facts: Value,
}

pub enum ResultsFault {
    Damaged { path: PathBuf, line: usize, column: usize },
    Newer { path: PathBuf, format: u64 },
}

#[derive(Deserialize)]
struct Header {
    format: u64,
}

impl Results<Record> {
    pub fn parse(bytes: &[u8], path: &Path) -> Result<Self, ResultsFault> {
        let path = || path.to_owned();
        let damaged = |error: serde_json::Error| ResultsFault::Damaged {
            path: path(),
            line: error.line(),
            column: error.column(),
        };
        match serde_json::from_slice::<Header>(bytes).map_err(damaged)?.format {
            FORMAT => serde_json::from_slice(bytes).map_err(damaged),
            0 => Err(ResultsFault::Damaged { path: path(), line: 1, column: 1 }),
            format => Err(ResultsFault::Newer { path: path(), format }),
        }
    }
}

message!(ResultsFault {
    Self::Damaged { path, line, column } =>
        "{} is damaged, or is not robot's (see line {line}, column {column}), and is left as \
         it is; move it away to judge everyone again, or give --report another folder",
        "{} 已损坏，或不是 robot 写的（见第 {line} 行第 {column} 列），文件保持原样；\
         把它移走即可全部重测，也可以给 --report 换一个文件夹", path;
    Self::Newer { path, format } =>
        "{} has format {format}, from a newer robot, and is left as it is; use that robot, or \
         give --report another folder",
        "{} 的格式版本是 {format}，来自更新的 robot，文件保持原样；请用那个版本，或给 --report 换一个文件夹",
        path;
});
