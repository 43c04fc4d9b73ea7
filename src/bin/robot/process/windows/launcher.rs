//! The judge watches programs itself here: Windows ends a job when its owner dies, however that dies.

use std::ffi::OsString;
use std::fs::File;
use std::os::windows::fs::OpenOptionsExt;
use std::path::Path;
use std::{env, io};

use windows_sys::Win32::Foundation::{
    ERROR_BAD_EXE_FORMAT, ERROR_COMMITMENT_LIMIT, ERROR_NOT_ENOUGH_MEMORY, STATUS_NO_MEMORY,
};
use windows_sys::Win32::Storage::FileSystem::FILE_FLAG_DELETE_ON_CLOSE;
use windows_sys::Win32::System::Diagnostics::Debug::{
    SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SetErrorMode,
};

use super::files::short_path;
use crate::base::Result;
use crate::files::paths_in;
use crate::process::protocol::{Ending, Report, Request};
use crate::process::{HostError, interrupt, monitor, scratch};

/// A file that Windows removes from a runner's folder when its judge ends.
const IN_USE: &str = "in-use";
/// How Windows refuses to load a program whose global arrays are too large.
const TOO_LARGE: [u32; 3] = [ERROR_BAD_EXE_FORMAT, ERROR_COMMITMENT_LIMIT, ERROR_NOT_ENOUGH_MEMORY];

pub struct Launcher {
    _in_use: File,
}

impl Launcher {
    pub fn start(root: &Path) -> Result<Self> {
        // SAFETY: it takes only flags. Programs inherit them, and then show no dialog on an error.
        unsafe { SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX) };
        let mut options = File::options();
        options.write(true).create_new(true).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
        let _in_use = options.open(root.join(IN_USE)).map_err(HostError::of_writing)?;
        remove_abandoned_folders(root.parent().unwrap_or(root));
        Ok(Self { _in_use })
    }

    /// The inner error says why the program did not start.
    pub fn run(&mut self, request: &Request) -> Result<io::Result<Report>> {
        let is_our_build = Path::new(&request.command[0]).ancestors().any(scratch::is_root);
        let mut request = request.clone();
        if is_our_build {
            request.environment.push(("COMSPEC".into(), this_program()?));
        }
        let report = monitor::run(&request);
        // Ctrl-Break reaches the program too, and that is not its verdict.
        interrupt::check()?;
        Ok(report.or_else(|error| match error.raw_os_error() {
            Some(code) if is_our_build && TOO_LARGE.contains(&code.cast_unsigned()) => {
                Ok(Report { ending: Ending::Signalled(STATUS_NO_MEMORY), ..Report::default() })
            }
            _ => Err(error),
        }))
    }
}

/// Stands in for cmd when a program calls `system`, and fails as a judge's shell does on `pause` or
/// `cls`. The real cmd would write into the program's output.
pub fn serve_if_asked(words: &[OsString]) -> Option<io::Result<()>> {
    let start = words.iter().position(|word| word == "/c")?;
    let command = words.get(start + 1)?.to_string_lossy();
    if env::var_os("COMSPEC")? == this_program().ok()? {
        eprintln!("sh: 1: {}: not found", command.split(['>', ' ']).next()?);
        std::process::exit(127)
    }
    None
}

fn this_program() -> io::Result<OsString> {
    Ok(short_path(&env::current_exe()?).into())
}

/// A judge that was killed outright has left its folder behind.
fn remove_abandoned_folders(parent: &Path) {
    for folder in paths_in(parent) {
        // A folder that has just been made has no mark yet.
        let age = || folder.symlink_metadata().ok()?.modified().ok()?.elapsed().ok();
        if scratch::is_root(&folder)
            && matches!(folder.join(IN_USE).try_exists(), Ok(false))
            && age().is_some_and(|age| age.as_secs() >= 60)
        {
            scratch::remove(&folder);
        }
    }
}
