//! Writing a result so that nothing is lost.
//!
//! A successful write leaves what the shell's `> FILE` would. A failed or interrupted one leaves
//! what was there. A name for an open stream, such as `/dev/stderr`, is that stream.

mod destination;
mod file;
#[cfg(target_os = "linux")]
mod identity;
mod in_place;
mod rename;
mod signals;
#[cfg(unix)]
mod streams;

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use crate::base::{Context, Result};
use crate::files::Cannot;
use destination::Destination;

/// Has `contents` write to `path`. No other thread may be running, or a signal could reach it
/// while the file is being changed.
pub fn write_file(
    path: &Path,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    let written = Destination::of(path).and_then(|destination| match destination {
        Destination::Stream(mut stream) => contents(&mut stream),
        Destination::PipeOrDevice => contents(&mut File::options().write(true).open(path)?),
        Destination::File { path, old } => file::write(&path, old, contents),
    });
    forgive_closed_pipe(written).context(|| Cannot::Write(path.into()))
}

/// Puts a new file at `path` in one step. Unlike [`write_file`], it follows no link and never writes
/// into the old file, so the new one is whole even after a kill.
pub fn replace_file(path: &Path, bytes: &[u8]) -> Result<()> {
    file::write(path, None, |new| new.write_all(bytes)).context(|| Cannot::Write(path.into()))
}

pub fn write_stdout(contents: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let written = standard_output().and_then(|mut output| {
        contents(&mut output)?;
        output.flush()
    });
    forgive_closed_pipe(written).context(|| Cannot::WriteStandardOutput)
}

/// Fails if [`write_file`] could not begin. It changes nothing.
pub fn check_writable(path: &Path) -> Result<()> {
    let checked = Destination::of(path).and_then(|destination| match destination {
        Destination::File { path, old: None } => rename::check_folder(&path),
        _ => Ok(()),
    });
    checked.context(|| Cannot::Write(path.into()))
}

/// Whether [`write_file`] would take the place of an old file's contents.
pub fn would_replace(path: &Path) -> bool {
    path.is_file() && !matches!(Destination::of(path), Ok(Destination::Stream(_)))
}

/// A reader that stops early, as `head` does, has what it wants.
fn forgive_closed_pipe(written: io::Result<()>) -> io::Result<()> {
    match written {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written,
    }
}

/// Standard output without the line buffer, which would search every piece for a line feed.
#[cfg(unix)]
fn standard_output() -> io::Result<impl Write> {
    use std::os::fd::AsFd;
    io::stdout().as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn standard_output() -> io::Result<impl Write> {
    Ok(io::stdout())
}
