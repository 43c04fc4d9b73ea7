//! Running a process under limits, and clearing up after it. Nothing here knows the problem.
//!
//! `unix/` and `windows/` offer the same names, and the rest is written against them as `os`.

mod crash;
mod host_error;
mod interrupt;
mod monitor;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod os;
mod protocol;
mod runner;
mod scratch;

pub use crash::CrashKind;
pub use host_error::HostError;
pub use interrupt::{check as check_interrupt, pass_on_interrupt};
pub use os::{free_bytes, may_run, os_string, serve_if_asked};
pub use protocol::{Access, Ending, Limits, MemoryCount, Report};
pub use runner::{CommandLine, Job, LauncherEnded, Run, Runner, StartError, find_program};
pub use scratch::Scratch;
