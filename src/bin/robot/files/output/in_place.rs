//! Giving an old file new contents, where a rename would lose something or is not allowed.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};

use super::signals;

/// Makes `file` hold `contents`. If that fails, the old contents are put back.
pub fn overwrite(mut file: &File, contents: &[u8]) -> io::Result<()> {
    let old = file.metadata()?;
    let overlap = old.len().min(contents.len() as u64);
    let mut backup = Vec::new();
    let _it_may_be_write_only = file.take(overlap).read_to_end(&mut backup);

    signals::postpone_during(|| {
        let written = write_end_first(file, contents, overlap as usize);
        if written.is_err() {
            let _best_effort = file.set_len(old.len());
            let _best_effort = file.rewind().and_then(|()| file.write_all(&backup));
            let _best_effort = old.modified().and_then(|time| file.set_modified(time));
        }
        written
    })
}

/// Only the end needs new room, so a full disk shows before any old byte has changed.
fn write_end_first(mut file: &File, contents: &[u8], overlap: usize) -> io::Result<()> {
    let (start, end) = contents.split_at(overlap);
    file.seek(SeekFrom::Start(overlap as u64))?;
    file.write_all(end)?;
    file.rewind()?;
    file.write_all(start)?;
    sync(file)?;
    file.set_len(contents.len() as u64)
}

/// A network file system reports a full disk only now.
pub fn sync(file: &File) -> io::Result<()> {
    match file.sync_data() {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => {
            Ok(())
        }
        synced => synced,
    }
}
