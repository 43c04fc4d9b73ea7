//! Files: what they are, and what could not be done with them.

use crate::base::message::English;
use crate::files::error::{Cannot, InputName};
use crate::files::kind::{Archive, Document, FileKind};
use crate::files::output::Unwritable;

impl English for Cannot {
    fn en(&self) -> String {
        match self {
            Self::Open(path) => format!("cannot open {}", path.display()),
            Self::Read(name) => format!("cannot read {}", name.en()),
            Self::List(path) => format!("cannot list {}", path.display()),
            Self::MakeFolder(path) => format!("cannot make the folder {}", path.display()),
            Self::Write(path) => format!("cannot write {}", path.display()),
            Self::WriteStandardOutput => "cannot write to standard output".into(),
        }
    }
}

impl English for InputName {
    fn en(&self) -> String {
        match self {
            Self::StandardInput => "standard input".into(),
            Self::File(path) => path.display().to_string(),
        }
    }
}

impl English for Unwritable {
    fn en(&self) -> String {
        match self {
            Self::FolderName => "this is a name for a folder, not for a file".into(),
            Self::NoFolder(path) => format!("there is no folder {}", path.display()),
            Self::ClosedStream(number) => format!("stream {number} is not open for writing"),
        }
    }
}

/// It follows "is".
impl English for FileKind {
    fn en(&self) -> String {
        let name = match self {
            Self::Zip => "a zip archive",
            Self::Gzip => "a gzip file",
            Self::Archive(Archive::Bzip2) => "a bzip2 file",
            Self::Archive(Archive::Xz) => "an xz file",
            Self::Archive(Archive::Zstd) => "a zstd file",
            Self::Archive(Archive::SevenZip) => "a 7z archive",
            Self::Archive(Archive::Rar) => "a RAR archive",
            Self::Archive(Archive::Tar) => "a tar archive",
            Self::Program => "an executable program",
            Self::Source(Some(language)) => return format!("a {} source file", language.name()),
            Self::Source(None) => "a source file",
            Self::Document(Document::Office) => "an office document",
            Self::Document(Document::Pdf) => "a PDF document",
            Self::Document(Document::Rtf) => "an RTF document",
            Self::Document(Document::Png) => "a PNG picture",
            Self::Document(Document::Jpeg) => "a JPEG picture",
            Self::Document(Document::Gif) => "a GIF picture",
            Self::Utf32 => "UTF-32 text",
            Self::Binary => "a binary file",
        };
        name.into()
    }
}
