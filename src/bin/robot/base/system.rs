//! The errors of the operating system, and of the crates that we use. They have their own English.

use std::fmt;
use std::io::{self, ErrorKind};

use super::message::{Message, Text, message};

/// A reason of our own can travel as an [`io::Error`], whose wording looks for it there.
impl From<Text> for io::Error {
    fn from(reason: Text) -> Self {
        Self::other(reason)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.en())
    }
}

impl std::error::Error for Text {}

message!(io::Error {
    error => "{error}", { in_chinese(error) };
});

message!(serde_json::Error {
    error => "{error}", "JSON 有误：{error}";
});

message!(zip::result::ZipError {
    error @ Self::Io(cause) => "{error}", { cause.zh() };
    error => "{error}", "zip 库报错：{error}";
});

fn in_chinese(error: &io::Error) -> String {
    if let Some(reason) = error.get_ref().and_then(|inner| inner.downcast_ref::<Text>()) {
        return reason.zh();
    }
    let words = match error.kind() {
        ErrorKind::NotFound => "文件或文件夹不存在",
        ErrorKind::PermissionDenied => "没有权限",
        ErrorKind::AlreadyExists => "文件已存在",
        ErrorKind::IsADirectory => "这是一个文件夹",
        ErrorKind::NotADirectory => "路径中有一级不是文件夹",
        ErrorKind::ReadOnlyFilesystem => "文件系统是只读的",
        ErrorKind::StorageFull => "磁盘已满",
        ErrorKind::QuotaExceeded => "超出磁盘配额",
        ErrorKind::FileTooLarge => "文件太大",
        ErrorKind::InvalidFilename => "文件名无效或太长",
        ErrorKind::OutOfMemory => "内存不足",
        ErrorKind::BrokenPipe => "管道已断开",
        ErrorKind::UnexpectedEof => "文件意外结束",
        _ => return format!("系统报错：{error}"),
    };
    words.into()
}
