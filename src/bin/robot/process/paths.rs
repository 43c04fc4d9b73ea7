//! Finding a program by its name.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use super::os::may_run;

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
