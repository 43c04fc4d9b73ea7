//! Temporary folders, which are removed whatever a program has done to them.

use std::fs;
use std::path::{Path, PathBuf};

use super::os;
use crate::files::paths_in;

/// How the name of a runner's folder starts.
pub const PREFIX: &str = "robot-judge-";

/// A folder that is removed when this is dropped.
pub struct Scratch(pub PathBuf);

impl Drop for Scratch {
    fn drop(&mut self) {
        remove(&self.0);
    }
}

/// Whether `folder` is a runner's, and so may be removed.
pub fn is_root(folder: &Path) -> bool {
    folder.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(PREFIX.as_bytes()))
}

/// Removes a folder, even if a program has left parts of it read-only.
pub fn remove(folder: &Path) {
    if fs::remove_dir_all(folder).is_err() {
        unlock(folder);
        let _best_effort = fs::remove_dir_all(folder);
    }
}

/// Takes back the right to read all that is in `folder`. Links are not followed.
pub fn unlock(folder: &Path) {
    let mut pending = vec![folder.to_owned()];
    while let Some(next) = pending.pop() {
        if let Some(entry) = next.symlink_metadata().ok().filter(|entry| !entry.is_symlink()) {
            let _best_effort = os::unlock(&next, &entry);
            pending.extend(paths_in(&next));
        }
    }
}
