//! A second thread that does one job at a time for the caller.
//!
//! A job may last less than it takes to wake a thread, so both sides spin briefly before they sleep.
//! Where there is no second thread, the caller does the jobs.

use std::hint::spin_loop;
use std::sync::LazyLock;
use std::sync::mpsc::{Receiver, SendError, Sender, TryRecvError, channel};
use std::{fs, thread};

/// Some hundreds of microseconds.
const SPINS: u32 = 10_000;
/// A smaller job gains less than it takes to start a thread.
const SMALL_JOB: u32 = 100_000;
/// A smaller job gets only an idle core: waiting once for a busy one would undo the gain.
const LARGE_JOB: u32 = 1_000_000;

/// How many cores a job is shared between.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cores {
    One,
    Two,
}

impl Cores {
    /// The cores for a job that takes as long as searching so many `roads`.
    pub fn for_job(roads: u32) -> Self {
        // Asked once: later, the threads of the job's earlier stages could count as running.
        static CORES: LazyLock<[usize; 2]> = LazyLock::new(|| {
            let all = thread::available_parallelism().map_or(1, usize::from);
            [all, all.min(idle_cores().unwrap_or(0))]
        });
        let usable = match roads {
            ..SMALL_JOB => 1,
            SMALL_JOB..LARGE_JOB => CORES[1],
            _ => CORES[0],
        };
        if usable > 1 { Self::Two } else { Self::One }
    }

    /// Does `own` and `other`, at the same time if there are two cores.
    pub fn run_both(self, own: impl FnOnce(), mut other: impl FnMut() + Send) {
        let call: fn(&mut &mut (dyn FnMut() + Send)) = |job| job();
        self.with_helper(call, |helper| helper.beside(&mut other, own));
    }

    /// Runs `body` with a helper that does `work` on each job it is handed. Its thread has ended when
    /// this returns.
    pub fn with_helper<J: Send, R>(self, work: fn(&mut J), body: impl FnOnce(Helper<J>) -> R) -> R {
        let ((waiting, inbox), (outbox, done)) = (channel(), channel());
        let move_away = leaving_this_core();
        let serve = move || {
            move_away();
            while let Some(mut job) = receive(&inbox) {
                work(&mut job);
                let _the_caller_is_waiting = outbox.send(job);
            }
        };
        thread::scope(|scope| {
            // Without a thread, `serve` is dropped, and its inbox then refuses all jobs.
            let job = (self == Self::Two).then_some(serve);
            if job.is_some_and(|job| thread::Builder::new().spawn_scoped(scope, job).is_ok()) {
                // The new thread may be queued behind this one, and must run to move away.
                thread::yield_now();
            }
            body(Helper { work, waiting, done })
        })
    }
}

pub(crate) struct Helper<J> {
    work: fn(&mut J),
    waiting: Sender<J>,
    done: Receiver<J>,
}

impl<J> Helper<J> {
    /// Gets `job` done while the caller does `own`.
    pub fn beside(&self, job: J, own: impl FnOnce()) -> J {
        let sent = self.waiting.send(job);
        own();
        let Err(SendError(mut job)) = sent else {
            return receive(&self.done).expect("jobs do not panic");
        };
        (self.work)(&mut job);
        job
    }
}

/// Waits for what `poll` finds, but gives up after so long that it is better to sleep.
pub(super) fn spin_for<T>(mut poll: impl FnMut() -> Option<T>) -> Option<T> {
    (0..SPINS).find_map(|_| {
        spin_loop();
        poll()
    })
}

fn receive<J>(jobs: &Receiver<J>) -> Option<J> {
    let poll = || match jobs.try_recv() {
        Err(TryRecvError::Empty) => None,
        result => Some(result.ok()),
    };
    spin_for(poll).unwrap_or_else(|| jobs.recv().ok())
}

/// How many of this process's cores nobody else is using. Only Linux tells.
fn idle_cores() -> Option<usize> {
    let read = |path| fs::read_to_string(path).ok();
    #[cfg(target_os = "linux")]
    let allowed = rustix::thread::sched_getaffinity(None).ok()?.count() as usize;
    #[cfg(not(target_os = "linux"))]
    let allowed = 0;
    idle_share(allowed, &read("/sys/devices/system/cpu/online")?, &read("/proc/loadavg")?)
}

/// Even in a container, `load` counts the threads that run on all cores of the host, which `online`
/// lists. It does not say on which, so the `allowed` cores are taken to be as busy as the others.
fn idle_share(allowed: usize, online: &str, load: &str) -> Option<usize> {
    let number = |text: &str| text.trim().parse::<usize>().ok();
    let count = |range: &str| {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        (number(last)? + 1).checked_sub(number(first)?)
    };
    let all: usize = online.split(',').map(count).sum::<Option<_>>()?;
    let others = number(load.split([' ', '/']).nth(3)?)?.checked_sub(1)?;
    (allowed * all.saturating_sub(others) + all / 2).checked_div(all)
}

/// Linux may keep a new thread on its parent's core for longer than the whole job takes.
#[cfg(target_os = "linux")]
fn leaving_this_core() -> impl FnOnce() {
    use rustix::thread::{CpuSet, sched_getaffinity, sched_getcpu, sched_setaffinity};
    let core = sched_getcpu();
    move || {
        if let (..CpuSet::MAX_CPU, Ok(mut cores)) = (core, sched_getaffinity(None)) {
            cores.unset(core);
            let _only_advice = sched_setaffinity(None, &cores);
        }
    }
}

#[cfg(not(target_os = "linux"))]
fn leaving_this_core() -> impl FnOnce() {
    || ()
}

#[test]
fn the_load_is_set_against_the_cores_of_the_host() {
    let idle =
        |allowed, online, running| idle_share(allowed, online, &format!("1 1 1 {running}/9 7"));
    assert_eq!([1, 2, 9].map(|running| idle(2, "0-1\n", running)), [2, 1, 0].map(Some));
    // A container with two cores of its own, and one whose quota may be spent on any.
    assert_eq!([11, 33].map(|running| idle(2, "0-31,40,41-71\n", running)), [2, 1].map(Some));
    assert_eq!(idle(64, "0-63\n", 41), Some(24));
    assert_eq!([idle(2, "0-1\n", 0), idle(2, "", 1)], [None; 2]);
}

#[test]
fn each_job_is_done_exactly_once_with_or_without_a_thread() {
    for cores in [Cores::One, Cores::Two] {
        let add_one: fn(&mut u32) = |count| *count += 1;
        cores.with_helper(add_one, |helper| {
            for job in 0..2000 {
                assert_eq!(helper.beside(job, || (0..job % 50).for_each(|_| spin_loop())), job + 1);
            }
        });
    }
}
