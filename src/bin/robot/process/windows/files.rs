//! Files and their names.

use std::ffi::OsString;
use std::os::windows::ffi::OsStringExt;
use std::path::{Path, PathBuf};
use std::ptr::null_mut;
use std::{env, fs, io};

use windows_sys::Win32::Globalization::{CP_ACP, MultiByteToWideChar};
use windows_sys::Win32::Storage::FileSystem::{GetDiskFreeSpaceExW, GetShortPathNameW};

use super::{check, wide};
use crate::process::scratch;

/// Its path is ASCII if at all possible, since an old g++ fails on any other.
pub fn temporary_folder() -> PathBuf {
    let usual = env::temp_dir();
    let shared = env::var_os("ProgramData").map(PathBuf::from);
    let shared = shared.into_iter().filter(|folder| tempfile::tempdir_in(folder).is_ok());
    let mut choices = [usual.clone(), short_path(&usual)].into_iter().chain(shared);
    choices.find(|folder| folder.as_os_str().is_ascii()).unwrap_or(usual)
}

/// A batch file does not count: cmd would take parts of its arguments for commands.
pub fn may_run(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    extension == "exe" || extension == "com"
}

/// Only an administrator may make a symbolic link, so this makes a copy.
pub fn link(target: &Path, name: PathBuf) -> io::Result<()> {
    if !target.is_dir() {
        return fs::copy(target, name).map(drop);
    }
    fs::create_dir(&name)?;
    let entries = fs::read_dir(target)?.flatten().filter(|entry| !scratch::is_root(&entry.path()));
    entries.into_iter().try_for_each(|entry| link(&entry.path(), name.join(entry.file_name())))
}

/// A file that is marked read-only can still be read and removed.
pub fn unlock(_: &Path, _: &fs::Metadata) -> io::Result<()> {
    Ok(())
}

pub fn free_bytes(path: &Path) -> Option<u64> {
    // A folder on the network must end in a backslash.
    let (path, mut bytes) = (wide(path.join("")), 0);
    // SAFETY: the path ends in a zero, `bytes` is a live local, and the other two may be null.
    check(unsafe { GetDiskFreeSpaceExW(path.as_ptr(), &mut bytes, null_mut(), null_mut()) })
        .ok()?;
    Some(bytes)
}

/// Tools print UTF-8, or else the system's code page.
pub fn os_string(bytes: Vec<u8>) -> OsString {
    String::from_utf8(bytes).map(OsString::from).unwrap_or_else(|error| {
        let bytes = error.as_bytes();
        let (mut units, len) = (vec![0; bytes.len()], bytes.len() as i32);
        // SAFETY: both buffers have `len` elements.
        let len =
            unsafe { MultiByteToWideChar(CP_ACP, 0, bytes.as_ptr(), len, units.as_mut_ptr(), len) };
        OsString::from_wide(&units[..len as usize])
    })
}

/// The 8.3 form of `path`, where its disk keeps one.
pub fn short_path(path: &Path) -> PathBuf {
    let (long, mut short) = (wide(path), [0; 1024]);
    // SAFETY: the path ends in a zero, and the buffer's length is given.
    let len = unsafe { GetShortPathNameW(long.as_ptr(), short.as_mut_ptr(), short.len() as u32) };
    let short = short.get(..len as usize).filter(|short| !short.is_empty());
    short.map_or(path.into(), |short| OsString::from_wide(short).into())
}
