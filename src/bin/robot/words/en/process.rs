//! Running a process, and the machine's trouble.

use crate::base::message::English;
use crate::process::{HostError, Interrupted, LauncherEnded, StartError};

impl English for HostError {
    fn en(&self) -> String {
        let of_folder = |folder: &str, problem: &str| {
            format!("the temporary folder {folder} {problem}; set TMPDIR to another folder")
        };
        let of_limit = |what: &str, option: &str| {
            format!(
                "this machine limits {what} (ulimit {option}), which is too little for a fair run; \
                 raise that limit and try again"
            )
        };
        match self {
            Self::FullFolder { folder } => {
                of_folder(folder, "is full (no space is left on its disk)")
            }
            Self::NoExecFolder { folder } => {
                of_folder(folder, "does not allow programs to run (its disk is mounted noexec)")
            }
            Self::UnwritableFolder { folder, error } => {
                of_folder(folder, &format!("cannot be written to ({error})"))
            }
            Self::LowProcessLimit => of_limit("the number of processes", "-u"),
            Self::LowFileLimit { kib } => {
                of_limit(&format!("the size of a file to {kib} KiB"), "-f")
            }
            Self::LowMemoryLimit { mib } => of_limit(&format!("memory to {mib} MiB"), "-v"),
            Self::LowDataLimit { mib } => of_limit(&format!("memory to {mib} MiB"), "-d"),
            Self::LowCpuLimit { seconds } => of_limit(&format!("CPU time to {seconds} s"), "-t"),
            Self::LowStackLimit { mib } => of_limit(&format!("the stack to {mib} MiB"), "-s"),
            Self::Busy { seconds, cpu_ms } => format!(
                "this machine is too busy: in {seconds} s the program got only {cpu_ms} ms of CPU time"
            ),
            Self::CompilerFailed { message } => {
                let quote = message.as_ref().map_or(String::new(), |it| format!(": {it}"));
                format!(
                    "the compiler fails on this machine, through no fault of the program{quote}"
                )
            }
            Self::OutOfMemory { mib } => format!(
                "this machine ran out of memory and ended the program at {mib} MiB, below the limit"
            ),
        }
    }
}

impl English for StartError {
    fn en(&self) -> String {
        match self {
            Self::Launcher => "cannot start the launcher".into(),
            Self::Program { name } => format!("cannot run {name}"),
        }
    }
}

impl English for LauncherEnded {
    fn en(&self) -> String {
        "the launcher has ended; did the program kill its parent?".into()
    }
}

impl English for Interrupted {
    fn en(&self) -> String {
        "interrupted".into()
    }
}
