//! Watching one run until it ends or passes a limit.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::os::{self, Family};
use super::protocol::{Ending, Limits, Report, Request};
use crate::files::paths_in;

/// A program and its descendants at one moment.
pub struct Sample {
    pub cpu: Duration,
    pub peak_kib: u64,
    pub is_awake: bool,
}

pub fn run(request: &Request) -> io::Result<Report> {
    // The program shares this file's position with us.
    let mut stdin = File::open(&request.stdin)?;
    let streams =
        [stdin.try_clone()?, File::create(&request.stdout)?, File::create(&request.stderr)?];
    let given = &listing(request);
    let mut family = Family::start(request, streams)?;
    let started = Instant::now();
    let ending = supervise(request, &mut family, given)?;
    let mut report = Report { wall: started.elapsed(), ending, ..Report::default() };
    family.end(&mut report);
    report.largest_output_bytes = largest_output_bytes(request, given);
    report.has_read_stdin = stdin.stream_position().is_ok_and(|position| position > 0);
    Ok(report)
}

/// Waits until the program ends, or must be ended.
fn supervise(request: &Request, family: &mut Family, given: &[PathBuf]) -> io::Result<Ending> {
    let limits = request.limits;
    let started = Instant::now();
    let [mut sampled_at, mut awake_at, mut asleep] = [Duration::ZERO; 3];
    loop {
        if let Some(ending) = family.wait(request.tick)? {
            return Ok(ending);
        }
        let wall = started.elapsed();
        let sample = family.sample(wall);
        if sample.is_awake {
            awake_at = wall;
        } else {
            asleep += wall - sampled_at;
        }
        sampled_at = wall;
        if sample.cpu > limits.cpu + limits.overtime
            || sample.peak_kib > limits.memory_kib
            || largest_output_bytes(request, given) > limits.output_bytes
        {
            return Ok(Ending::Stopped);
        }
        let has_overslept = os::SEES_SLEEP && wall - awake_at > request.longest_sleep;
        if has_overslept || has_stalled(limits, sample.cpu, asleep) {
            return Ok(Ending::Stalled);
        }
        if wall > 100 * limits.cpu + Duration::from_secs(60) {
            return Ok(Ending::Starved);
        }
    }
}

/// Time spent waiting for a core does not count. A program that also works gets more patience than
/// one that surely only sleeps.
fn has_stalled(limits: Limits, cpu: Duration, asleep: Duration) -> bool {
    let only_sleeps = os::SEES_SLEEP && cpu < asleep / 9;
    let patience = if only_sleeps { 1.25 } else { 5.0 };
    cpu + asleep > limits.cpu.mul_f64(patience) + Duration::from_millis(250)
}

/// The size of the largest file that the program has written. The `given` ones do not count.
fn largest_output_bytes(request: &Request, given: &[PathBuf]) -> u64 {
    let Request { stdout, stderr, output_file, .. } = request;
    let named = [stdout, stderr].into_iter().chain(output_file).map(PathBuf::from);
    let others = listing(request).into_iter().filter(|path| !given.contains(path));
    let files = named.chain(others).filter_map(|path| fs::metadata(path).ok());
    files.map(|file| file.len()).max().unwrap_or(0)
}

/// What is beside a program's output file. Unix needs no list, since it caps every file itself.
fn listing(request: &Request) -> Vec<PathBuf> {
    let output_file = request.output_file.as_ref().filter(|_| cfg!(windows));
    output_file.and_then(|file| Path::new(file).parent()).into_iter().flat_map(paths_in).collect()
}
