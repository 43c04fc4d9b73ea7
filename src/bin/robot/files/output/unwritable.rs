//! Reasons not to write that the system has no error for.

use std::path::PathBuf;
use std::{fmt, io};

use crate::base::message::English;

#[derive(Debug)]
pub enum Unwritable {
    FolderName,
    NoFolder(PathBuf),
    /// The number of a stream that is not open for writing.
    #[cfg_attr(not(unix), allow(dead_code))]
    ClosedStream(i32),
}

/// It travels inside an [`io::Error`], whose wording looks for it there.
impl From<Unwritable> for io::Error {
    fn from(reason: Unwritable) -> Self {
        Self::other(reason)
    }
}

impl fmt::Display for Unwritable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.en())
    }
}

impl std::error::Error for Unwritable {}
