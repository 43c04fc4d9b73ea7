//! Watching a program as a debugger does, for what cannot be seen from outside: its memory in the
//! moment before it ends, and the files that it tries to open.
//!
//! This needs Linux. Where the system forbids it, the program runs untraced and nothing is learnt.
#![cfg_attr(not(target_os = "linux"), allow(dead_code))]

use std::collections::BTreeSet;

use crate::process::protocol::OpenedFile;

#[derive(Default)]
pub struct Tracer {
    watches_files: bool,
    is_attached: bool,
    /// Whether its system calls cannot be made out, so that files would be missed.
    is_blind: bool,
    pub address_space_kib: u64,
    pub stack_kib: Option<u64>,
    opened: BTreeSet<OpenedFile>,
}

impl Tracer {
    pub fn new(watches_files: bool) -> Self {
        Self { watches_files, ..Self::default() }
    }

    pub fn opened(&self) -> Option<BTreeSet<OpenedFile>> {
        let has_seen_all = self.watches_files && self.is_attached && !self.is_blind;
        has_seen_all.then(|| self.opened.clone())
    }
}

#[cfg(not(target_os = "linux"))]
impl Tracer {
    pub fn trace_this_process() {}

    pub fn resume(&mut self, _pid: i32, _status: i32) {}
}

#[cfg(target_os = "linux")]
mod linux {
    use std::fs::{self, File};
    use std::os::unix::fs::FileExt;

    use super::super::procfs::{Stat, number_after};
    use super::Tracer;
    use crate::process::protocol::{Access, OpenedFile};

    /// The signal of a stop at a system call.
    const SYSTEM_CALL: i32 = libc::SIGTRAP | 0x80;
    const MOST_FILES: usize = 2000;
    const LONGEST_PATH: usize = 512;

    enum Action {
        TraceMe,
        SetOptions(i32),
        /// With the signal to deliver, or 0.
        Continue(i32),
        ContinueToSystemCall(i32),
    }

    impl Tracer {
        /// Called in the child, between fork and exec. It makes one system call.
        pub fn trace_this_process() {
            ptrace(0, Action::TraceMe);
        }

        /// Looks at a process or thread that has stopped with `status`, and lets it go on.
        pub fn resume(&mut self, pid: i32, status: i32) {
            let (signal, event) = (libc::WSTOPSIG(status), status >> 16);
            let is_first_stop = !std::mem::replace(&mut self.is_attached, true);
            if is_first_stop {
                ptrace(pid, Action::SetOptions(self.options()));
            }
            if is_first_stop || event == libc::PTRACE_EVENT_EXEC {
                self.is_blind |= !can_read_calls(pid);
            } else if event == libc::PTRACE_EVENT_EXIT || signal == libc::SIGSEGV {
                self.measure(pid, signal);
            } else if signal == SYSTEM_CALL && self.opened.len() < MOST_FILES {
                self.opened.extend(file_being_opened(pid));
            }
            // A child that is followed starts with SIGSTOP.
            let is_from_tracing =
                is_first_stop || event != 0 || matches!(signal, SYSTEM_CALL | libc::SIGSTOP);
            let passed_on = if is_from_tracing { 0 } else { signal };
            match self.watches_files {
                true => ptrace(pid, Action::ContinueToSystemCall(passed_on)),
                // It stays stopped, as it would if it were not traced.
                false if signal == libc::SIGSTOP => {}
                false => ptrace(pid, Action::Continue(passed_on)),
            }
        }

        fn options(&self) -> i32 {
            let always =
                libc::PTRACE_O_EXITKILL | libc::PTRACE_O_TRACEEXIT | libc::PTRACE_O_TRACEEXEC;
            // The time of a traced child would count twice, so timed runs leave children alone.
            let children =
                libc::PTRACE_O_TRACECLONE | libc::PTRACE_O_TRACEFORK | libc::PTRACE_O_TRACEVFORK;
            if self.watches_files {
                always | children | libc::PTRACE_O_TRACESYSGOOD
            } else {
                always
            }
        }

        fn measure(&mut self, pid: i32, signal: i32) {
            let status = format!("/proc/{pid}/status");
            let peak = number_after(&status, "VmPeak:").unwrap_or(0);
            self.address_space_kib = self.address_space_kib.max(peak);
            self.stack_kib = self.stack_kib.max(number_after(&status, "VmStk:"));
            // A large local array moves the stack pointer far past the pages that the stack has.
            if signal == libc::SIGSEGV {
                self.stack_kib = self.stack_kib.max(stack_pointer_depth_kib(pid));
            }
        }
    }

    #[allow(unsafe_code)]
    fn ptrace(pid: i32, action: Action) {
        let (request, data) = match action {
            Action::TraceMe => (libc::PTRACE_TRACEME, 0),
            Action::SetOptions(options) => (libc::PTRACE_SETOPTIONS, options),
            Action::Continue(signal) => (libc::PTRACE_CONT, signal),
            Action::ContinueToSystemCall(signal) => (libc::PTRACE_SYSCALL, signal),
        };
        // SAFETY: these four requests take only numbers, and touch no memory of ours. They fail if
        // tracing is forbidden or the process has gone, and then there is nothing to do.
        unsafe { libc::ptrace(request, pid, 0usize, data as usize) };
    }

    /// The number of the system call that a process is stopped in (or -1), its arguments if there is
    /// one, the stack pointer and the program counter.
    fn registers(pid: i32) -> Option<Vec<u64>> {
        let text = fs::read_to_string(format!("/proc/{pid}/syscall")).ok()?;
        let parse = |word: &str| match word.strip_prefix("0x") {
            Some(digits) => u64::from_str_radix(digits, 16).ok(),
            None => word.parse::<i64>().ok().map(i64::cast_unsigned),
        };
        text.split_whitespace().map(parse).collect()
    }

    /// A 32-bit program on a 64-bit system has other numbers for its calls. The fifth byte of an ELF
    /// file is 1 for 32 bits and 2 for 64.
    fn can_read_calls(pid: i32) -> bool {
        let mut class = [0];
        let read = File::open(format!("/proc/{pid}/exe")).and_then(|it| it.read_at(&mut class, 4));
        read.is_ok() && 32 * u32::from(class[0]) == usize::BITS && registers(pid).is_some()
    }

    fn stack_pointer_depth_kib(pid: i32) -> Option<u64> {
        let &[.., stack_pointer, _] = &registers(pid)?[..] else { return None };
        Some(Stat::of(pid)?.stack_start.checked_sub(stack_pointer)? / 1024)
    }

    fn file_being_opened(pid: i32) -> Option<OpenedFile> {
        let (address, flags) = match registers(pid)?[..] {
            [call, _, path, flags, ..] if call == libc::SYS_openat as u64 => (path, flags as i32),
            #[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
            [call, path, flags, ..] if call == libc::SYS_open as u64 => (path, flags as i32),
            _ => return None,
        };
        if flags & libc::O_DIRECTORY != 0 {
            return None;
        }
        let mut bytes = [0; LONGEST_PATH];
        File::open(format!("/proc/{pid}/mem")).ok()?.read_at(&mut bytes, address).ok()?;
        let path = bytes.split(|&byte| byte == 0).next()?;
        let is_read_only = flags & libc::O_ACCMODE == libc::O_RDONLY;
        let may_read = flags & libc::O_RDWR != 0 && flags & libc::O_CREAT == 0;
        let access = if is_read_only || may_read { Access::Read } else { Access::Write };
        Some((String::from_utf8_lossy(path).into(), access))
    }
}
