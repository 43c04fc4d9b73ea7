//! What could not be done with a file. The system's error is the cause of each.

use std::path::{Path, PathBuf};

pub enum Cannot {
    Open(PathBuf),
    Read(InputName),
    List(PathBuf),
    MakeFolder(PathBuf),
    Write(PathBuf),
    WriteStandardOutput,
}

/// What the user calls something that is read.
#[derive(Clone)]
pub enum InputName {
    StandardInput,
    File(PathBuf),
}

impl InputName {
    /// It is empty for standard input.
    pub fn path(&self) -> &Path {
        match self {
            Self::StandardInput => Path::new(""),
            Self::File(path) => path,
        }
    }
}

impl From<&Path> for InputName {
    fn from(path: &Path) -> Self {
        Self::File(path.into())
    }
}
