//! A source file, as its author saved it.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf, absolute};

use super::failure::BuildError;
use crate::base::encoding::{self, Encoding};
use crate::base::{Context, Result, Text, tr};
use crate::files::{Cannot, FileKind, Language};
use crate::judge::rules::NOI_SOURCE_KB;
use crate::process::HostError;

const MOST_BYTES: u64 = 64 << 20;

#[derive(Clone)]
pub struct Source {
    /// As the user typed it.
    pub name: PathBuf,
    pub path: PathBuf,
    pub language: Language,
    /// The size of the file.
    byte_count: usize,
    /// What a compiler is to read.
    pub bytes: Vec<u8>,
    /// Whether `bytes` differs from the file.
    pub is_converted: bool,
    /// Why this is no source code at all. Its text is then empty.
    pub flaw: Option<Text>,
    text: String,
}

impl Source {
    pub fn read(name: &Path, language: Language) -> Result<Self> {
        let mut saved = Vec::new();
        File::open(name)
            .and_then(|file| file.take(MOST_BYTES + 1).read_to_end(&mut saved))
            .context(|| BuildError::Unreadable(Cannot::Read(name.into())))?;
        let converted = to_utf8(&saved);
        let is_converted = converted.is_some();
        let byte_count = saved.len();
        let bytes = converted.unwrap_or(saved);
        let flaw = match FileKind::of(name, &bytes) {
            Some(kind) if !matches!(kind, FileKind::Source(_)) => Some(tr!(
                "is {}, not {} source code; save the code as plain text",
                "是{}，不是 {} 源代码；请把代码保存为纯文本",
                kind,
                language.name()
            )),
            _ => (byte_count as u64 > MOST_BYTES).then(|| {
                let mib = MOST_BYTES >> 20;
                tr!(
                    "has over {mib} MiB, too much for source code",
                    "超过 {mib} MiB，作为源代码太大了"
                )
            }),
        };
        let text = if flaw.is_none() { encoding::utf8_or_gbk(&bytes, false) } else { "".into() };
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let (name, path) = (name.into(), absolute(name)?);
        Ok(Self { name, path, language, byte_count, bytes, is_converted, flaw, text })
    }

    pub fn with_text(&self, text: &str) -> Self {
        Self { bytes: text.into(), is_converted: true, text: text.into(), ..self.clone() }
    }

    pub fn is_c_family(&self) -> bool {
        matches!(self.language, Language::Cpp | Language::C)
    }

    /// MinGW takes paths in the system's code page at best, and prints them in it.
    pub fn has_hard_path(&self) -> bool {
        cfg!(windows) && self.is_c_family() && !self.path.as_os_str().is_ascii()
    }

    /// Writes the source in `folder`, under its own name if the compiler can take that.
    pub fn copy_to(&self, folder: &Path) -> Result<PathBuf, HostError> {
        let name = self.path.file_name().filter(|_| !self.has_hard_path());
        let copy = folder.join(name.unwrap_or("source".as_ref()));
        fs::write(&copy, &self.bytes).map_err(HostError::of_writing)?;
        Ok(copy)
    }

    /// Why NOI would not take it.
    pub fn breach_of_noi(&self) -> Option<Text> {
        let (language, kb) = (self.language.name(), self.byte_count.div_ceil(1024));
        if self.language != Language::Cpp {
            Some(tr!(
                "is {language}, but NOI takes only C++",
                "是 {language} 程序，而 NOI 只接受 C++"
            ))
        } else if kb > NOI_SOURCE_KB {
            Some(tr!(
                "has {kb} KB of source (NOI takes at most {NOI_SOURCE_KB} KB)",
                "有 {kb} KB（NOI 的代码长度限制是 {NOI_SOURCE_KB} KB）"
            ))
        } else {
            self.is_converted.then(|| {
                tr!(
                    "is not saved as UTF-8, so NOI's compiler cannot read it",
                    "不是 UTF-8 编码，NOI 的编译器无法读取"
                )
            })
        }
    }

    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(&self.path)
    }

    /// Decoded, with a line feed alone at the end of each line.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line with this number, counted from 1.
    pub fn line(&self, number: u32) -> Option<&str> {
        Some(self.text().lines().nth(number.checked_sub(1)? as usize)?.trim())
    }

    /// The number of the first line that has `text` outside a comment at its end.
    pub fn find(&self, text: &str) -> Option<u32> {
        let comment = if self.language == Language::Python { "#" } else { "//" };
        let has_text = |line: &str| line.split(comment).next().is_some_and(|it| it.contains(text));
        Some(self.text.lines().position(has_text)? as u32 + 1)
    }
}

/// The text of a file in UTF-16 or UTF-32, which no compiler reads.
fn to_utf8(saved: &[u8]) -> Option<Vec<u8>> {
    let decoded = encoding::decode(saved);
    let is_wide = matches!(decoded.encoding, Encoding::Utf16 | Encoding::Utf32);
    is_wide.then(|| decoded.text.as_bytes().to_vec())
}
