//! Reading a user's zip, of tests or of programs, within limits. Nothing here writes to the disk.

use std::collections::HashMap;
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use zip::CompressionMethod::{Deflate64, Deflated, Stored};
use zip::ZipArchive;
use zip::result::ZipResult;
use zip::unstable::read::ZipIterable;

use crate::base::encoding::decode_name;
use crate::base::{Context, Result, message, shell_word};
use crate::files::{Cannot, InputName};

pub const MOST_ENTRIES: usize = 10_000;
pub const MOST_MIB_IN_ALL: u64 = 1024;
const MOST_MIB_IN_ONE: u64 = 128;

/// The flag of an entry whose name is in UTF-8 for certain.
const UTF8_FLAG: u16 = 1 << 11;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum ZipFault {
    Damaged,
    SameNames,
    EntryTooLarge {
        name: String,
        mib: u64,
    },
    /// With all the zips in it.
    TooLarge,
    Password,
    NotDeflate,
}

pub struct Archive {
    path: PathBuf,
    /// In the order of the zip, so that an index means the same in both.
    pub entries: Vec<Entry>,
    zip: Mutex<ZipArchive<BufReader<File>>>,
}

pub struct Entry {
    pub name: String,
    pub is_folder: bool,
    pub is_link: bool,
    pub size: u64,
    /// Larger for a later change.
    pub changed: u64,
    /// Whether the zip holds other contents under the same name.
    pub has_namesake: bool,
}

impl Archive {
    /// Reads the list of entries. The caller keeps to the limits on their sizes.
    pub fn open(path: &Path) -> Result<Self, ZipFault> {
        let archive = Self::read_directory(path).map_err(|_| ZipFault::Damaged)?;
        if archive.entries.len() > MOST_ENTRIES { Err(ZipFault::TooLarge) } else { Ok(archive) }
    }

    fn read_directory(path: &Path) -> ZipResult<Self> {
        let zip = ZipArchive::new(BufReader::new(File::open(path)?))?;
        // `zip` keeps one entry for each name, so the others are looked for in a pass of their own.
        let mut checksums: HashMap<Vec<u8>, Vec<u32>> = HashMap::new();
        if zip.has_duplicate_names() {
            let mut all =
                ZipIterable::try_new(BufReader::new(File::open(path)?), Default::default())?;
            for entry in all.files()?.flatten() {
                checksums.entry(entry.name_raw().into()).or_default().push(entry.crc32());
            }
        }
        let mut entries = Vec::new();
        for index in 0..zip.len() {
            let entry = zip.by_index_data(index)?;

            let time = entry.last_modified().unwrap_or_default();
            let mut namesakes = checksums.get(entry.name_raw()).into_iter().flatten();
            entries.push(Entry {
                name: decode_name(entry.name_raw(), entry.flags().as_u16() & UTF8_FLAG == 0),
                is_folder: entry.is_dir(),
                is_link: entry.is_symlink(),
                size: entry.size(),
                changed: u64::from(time.datepart()) << 16 | u64::from(time.timepart()),
                has_namesake: namesakes.any(|&checksum| checksum != entry.crc32()),
            });
        }
        Ok(Self { path: path.into(), entries, zip: Mutex::new(zip) })
    }

    /// For a caller that reads every entry.
    pub fn checked(self) -> Result<Self, ZipFault> {
        self.entries.iter().try_for_each(Entry::check_size)?;
        if self.entries.iter().any(|entry| entry.has_namesake) {
            return Err(ZipFault::SameNames);
        }
        let bytes: u64 = self.entries.iter().map(|entry| entry.size).sum();
        if bytes > MOST_MIB_IN_ALL << 20 { Err(ZipFault::TooLarge) } else { Ok(self) }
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
        if !matches!(entry.compression(), Stored | Deflated | Deflate64) {
            return Err(ZipFault::NotDeflate).context(cannot_read);
        }
        // The limits were checked on the stated sizes, which may be false.
        let mut limited =
            zip.by_index(index).context(cannot_read)?.take(self.entries[index].size + 1);
        let result = read(&mut limited);
        if limited.limit() == 0 { Err(ZipFault::Damaged).context(cannot_read) } else { result }
    }

    /// A shell command that prints an entry.
    pub fn print_command(&self, index: usize) -> String {
        let zip = shell_word(&self.path);
        let name = &self.entries[index].name;
        if cfg!(windows) {
            // Windows has neither unzip nor Python, but its tar reads zips.
            return format!("tar -xOf {zip} {}", shell_word(Path::new(name)));
        }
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

impl Entry {
    pub fn check_size(&self) -> Result<(), ZipFault> {
        match self.size.div_ceil(1 << 20) {
            ..=MOST_MIB_IN_ONE => Ok(()),
            mib => Err(ZipFault::EntryTooLarge { name: self.name.clone(), mib }),
        }
    }
}

message!(ZipFault {
    Self::Damaged => "the zip is damaged or incomplete", "压缩包已损坏或不完整";
    Self::SameNames => "two different files in the zip have the same name", "压缩包中有两个同名文件，内容不同";
    Self::EntryTooLarge { name, mib } =>
        "{name} unpacks to {mib} MiB, and the limit for one file is {MOST_MIB_IN_ONE} MiB; unzip it first",
        "{name} 解压后有 {mib} MiB，单个文件的上限是 {MOST_MIB_IN_ONE} MiB；请先解压";
    Self::TooLarge =>
        "a zip, with any zips in it, has a limit of {MOST_ENTRIES} files and {MOST_MIB_IN_ALL} MiB; unzip it first",
        "压缩包连同其中的压缩包，上限是 {MOST_ENTRIES} 个文件和 {MOST_MIB_IN_ALL} MiB；请先解压";
    Self::Password => "the zip has a password; unzip it first", "压缩包有密码；请先解压";
    Self::NotDeflate =>
        "the zip uses a method other than Deflate; unzip it first", "压缩包用的不是 Deflate 算法；请先解压";
});
