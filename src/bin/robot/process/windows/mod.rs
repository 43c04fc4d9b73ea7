//! The back end for Windows 10 and later. docs/windows.md says how it differs.
#![allow(unsafe_code)]

mod family;
mod files;
mod launcher;
mod start;

use std::io;
use std::os::windows::ffi::OsStrExt;
use std::sync::atomic::Ordering;
use std::time::Duration;

pub use family::Family;
pub use files::{free_bytes, link, may_run, os_string, temporary_folder, unlock};
pub use launcher::{Launcher, serve_if_asked};
use windows_sys::Win32::Foundation::{STATUS_CONTROL_C_EXIT, TRUE};
use windows_sys::Win32::System::Console::{CTRL_CLOSE_EVENT, SetConsoleCtrlHandler};
use windows_sys::core::BOOL;

use super::interrupt::CAUGHT;

pub const EMPTY_FILE: &str = "NUL";
/// Only the CPU time can be seen, which also stands still while a virus scanner holds a program up.
pub const SEES_SLEEP: bool = false;

pub enum Resource {
    As,
    Cpu,
    Data,
    Fsize,
    Stack,
}

/// Windows has nothing like `ulimit`.
pub fn hard_limit(_: Resource) -> Option<u64> {
    None
}

pub fn catch_interrupts() -> io::Result<()> {
    extern "system" fn handle(event: u32) -> BOOL {
        CAUGHT.store(1, Ordering::SeqCst);
        // When the window closes, the process ends as soon as this returns, or after five seconds.
        if event == CTRL_CLOSE_EVENT {
            std::thread::sleep(Duration::from_secs(5));
        }
        TRUE
    }
    // SAFETY: the handler has the right signature, and runs on an ordinary thread of its own.
    check(unsafe { SetConsoleCtrlHandler(Some(handle), TRUE) })
}

pub fn die_of(_signal: usize) {
    std::process::exit(STATUS_CONTROL_C_EXIT)
}

fn check(has_succeeded: BOOL) -> io::Result<()> {
    if has_succeeded == 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// UTF-16 that ends in a zero.
fn wide(text: impl AsRef<std::ffi::OsStr>) -> Vec<u16> {
    text.as_ref().encode_wide().chain([0]).collect()
}
