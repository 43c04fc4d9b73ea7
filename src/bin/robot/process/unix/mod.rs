//! The back end for Linux and macOS.

mod family;
mod launcher;
mod procfs;
mod start;
mod tracer;

use std::ffi::OsString;
use std::fs::{self, Permissions};
use std::io;
use std::os::unix::fs::PermissionsExt;
pub use std::os::unix::fs::symlink as link;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use family::Family;
pub use launcher::{Launcher, serve_if_asked};
pub use rustix::process::Resource;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};

use super::interrupt::CAUGHT;

pub const EMPTY_FILE: &str = "/dev/null";
/// Whether a program that sleeps can be told for certain from one that waits for a core or a disk.
pub const SEES_SLEEP: bool = cfg!(target_os = "linux");

pub fn temporary_folder() -> PathBuf {
    std::env::temp_dir()
}

pub fn hard_limit(resource: Resource) -> Option<u64> {
    rustix::process::getrlimit(resource).maximum
}

pub fn may_run(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.permissions().mode() & 0o111 != 0)
}

/// Lets the owner read and remove a file or a folder.
pub fn unlock(path: &Path, entry: &fs::Metadata) -> io::Result<()> {
    let needed = if entry.is_dir() { 0o700 } else { 0o400 };
    fs::set_permissions(path, Permissions::from_mode(entry.permissions().mode() | needed))
}

/// The free space on the disk of the folder `path`.
pub fn free_bytes(path: &Path) -> Option<u64> {
    rustix::fs::statvfs(path).ok().map(|disk| disk.f_bavail * disk.f_frsize)
}

/// A path that a tool has printed.
pub fn os_string(bytes: Vec<u8>) -> OsString {
    std::os::unix::ffi::OsStringExt::from_vec(bytes)
}

/// A signal that the user chose to ignore, as `nohup` does, stays ignored.
pub fn catch_interrupts() -> io::Result<()> {
    for signal in [SIGHUP, SIGINT, SIGQUIT, SIGTERM] {
        if !is_ignored(signal) {
            signal_hook::flag::register_usize(signal, CAUGHT.clone(), signal as usize)?;
        }
    }
    // Writing a test past the machine's limit on file sizes is then an ordinary error.
    signal_hook::flag::register(SIGXFSZ, Arc::new(AtomicBool::new(false))).map(drop)
}

#[allow(unsafe_code)]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only fills in the
    // local. No safe call reads how a signal is handled.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        let status = libc::sigaction(signal, std::ptr::null(), &mut action);
        status == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

pub fn die_of(signal: usize) {
    let _or_report_the_error = signal_hook::low_level::emulate_default_handler(signal as i32);
}
