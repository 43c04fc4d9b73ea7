//! Telling what a file is, after it has failed as an input or an output.

use std::path::Path;

use crate::base::encoding::{self, Encoding};
use crate::base::{Words, message};
use crate::files::Language;
use FileKind::{Archive, Document};

/// How much of a file's start is looked at.
pub const HEAD_BYTES: usize = 2048;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    Zip,
    Gzip,
    /// Any other packed file.
    Archive(Words),
    Program,
    Source(Option<Language>),
    Document(Words),
    Utf32,
    Binary,
}

const OFFICE: FileKind = Document(["an office document", "一份 Office 文档"]);

/// Bytes that stand at a fixed offset in every file of a kind.
const SIGNATURES: [(usize, &[u8], FileKind); 19] = [
    (30, b"[Content_Types].xml", OFFICE),
    (0, b"PK\x03\x04", FileKind::Zip),
    (0, b"PK\x05\x06", FileKind::Zip),
    (0, b"\x1f\x8b", FileKind::Gzip),
    (4, b"1AY&SY", Archive(["a bzip2 file", "一个 bzip2 压缩文件"])),
    (0, b"\xfd7zXZ\0", Archive(["an xz file", "一个 xz 压缩文件"])),
    (0, b"\x28\xb5\x2f\xfd", Archive(["a zstd file", "一个 zstd 压缩文件"])),
    (0, b"7z\xbc\xaf\x27\x1c", Archive(["a 7z archive", "一个 7z 压缩包"])),
    (0, b"Rar!\x1a\x07", Archive(["a RAR archive", "一个 RAR 压缩包"])),
    (257, b"ustar", Archive(["a tar archive", "一个 tar 包"])),
    // Programs for Linux, macOS and Java.
    (0, b"\x7fELF", FileKind::Program),
    (0, b"\xcf\xfa\xed\xfe", FileKind::Program),
    (0, b"\xca\xfe\xba\xbe", FileKind::Program),
    (0, b"%PDF-", Document(["a PDF document", "一份 PDF 文档"])),
    (0, b"{\\rtf", Document(["an RTF document", "一份 RTF 文档"])),
    (0, b"\xd0\xcf\x11\xe0", OFFICE),
    (0, b"\x89PNG", Document(["a PNG picture", "一张 PNG 图片"])),
    (0, b"\xff\xd8\xff", Document(["a JPEG picture", "一张 JPEG 图片"])),
    (0, b"GIF89a", Document(["a GIF picture", "一张 GIF 图片"])),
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
        let has = |offset, bytes| head.get(offset..).is_some_and(|it: &[u8]| it.starts_with(bytes));
        if let Some((.., kind)) = SIGNATURES.iter().find(|(offset, bytes, _)| has(*offset, bytes)) {
            return Some(*kind);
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
    Self::Archive(name) | Self::Document(name) => name;
    Self::Program => "an executable program", "一个可执行文件";
    Self::Source(Some(language)) => "a {} source file", "一份 {} 源代码", language.name();
    Self::Source(None) => "a source file", "一份源代码";
    Self::Utf32 => "UTF-32 text", "一份 UTF-32 编码的文本";
    Self::Binary => "a binary file", "一个二进制文件";
});
