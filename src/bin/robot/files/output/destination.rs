//! What an output's name stands for.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::base::bail;

/// More than any system follows. A circle of links is reported when the file is looked at.
const MOST_LINKS: usize = 64;

pub enum Destination {
    /// A stream that was open before this process started.
    #[cfg_attr(not(unix), allow(dead_code))]
    Stream(File),
    /// It is opened only to be written: closing a named pipe ends its reader's input.
    PipeOrDevice,
    /// A plain file. `path` is no symbolic link, and `old` is open for writing.
    File { path: PathBuf, old: Option<File> },
}

impl Destination {
    /// Fails if something is at `path` that may not be written.
    pub fn of(path: &Path) -> io::Result<Self> {
        let names = follow_links(path);
        #[cfg(unix)]
        if let Some(stream) = super::streams::find(&names)? {
            return Ok(Self::Stream(stream));
        }
        let real_path = names.last().map_or(path, PathBuf::as_path).to_owned();
        match fs::metadata(path) {
            Ok(metadata) if is_pipe_or_device(&metadata) => {
                #[cfg(unix)]
                rustix::fs::access(path, rustix::fs::Access::WRITE_OK)?;
                Ok(Self::PipeOrDevice)
            }
            Err(error) if error.kind() == ErrorKind::NotFound => Self::new_file(real_path),
            _ => Self::old_file(real_path),
        }
    }

    fn new_file(path: PathBuf) -> io::Result<Self> {
        if !ends_in_file_name(&path) {
            bail!("this is a name for a folder, not for a file", "这是文件夹名，不是文件名");
        }
        Ok(Self::File { path, old: None })
    }

    fn old_file(path: PathBuf) -> io::Result<Self> {
        let open = |readable| File::options().read(readable).write(true).open(&path);
        let old = open(true).or_else(|_| open(false))?;
        // Windows shows a device, such as NUL, only once it is open.
        if !old.metadata().is_ok_and(|metadata| metadata.is_file()) {
            return Ok(Self::PipeOrDevice);
        }
        Ok(Self::File { path, old: Some(old) })
    }
}

/// `path`, and then each name that its symbolic links lead to, whether or not a file is there.
fn follow_links(path: &Path) -> Vec<PathBuf> {
    let next = |link: &PathBuf| {
        let target = fs::read_link(link).ok()?;
        Some(link.parent()?.join(target))
    };
    std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS).collect()
}

/// [`Path::file_name`] alone would overlook the end of `results/` and `results/.`.
fn ends_in_file_name(path: &Path) -> bool {
    let whole = path.as_os_str().as_encoded_bytes();
    path.file_name().is_some_and(|name| whole.ends_with(name.as_encoded_bytes()))
}

#[cfg(unix)]
fn is_pipe_or_device(metadata: &Metadata) -> bool {
    use std::os::unix::fs::FileTypeExt;
    let kind = metadata.file_type();
    kind.is_fifo() || kind.is_char_device() || kind.is_block_device()
}

#[cfg(not(unix))]
fn is_pipe_or_device(metadata: &Metadata) -> bool {
    !metadata.is_file() && !metadata.is_dir()
}
