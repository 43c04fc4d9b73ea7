//! Reading a user's input file, with errors that name the file and the cause.

use std::io::{self, Read};

use noi_robot::diagnostic::Note;
use noi_robot::{Error, Network, TextError};

use crate::base::error::{Context, Result};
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
