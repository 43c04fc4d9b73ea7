//! Whether a new file can take the place of an old one, and differ only in its contents.

use std::ffi::CStr;
use std::fs::{File, Metadata};
use std::io;
use std::os::unix::fs::{MetadataExt, fchown};

use rustix::fs::{fgetxattr, flistxattr};
use rustix::io::Errno;

use crate::files::output::streams::is_same_file;
use crate::files::paths_in;

/// A file with more extended attributes than this is written in place.
const MOST_ATTRIBUTE_BYTES: usize = 1024;

/// Gives `new` the owner and the mode of `old`, and says whether nothing else would be lost.
pub fn copy(old: &File, new: &File) -> io::Result<bool> {
    let wanted = old.metadata()?;
    if wanted.nlink() != 1 || is_open_twice(&wanted) {
        return Ok(false);
    }
    fchown(new, Some(wanted.uid()), Some(wanted.gid()))?;
    new.set_permissions(wanted.permissions())?;
    let got = new.metadata()?;
    let has_same_owner = got.uid() == wanted.uid() && got.gid() == wanted.gid();
    Ok(has_same_owner && got.mode() == wanted.mode() && attributes(old)? == attributes(new)?)
}

/// Whether our caller holds the file open too, as after `exec 3>>FILE` or under `flock FILE`.
fn is_open_twice(file: &Metadata) -> bool {
    let open_files = paths_in("/proc/self/fd".as_ref()).filter_map(|path| path.metadata().ok());
    open_files.filter(|open| is_same_file(open, file)).count() > 1
}

/// The names and values of the extended attributes, such as access control lists and security labels.
fn attributes(file: &File) -> io::Result<Vec<[Vec<u8>; 2]>> {
    let mut names = [0; MOST_ATTRIBUTE_BYTES];
    let names_len = match flistxattr(file, &mut names) {
        Err(Errno::NOTSUP) => 0,
        len => len?,
    };
    let mut attributes = Vec::new();
    for name in names[..names_len].split_inclusive(|&byte| byte == 0) {
        let c_name = CStr::from_bytes_with_nul(name).map_err(io::Error::other)?;
        let mut value = [0; MOST_ATTRIBUTE_BYTES];
        let value_len = fgetxattr(file, c_name, &mut value)?;
        attributes.push([name.into(), value[..value_len].into()]);
    }
    Ok(attributes)
}
