//! Every file in a folder or a zip, and what had to be left out. Among tests, a file's name is its
//! whole path inside the folder or the zip.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use super::names::{self, Role};
use crate::base::{Text, message, natural_order, some_of, tr};
use crate::files::{Entry, ReadFault, folder_of, paths_in};

#[derive(Default)]
pub struct Listing {
    pub files: Vec<Entry>,
    skipped: BTreeMap<Reason, Vec<String>>,
    /// The real paths of the folders so far, which links may lead to again.
    seen: HashSet<PathBuf>,
}

/// Why a file is not run.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Unreadable(ReadFault),
    CannotRead,
    Packed,
    NoInput,
    AnswerWithoutInput,
    Backup,
    Hidden,
}

impl Listing {
    pub fn of(root: &Entry) -> Self {
        let mut listing = Self::default();
        listing.add(root, root);
        listing
    }

    pub fn skip(&mut self, reason: Reason, name: String) {
        self.skipped.entry(reason).or_default().push(name);
    }

    /// One for each reason, so that full marks never hide a test.
    pub fn into_notes(self) -> Vec<Text> {
        let note = |(reason, mut names): (Reason, Vec<String>)| {
            names.sort_by_cached_key(|name| natural_order(name));
            tr!("note: skipped {} ({})", "注意：跳过了 {}（{}）", some_of(&names), reason)
        };
        self.skipped.into_iter().map(note).collect()
    }

    fn add(&mut self, root: &Entry, folder: &Entry) {
        let mut entries = Vec::from_iter(&folder.entries);
        entries.sort_by_cached_key(|entry| entry.path.is_symlink());
        for entry in entries {
            let name = root.way_to(entry).to_owned();
            if entry.name.starts_with('.') {
                if matches!(names::role(&name), Role::Input | Role::Unknown) {
                    self.skip(Reason::Hidden, name);
                }
            } else if let Some(fault) = &entry.fault {
                if names::role(&name) != Role::Unrelated {
                    self.skip(Reason::Unreadable(fault.clone()), name);
                }
            } else if !entry.is_folder {
                self.files.push(Entry { name, ..entry.clone() });
            } else if entry.path.canonicalize().is_ok_and(|real| !self.seen.insert(real)) {
                self.skip(Reason::Unreadable(ReadFault::LinkBack), name);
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

message!(Reason {
    Self::Unreadable(fault) => fault;
    Self::CannotRead => "cannot be read", "无法读取";
    Self::Packed => "packed; unpack it to run its tests", "压缩包，解压后才能运行其中的测试点";
    Self::NoInput =>
        "not a valid input; robot FILE says why", "不是合法的输入，运行 robot 文件名 可查看原因";
    Self::AnswerWithoutInput => "an answer without an input", "只有答案，没有对应的输入";
    Self::Backup => "a backup copy", "备份文件";
    Self::Hidden => "hidden", "隐藏文件";
});
