//! Unpacking the zips of a class into a temporary folder.
//!
//! A zip and all the zips in it share the limits of one. Of several entries that lie together, each
//! may use half of what is left, so that one student cannot use up the classmates' share.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::names;
use crate::base::Result;
use crate::files::{Archive, Entry, Hidden, MOST_ENTRIES, MOST_MIB_IN_ALL, ReadFault, ZipFault};
use crate::process::{HostError, check_interrupt};

const MOST_DEPTH: usize = 16;
/// A file that is no source is unpacked only if a source might include it.
const MOST_HEADER_BYTES: u64 = 1 << 20;
const NEVER_INCLUDED: [&str; 6] = ["ans", "exe", "in", "o", "out", "pdf"];

struct Budget {
    entries: usize,
    bytes: u64,
    depth: usize,
}

/// Opens every zip in `entry`. Only the machine's trouble is an error.
pub fn unpack_zips(entry: &mut Entry, scratch: &Path) -> Result<()> {
    if entry.is_zip() && entry.fault.is_none() {
        let mut budget =
            Budget { entries: MOST_ENTRIES, bytes: MOST_MIB_IN_ALL << 20, depth: MOST_DEPTH };
        return unpack(entry, scratch, &mut budget);
    }
    entry.entries.iter_mut().try_for_each(|inner| unpack_zips(inner, scratch))
}

pub fn new_folder(scratch: &Path) -> Result<PathBuf> {
    Ok(tempfile::tempdir_in(scratch).map_err(HostError::of_writing)?.keep())
}

fn unpack(zip: &mut Entry, scratch: &Path, budget: &mut Budget) -> Result<()> {
    match Archive::open(&zip.path) {
        Ok(archive) if archive.entries.len() <= budget.entries => {
            budget.entries -= archive.entries.len();
            zip.open_zip(archive, Hidden::LeaveOut);
            zip.path = new_folder(scratch)?;
            return fill(zip, scratch, budget);
        }
        Ok(_) => zip.fault = Some(ReadFault::Zip(ZipFault::TooLarge)),
        Err(fault) => zip.fault = Some(ReadFault::Zip(fault)),
    }
    Ok(())
}

/// Writes what `folder` holds at its path.
fn fill(folder: &mut Entry, scratch: &Path, budget: &mut Budget) -> Result<()> {
    if budget.depth == 0 {
        folder.fault = Some(ReadFault::TooDeep);
    }
    if folder.fault.is_some() {
        folder.entries.clear();
    }
    let divisor = folder.entries.len().min(2);
    for entry in &mut folder.entries {
        check_interrupt()?;
        let (entries, bytes) = (budget.entries / divisor, budget.bytes / divisor as u64);
        let mut share = Budget { entries, bytes, depth: budget.depth - 1 };
        // On Windows, a name with a drive in it would lead out of the folder.
        entry.path = folder.path.join(entry.name.replace(':', "_"));
        if let Some((archive, index)) = entry.packed.take() {
            entry.fault = extract(entry, &archive, index, &mut share)?;
        } else if entry.is_folder {
            entry.fault = fault_of_writing(fs::create_dir(&entry.path))?;
            fill(entry, scratch, &mut share)?;
        }
        if entry.is_zip() && entry.fault.is_none() {
            unpack(entry, scratch, &mut share)?;
        }
        budget.entries -= entries - share.entries;
        budget.bytes -= bytes - share.bytes;
    }
    Ok(())
}

fn extract(
    file: &Entry,
    archive: &Archive,
    index: usize,
    budget: &mut Budget,
) -> Result<Option<ReadFault>> {
    let stated = &archive.entries[index];
    let may_be_included =
        stated.size <= MOST_HEADER_BYTES && !names::has_extension(&file.name, &NEVER_INCLUDED);
    if !file.is_source() && !file.is_zip() && !may_be_included {
        return Ok(None);
    }
    let mut bytes = Vec::new();
    let read = stated.check_size().and_then(|()| {
        budget.bytes = budget.bytes.checked_sub(stated.size).ok_or(ZipFault::TooLarge)?;
        let read = archive.read_with(index, |from| Ok(from.read_to_end(&mut bytes)?));
        read.map_err(|error| error.find().cloned().unwrap_or(ZipFault::Damaged))
    });
    match read {
        Ok(_) => {
            fault_of_writing(File::create_new(&file.path).and_then(|mut it| it.write_all(&bytes)))
        }
        Err(fault) => Ok(Some(ReadFault::Zip(fault))),
    }
}

/// A name that the system does not take is the zip's fault, and anything else is the machine's.
fn fault_of_writing(written: io::Result<()>) -> Result<Option<ReadFault>> {
    let Err(error) = written else { return Ok(None) };
    match error.kind() {
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput | ErrorKind::AlreadyExists => {
            Ok(Some(ReadFault::of(&error)))
        }
        _ => Err(HostError::of_writing(error).into()),
    }
}
