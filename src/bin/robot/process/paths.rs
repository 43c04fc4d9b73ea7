//! What differs between systems about the names of files and programs.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

/// The program that a shell would run for `name`. The current folder counts only if `PATH` names it.
pub fn find_program(name: &OsStr) -> Option<PathBuf> {
    let name = Path::new(name);
    let folders = match name.components().nth(1) {
        Some(_) => vec![PathBuf::new()],
        None => std::env::split_paths(&std::env::var_os("PATH")?).collect(),
    };
    let mut with_suffix = name.as_os_str().to_owned();
    with_suffix.push(std::env::consts::EXE_SUFFIX);
    let mut paths = folders.iter().flat_map(|it| [it.join(&with_suffix), it.join(name)]);
    paths.find(|path| path.is_file() && may_run(path))
}

pub fn may_run(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    path.metadata().is_ok_and(|file| file.permissions().mode() & 0o111 != 0)
}

/// The free space on the disk of the folder `path`.
pub fn free_bytes(path: &Path) -> Option<u64> {
    rustix::fs::statvfs(path).ok().map(|disk| disk.f_bavail * disk.f_frsize)
}

/// A path that a tool has printed.
pub fn os_string(bytes: Vec<u8>) -> OsString {
    std::os::unix::ffi::OsStringExt::from_vec(bytes)
}

/// Only Windows has short names.
pub fn short_path(path: &Path) -> PathBuf {
    path.into()
}
