//! Telling what a file is, after it has failed as an input or an output.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::base::encoding::{self, Encoding};
use crate::base::message::message;
use crate::files::source::Language;

/// How much of a file's start is looked at.
pub const HEAD_BYTES: usize = 2048;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FileKind {
    Zip,
    Gzip,
    Archive(Archive),
    Program,
    Source(Option<Language>),
    Document(Document),
    Utf32,
    Binary,
}

/// A packed file other than a zip or a gzip file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Archive {
    Bzip2,
    Xz,
    Zstd,
    SevenZip,
    Rar,
    Tar,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Document {
    Office,
    Pdf,
    Rtf,
    Png,
    Jpeg,
    Gif,
}

/// Bytes that stand at a fixed offset in every file of a kind.
struct Signature {
    offset: usize,
    bytes: &'static [u8],
    kind: FileKind,
}

const fn starts_with(bytes: &'static [u8], kind: FileKind) -> Signature {
    Signature { offset: 0, bytes, kind }
}

const OFFICE: FileKind = FileKind::Document(Document::Office);

const SIGNATURES: [Signature; 19] = [
    Signature { offset: 30, bytes: b"[Content_Types].xml", kind: OFFICE },
    starts_with(b"PK\x03\x04", FileKind::Zip),
    starts_with(b"PK\x05\x06", FileKind::Zip),
    starts_with(b"\x1f\x8b", FileKind::Gzip),
    Signature { offset: 4, bytes: b"1AY&SY", kind: FileKind::Archive(Archive::Bzip2) },
    starts_with(b"\xfd7zXZ\0", FileKind::Archive(Archive::Xz)),
    starts_with(b"\x28\xb5\x2f\xfd", FileKind::Archive(Archive::Zstd)),
    starts_with(b"7z\xbc\xaf\x27\x1c", FileKind::Archive(Archive::SevenZip)),
    starts_with(b"Rar!\x1a\x07", FileKind::Archive(Archive::Rar)),
    Signature { offset: 257, bytes: b"ustar", kind: FileKind::Archive(Archive::Tar) },
    // Programs for Linux, macOS and Java.
    starts_with(b"\x7fELF", FileKind::Program),
    starts_with(b"\xcf\xfa\xed\xfe", FileKind::Program),
    starts_with(b"\xca\xfe\xba\xbe", FileKind::Program),
    starts_with(b"%PDF-", FileKind::Document(Document::Pdf)),
    starts_with(b"{\\rtf", FileKind::Document(Document::Rtf)),
    starts_with(b"\xd0\xcf\x11\xe0", OFFICE),
    starts_with(b"\x89PNG", FileKind::Document(Document::Png)),
    starts_with(b"\xff\xd8\xff", FileKind::Document(Document::Jpeg)),
    starts_with(b"GIF89a", FileKind::Document(Document::Gif)),
];

/// Starts of lines that only source code has.
const CODE_LINES: [&str; 19] = [
    "#include",
    "# include",
    "#define ",
    "#pragma ",
    "#!/",
    "using namespace ",
    "int main(",
    "signed main(",
    "use std::",
    "fn main(",
    "//! ",
    "import ",
    "from sys ",
    "from heapq ",
    "from collections ",
    "def ",
    "print(",
    "public class ",
    "package main",
];

impl FileKind {
    /// What the file at `path` is, if its `head` shows that it was never meant to hold numbers.
    pub fn of(path: &Path, head: &[u8]) -> Option<Self> {
        let head = &head[..head.len().min(HEAD_BYTES)];
        if let Some(kind) = Self::by_signature(head) {
            return Some(kind);
        }
        let decoded = encoding::decode(head);
        if decoded.encoding == Encoding::Utf32 {
            return Some(Self::Utf32);
        }
        if starts_with_numbers(&decoded.text) {
            return None;
        }
        if is_binary(&decoded.text) {
            let is_for_windows = head.starts_with(b"MZ");
            return Some(if is_for_windows { Self::Program } else { Self::Binary });
        }
        let language = Language::of(path);
        (language.is_some() || is_code(&decoded.text)).then_some(Self::Source(language))
    }

    pub fn is_packed(self) -> bool {
        matches!(self, Self::Zip | Self::Gzip | Self::Archive(_))
    }

    fn by_signature(head: &[u8]) -> Option<Self> {
        let matches = |signature: &&Signature| {
            head.get(signature.offset..).is_some_and(|rest| rest.starts_with(signature.bytes))
        };
        SIGNATURES.iter().find(matches).map(|signature| signature.kind)
    }
}

/// Such a file is meant to hold numbers, and its own fault tells the user more.
fn starts_with_numbers(text: &str) -> bool {
    let first_line = text.trim_start().split(['\n', '\r']).next().unwrap_or_default();
    let is_number = |word: &str| word.parse::<i64>().is_ok();
    !first_line.is_empty() && first_line.split_whitespace().take(4).all(is_number)
}

/// A title may have a few control characters. Random bytes have about one in nine.
fn is_binary(text: &str) -> bool {
    let controls = text.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls >= 4 && 20 * controls > text.chars().count()
}

fn is_code(text: &str) -> bool {
    let is_code_line = |line: &str| CODE_LINES.iter().any(|start| line.starts_with(start));
    text.lines().map(str::trim_start).any(is_code_line)
}

message!(FileKind {
    Self::Zip => "a zip archive", "一个 zip 压缩包";
    Self::Gzip => "a gzip file", "一个 gzip 压缩文件";
    Self::Archive(Archive::Bzip2) => "a bzip2 file", "一个 bzip2 压缩文件";
    Self::Archive(Archive::Xz) => "an xz file", "一个 xz 压缩文件";
    Self::Archive(Archive::Zstd) => "a zstd file", "一个 zstd 压缩文件";
    Self::Archive(Archive::SevenZip) => "a 7z archive", "一个 7z 压缩包";
    Self::Archive(Archive::Rar) => "a RAR archive", "一个 RAR 压缩包";
    Self::Archive(Archive::Tar) => "a tar archive", "一个 tar 包";
    Self::Program => "an executable program", "一个可执行文件";
    Self::Source(Some(language)) => "a {} source file", "一份 {} 源代码", language.name();
    Self::Source(None) => "a source file", "一份源代码";
    Self::Document(Document::Office) => "an office document", "一份 Office 文档";
    Self::Document(Document::Pdf) => "a PDF document", "一份 PDF 文档";
    Self::Document(Document::Rtf) => "an RTF document", "一份 RTF 文档";
    Self::Document(Document::Png) => "a PNG picture", "一张 PNG 图片";
    Self::Document(Document::Jpeg) => "a JPEG picture", "一张 JPEG 图片";
    Self::Document(Document::Gif) => "a GIF picture", "一张 GIF 图片";
    Self::Utf32 => "UTF-32 text", "一份 UTF-32 编码的文本";
    Self::Binary => "a binary file", "一个二进制文件";
});
