//! Every file in a folder or a zip, and what had to be left out.

use std::collections::HashSet;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::file::{Location, UserFile};
use super::names::{self, Role};
use super::notes::{Reason, Skipped};
use crate::base::encoding::decode_name;
use crate::base::error::{Context, Result};
use crate::files::archive::{Archive, EntryKind, safe_parts};
use crate::files::error::Cannot;

#[derive(Default)]
pub struct Listing {
    pub files: Vec<UserFile>,
    pub skipped: Skipped,
}

impl Listing {
    pub fn of_folder(path: &Path) -> Result<Self> {
        let mut listing = Self::default();
        listing.add_folder(path, "", &mut HashSet::new()).context(|| Cannot::List(path.into()))?;
        Ok(listing)
    }

    /// `seen` holds the real paths of the folders so far, which links may lead to again.
    fn add_folder(
        &mut self,
        path: &Path,
        prefix: &str,
        seen: &mut HashSet<PathBuf>,
    ) -> io::Result<()> {
        seen.extend(path.canonicalize());
        let mut entries: Vec<_> = fs::read_dir(path)?.collect::<io::Result<_>>()?;
        entries.sort_by_key(|entry| (entry.path().is_symlink(), entry.file_name()));
        for entry in entries {
            let name = format!("{prefix}{}", decode_name(entry.file_name().as_encoded_bytes()));
            let path = entry.path();
            if self.leaves_out_hidden(&name) {
                continue;
            }
            if path.is_file() {
                self.files.push(UserFile { name, location: Location::Disk(path) });
            } else if !path.is_dir() {
                self.skipped.add(Reason::NotPlain, name);
            } else if leads_back(&path, seen) {
                self.skipped.add(Reason::LinkBack, name);
            } else if let Err(error) = self.add_folder(&path, &format!("{name}/"), seen) {
                self.skipped.add(Reason::UnreadableFolder(error.kind()), name);
            }
        }
        Ok(())
    }

    pub fn of_zip(path: &Path) -> Result<Self> {
        let archive = Arc::new(Archive::open(path)?);
        let mut listing = Self::default();
        for (index, entry) in archive.entries.iter().enumerate() {
            let name = Vec::from_iter(safe_parts(&entry.name)).join("/");
            if entry.kind == EntryKind::Folder || listing.leaves_out_hidden(&name) {
                continue;
            }
            if entry.kind == EntryKind::Link {
                listing.skipped.add(Reason::NotPlain, name);
            } else {
                let location = Location::Zip { archive: archive.clone(), index };
                listing.files.push(UserFile { name, location });
            }
        }
        Ok(listing)
    }

    /// Whether `name` is hidden. If so, it is noted, unless it cannot be or hold a test.
    fn leaves_out_hidden(&mut self, name: &str) -> bool {
        if name.split('/').any(names::is_system_file) {
            return true;
        }
        let is_hidden = name.split('/').any(|part| part.starts_with('.'));
        if is_hidden && matches!(names::role(name), Role::Input | Role::Unknown) {
            self.skipped.add(Reason::Hidden, name.into());
        }
        is_hidden
    }
}

/// Whether `folder` is one of those `seen`, or lies above one.
fn leads_back(folder: &Path, seen: &HashSet<PathBuf>) -> bool {
    let Ok(real) = folder.canonicalize() else { return false };
    seen.contains(&real) || folder.is_symlink() && seen.iter().any(|known| known.starts_with(&real))
}

/// The files beside `path`, as far as they can be listed.
pub fn files_beside(path: &Path) -> Vec<UserFile> {
    let folder = path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let paths = entries.map(|entry| path.with_file_name(entry.file_name()));
    paths.filter(|other| other != path && other.is_file()).map(UserFile::alone).collect()
}
