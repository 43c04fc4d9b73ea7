//! A program with all its descendants: measuring them and ending them.
//!
//! On Linux the launcher adopts orphans, so every descendant stays below it even if it leaves the
//! process group. Elsewhere only the group can be ended, and memory is known only afterwards.

use std::fs::File;
use std::io::{self, Read};
use std::os::unix::net::UnixStream;
use std::thread;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use signal_hook::SigId;

use super::procfs::{self, Stat};
use super::tracer::Tracer;
use crate::process::monitor::Sample;
use crate::process::protocol::{Ending, MemoryCount, Report, Request};

/// Listing all processes is slow, so new descendants are looked for only this often.
const LISTING_INTERVAL: Duration = Duration::from_millis(40);
/// Adding up shares is slow, and holds up the program. It is not done for a shell or a compiler's driver
/// beside one large process.
const SMALL_RELATIVES_KIB: u64 = 8 << 10;

pub struct Family {
    leader: i32,
    members: Vec<i32>,
    listed_at: Duration,
    has_survivors: bool,
    memory_count: MemoryCount,
    /// The CPU time of those that have been waited for.
    finished_cpu: Duration,
    peak_kib: u64,
    earlier_kills: Option<u64>,
    earlier_bytes: u64,
    tracer: Tracer,
    /// It gets a byte from `handler` whenever a child ends or stops.
    child_signals: UnixStream,
    handler: SigId,
}

impl Family {
    pub fn start(request: &Request, streams: [File; 3]) -> io::Result<Self> {
        #[cfg(target_os = "linux")]
        rustix::process::set_child_subreaper(Some(rustix::process::getpid()))?;
        let (earlier_kills, earlier_bytes) =
            (procfs::out_of_memory_kills(), procfs::written_bytes());
        let (child_signals, sender) = UnixStream::pair()?;
        let handler = signal_hook::low_level::pipe::register(libc::SIGCHLD, sender)?;
        let leader = super::start::start(request, streams)
            .inspect_err(|_| _ = signal_hook::low_level::unregister(handler))?;
        Ok(Self {
            leader,
            members: vec![leader],
            listed_at: Duration::ZERO,
            has_survivors: true,
            memory_count: request.limits.memory_count,
            finished_cpu: Duration::ZERO,
            peak_kib: 0,
            earlier_kills,
            earlier_bytes,
            tracer: Tracer::new(request.limits.watches_files),
            child_signals,
            handler,
        })
    }

    /// Waits for at most `tick`. There is an ending if the leader has ended, or the judge has hung up.
    pub fn wait(&mut self, tick: Duration) -> io::Result<Option<Ending>> {
        let judge = io::stdin();
        let mut watched =
            [PollFd::new(&judge, PollFlags::IN), PollFd::new(&self.child_signals, PollFlags::IN)];
        match poll(&mut watched, Timespec::try_from(tick).ok().as_ref()) {
            Ok(_) | Err(rustix::io::Errno::INTR) => {}
            Err(error) => return Err(error.into()),
        }
        let [has_hung_up, has_news] = watched.map(|watched| !watched.revents().is_empty());
        if has_news {
            let _count = self.child_signals.read(&mut [0; 64])?;
        }
        Ok(self.reap().or(has_hung_up.then_some(Ending::Stopped)))
    }

    /// Collects those that have ended, and says how the leader did if it is one of them.
    fn reap(&mut self) -> Option<Ending> {
        let mut ending = None;
        loop {
            let (pid, status, usage) = wait_for_any_child();
            if pid <= 0 {
                self.has_survivors = pid == 0;
                return ending;
            }
            // A traced program can stop again at once, for ever, and its limits must be watched too.
            if libc::WIFSTOPPED(status) {
                self.tracer.resume(pid, status);
                return ending;
            }
            self.finished_cpu += duration(usage.ru_utime) + duration(usage.ru_stime);
            let per_kib = if cfg!(target_vendor = "apple") { 1024 } else { 1 };
            self.peak_kib = self.peak_kib.max(usage.ru_maxrss as u64 / per_kib);
            if pid == self.leader {
                ending = Some(if libc::WIFEXITED(status) {
                    Ending::Exited(libc::WEXITSTATUS(status))
                } else {
                    Ending::Signalled(libc::WTERMSIG(status))
                });
            }
        }
    }

    /// Measures the family at `age` since its start.
    pub fn sample(&mut self, age: Duration) -> Sample {
        if age > self.listed_at + LISTING_INTERVAL {
            self.members = procfs::descendants();
            self.listed_at = age;
        }
        let living = Vec::from_iter(self.members.iter().filter_map(|&pid| Stat::of(pid)));
        self.peak_kib = self.peak_kib.max(self.memory_kib(&living));
        Sample {
            cpu: self.finished_cpu + living.iter().map(|stat| stat.cpu).sum(),
            peak_kib: self.peak_kib(),
            is_awake: living.iter().any(Stat::is_awake),
        }
    }

    fn memory_kib(&self, living: &[Stat]) -> u64 {
        if self.memory_count == MemoryCount::Declared {
            return living.iter().map(|stat| stat.address_space_kib).max().unwrap_or(0);
        }
        let sizes = living.iter().map(|stat| stat.resident_kib);
        let (largest, resident) = (sizes.clone().max().unwrap_or(0), sizes.sum::<u64>());
        if resident <= self.peak_kib.max(largest + SMALL_RELATIVES_KIB) {
            return largest;
        }
        // Pages shared after a fork count once. A fork or exit during one reading would distort it.
        let read = || living.iter().map(Stat::proportional_kib).sum::<u64>();
        read().min(read())
    }

    fn peak_kib(&self) -> u64 {
        match self.memory_count {
            MemoryCount::Touched => self.peak_kib,
            MemoryCount::Declared => self.peak_kib.max(self.tracer.address_space_kib),
        }
    }

    /// Ends whatever still runs, waits for it, and adds what was measured to `report`.
    pub fn end(mut self, report: &mut Report) {
        self.kill_group();
        self.reap();
        while self.has_survivors {
            self.kill_group();
            for pid in procfs::descendants().into_iter().filter_map(Pid::from_raw) {
                let _may_have_ended = kill_process(pid, Signal::KILL);
            }
            thread::sleep(Duration::from_micros(500));
            self.reap();
        }
        if report.ending == Ending::Signalled(libc::SIGKILL)
            && procfs::out_of_memory_kills() > self.earlier_kills
        {
            report.ending = Ending::OutOfSystemMemory;
        }
        report.cpu = self.finished_cpu;
        report.memory_kib = self.peak_kib();
        report.stack_kib = self.tracer.stack_kib;
        report.written_bytes = procfs::written_bytes().saturating_sub(self.earlier_bytes);
        report.opened = self.tracer.opened();
    }

    fn kill_group(&self) {
        if let Some(group) = Pid::from_raw(self.leader) {
            let _may_be_empty = kill_process_group(group, Signal::KILL);
        }
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        signal_hook::low_level::unregister(self.handler);
        if self.has_survivors {
            self.kill_group();
        }
    }
}

/// Its id, its status and what it used. The id is 0 if no child has changed, and -1 if there is none.
#[allow(unsafe_code)]
fn wait_for_any_child() -> (i32, i32, libc::rusage) {
    let mut status = 0;
    // SAFETY: all zeros is a valid `rusage`, and both pointers are to live locals. No safe call gives
    // the peak memory of a single child.
    unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        let pid = libc::wait4(-1, &mut status, libc::WNOHANG, &mut usage);
        (pid, status, usage)
    }
}

fn duration(time: libc::timeval) -> Duration {
    Duration::new(time.tv_sec as u64, 1000 * time.tv_usec as u32)
}
