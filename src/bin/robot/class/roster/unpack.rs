//! Unpacking the zips of a class into a temporary folder.
//!
//! A zip and all the zips in it share the limits of one. Of several entries that lie together, each
//! may use half of what is left, so that one student cannot use up the classmates' share.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::entry::{Entry, Form, ReadFault};
use super::names::{self, Spelling};
use crate::base::error::{Error, Result};
use crate::base::text::natural_order;
use crate::files::archive::{
    Archive, EntryKind, MOST_ENTRIES, MOST_MIB_IN_ALL, MOST_MIB_IN_ONE, ZipFault, safe_parts,
};
use crate::process::{HostError, check_interrupt};

const MOST_DEPTH: usize = 16;
/// A file that is no source is unpacked only if a source might include it.
const MOST_HEADER_BYTES: u64 = 1 << 20;
const NEVER_INCLUDED: [&str; 6] = ["ans", "exe", "in", "o", "out", "pdf"];

pub struct Unpacker<'a> {
    /// Each zip gets a numbered folder in it.
    scratch: &'a Path,
    zip_count: usize,
}

#[derive(Clone, Copy)]
struct Budget {
    entries: usize,
    bytes: u64,
    depth: usize,
}

/// An entry of an archive, with the parts of its path. No part can lead out of a folder.
struct Member {
    parts: Vec<String>,
    index: usize,
}

impl<'a> Unpacker<'a> {
    pub fn new(scratch: &'a Path) -> Self {
        Self { scratch, zip_count: 0 }
    }

    /// Fills in what `zip` holds. Only the machine's trouble is an error.
    pub fn unpack(&mut self, zip: &mut Entry) -> Result<()> {
        let bytes = MOST_MIB_IN_ALL << 20;
        self.unpack_within(zip, &mut Budget { entries: MOST_ENTRIES, bytes, depth: MOST_DEPTH })
    }

    fn unpack_within(&mut self, zip: &mut Entry, budget: &mut Budget) -> Result<()> {
        let archive = match Archive::read_directory(&zip.path) {
            Ok(archive) => archive,
            Err(error) => return blocked(zip, fault_of_reading(&error)),
        };
        let Some(left) = budget.entries.checked_sub(archive.entries.len()) else {
            return blocked(zip, ReadFault::OverBudget);
        };
        budget.entries = left;
        self.zip_count += 1;
        zip.path = self.scratch.join(self.zip_count.to_string());
        fs::create_dir(&zip.path).map_err(HostError::of_writing)?;
        self.fill(zip, &archive, &members(&archive), 0, budget)
    }

    /// `members` are those in `folder`, whose path in the archive has `level` parts.
    fn fill(
        &mut self,
        folder: &mut Entry,
        archive: &Archive,
        members: &[Member],
        level: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let Some(depth) = budget.depth.checked_sub(1) else {
            return blocked(folder, ReadFault::TooDeep);
        };
        let inner = &members[members.partition_point(|member| member.parts.len() == level)..];
        let groups = Vec::from_iter(inner.chunk_by(|a, b| a.parts[level] == b.parts[level]));
        let divisor = groups.len().min(2);
        for group in groups {
            check_interrupt()?;
            let name = group[0].parts[level].clone();
            let last = &group[group.len() - 1];
            let is_folder = last.parts.len() > level + 1
                || archive.entries[last.index].kind == EntryKind::Folder;
            let mut entry = folder.child(name.clone(), folder.path.join(name), is_folder);

            let (entries, bytes) = (budget.entries / divisor, budget.bytes / divisor as u64);
            let mut share = Budget { entries, bytes, depth };
            if !is_folder {
                self.extract(&mut entry, archive, last.index, &mut share)?;
            } else if let Err(error) = fs::create_dir(&entry.path) {
                entry.fault = Some(fault_of_writing(error)?);
            } else {
                self.fill(&mut entry, archive, group, level + 1, &mut share)?;
            }
            budget.entries -= entries - share.entries;
            budget.bytes -= bytes - share.bytes;
            folder.entries.push(entry);
        }
        folder.entries.sort_by_cached_key(|entry| natural_order(&entry.name));
        Ok(())
    }

    fn extract(
        &mut self,
        file: &mut Entry,
        archive: &Archive,
        index: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let stated = &archive.entries[index];
        if stated.kind == EntryKind::Link {
            return blocked(file, ReadFault::NotPlain);
        }
        let may_be_included = stated.size <= MOST_HEADER_BYTES
            && !NEVER_INCLUDED.contains(&&*names::split_extension(&file.name).1);
        if !file.is_source() && file.form != Form::Zip && !may_be_included {
            return Ok(());
        }
        let mib = stated.size.div_ceil(1 << 20);
        if mib > MOST_MIB_IN_ONE {
            return blocked(file, ReadFault::TooLarge { mib });
        }
        let Some(left) = budget.bytes.checked_sub(stated.size) else {
            return blocked(file, ReadFault::OverBudget);
        };
        budget.bytes = left;
        let mut bytes = Vec::new();
        if let Err(error) = archive.read_with(index, |from| Ok(from.read_to_end(&mut bytes)?)) {
            return blocked(file, fault_of_reading(&error));
        }
        if let Err(error) = File::create_new(&file.path).and_then(|mut new| new.write_all(&bytes)) {
            return blocked(file, fault_of_writing(error)?);
        }
        drop(bytes);
        if file.form == Form::Zip { self.unpack_within(file, budget) } else { Ok(()) }
    }
}

/// In the order of their paths, so that a folder comes just before what it holds.
fn members(archive: &Archive) -> Vec<Member> {
    let spelling = Spelling::default().with(archive.entries.iter().map(|it| &*it.raw_name));
    let mut members = Vec::new();
    for (index, entry) in archive.entries.iter().enumerate() {
        let name = spelling.decode(&entry.raw_name);
        let parts = Vec::from_iter(safe_parts(&name).map(String::from));
        if !parts.iter().any(|part| names::is_clutter(part)) {
            members.push(Member { parts, index });
        }
    }
    members.sort_by(|a, b| a.parts.cmp(&b.parts));
    members
}

fn blocked(entry: &mut Entry, fault: ReadFault) -> Result<()> {
    entry.fault = Some(fault);
    Ok(())
}

fn fault_of_reading(error: &Error) -> ReadFault {
    match error.find() {
        Some(ZipFault::Password) => ReadFault::Password,
        Some(ZipFault::NotDeflate) => ReadFault::NotDeflate,
        Some(ZipFault::SameNames) => ReadFault::SameNames,
        Some(ZipFault::TooManyEntries(_)) => ReadFault::OverBudget,
        _ => ReadFault::Damaged,
    }
}

/// A name that the system does not take is the zip's fault, and anything else is the machine's.
fn fault_of_writing(error: io::Error) -> Result<ReadFault, HostError> {
    match error.kind() {
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput | ErrorKind::AlreadyExists => {
            Ok(ReadFault::of(&error))
        }
        _ => Err(HostError::of_writing(error)),
    }
}
