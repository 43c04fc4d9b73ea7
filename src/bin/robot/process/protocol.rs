//! What the runner asks of the launcher, and what it gets back.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::crash::{CrashKind, signal_name};
use crate::base::{Text, message, tr};

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Limits {
    pub cpu: Duration,
    /// CPU time past the limit before a run is stopped, to show how far over it is.
    pub overtime: Duration,
    pub memory_kib: u64,
    pub memory_count: MemoryCount,
    pub stack_kib: u64,
    /// For each file written, the two streams among them.
    pub output_bytes: u64,
    /// Whether to see which files it opens. That slows it down, and its time is not measured exactly.
    pub watches_files: bool,
}

impl Limits {
    pub fn without_overtime(self) -> Self {
        Self { overtime: Duration::ZERO, ..self }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum MemoryCount {
    /// The pages in use.
    Touched,
    /// The whole address space.
    Declared,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Request {
    pub command: Vec<OsString>,
    pub environment: Vec<(String, OsString)>,
    /// The working folder.
    pub folder: OsString,
    pub stdin: OsString,
    pub stdout: OsString,
    pub stderr: OsString,
    /// One more file whose size is watched.
    pub output_file: Option<OsString>,
    pub limits: Limits,
    /// How often it is looked at.
    pub tick: Duration,
    /// It has stalled if it sleeps for this long at a stretch, whatever its limits.
    pub longest_sleep: Duration,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Exited(i32),
    /// By a signal, or on Windows by the exception with this code.
    Signalled(i32),
    /// The launcher ended it, for being over a limit.
    #[default]
    Stopped,
    /// The launcher ended it, for sleeping or waiting too long.
    Stalled,
    /// The launcher ended it, since it was ready to run but hardly ever got a core.
    Starved,
    /// The system ended it, for lack of memory.
    OutOfSystemMemory,
}

impl Ending {
    pub fn crash_kind(self) -> Option<CrashKind> {
        let Self::Signalled(signal) = self else { return None };
        CrashKind::of(signal)
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub ending: Ending,
    pub cpu: Duration,
    pub wall: Duration,
    /// The peak, counted as the limits say.
    pub memory_kib: u64,
    /// How deep the stack was at the end. It is measured only where the machine limits it.
    pub stack_kib: Option<u64>,
    pub largest_output_bytes: u64,
    /// To all files and pipes together, or 0 if the system does not tell.
    pub written_bytes: u64,
    pub has_read_stdin: bool,
    /// What it tried to open, if that was watched. None too if the system refuses to trace it, or if
    /// it is a 32-bit program.
    pub opened: Option<BTreeSet<OpenedFile>>,
}

/// With its path as the program gave it.
pub type OpenedFile = (String, Access);

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Access {
    Read,
    Write,
}

message!(Ending {
    Self::Exited(status) => "exit status {status}", "返回值 {status}";
    Self::Signalled(signal) =>
        (signal_name(*signal).map_or(tr!("signal {signal}", "{signal} 号信号"), |it| Text::of(&it)));
    _ => (CrashKind::Killed);
});
