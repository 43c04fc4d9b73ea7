//! Reading a user's zip, of tests or of programs, within limits. Nothing here writes to the disk.

use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use zip::{CompressionMethod, ZipArchive};

use crate::base::encoding::decode_name;
use crate::base::error::{Context, Result};
use crate::base::message::message;
use crate::base::text::shell_word;
use crate::files::error::{Cannot, InputName};

pub const MOST_ENTRIES: usize = 10_000;
pub const MOST_MIB_IN_ALL: u64 = 1024;
pub const MOST_MIB_IN_ONE: u64 = 128;

pub enum ZipFault {
    /// One of the others is its cause.
    Unusable(PathBuf),
    Damaged,
    SameNames,
    TooManyEntries(usize),
    EntryTooLarge {
        name: String,
        mib: u64,
    },
    TooLarge {
        mib: u64,
    },
    Password,
    NotDeflate,
    LargerThanStated,
}

pub struct Archive {
    pub path: PathBuf,
    /// In the order of the zip, so that an index means the same in both.
    pub entries: Vec<Entry>,
    zip: Mutex<ZipArchive<BufReader<File>>>,
}

pub struct Entry {
    pub name: String,
    pub raw_name: Vec<u8>,
    pub kind: EntryKind,
    pub size: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EntryKind {
    File,
    Folder,
    Link,
}

impl Archive {
    /// Fails if the zip is damaged or past a limit.
    pub fn open(path: &Path) -> Result<Self> {
        let unusable = || ZipFault::Unusable(path.into());
        let archive = Self::read_directory(path).context(unusable)?;
        check_sizes(&archive.entries).context(unusable)?;
        Ok(archive)
    }

    /// For a caller that reads only some entries, and keeps to the limits on sizes itself.
    pub fn read_directory(path: &Path) -> Result<Self> {
        let zip = ZipArchive::new(BufReader::new(File::open(path)?));
        let zip = zip.context(|| ZipFault::Damaged)?;
        if zip.has_duplicate_names() {
            return Err(ZipFault::SameNames.into());
        }
        if zip.len() > MOST_ENTRIES {
            return Err(ZipFault::TooManyEntries(zip.len()).into());
        }
        let mut entries = Vec::new();
        for index in 0..zip.len() {
            let entry = zip.by_index_data(index)?;
            let kind = if entry.is_dir() {
                EntryKind::Folder
            } else if entry.is_symlink() {
                EntryKind::Link
            } else {
                EntryKind::File
            };
            let raw_name = entry.name_raw().to_vec();
            let name = decode_name(&raw_name).into_owned();
            entries.push(Entry { name, raw_name, kind, size: entry.size() });
        }
        Ok(Self { path: path.into(), entries, zip: Mutex::new(zip) })
    }

    /// The zip and one of its entries as a single path, for messages.
    pub fn name_of(&self, index: usize) -> PathBuf {
        format!("{}/{}", self.path.display(), self.entries[index].name).into()
    }

    /// Passes the contents of an entry to `read`.
    pub fn read_with<T>(
        &self,
        index: usize,
        read: impl FnOnce(&mut (dyn Read + Send)) -> Result<T>,
    ) -> Result<T> {
        let cannot_read = || Cannot::Read(InputName::File(self.name_of(index)));
        let mut zip = self.zip.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = zip.by_index_data(index)?;
        if entry.encrypted() {
            return Err(ZipFault::Password).context(cannot_read);
        }
        if !matches!(entry.compression(), CompressionMethod::Stored | CompressionMethod::Deflated) {
            return Err(ZipFault::NotDeflate).context(cannot_read);
        }
        // The limits were checked on the stated sizes, which may be false.
        let mut limited =
            zip.by_index(index).context(cannot_read)?.take(self.entries[index].size + 1);
        let result = read(&mut limited);
        if limited.limit() == 0 {
            Err(ZipFault::LargerThanStated).context(cannot_read)
        } else {
            result
        }
    }

    /// A shell command that prints an entry.
    pub fn print_command(&self, index: usize) -> String {
        let zip = shell_word(&self.path);
        let name = &self.entries[index].name;
        // `unzip` takes a name for a pattern or an option, and may decode it in another way.
        let is_plain = |c: char| c.is_ascii_alphanumeric() || " ._-+/()".contains(c);
        if name.chars().all(is_plain) && !name.starts_with('-') {
            return format!("unzip -p {zip} {}", shell_word(Path::new(name)));
        }
        format!(
            "python3 -c 'import sys, zipfile; z = zipfile.ZipFile(sys.argv[1]); \
             sys.stdout.buffer.write(z.read(z.infolist()[{index}]))' {zip}"
        )
    }
}

/// The parts of an entry's name, without any that could lead out of a folder.
pub fn safe_parts(name: &str) -> impl Iterator<Item = &str> {
    // Some tools for Windows write `\`.
    name.split(['/', '\\']).filter(|part| !["", ".", ".."].contains(part))
}

fn check_sizes(entries: &[Entry]) -> Result<(), ZipFault> {
    let mib = |bytes: u64| bytes.div_ceil(1 << 20);
    if let Some(entry) = entries.iter().find(|entry| mib(entry.size) > MOST_MIB_IN_ONE) {
        return Err(ZipFault::EntryTooLarge { name: entry.name.clone(), mib: mib(entry.size) });
    }
    let mib = mib(entries.iter().map(|entry| entry.size).sum());
    if mib > MOST_MIB_IN_ALL { Err(ZipFault::TooLarge { mib }) } else { Ok(()) }
}

message!(ZipFault {
    Self::Unusable(path) => "cannot use {}", "无法使用 {}", path;
    Self::Damaged => "the zip is damaged or incomplete", "压缩包已损坏或不完整";
    Self::SameNames => "two of its files have the same name", "其中有两个同名文件";
    Self::TooManyEntries(count) =>
        "it holds {count} files and folders, and the limit is {MOST_ENTRIES}; {UNZIP_IT_EN}",
        "其中有 {count} 个文件和文件夹，上限是 {MOST_ENTRIES} 个；{UNZIP_IT_ZH}";
    Self::EntryTooLarge { name, mib } =>
        "{name} unpacks to {mib} MiB, and the limit for one file is {MOST_MIB_IN_ONE} MiB; \
         {UNZIP_IT_EN}",
        "{name} 解压后有 {mib} MiB，单个文件的上限是 {MOST_MIB_IN_ONE} MiB；{UNZIP_IT_ZH}";
    Self::TooLarge { mib } =>
        "it unpacks to {mib} MiB, and the limit is {MOST_MIB_IN_ALL} MiB; {UNZIP_IT_EN}",
        "解压后共 {mib} MiB，上限是 {MOST_MIB_IN_ALL} MiB；{UNZIP_IT_ZH}";
    Self::Password => "the zip has a password; {UNZIP_IT_EN}", "压缩包有密码；{UNZIP_IT_ZH}";
    Self::NotDeflate =>
        "the zip uses a method other than Deflate; {UNZIP_IT_EN}",
        "压缩包用的不是 Deflate 算法；{UNZIP_IT_ZH}";
    Self::LargerThanStated => "it is larger than the zip says", "它比压缩包里记录的要大";
});

const UNZIP_IT_EN: &str = "unzip it, and give the folder to --tests";

const UNZIP_IT_ZH: &str = "请先解压，再把文件夹交给 --tests";
