//! Telling when a run failed because of the machine, which must never become a program's verdict.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::crash::CrashKind;
use super::os::{self, Resource, hard_limit};
use super::protocol::{Ending, Limits, Report};
use crate::base::{Text, message, tr};

/// What a program needs beside its own data, for code and libraries.
const OVERHEAD_KIB: u64 = 64 << 10;

/// Something about this machine that prevents a fair run.
#[derive(Debug)]
pub struct HostError(pub Text);

impl HostError {
    /// Why a file could not be written in the temporary folder.
    pub fn of_writing(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => Self::of_folder(tr!(
                "is full (no space is left on its disk)",
                "已满（所在磁盘没有剩余空间）"
            )),
            ErrorKind::FileTooLarge => {
                Self::low_file_limit(hard_limit(Resource::Fsize).unwrap_or(0))
            }
            _ => Self::of_folder(tr!("cannot be written to ({error})", "无法写入（{error}）")),
        }
    }

    pub(super) fn no_running() -> Self {
        let why = match cfg!(windows) {
            true => tr!("an antivirus program may forbid it", "可能被杀毒软件拦截了"),
            false => tr!("its disk is mounted noexec", "所在磁盘以 noexec 方式挂载"),
        };
        Self::of_folder(tr!("does not allow programs to run ({})", "不允许运行程序（{}）", why))
    }

    pub(super) fn low_process_limit() -> Self {
        Self::of_limit('u', tr!("the number of processes", "允许的进程数太少"))
    }

    /// Fails if `folder` has no room for `bytes` more.
    pub fn check_space(folder: &Path, bytes: usize) -> Result<(), Self> {
        let file = tempfile::tempfile_in(folder);
        file.and_then(|mut file| file.write_all(&vec![0; bytes])).map_err(Self::of_writing)
    }

    /// Fails if a run that went wrong was cut short by the machine, before it reached `limits`.
    pub fn check_run(report: &Report, limits: Limits) -> Result<(), Self> {
        let error = Self::of_ending(report)
            .or_else(|| Self::of_file_size(report, limits))
            .or_else(|| Self::of_cpu(report, limits))
            .or_else(|| Self::of_stack(report, limits));
        error.map_or(Ok(()), Err)
    }

    /// Fails if the machine refuses memory that `limits` allow.
    pub fn check_address_space(limits: Limits) -> Result<(), Self> {
        let is_low = |bytes: &u64| bytes / 1024 < limits.memory_kib + OVERHEAD_KIB;
        for (resource, option) in [(Resource::As, 'v'), (Resource::Data, 'd')] {
            if let Some(mib) = hard_limit(resource).filter(is_low).map(|bytes| bytes >> 20) {
                return Err(Self::of_limit(
                    option,
                    tr!("memory to {mib} MiB", "把内存限制为 {mib} MiB"),
                ));
            }
        }
        Ok(())
    }

    fn of_ending(report: &Report) -> Option<Self> {
        let (seconds, ms, mib) =
            (report.wall.as_secs(), report.cpu.as_millis(), report.memory_kib >> 10);
        Some(Self(match report.ending {
            Ending::Starved => tr!(
                "this machine is too busy: in {seconds} s the program got only {ms} ms of CPU time",
                "本机太忙：{seconds} 秒内程序只分到 {ms} ms 的 CPU 时间"
            ),
            Ending::OutOfSystemMemory => tr!(
                "this machine ran out of memory and ended the program at {mib} MiB, below the limit",
                "本机内存耗尽，程序只用了 {mib} MiB、还没到内存限制就被系统终止"
            ),
            _ => return None,
        }))
    }

    fn of_file_size(report: &Report, limits: Limits) -> Option<Self> {
        let most = hard_limit(Resource::Fsize)?;
        let was_reached = report.ending.crash_kind() == Some(CrashKind::FileTooLarge)
            || report.largest_output_bytes >= most;
        (was_reached && most <= limits.output_bytes).then(|| Self::low_file_limit(most))
    }

    fn of_cpu(report: &Report, limits: Limits) -> Option<Self> {
        let seconds = hard_limit(Resource::Cpu)?;
        // The system counts in ticks for this limit, which on a busy machine overstates the time.
        let was_reached =
            matches!(report.ending.crash_kind(), Some(CrashKind::Killed | CrashKind::CpuLimit))
                && report.cpu.as_secs_f64() > 0.5 * seconds as f64;
        let limit = tr!("CPU time to {seconds} s", "把 CPU 时间限制为 {seconds} 秒");
        (was_reached && report.cpu <= limits.cpu).then(|| Self::of_limit('t', limit))
    }

    fn of_stack(report: &Report, limits: Limits) -> Option<Self> {
        let most_kib = low_stack_kib(limits)?;
        // Where the stack could not be measured, all memory might be stack.
        let depth_kib = report.stack_kib.unwrap_or(report.memory_kib);
        let was_reached = matches!(report.ending, Ending::Signalled(_))
            && (most_kib - most_kib / 16..=limits.stack_kib).contains(&depth_kib);
        let limit = tr!("the stack to {} MiB", "把栈空间限制为 {} MiB", most_kib / 1024);
        was_reached.then(|| Self::of_limit('s', limit))
    }

    fn low_file_limit(bytes: u64) -> Self {
        Self::of_limit(
            'f',
            tr!("the size of a file to {} KiB", "把文件大小限制为 {} KiB", bytes / 1024),
        )
    }

    fn of_limit(option: char, limit: Text) -> Self {
        Self(tr!(
            "this machine limits {} (ulimit -{option}), which is too little for a fair run; raise \
             that limit and try again",
            "本机{}（ulimit -{option}），无法公平评测；请调高这项限制后重试",
            limit
        ))
    }

    fn of_folder(problem: Text) -> Self {
        let (folder, variable) =
            (os::temporary_folder(), if cfg!(windows) { "TMP" } else { "TMPDIR" });
        Self(tr!(
            "the temporary folder {} {}; set {variable} to another folder",
            "临时目录 {} {}；请把 {variable} 设为别的目录",
            folder,
            problem
        ))
    }
}

/// The machine's hard limit on the stack, if it is less than `limits` allow.
pub fn low_stack_kib(limits: Limits) -> Option<u64> {
    let kib = hard_limit(Resource::Stack)? / 1024;
    (kib < limits.stack_kib).then_some(kib)
}

message!(HostError {
    Self(words) => words;
});

#[test]
fn a_lack_of_cores_or_memory_is_no_verdict() {
    use std::time::Duration;

    use crate::base::Message;

    let (cpu, wall) = (Duration::from_millis(9), Duration::from_secs(70));
    for (ending, english, chinese) in [
        (Ending::Starved, "in 70 s the program got only 9 ms", "70 秒内程序只分到 9 ms"),
        (Ending::OutOfSystemMemory, "ended the program at 3 MiB", "程序只用了 3 MiB"),
    ] {
        let report = Report { cpu, wall, memory_kib: 3072, ending, ..Report::default() };
        let error = HostError::of_ending(&report).unwrap();
        assert!(error.en().contains(english) && error.zh().contains(chinese), "{error:?}");
    }
}
