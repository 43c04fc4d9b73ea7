//! What could not be done with a file. The system's error is the cause of each.

use std::path::{Path, PathBuf};

use crate::base::message;

pub enum Cannot {
    Open(PathBuf),
    Read(InputName),
    List(PathBuf),
    MakeFolder(PathBuf),
    Write(PathBuf),
    WriteStandardOutput,
}

/// What the user calls something that is read.
#[derive(Clone)]
pub enum InputName {
    StandardInput,
    File(PathBuf),
}

impl InputName {
    /// It is empty for standard input.
    pub fn path(&self) -> &Path {
        match self {
            Self::StandardInput => Path::new(""),
            Self::File(path) => path,
        }
    }
}

impl From<&Path> for InputName {
    fn from(path: &Path) -> Self {
        Self::File(path.into())
    }
}

message!(Cannot {
    Self::Open(path) => "cannot open {}", "无法打开 {}", path;
    Self::Read(InputName::StandardInput) => "cannot read standard input", "无法读取标准输入";
    Self::Read(InputName::File(path)) => "cannot read {}", "无法读取 {}", path;
    Self::List(path) => "cannot list {}", "无法列出 {} 中的文件", path;
    Self::MakeFolder(path) => "cannot make the folder {}", "无法创建文件夹 {}", path;
    Self::Write(path) => "cannot write {}", "无法写入 {}", path;
    Self::WriteStandardOutput => "cannot write to standard output", "无法写入标准输出";
});

message!(InputName {
    Self::StandardInput => "standard input", "标准输入";
    Self::File(path) => { path.display().to_string() }, { path.display().to_string() };
});
