//! What `judge` and `stress` say of their arguments.

use std::path::PathBuf;

use crate::base::message::{Text, message};

pub enum JudgeUsage {
    UnclosedQuote,
    NoSuchProgram(PathBuf, Text),
}

message!(JudgeUsage {
    Self::UnclosedQuote => "--flags has an unclosed quote", "--flags 里的引号没有配对";
    Self::NoSuchProgram(path, tip) =>
        "cannot open {}: there is no such file; {}", "无法打开 {}：文件不存在；{}", path, tip;
});
