//! Views of a class: the terminal's table, CSV, JSON, the workbook, and the pages, whose templates
//! are in `templates/`.

mod conditions;
pub mod csv;
pub(super) mod fit;
pub mod index;
pub mod json;
pub mod standings;
pub mod student;
pub mod table;
pub mod workbook;

use crate::base::Words;

const TITLE: Words = ["Results of the class", "全班成绩"];
const RANK: Words = ["rank", "名次"];
const NAME: Words = ["name", "选手"];
const SCORE: Words = ["score", "得分"];
const FINDING: Words = ["main finding", "主要问题"];
const PENDING: Words = ["not judged yet; this sheet is unfinished", "尚未评测，本表还不完整"];
