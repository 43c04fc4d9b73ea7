//! The format of results.json, which every later release must open. docs/class.md states it.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::base::{Text, tr};
use crate::class::Record;

pub const FORMAT: u64 = 1;

#[derive(Default, Serialize, Deserialize)]
pub struct Results {
    pub format: u64,
    /// Each is a [`Record`].
    pub programs: Vec<Value>,
    /// The results that are in no row, in case they hold again.
    #[serde(default)]
    pub earlier: Vec<Value>,
    /// The students whom a run did not get to.
    #[serde(default)]
    pub pending: Vec<String>,
    /// The full paths of the report's own class.
    #[serde(default)]
    pub class: Vec<String>,
    /// These two show whether the sheets are still as we wrote them.
    #[serde(default)]
    pub sheet_digest: String,
    #[serde(default)]
    pub workbook_digest: String,
}

#[derive(Deserialize)]
struct Header {
    format: u64,
}

impl Results {
    /// The `programs` are taken out, and given as records.
    pub fn parse(bytes: &[u8], path: &Path) -> Result<(Self, Vec<Record>), Text> {
        let damaged = |error: serde_json::Error| {
            let (line, column) = (error.line(), error.column());
            let place =
                tr!(" (see line {line}, column {column})", "（见第 {line} 行第 {column} 列）");
            tr!(
                "{} is damaged, or is not robot's{}, and is left as it is; move it away to judge \
                 everyone again, or give --report another folder",
                "{} 已损坏，或不是 robot 写的{}，文件保持原样；\
                 把它移走即可全部重测，也可以给 --report 换一个文件夹",
                path,
                (line > 0).then_some(&place)
            )
        };
        match serde_json::from_slice::<Header>(bytes).map_err(damaged)?.format {
            FORMAT => {
                let mut results: Self = serde_json::from_slice(bytes).map_err(damaged)?;
                let records: Result<_, _> = results.programs.drain(..).map(Record::parse).collect();
                Ok((results, records.map_err(damaged)?))
            }
            0 => Err(damaged(serde::de::Error::missing_field("format"))),
            format => Err(tr!(
                "{} has format {format}, from a newer robot, and is left as it is; use that robot, \
                 or give --report another folder",
                "{} 的格式版本是 {format}，来自更新的 robot，文件保持原样；\
                 请用那个版本，或给 --report 换一个文件夹",
                path
            )),
        }
    }
}
