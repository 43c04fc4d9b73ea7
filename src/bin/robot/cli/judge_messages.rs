//! What `judge` and `stress` say of their arguments.

use std::path::{Path, PathBuf};

use super::usage_hints::Tip;
use crate::base::message::message;
use crate::contest::validate::Violation;
use crate::files::error::InputName;

pub enum JudgeUsage {
    UnclosedQuote,
    NoSuchProgram(PathBuf, Tip),
    NoFreeName,
}

pub enum JudgeNote<'a> {
    IllegalStart(InputName, Violation),
    PassesStart(&'a Path),
}

message!(JudgeUsage {
    Self::UnclosedQuote => "--flags has an unclosed quote", "--flags 里的引号没有配对";
    Self::NoSuchProgram(path, tip) =>
        "cannot open {}: there is no such file; {}", "无法打开 {}：文件不存在；{}", path, tip;
    Self::NoFreeName =>
        "no free name to save the input under; use --save",
        "找不到可用的文件名来保存输入；请用 --save 指定";
});

message!(JudgeNote<'_> {
    Self::IllegalStart(name, violation) =>
        "note: {} breaks the contest's rules, so a right program may fail it: {}",
        "注意：{} 不符合数据范围，正确的程序也可能出错：{}", name, violation;
    Self::PassesStart(path) =>
        "note: the program passes {}, so other inputs were tried",
        "注意：程序通过了 {}，所以又试了别的输入", path;
});
