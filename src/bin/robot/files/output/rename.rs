//! Making a new file beside the output, and giving it the output's name in one step.
//!
//! A hidden name exists only while signals are postponed, so a signal cannot leave one behind.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::signals;
use crate::base::bail;
use crate::files::folder_of;

/// Fails if no file can be made beside `path`.
pub fn check_folder(path: &Path) -> io::Result<()> {
    if unnamed_file_beside(path).is_some() {
        return Ok(());
    }
    signals::postpone_during(|| {
        let (hidden, file) = claim_hidden_name(path, |hidden| File::create_new(hidden))?;
        drop(file);
        fs::remove_file(hidden)
    })
}

/// Has `fill` write a new file, which then becomes `path`.
pub fn fill_and_rename(path: &Path, fill: impl FnOnce(File) -> io::Result<()>) -> io::Result<()> {
    signals::postpone_during(|| {
        let (hidden, file) = claim_hidden_name(path, |hidden| File::create_new(hidden))?;
        let renamed = fill(file).and_then(|()| fs::rename(&hidden, path));
        renamed.inspect_err(|_| remove(&hidden))
    })
}

/// A file without a name, which vanishes however the process ends. Not every file system has them.
#[cfg(target_os = "linux")]
pub fn unnamed_file_beside(path: &Path) -> Option<File> {
    use std::os::unix::fs::OpenOptionsExt;
    File::options().read(true).write(true).custom_flags(libc::O_TMPFILE).open(folder_of(path)).ok()
}

/// Makes a file from [`unnamed_file_beside`] become `path`.
#[cfg(target_os = "linux")]
pub fn name_file(file: &File, path: &Path) -> io::Result<()> {
    use rustix::fs::{AtFlags, CWD, linkat};
    use std::os::fd::AsRawFd;

    let source = format!("/proc/self/fd/{}", file.as_raw_fd());
    let link = |hidden: &Path| Ok(linkat(CWD, &source, CWD, hidden, AtFlags::SYMLINK_FOLLOW)?);
    signals::postpone_during(|| {
        let (hidden, ()) = claim_hidden_name(path, link)?;
        fs::rename(&hidden, path).inspect_err(|_| remove(&hidden))
    })
}

#[cfg(not(target_os = "linux"))]
pub fn unnamed_file_beside(_path: &Path) -> Option<File> {
    None
}

#[cfg(not(target_os = "linux"))]
pub fn name_file(_file: &File, _path: &Path) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

/// Has `create` make a file beside `path`, under the first hidden name that is free. The path stays
/// relative, because the user may have no right to enter the folders above the current one.
fn claim_hidden_name<T>(
    path: &Path,
    create: impl Fn(&Path) -> io::Result<T>,
) -> io::Result<(PathBuf, T)> {
    let folder = folder_of(path);
    let mut attempt = 0;
    loop {
        let hidden = folder.join(format!(".robot-{}-{attempt}", std::process::id()));
        match create(&hidden) {
            Ok(created) => return Ok((hidden, created)),
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            Err(error) if error.kind() == ErrorKind::NotFound && !folder.exists() => {
                bail!("there is no folder {}", "文件夹 {} 不存在", folder);
            }
            Err(error) => return Err(error),
        }
    }
}

fn remove(hidden: &Path) {
    let _the_first_error_is_reported = fs::remove_file(hidden);
}
