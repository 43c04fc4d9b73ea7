//! Every file in a folder or a zip, and what had to be left out. Among tests, a file's name is its
//! whole path inside the folder or the zip.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::names::{self, Role};
use crate::base::{Text, grouped, natural_order, some_of, tr};
use crate::files::{Entry, ReadFault, folder_of, paths_in};

#[derive(Default)]
pub struct Listing {
    pub files: Vec<Entry>,
    /// Why each of these is not run, and its name.
    skipped: Vec<(Text, String)>,
    /// The real paths of the folders so far, which links may lead to again.
    seen: HashSet<PathBuf>,
}

impl Listing {
    pub fn of(root: &Entry) -> Self {
        let mut listing = Self::default();
        listing.add(root, root);
        listing
    }

    pub fn skip(&mut self, reason: Text, name: String) {
        self.skipped.push((reason, name));
    }

    /// One for each reason, so that full marks never hide a test.
    pub fn into_notes(self) -> Vec<Text> {
        let note = |(reason, mut names): (Text, Vec<String>)| {
            names.sort_by_cached_key(|name| natural_order(name));
            tr!("note: skipped {} ({})", "注意：跳过了 {}（{}）", some_of(&names), reason)
        };
        grouped(self.skipped.into_iter()).into_iter().map(note).collect()
    }

    fn add(&mut self, root: &Entry, folder: &Entry) {
        let mut entries = Vec::from_iter(&folder.entries);
        entries.sort_by_cached_key(|entry| entry.path.is_symlink());
        for entry in entries {
            let name = root.way_to(entry).to_owned();
            if entry.name.starts_with('.') {
                if matches!(names::role(&name), Role::Input | Role::Unknown) {
                    self.skip(tr!("hidden", "隐藏文件"), name);
                }
            } else if let Some(fault) = &entry.fault {
                if names::role(&name) != Role::Unrelated {
                    self.skip(Text::of(fault), name);
                }
            } else if !entry.is_folder {
                self.files.push(Entry { name, ..entry.clone() });
            } else if entry.path.canonicalize().is_ok_and(|real| !self.seen.insert(real)) {
                self.skip(Text::of(&ReadFault::LinkBack), name);
            } else {
                self.add(root, entry);
            }
        }
    }
}

/// The files beside `path`, as far as they can be listed.
pub fn files_beside(path: &Path) -> Vec<Entry> {
    let paths =
        paths_in(folder_of(path)).filter_map(|it| Some(path.with_file_name(it.file_name()?)));
    paths.filter(|it| it != path && it.is_file()).map(|it| Entry::named(&it, false)).collect()
}
