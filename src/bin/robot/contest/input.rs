//! Reading a user's input file, with errors that name the file and the cause.

use std::io::{self, Read};

use noi_robot::diagnostic::Note;
use noi_robot::{Error, Network, TextError};

use crate::base::{Context, Result, message};
use crate::contest::data::draft::Input;
use crate::files::error::{Cannot, InputName};
use crate::files::kind::{FileKind, HEAD_BYTES};

pub enum BadInput {
    OtherKind(InputName, FileKind),
    Text(InputName, TextError),
}

pub struct InputNote(pub InputName, pub Note);

/// Reads the input in `source`, which the user knows as `name`.
pub fn read(
    name: &InputName,
    source: impl Read + Send,
    note: impl FnMut(InputNote),
) -> Result<Input> {
    let mut source = KeepingHead { source, head: Vec::new() };
    let mut notes = Vec::new();
    let result =
        Network::read_with_diagnostics(&mut source, |it| notes.push(InputNote(name.clone(), it)));
    // Only now: a title may look like anything, so what a file starts with cannot refuse it.
    if let Err(Error::Text(_)) = result {
        refuse_other_kind(name, &source.head)?;
    }
    notes.into_iter().for_each(note);
    match result {
        Ok((test, network)) => Ok(Input { test, network }),
        Err(Error::Text(fault)) => Err(BadInput::Text(name.clone(), fault).into()),
        Err(error) => Err(error).context(|| Cannot::Read(name.clone())),
    }
}

/// Fails if a file that starts with `head` is clearly something other than an input.
pub fn refuse_other_kind(name: &InputName, head: &[u8]) -> Result<()> {
    match FileKind::of(name.path(), head) {
        Some(kind) => Err(BadInput::OtherKind(name.clone(), kind).into()),
        None => Ok(()),
    }
}

/// Keeps the first bytes that pass through, since a pipe cannot be read again.
struct KeepingHead<R> {
    source: R,
    head: Vec<u8>,
}

impl<R: Read> Read for KeepingHead<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        let wanted = count.min(HEAD_BYTES - self.head.len());
        self.head.extend(&buffer[..wanted]);
        Ok(count)
    }
}

message!(BadInput {
    Self::OtherKind(name, kind) =>
        "{} is {}, not an input (tip: {})", "{} 是{}，不是输入数据（提示：{}）", name, kind, Tip(*kind);
    Self::Text(name, error) => "{}, {}", "{}，{}", name, error;
});

/// What to do with a file that is not an input.
struct Tip(FileKind);

message!(Tip {
    Self(FileKind::Zip) =>
        "unzip it and use one of its files, or give it to robot judge --tests",
        "解压后使用其中的文件，或把它交给 robot judge --tests";
    Self(FileKind::Gzip) => "unpack it first, with gunzip", "请先用 gunzip 解压";
    Self(FileKind::Archive(_)) => "unpack it first", "请先解压";
    Self(FileKind::Program | FileKind::Source(_)) =>
        "to test a program, use robot judge or robot stress",
        "测试程序请用 robot judge 或 robot stress";
    Self(FileKind::Document(_)) => "put the numbers in a plain text file", "请把数据放进纯文本文件";
    Self(FileKind::Utf32) => "save it as UTF-8", "请另存为 UTF-8";
    Self(FileKind::Binary) => "use a plain text file of numbers", "请使用只含数字的纯文本文件";
});

message!(InputNote {
    Self(name, note) => "note: {}: {}", "注意：{}：{}", name, note;
});
