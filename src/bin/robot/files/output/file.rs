//! Writing a plain file in the safest way that keeps its links, owner and mode.
//!
//! The first way that works is taken:
//!
//! 1. Write a file without a name, and rename it over the old one.
//! 2. Complete the result in memory, write a hidden file, and rename that.
//! 3. Complete the result in memory, and write it into the old file.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::Path;

use super::{in_place, rename};

/// `old` is the file that is at `path` now.
pub fn write(
    path: &Path,
    old: Option<File>,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let old = old.as_ref();
    let mut complete = InMemory::default();
    match rename::unnamed_file_beside(path).filter(|new| can_replace(old, new)) {
        Some(mut new) => {
            contents(&mut new)?;
            if rename::name_file(&new, path).is_ok() {
                return Ok(());
            }
            new.rewind()?;
            new.read_to_end(&mut complete.bytes)?;
        }
        None => contents(&mut complete)?,
    }
    write_complete(path, old, &complete.bytes)
}

fn write_complete(path: &Path, old: Option<&File>, bytes: &[u8]) -> io::Result<()> {
    let renamed = rename::fill_and_rename(path, |mut new| {
        if !can_replace(old, &new) {
            return Err(ErrorKind::Unsupported.into());
        }
        new.write_all(bytes)?;
        in_place::sync(&new)
    });
    match old {
        Some(old) if renamed.is_err() => in_place::overwrite(old, bytes),
        _ => renamed,
    }
}

#[cfg(target_os = "linux")]
fn can_replace(old: Option<&File>, new: &File) -> bool {
    old.is_none_or(|old| super::identity::copy(old, new).unwrap_or(false))
}

/// Other systems have access control lists that we cannot see, and so cannot keep.
#[cfg(not(target_os = "linux"))]
fn can_replace(old: Option<&File>, _new: &File) -> bool {
    old.is_none()
}

/// As a `Vec<u8>`, but running out of memory is an error, not the end of the process.
#[derive(Default)]
struct InMemory {
    bytes: Vec<u8>,
}

impl Write for InMemory {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        self.bytes.try_reserve(piece.len())?;
        self.bytes.write(piece)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    /// The way that file systems without unnamed files take.
    #[test]
    fn a_complete_result_makes_or_replaces_a_file_and_leaves_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("answer");
        write_complete(&path, None, b"the first answer").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"the first answer");

        let old = File::options().read(true).write(true).open(&path).unwrap();
        write_complete(&path, Some(&old), b"second").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"second");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
