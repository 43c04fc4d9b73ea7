//! The errors of the operating system, and of the crates that we use.

use std::io::{self, ErrorKind};

use crate::base::message::Chinese;
use crate::files::output::Unwritable;

impl Chinese for io::Error {
    fn zh(&self) -> String {
        if let Some(reason) = self.get_ref().and_then(|inner| inner.downcast_ref::<Unwritable>()) {
            return reason.zh();
        }
        let words = match self.kind() {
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
            _ => return format!("系统报错：{self}"),
        };
        words.into()
    }
}

impl Chinese for serde_json::Error {
    fn zh(&self) -> String {
        format!("JSON 有误：{self}")
    }
}

impl Chinese for zip::result::ZipError {
    fn zh(&self) -> String {
        match self {
            Self::Io(error) => error.zh(),
            _ => format!("zip 库报错：{self}"),
        }
    }
}
