//! Names for streams that are open already.
//!
//! On Linux, opening `/dev/stdout` opens its file anew, with a position of its own. So the
//! descriptor is duplicated instead, and our output stays in order with what others write there.

use std::fs::{self, File, Metadata};
use std::io;
use std::os::fd::{AsFd, BorrowedFd, RawFd};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use rustix::fs::OFlags;

use crate::base::bail;

/// The stream that one of `names` stands for. Each name is a symbolic link to the next.
pub fn find(names: &[PathBuf]) -> io::Result<Option<File>> {
    match names.iter().find_map(|name| Descriptor::named(name)) {
        Some(Descriptor::Ours(number)) => duplicate(number).map(Some),
        Some(Descriptor::OfAnotherProcess(path)) if path.is_file() => match standard_stream(path) {
            Some(stream) => Ok(Some(stream)),
            None => File::options().append(true).open(path).map(Some),
        },
        _ => Ok(names.first().and_then(|path| standard_stream(path))),
    }
}

enum Descriptor<'a> {
    Ours(RawFd),
    OfAnotherProcess(&'a Path),
}

impl<'a> Descriptor<'a> {
    /// Recognises `/dev/fd/N` and `/proc/PID/fd/N`, however their folder is spelled.
    fn named(path: &'a Path) -> Option<Self> {
        let number: u16 = path.file_name()?.to_str()?.parse().ok()?;
        let folder = Path::new(".").join(path.parent()?);
        let folder = folder.canonicalize().unwrap_or(folder);
        if folder == Path::new("/dev/fd") {
            return Some(Self::Ours(number.into()));
        }
        if !folder.starts_with("/proc") || !folder.ends_with("fd") {
            return None;
        }
        let this_process = fs::canonicalize("/proc/self").unwrap_or("/proc/self".into());
        if folder.starts_with(this_process) {
            Some(Self::Ours(number.into()))
        } else {
            Some(Self::OfAnotherProcess(path))
        }
    }
}

#[allow(unsafe_code)]
fn duplicate(number: RawFd) -> io::Result<File> {
    // SAFETY: the number is not -1, and it is borrowed for one call that only duplicates it. If it
    // is not open, that call fails. There is no safe way to reach an inherited descriptor.
    let duplicated = unsafe { BorrowedFd::borrow_raw(number) }.try_clone_to_owned();
    match duplicated {
        Ok(stream) if is_writable(&stream) => Ok(stream.into()),
        _ => bail!(
            "stream {number} is not open for writing",
            "文件描述符 {number} 没有以写入方式打开"
        ),
    }
}

/// Standard output or standard error, if it was redirected to the plain file at `path`.
fn standard_stream(path: &Path) -> Option<File> {
    let file = fs::metadata(path).ok().filter(Metadata::is_file)?;
    let if_same = |stream: BorrowedFd| {
        let stream = File::from(stream.try_clone_to_owned().ok()?);
        let is_same = is_same_file(&stream.metadata().ok()?, &file);
        (is_same && is_writable(&stream)).then_some(stream)
    };
    if_same(io::stdout().as_fd()).or_else(|| if_same(io::stderr().as_fd()))
}

fn is_writable(stream: impl AsFd) -> bool {
    let flags = rustix::fs::fcntl_getfl(stream);
    flags.is_ok_and(|flags| flags.intersects(OFlags::WRONLY | OFlags::RDWR))
}

pub fn is_same_file(a: &Metadata, b: &Metadata) -> bool {
    a.dev() == b.dev() && a.ino() == b.ino()
}
