//! What Linux tells of running processes. On other systems nothing is found.

use std::fs;
use std::time::Duration;

pub struct Stat {
    pub pid: i32,
    parent: i32,
    /// Of its first thread: running, waiting for a core, or waiting for the disk.
    is_active: bool,
    threads: u64,
    /// Its own, and that of the children it has waited for.
    pub cpu: Duration,
    pub resident_kib: u64,
    pub address_space_kib: u64,
    #[cfg_attr(not(target_os = "linux"), allow(dead_code))]
    pub stack_start: u64,
}

impl Stat {
    pub fn of(pid: i32) -> Option<Self> {
        Self::read(pid, &format!("/proc/{pid}/stat"))
    }

    /// The fields are numbered as in proc_pid_stat(5).
    fn read(pid: i32, path: &str) -> Option<Self> {
        let text = fs::read(path).ok()?;
        // The second field is the program's name in brackets, and may hold anything.
        let after_name = text.rsplit(|&byte| byte == b')').next()?;
        let fields = Vec::from_iter(str::from_utf8(after_name).ok()?.split_whitespace());
        let field = |number: usize| fields.get(number - 3)?.parse::<u64>().ok();
        let ticks: u64 = (14..=17).map(field).sum::<Option<_>>()?;
        Some(Self {
            pid,
            parent: field(4)? as i32,
            is_active: matches!(fields[0], "R" | "D"),
            threads: field(20)?,
            cpu: Duration::from_millis(1000 * ticks / rustix::param::clock_ticks_per_second()),
            resident_kib: field(24)? * rustix::param::page_size() as u64 / 1024,
            address_space_kib: field(23)? / 1024,
            stack_start: field(28)?,
        })
    }

    /// Whether any of its threads has work to do, even if it has no core to do it on.
    pub fn is_awake(&self) -> bool {
        let folder = format!("/proc/{}/task", self.pid);
        let is_active = |thread| {
            Self::read(thread, &format!("{folder}/{thread}/stat")).is_some_and(|it| it.is_active)
        };
        self.is_active || self.threads > 1 && ids_in(&folder).any(is_active)
    }

    /// Its memory, with each page divided among the processes that share it. This is slow to read.
    pub fn proportional_kib(&self) -> u64 {
        let share = number_after(&format!("/proc/{}/smaps_rollup", self.pid), "Pss:");
        // One that has just ended has no share, and an old kernel does not tell.
        share.or_else(|| Some(Self::of(self.pid)?.resident_kib)).unwrap_or(0)
    }
}

/// How many processes the system has ended for lack of memory.
pub fn out_of_memory_kills() -> Option<u64> {
    number_after("/proc/vmstat", "oom_kill ")
}

/// What this process has written, with all the children that it has waited for.
pub fn written_bytes() -> u64 {
    number_after("/proc/self/io", "wchar:").unwrap_or(0)
}

/// The number on the line of a file that starts with `key`.
pub fn number_after(path: &str, key: &str) -> Option<u64> {
    let bytes = fs::read(path).ok()?;
    let text = String::from_utf8_lossy(&bytes);
    let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
    rest.split_whitespace().next()?.parse().ok()
}

/// All processes below this one.
pub fn descendants() -> Vec<i32> {
    let mut others = Vec::from_iter(ids_in("/proc").filter_map(Stat::of));
    let mut found = vec![std::process::id() as i32];
    let mut next = 0;
    while let Some(&parent) = found.get(next) {
        let children = others.extract_if(.., |other| other.parent == parent);
        found.extend(children.map(|child| child.pid));
        next += 1;
    }
    found.split_off(1)
}

fn ids_in(folder: &str) -> impl Iterator<Item = i32> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok())
}
