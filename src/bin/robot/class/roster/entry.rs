//! A file, a folder or a zip in a class, with all that it holds.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::PathBuf;

use super::names::{self, PROBLEM};
use crate::base::message::message;
use crate::files::archive::MOST_ENTRIES;
use crate::files::archive::MOST_MIB_IN_ALL;
use crate::files::archive::MOST_MIB_IN_ONE;
use crate::files::kind::{FileKind, HEAD_BYTES};

pub struct Entry {
    pub name: String,
    /// Its path as the user knows it, which may lead through zips.
    pub shown: String,
    /// Where it is on the disk, or has been unpacked.
    pub path: PathBuf,
    pub form: Form,
    /// In natural order, without clutter.
    pub entries: Vec<Entry>,
    pub fault: Option<ReadFault>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    Folder,
    Zip,
    File,
}

/// Why an entry cannot be read.
#[derive(Debug, Clone)]
pub enum ReadFault {
    NotFound,
    Denied,
    NotPlain,
    /// In the system's words.
    System(String),
    Damaged,
    SameNames,
    Password,
    NotDeflate,
    TooLarge {
        mib: u64,
    },
    /// The zips around it, with those in them, have come to the limits of one zip.
    OverBudget,
    TooDeep,
}

impl ReadFault {
    pub fn of(error: &io::Error) -> Self {
        match error.kind() {
            ErrorKind::NotFound => Self::NotFound,
            ErrorKind::PermissionDenied => Self::Denied,
            kind => Self::System(kind.to_string()),
        }
    }
}

impl Entry {
    pub fn new(name: String, shown: String, path: PathBuf, is_folder: bool) -> Self {
        let form = if is_folder {
            Form::Folder
        } else if names::split_extension(&name).1 == "zip" {
            Form::Zip
        } else {
            Form::File
        };
        Self { name, shown, path, form, entries: Vec::new(), fault: None }
    }

    /// An entry that lies in this one.
    pub fn child(&self, name: String, path: PathBuf, is_folder: bool) -> Self {
        let shown = format!("{}/{name}", self.shown.trim_end_matches('/'));
        Self::new(name, shown, path, is_folder)
    }

    /// Its name without the extensions: the name of the student who handed it in.
    pub fn title(&self) -> &str {
        if self.form == Form::Folder {
            return &self.name;
        }
        let (stem, _) = names::split_extension(&self.name);
        let has_second = names::is_source(stem) || names::is_other_archive(stem);
        if has_second && !self.is_source() { names::split_extension(stem).0 } else { stem }
    }

    pub fn is_called(&self, title: &str) -> bool {
        self.title().eq_ignore_ascii_case(title)
    }

    pub fn is_source(&self) -> bool {
        self.form == Form::File && names::is_source(&self.name)
    }

    /// Whether it is or holds something that was meant as a program, even if it cannot be judged.
    pub fn is_handed_in(&self) -> bool {
        match self.form {
            Form::Folder => self.fault.is_some() || self.entries.iter().any(Self::is_handed_in),
            Form::Zip => true,
            Form::File => {
                let (stem, extension) = names::split_extension(&self.name);
                names::is_source(&self.name)
                    || names::is_source(stem)
                    || names::is_other_program(&self.name)
                    || names::is_other_archive(&self.name)
                    || ["", "txt"].contains(&&*extension) && self.is_code()
            }
        }
    }

    fn is_code(&self) -> bool {
        let head = self.head();
        matches!(FileKind::of(&self.path, &head), Some(FileKind::Source(_))) && !is_script(&head)
    }

    /// By its contents, since every file on a memory stick has permission to run.
    pub fn is_executable(&self) -> bool {
        let head = self.head();
        is_script(&head) || FileKind::of(&self.path, &head) == Some(FileKind::Program)
    }

    fn head(&self) -> Vec<u8> {
        let mut head = Vec::new();
        if self.form == Form::File && self.fault.is_none() {
            let read = |file: File| file.take(HEAD_BYTES as u64).read_to_end(&mut head);
            let _or_it_stays_empty = File::open(&self.path).and_then(read);
        }
        head
    }

    /// Its `robot/robot.cpp` and `robot.cpp`, in any language, the best choice first.
    pub fn own_programs(&self) -> Vec<&Self> {
        let mut programs = Vec::new();
        for entry in self.entries.iter().filter(|entry| entry.is_called(PROBLEM)) {
            programs.extend(entry.own_programs());
            programs.extend(entry.is_source().then_some(entry));
        }
        programs.sort_by_key(|program| {
            let is_in_zip = !program.path.starts_with(&self.path);
            let (stem, _) = names::split_extension(&program.name);
            let depth = program.path.components().count();
            let is_in_place = depth == self.path.components().count() + 2;
            (is_in_zip, stem != PROBLEM, !program.name.ends_with(".cpp"), !is_in_place)
        });
        programs
    }

    pub fn has_own_program(&self) -> bool {
        !self.own_programs().is_empty()
    }

    /// The outermost folders in this one that have a program of their own, spare copies aside.
    pub fn folders_with_programs(&self) -> Vec<&Self> {
        let mut folders = Vec::new();
        let is_spare =
            |entry: &Self| names::is_spare(&entry.name) && !entry.is_called(self.title());
        for entry in self.entries.iter().filter(|entry| !is_spare(entry)) {
            if !entry.has_own_program() {
                folders.extend(entry.folders_with_programs());
            } else if !entry.is_called(PROBLEM) {
                folders.push(entry);
            }
        }
        folders
    }

    /// This entry, and everything in it at any depth.
    pub fn all(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.entries.iter().flat_map(Self::all)).collect()
    }

    /// The path to `inner` from here.
    pub fn way_to<'a>(&self, inner: &'a Self) -> &'a str {
        inner.shown.strip_prefix(&self.shown).unwrap_or(&inner.shown).trim_start_matches('/')
    }
}

fn is_script(head: &[u8]) -> bool {
    head.starts_with(b"#!")
}

message!(ReadFault {
    Self::NotFound => "there is no such file", "文件不存在";
    Self::Denied => "permission denied", "没有权限";
    Self::NotPlain => "it is a link, or no ordinary file", "这是链接或特殊文件";
    Self::System(words) => { words.clone() }, "系统报错：{words}";
    Self::Damaged => "the zip is damaged or incomplete", "压缩包已损坏或不完整";
    Self::SameNames => "two of its files have the same name", "其中有两个同名文件";
    Self::Password => "the zip has a password", "压缩包有密码";
    Self::NotDeflate => "the zip uses a method other than Deflate", "压缩包用的不是 Deflate 算法";
    Self::TooLarge { mib } =>
        "it unpacks to {mib} MiB, and the limit for one file is {MOST_MIB_IN_ONE} MiB",
        "解压后有 {mib} MiB，单个文件的上限是 {MOST_MIB_IN_ONE} MiB";
    Self::OverBudget =>
        "a zip with all the zips in it has a limit of {MOST_ENTRIES} files and \
         {MOST_MIB_IN_ALL} MiB, and this takes too much of it",
        "压缩包连同其中的压缩包，上限是 {MOST_ENTRIES} 个文件和 {MOST_MIB_IN_ALL} MiB，\
         这一份占得太多";
    Self::TooDeep => "it leads too deep, or to too many files", "层数太深或文件太多";
});
