//! The one walker: a folder or a zip as a tree of entries, without the clutter that systems leave.
//! What cannot be read gets a fault, and stops nothing.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf, absolute};
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use super::archive::{Archive, ZipFault};
use super::error::Cannot;
use super::kind::{FileKind, HEAD_BYTES};
use crate::base::encoding::decode_name;
use crate::base::{Context, Result, message, natural_order};

const MOST_DEPTH: usize = 64;
/// How many entries are read below a link to a folder, which may lead anywhere.
const MOST_BELOW_LINK: usize = 10_000;

/// In lower case. A `*` stands for any start or any end.
const CLUTTER: &str = "$recycle.bin|recycler|system volume information|found.000|desktop.ini|\
    thumbs.db|ehthumbs.db|~$*|*zone.identifier|__macosx|.ds_store|._*|.trash*|lost+found|lost.dir|\
    __pycache__|.git*|.svn|.idea|.vs|.vscode";

#[derive(Clone, Default)]
pub struct Entry {
    pub name: String,
    /// Its path as the user knows it, which may lead through zips.
    pub shown: String,
    /// Where it is on the disk, unless it is packed.
    pub path: PathBuf,
    /// Its zip, and its index there.
    pub packed: Option<(Arc<Archive>, usize)>,
    pub is_folder: bool,
    /// Larger for a later change. It compares only with those in the same folder.
    pub changed: u64,
    /// In natural order.
    pub entries: Vec<Entry>,
    pub fault: Option<ReadFault>,
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReadFault {
    System(ErrorKind),
    NotPlain,
    LinkBack,
    TooDeep,
    Zip(ZipFault),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Hidden {
    Keep,
    LeaveOut,
}

impl ReadFault {
    pub fn of(error: &io::Error) -> Self {
        Self::System(error.kind())
    }
}

impl Entry {
    /// Only the names of `path`, which is not read. `is_among_gbk` is as for [`decode_name`].
    pub fn named(path: &Path, is_among_gbk: bool) -> Self {
        let whole = absolute(path).unwrap_or_default();
        let name = whole.file_name().unwrap_or(path.as_os_str());
        let [name, shown] =
            [name, path.as_os_str()].map(|it| decode_name(it.as_encoded_bytes(), is_among_gbk));
        Self { name, shown, path: path.into(), ..Self::default() }
    }

    /// Reads what is at its path, at any depth. Zips stay closed.
    pub fn walk(mut self, hidden: Hidden) -> Self {
        self.fault = self.read(hidden, &[], &mut { usize::MAX }).err();
        self
    }

    /// `above` are the real paths of the folders around it, and `left` entries may still be read.
    fn read(&mut self, hidden: Hidden, above: &[&Path], left: &mut usize) -> Result<(), ReadFault> {
        let fault = |error| ReadFault::of(&error);
        let metadata = fs::metadata(&self.path).map_err(fault)?;
        let age = metadata.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok());
        self.changed = age.unwrap_or_default().as_secs();
        self.is_folder = metadata.is_dir();
        if metadata.is_file() {
            return File::open(&self.path).map(drop).map_err(fault);
        } else if !self.is_folder {
            // Opening a named pipe would wait for ever.
            return Err(ReadFault::NotPlain);
        }
        let real = self.path.canonicalize().unwrap_or_else(|_| self.path.clone());
        if above.iter().any(|folder| folder.starts_with(&real)) {
            return Err(ReadFault::LinkBack);
        }
        let listing = fs::read_dir(&self.path).map_err(fault)?.map(|it| Ok(it?.file_name()));
        let mut file_names = listing.collect::<io::Result<Vec<_>>>().map_err(fault)?;
        let is_first_link = !above.is_empty() && self.path.is_symlink() && *left > MOST_BELOW_LINK;
        let left = if is_first_link { &mut { MOST_BELOW_LINK } } else { left };
        if above.len() == MOST_DEPTH || *left < file_names.len() {
            return Err(ReadFault::TooDeep);
        }
        *left -= file_names.len();

        let above = [above, &[&real]].concat();
        let is_among_gbk =
            file_names.iter().chain([&self.path.clone().into()]).any(|it| it.to_str().is_none());
        file_names.sort_by_key(|name| (name.to_str().is_none(), name.clone()));
        for file_name in file_names {
            let name = decode_name(file_name.as_encoded_bytes(), is_among_gbk);
            if is_wanted(&name, hidden) {
                let mut entry = Self { path: self.path.join(file_name), ..self.child(&name) };
                if is_among_gbk {
                    entry.tell_apart_from(&self.entries);
                }
                entry.fault = entry.read(hidden, &above, left).err();
                self.entries.push(entry);
            }
        }
        self.entries.sort_by_cached_key(|entry| natural_order(&entry.name));
        Ok(())
    }

    /// Fills in what `archive` holds. Nothing is unpacked.
    pub fn open_zip(&mut self, archive: Archive, hidden: Hidden) {
        let archive = Arc::new(archive);
        // Some tools for Windows write `\`. No part that is kept can lead out of a folder.
        let is_part = |part: &&str| !["", ".", ".."].contains(part);
        let paths = archive.entries.iter().map(|it| it.name.split(['/', '\\']).filter(is_part));
        let mut members = Vec::from_iter(paths.map(Vec::from_iter).zip(0..));
        members.retain(|(parts, _)| parts.iter().all(|part| is_wanted(part, hidden)));
        members.sort();
        self.fill(&archive, &members, 0);
    }

    /// `members` are the sorted paths and indexes of all in this folder, whose path has `depth` parts.
    fn fill(&mut self, archive: &Arc<Archive>, members: &[(Vec<&str>, usize)], depth: usize) {
        let inner = &members[members.partition_point(|(parts, _)| parts.len() == depth)..];
        for group in inner.chunk_by(|(a, _), (b, _)| a[depth] == b[depth]) {
            let (parts, index) = &group[group.len() - 1];
            let stated = &archive.entries[*index];
            let mut entry = self.child(parts[depth]);
            entry.is_folder = parts.len() > depth + 1 || stated.is_folder;
            if depth == MOST_DEPTH {
                entry.fault = Some(ReadFault::TooDeep);
            } else if entry.is_folder {
                entry.fill(archive, group, depth + 1);
            } else if stated.is_link {
                entry.fault = Some(ReadFault::NotPlain);
            } else if stated.has_namesake || group.len() > 1 {
                entry.fault = Some(ReadFault::Zip(ZipFault::SameNames));
            } else {
                (entry.path, entry.changed) = (archive.name_of(*index), stated.changed);
                entry.packed = Some((archive.clone(), *index));
            }
            self.entries.push(entry);
        }
        self.entries.sort_by_cached_key(|entry| natural_order(&entry.name));
    }

    fn child(&self, name: &str) -> Self {
        let shown = format!("{}/{name}", self.shown.trim_end_matches(std::path::is_separator));
        Self { name: name.into(), shown, ..Self::default() }
    }

    /// Two names may read the same, one in UTF-8 and one in GBK. The later one gets a number.
    pub fn tell_apart_from(&mut self, others: &[Self]) {
        while others.iter().any(|other| other.shown == self.shown) {
            let ending = self.name.find('.').map_or(String::new(), |dot| self.name[dot..].into());
            for text in [&mut self.name, &mut self.shown] {
                *text =
                    format!("{} (2){ending}", text.trim_end_matches('/').trim_end_matches(&ending));
            }
        }
    }

    /// This entry, and everything in it at any depth.
    pub fn all(&self) -> Vec<&Self> {
        [self].into_iter().chain(self.entries.iter().flat_map(Self::all)).collect()
    }

    /// The path to `inner` from here. To this entry itself, it is its name.
    pub fn way_to<'a>(&self, inner: &'a Self) -> &'a str {
        let way = inner.shown.strip_prefix(self.shown.trim_end_matches(std::path::is_separator));
        way.and_then(|way| way.strip_prefix('/'))
            .filter(|way| !way.is_empty())
            .unwrap_or(&inner.name)
    }

    /// Passes its contents to `read`.
    pub fn read_with<T>(
        &self,
        read: impl FnOnce(&mut (dyn Read + Send)) -> Result<T>,
    ) -> Result<T> {
        match &self.packed {
            Some((archive, index)) => archive.read_with(*index, read),
            None => read(&mut File::open(&self.path).context(|| Cannot::Open(self.path.clone()))?),
        }
    }

    /// Enough of its start to tell its kind.
    pub fn head(&self) -> Result<Vec<u8>> {
        let mut head = Vec::new();
        self.read_with(|source| Ok(source.take(HEAD_BYTES as u64).read_to_end(&mut head)?))?;
        Ok(head)
    }

    /// What its contents show it to be, if it is a file that can be read.
    pub fn kind(&self) -> Option<FileKind> {
        self.fault.is_none().then(|| FileKind::of(&self.path, &self.head().ok()?))?
    }
}

pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_none_or(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether a system or a tool left this, and no person.
pub fn is_clutter(name: &str) -> bool {
    let name = name.to_lowercase();
    CLUTTER.split('|').any(|pattern| match pattern.split_once('*') {
        Some((start, end)) => name.starts_with(start) && name.ends_with(end),
        None => name == pattern,
    })
}

/// What is in `folder`, as far as it can be listed.
pub fn paths_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// The folder that `path` is in, as a path that can be opened.
pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."))
}

/// The longest start, up to a `/`, that all `paths` have.
pub fn shared_folder<'a>(paths: &[&'a str]) -> &'a str {
    let first = paths.first().copied().unwrap_or_default();
    let mut folders = first.rmatch_indices('/').map(|(slash, _)| &first[..=slash]);
    folders.find(|folder| paths.iter().all(|path| path.starts_with(folder))).unwrap_or_default()
}

fn is_wanted(name: &str, hidden: Hidden) -> bool {
    !is_clutter(name) && (hidden == Hidden::Keep || !name.starts_with('.'))
}

message!(ReadFault {
    Self::System(ErrorKind::NotFound) => "a broken link, or no such file", "失效的链接，或文件不存在";
    Self::System(ErrorKind::PermissionDenied) => "permission denied", "没有权限";
    Self::System(kind) => "{kind}", "系统报错：{kind}";
    Self::NotPlain => "a link, or not an ordinary file", "是链接，或不是普通文件";
    Self::LinkBack => "a link to a folder that was already searched", "指向已搜索过的文件夹的链接";
    Self::TooDeep => "it leads too deep, or to too many files", "层数太深或文件太多";
    Self::Zip(fault) => fault;
});
