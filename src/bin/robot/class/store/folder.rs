//! A folder of the user's, in which only our own files are ever replaced or removed.
//!
//! A file is ours if its bytes prove it: a page by its seal, and any other by a digest that we trust.
//! A link is never ours.

use std::collections::HashSet;
use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use crate::base::{Context, Error, Result, bail, some_of, tr};
use crate::class::digest::Digest;
use crate::files::{Cannot, output, paths_in};

/// It is locked in place of the folder, where a folder cannot be opened as a file.
const LOCK: &str = ".lock";
const SEAL_START: &str = "<!-- sha256 ";

pub struct Folder {
    path: PathBuf,
    trusted: HashSet<String>,
    /// The system unlocks it however the run ends.
    _lock: File,
}

pub fn digest(name: &str, bytes: &[u8]) -> String {
    Digest::default().and(name).and(bytes).hex()
}

/// The last line of a page proves that `robot` wrote it, and that nobody has changed it. The file's
/// name is sealed too, so that a copy under another name is the user's.
fn seal(name: &str, page: &str) -> String {
    format!("{page}{SEAL_START}{} -->\n", digest(name, page.as_bytes()))
}

impl Folder {
    pub fn open(path: &Path) -> Result<Self> {
        fs::create_dir_all(path).context(|| Cannot::MakeFolder(path.into()))?;
        let lock_file =
            |_| File::options().read(true).append(true).create(true).open(path.join(LOCK));
        let lock = File::open(path).or_else(lock_file).context(|| Cannot::Open(path.into()))?;
        // Where the file system has no locks, the check before each write must do.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            bail!(
                "another robot judge is writing to {}; wait for it, or give --report another folder",
                "另一个 robot judge 正在写入 {}；请等它结束，或给 --report 换一个文件夹",
                path
            );
        }
        Ok(Self { path: path.into(), trusted: HashSet::new(), _lock: lock })
    }

    pub fn trust(&mut self, digest: String) {
        self.trusted.insert(digest);
    }

    /// None if there is no such file, or if a power cut has left it empty or full of zeros.
    /// Anything but a plain file is in the way.
    pub fn read(&self, name: &str) -> Result<Option<Vec<u8>>> {
        let path = self.path.join(name);
        let bytes = match fs::symlink_metadata(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Ok(metadata) if !metadata.is_file() => return Err(self.in_the_way(&[name])),
            _ => fs::read(&path).context(|| Cannot::Open(path))?,
        };
        Ok(bytes.iter().any(|&byte| byte != 0).then_some(bytes))
    }

    pub fn digest_if_ours(&self, name: &str) -> Option<String> {
        let bytes = self.read(name).ok()??;
        self.is_ours(name, &bytes).then(|| digest(name, &bytes))
    }

    /// The names of the files in a subfolder, with the subfolder's.
    pub fn list(&self, subfolder: &str) -> Vec<String> {
        let name = |path: PathBuf| Some(format!("{subfolder}/{}", path.file_name()?.to_str()?));
        paths_in(&self.path.join(subfolder)).filter_map(name).collect()
    }

    pub fn check_subfolders(&self, names: &[&str]) -> Result<()> {
        let is_other =
            |name: &&&str| fs::symlink_metadata(self.path.join(name)).is_ok_and(|it| !it.is_dir());
        names.iter().find(is_other).map_or(Ok(()), |name| Err(self.in_the_way(&[name])))
    }

    /// Fails unless each of `names` is ours or free.
    pub fn check_files(&self, names: impl IntoIterator<Item = String>) -> Result<()> {
        let mut others = Vec::new();
        for name in names {
            if self.read(&name)?.is_some_and(|bytes| !self.is_ours(&name, &bytes)) {
                others.push(name);
            }
        }
        if others.is_empty() { Ok(()) } else { Err(self.in_the_way(&others)) }
    }

    pub fn write_sealed(&mut self, name: &str, page: &str) -> Result<()> {
        self.write(name, seal(name, page).as_bytes())
    }

    /// A file that already has these bytes is not touched.
    pub fn write(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        let old = self.read(name)?;
        if old.as_deref() != Some(bytes) {
            if old.is_some_and(|old| !self.is_ours(name, &old)) {
                return Err(self.in_the_way(&[name]));
            }
            if let Some((subfolder, _)) = name.split_once('/') {
                self.check_subfolders(&[subfolder])?;
                let path = self.path.join(subfolder);
                fs::create_dir_all(&path).context(|| Cannot::MakeFolder(path))?;
            }
            output::replace_file(&self.path.join(name), bytes)?;
        }
        self.trust(digest(name, bytes));
        Ok(())
    }

    /// Makes a file outlast a power cut.
    pub fn sync(&self, name: &str) {
        let file = File::options().write(true).open(self.path.join(name));
        let _not_every_file_system_can = file.and_then(|file| file.sync_all());
    }

    pub fn remove_if_ours(&self, name: &str) -> Result<()> {
        let path = self.path.join(name);
        match self.digest_if_ours(name) {
            Some(_) => fs::remove_file(&path).context(|| Cannot::Write(path)),
            None => Ok(()),
        }
    }

    pub fn remove_if_empty(&self, subfolder: &str) {
        let _fails_unless_empty = fs::remove_dir(self.path.join(subfolder));
    }

    fn is_ours(&self, name: &str, bytes: &[u8]) -> bool {
        let text = str::from_utf8(bytes).unwrap_or_default();
        let is_sealed =
            text.rsplit_once(SEAL_START).is_some_and(|(page, _)| seal(name, page) == text);
        is_sealed || self.trusted.contains(&digest(name, bytes))
    }

    fn in_the_way(&self, names: &[impl AsRef<Path>]) -> Error {
        let paths = Vec::from_iter(names.iter().map(|it| self.path.join(it).display().to_string()));
        Error::from(tr!(
            "will not replace {}, which robot did not write or which has been changed since; \
             move that away, or give --report another folder",
            "{} 不是 robot 写的，或者后来被改过，所以不会覆盖；请把它移走，或给 --report 换一个文件夹",
            some_of(&paths)
        ))
    }
}
