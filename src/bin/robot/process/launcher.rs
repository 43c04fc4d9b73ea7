//! A small process that starts programs, watches them and clears up after them.
//!
//! It is a process of its own for two reasons. A child's peak memory starts from its parent's, and the
//! judge holds whole tests. And it can still end a program when the judge has been killed outright.
//!
//! It reads one [`Request`] a line from standard input and answers each with a line, until input ends.

use std::fs::{self, File};
use std::io::{self, Read, Seek, Write};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use super::family::{self, Family};
use super::protocol::{Ending, Limits, MemoryCount, Reply, Report, Request, Watch};
use super::tracer::Tracer;
use super::{host_error, procfs, scratch};

/// The hidden first argument that makes `robot` the launcher.
pub const LAUNCHER: &str = "--internal-launcher";

/// Runs requests until the judge hangs up, and then removes the folder named by the second argument.
pub fn serve() -> io::Result<()> {
    let served = serve_requests();
    if let Some(root) = std::env::args_os().nth(2).map(PathBuf::from)
        && scratch::is_root(&root)
    {
        scratch::remove(&root);
    }
    served
}

fn serve_requests() -> io::Result<()> {
    family::adopt_orphans()?;
    let (child_signals, sender) = UnixStream::pair()?;
    signal_hook::low_level::pipe::register(signal_hook::consts::SIGCHLD, sender)?;
    // A line cannot be read if the judge hung up with a reply unread.
    for line in io::stdin().lines().map_while(Result::ok) {
        let reply: Reply = run(&serde_json::from_str(&line)?, &child_signals)
            .map_err(|error| error.raw_os_error().unwrap_or(libc::EINVAL));
        if writeln!(io::stdout(), "{}", serde_json::to_string(&reply)?).is_err() {
            break;
        }
    }
    Ok(())
}

fn run(request: &Request, child_signals: &UnixStream) -> io::Result<Report> {
    // The program shares this file's position with us.
    let mut stdin = File::open(&request.stdin)?;
    let earlier_kills = procfs::out_of_memory_kills();
    let earlier_bytes = procfs::written_bytes();
    let started = Instant::now();
    let leader = start(request, stdin.try_clone()?)?;
    let mut family = Family::new(leader, request.limits.memory_count, Tracer::new(request.watch));
    let mut ending = supervise(request, &mut family, child_signals)?;
    let wall = started.elapsed();
    family.end();
    if ending == Ending::Signalled(libc::SIGKILL) && procfs::out_of_memory_kills() > earlier_kills {
        ending = Ending::OutOfSystemMemory;
    }
    Ok(Report {
        ending,
        cpu: family.finished_cpu,
        wall,
        memory_kib: family.peak_kib(),
        stack_kib: family.tracer.stack_kib,
        largest_output_bytes: largest_output_bytes(request),
        written_bytes: procfs::written_bytes().saturating_sub(earlier_bytes),
        has_read_stdin: stdin.stream_position().is_ok_and(|position| position > 0),
        opened: family.tracer.opened(),
    })
}

/// Waits until the program ends, or must be ended.
fn supervise(
    request: &Request,
    family: &mut Family,
    child_signals: &UnixStream,
) -> io::Result<Ending> {
    let limits = request.limits;
    let started = Instant::now();
    let mut sampled_at = Duration::ZERO;
    let mut awake_at = Duration::ZERO;
    let mut asleep = Duration::ZERO;
    loop {
        if let Some(ending) = family.reap() {
            return Ok(ending);
        }
        let judge_has_left = wait_a_tick(request.tick, child_signals)?;
        let wall = started.elapsed();
        let sample = family.sample(wall);
        if sample.is_awake {
            awake_at = wall;
        } else {
            asleep += wall - sampled_at;
        }
        sampled_at = wall;
        let is_over_a_limit = sample.cpu > limits.cpu + limits.overtime
            || family.peak_kib() > limits.memory_kib
            || largest_output_bytes(request) > limits.output_bytes;
        if judge_has_left || is_over_a_limit {
            return Ok(Ending::Stopped);
        }
        let has_overslept = procfs::IS_AVAILABLE && wall - awake_at > request.longest_sleep;
        if has_overslept || has_stalled(limits, sample.cpu, asleep) {
            return Ok(Ending::Stalled);
        }
        if wall > 100 * limits.cpu + Duration::from_secs(60) {
            return Ok(Ending::Starved);
        }
    }
}

/// Time spent waiting for a core does not count. A program that also works gets more patience than
/// one that only sleeps.
fn has_stalled(limits: Limits, cpu: Duration, asleep: Duration) -> bool {
    let only_sleeps = procfs::IS_AVAILABLE && cpu < asleep / 9;
    let patience = if only_sleeps { 1.25 } else { 5.0 };
    cpu + asleep > limits.cpu.mul_f64(patience) + Duration::from_millis(250)
}

fn largest_output_bytes(request: &Request) -> u64 {
    let paths = [&request.stdout, &request.stderr].into_iter().chain(&request.output_file);
    paths.filter_map(|path| fs::metadata(path).ok()).map(|file| file.len()).max().unwrap_or(0)
}

/// Returns early if a child ends or stops. Says whether the judge has hung up.
fn wait_a_tick(tick: Duration, mut child_signals: &UnixStream) -> io::Result<bool> {
    let judge = io::stdin();
    let mut watched =
        [PollFd::new(&judge, PollFlags::IN), PollFd::new(child_signals, PollFlags::IN)];
    match poll(&mut watched, Timespec::try_from(tick).ok().as_ref()) {
        Err(rustix::io::Errno::INTR) => return Ok(false),
        polled => polled?,
    };
    if !watched[1].revents().is_empty() {
        let _count = child_signals.read(&mut [0; 64])?;
    }
    Ok(!watched[0].revents().is_empty())
}

#[allow(unsafe_code)]
fn start(request: &Request, stdin: File) -> io::Result<u32> {
    let (program, arguments) = request.command.split_first().ok_or(io::ErrorKind::InvalidInput)?;
    let mut command = Command::new(program);
    for (name, value) in &request.environment {
        if value.is_empty() {
            command.env_remove(name)
        } else {
            command.env(name, value)
        };
    }
    command.args(arguments).current_dir(&request.folder).process_group(0);
    command.stdin(stdin);
    command.stdout(File::create(&request.stdout)?);
    command.stderr(File::create(&request.stderr)?);

    let resource_limits = resource_limits(request.limits);
    // Only where it is needed, since a program that is traced cannot use a debugger or leak checker.
    let is_traced = request.watch == Watch::OpenedFiles
        || request.limits.memory_count == MemoryCount::Declared
        || host_error::low_stack_kib(request.limits).is_some();
    let prepare = move || {
        for (resource, limit) in resource_limits {
            setrlimit(resource, limit)?;
        }
        #[cfg(target_os = "linux")]
        rustix::process::set_parent_process_death_signal(Some(rustix::process::Signal::KILL))?;
        if is_traced {
            Tracer::trace_this_process();
        }
        Ok(())
    };
    // SAFETY: between fork and exec, `prepare` only makes system calls; it takes no lock and no
    // memory. There is no safe way to limit a child alone.
    unsafe { command.pre_exec(prepare) };
    Ok(command.spawn()?.id())
}

/// The limits that we want, as far as the machine's hard limits allow.
fn resource_limits(limits: Limits) -> [(Resource, Rlimit); 7] {
    let wanted = [
        (Resource::Stack, Some(1024 * limits.stack_kib)),
        (Resource::Fsize, Some(limits.output_bytes + 1)),
        (Resource::Cpu, Some((limits.cpu + limits.overtime).as_secs() + 2)),
        // Where cores are piped to a crash reporter, Linux ignores every limit but exactly 1.
        (Resource::Core, Some(1)),
        // A sanitizer closes every possible file, one by one, before it starts its symbolizer.
        (Resource::Nofile, Some(4096)),
        // Memory is watched, not capped: a program that is refused memory crashes for no clear reason.
        (Resource::As, None),
        (Resource::Data, None),
    ];
    wanted.map(|(resource, limit)| {
        let maximum = getrlimit(resource).maximum;
        let current = limit.into_iter().chain(maximum).min();
        (resource, Rlimit { current, maximum })
    })
}
