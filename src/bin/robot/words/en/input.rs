//! A user's input, and the library's errors and notes about it.

use crate::base::message::English;
use crate::contest::input::{BadInput, InputNote};
use crate::files::kind::FileKind;

impl English for BadInput {
    fn en(&self) -> String {
        match self {
            Self::OtherKind(name, kind) => {
                format!("{} is {}, not an input (tip: {})", name.en(), kind.en(), advice(*kind))
            }
            Self::Text(name, error) => format!("{}, {error}", name.en()),
        }
    }
}

fn advice(kind: FileKind) -> &'static str {
    match kind {
        FileKind::Zip => "unzip it and use one of its files, or give it to robot judge --tests",
        FileKind::Gzip => "unpack it first, with gunzip",
        FileKind::Archive(_) => "unpack it first",
        FileKind::Program | FileKind::Source(_) => {
            "to test a program, use robot judge or robot stress"
        }
        FileKind::Document(_) => "put the numbers in a plain text file",
        FileKind::Utf32 => "save it as UTF-8",
        FileKind::Binary => "use a plain text file of numbers",
    }
}

impl English for InputNote {
    fn en(&self) -> String {
        let Self(name, note) = self;
        format!("note: {}: {note}", name.en())
    }
}

impl English for noi_robot::Error {
    fn en(&self) -> String {
        self.to_string()
    }
}
