//! Files: what they are, and what could not be done with them.

use crate::base::message::Chinese;
use crate::files::error::{Cannot, InputName};
use crate::files::kind::{Archive, Document, FileKind};
use crate::files::output::Unwritable;

impl Chinese for Cannot {
    fn zh(&self) -> String {
        match self {
            Self::Open(path) => format!("无法打开 {}", path.display()),
            Self::Read(InputName::StandardInput) => "无法读取标准输入".into(),
            Self::Read(InputName::File(path)) => format!("无法读取 {}", path.display()),
            Self::List(path) => format!("无法列出 {} 中的文件", path.display()),
            Self::MakeFolder(path) => format!("无法创建文件夹 {}", path.display()),
            Self::Write(path) => format!("无法写入 {}", path.display()),
            Self::WriteStandardOutput => "无法写入标准输出".into(),
        }
    }
}

impl Chinese for InputName {
    fn zh(&self) -> String {
        match self {
            Self::StandardInput => "标准输入".into(),
            Self::File(path) => path.display().to_string(),
        }
    }
}

impl Chinese for Unwritable {
    fn zh(&self) -> String {
        match self {
            Self::FolderName => "这是文件夹名，不是文件名".into(),
            Self::NoFolder(path) => format!("文件夹 {} 不存在", path.display()),
            Self::ClosedStream(number) => format!("文件描述符 {number} 没有以写入方式打开"),
        }
    }
}

/// It follows 是 with no space between.
impl Chinese for FileKind {
    fn zh(&self) -> String {
        let name = match self {
            Self::Zip => "一个 zip 压缩包",
            Self::Gzip => "一个 gzip 压缩文件",
            Self::Archive(Archive::Bzip2) => "一个 bzip2 压缩文件",
            Self::Archive(Archive::Xz) => "一个 xz 压缩文件",
            Self::Archive(Archive::Zstd) => "一个 zstd 压缩文件",
            Self::Archive(Archive::SevenZip) => "一个 7z 压缩包",
            Self::Archive(Archive::Rar) => "一个 RAR 压缩包",
            Self::Archive(Archive::Tar) => "一个 tar 包",
            Self::Program => "一个可执行文件",
            Self::Source(Some(language)) => return format!("一份 {} 源代码", language.name()),
            Self::Source(None) => "一份源代码",
            Self::Document(Document::Office) => "一份 Office 文档",
            Self::Document(Document::Pdf) => "一份 PDF 文档",
            Self::Document(Document::Rtf) => "一份 RTF 文档",
            Self::Document(Document::Png) => "一张 PNG 图片",
            Self::Document(Document::Jpeg) => "一张 JPEG 图片",
            Self::Document(Document::Gif) => "一张 GIF 图片",
            Self::Utf32 => "一份 UTF-32 编码的文本",
            Self::Binary => "一个二进制文件",
        };
        name.into()
    }
}
