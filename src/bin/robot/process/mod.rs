//! Running a process under limits, and clearing up after it. Nothing here knows the problem.

mod crash;
mod family;
mod host_error;
mod interrupt;
mod launcher;
#[allow(dead_code)]
mod paths;
mod procfs;
mod protocol;
mod runner;
mod scratch;
mod tracer;

pub use crash::{CrashKind, signal_name};
pub use host_error::HostError;
pub use interrupt::{check as check_interrupt, pass_on_interrupt};
pub use launcher::{LAUNCHER, serve};
#[allow(unused_imports)]
pub use paths::{find_program, free_bytes, may_run, os_string, short_path};
pub use protocol::{Access, Ending, Limits, MemoryCount, Report, Watch};
pub use runner::{CommandLine, Job, LauncherEnded, Run, Runner, StartError, Stdin};
pub use scratch::Scratch;
