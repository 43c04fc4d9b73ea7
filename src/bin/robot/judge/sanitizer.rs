//! Running the sanitizer build of a program, and deciding what its runs prove.

use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use super::build::{BuildFailure, Cause, Fault, Program};
use super::report::{Row, SkippedCheck};
use super::score::Tested;
use super::tester::Tester;
use super::trial::{Trial, Verdict};
use crate::base::{Error, Result, Text, excerpt, tr};
use crate::contest::test_set::Test;
use crate::process::{HostError, Limits, MemoryCount, Runner};

/// The checks make a program up to about this many times as slow.
const SLOWDOWN: u32 = 15;
/// For starting the sanitizers, and for finding the lines of a report.
const START_TIME: Duration = Duration::from_secs(3);
const SANITIZER_MEMORY_KIB: u64 = 512 << 10;

/// A program's sanitizer build, for as long as it can be used.
pub struct SanitizerBuild {
    program: Option<Program>,
    /// It holds the build, and lets a second run go on beside the first.
    runner: Runner,
    /// Which checks are missing, or why it cannot be used at all.
    pub skipped_checks: Vec<SkippedCheck>,
    /// The runs that came to an end, with or without a fault.
    pub finished_runs: usize,
}

/// What one run proves.
enum Outcome {
    Clean,
    Fault(Fault),
    /// It ran out of time or room, which a sanitizer build needs more of.
    Nothing,
    Unusable(SkippedCheck),
}

/// What the two threads that run a list of tests share.
#[derive(Default)]
struct Progress {
    started: usize,
    cpu: Duration,
    is_over: bool,
    outcomes: Vec<(usize, Result<Outcome>)>,
}

impl SanitizerBuild {
    pub fn new(program: &Program) -> Result<Self> {
        let mut runner = Runner::open()?;
        let (program, skipped_checks) = match program.with_sanitizers(&mut runner) {
            Ok(Ok(sanitizer)) => {
                let notes = sanitizer.as_ref().map_or(Vec::new(), |it| it.notes.clone());
                (sanitizer, notes.into_iter().map(SkippedCheck::new).collect())
            }
            Ok(Err(failure)) => (None, vec![not_built(*failure)]),
            Err(error) => (None, vec![skipped_for(error)?]),
        };
        Ok(Self { program, runner, skipped_checks, finished_runs: 0 })
    }

    pub fn is_usable(&self) -> bool {
        self.program.is_some()
    }

    /// The fault that shows on `test`, if one does. `ordinary` is how the ordinary build does on
    /// such an input.
    pub fn fault_on(
        &mut self,
        test: &Test,
        ordinary: &Row,
        limits: Limits,
    ) -> Result<Option<Fault>> {
        let Some(program) = &self.program else { return Ok(None) };
        let (_, outcome) = run(&mut self.runner, program, test, ordinary, limits);
        Ok(self.record(outcome?))
    }

    /// The first of `tests` with a fault. None is started once `budget` of CPU time is used. These
    /// runs are not timed, so two go on at once; more would need too much memory.
    pub fn first_fault<'t>(
        &mut self,
        tester: &mut Tester,
        tests: &[&'t Tested],
        budget: Duration,
    ) -> Result<Option<(&'t Tested, Fault)>> {
        let Some(program) = &self.program else { return Ok(None) };
        let (limits, status, total) = (tester.limits, tester.status, tests.len());
        let shared = Mutex::new(Progress::default());
        let progress = || shared.lock().expect("a run does not panic");
        let next = || {
            let mut progress = progress();
            progress.started += 1;
            let has_more = progress.started <= total && progress.cpu <= budget;
            (has_more && !progress.is_over).then_some(progress.started - 1)
        };
        let work = |runner: &mut Runner| {
            while let Some(index) = next() {
                status(tr!(
                    "looking for faults: {index} of {total} tests done",
                    "正在查错：{total} 个测试点已完成 {index} 个"
                ));
                let Tested { test, row, .. } = tests[index];
                let (cpu, outcome) = run(runner, program, test, row, limits);
                let mut progress = progress();
                progress.cpu += cpu;
                progress.is_over |= !matches!(outcome, Ok(Outcome::Clean | Outcome::Nothing));
                progress.outcomes.push((index, outcome));
            }
        };
        thread::scope(|scope| {
            scope.spawn(|| work(&mut self.runner));
            work(tester.runner);
        });

        let mut outcomes = std::mem::take(&mut progress().outcomes);
        outcomes.sort_by_key(|&(index, _)| index);
        for (index, outcome) in outcomes {
            if let Some(fault) = self.record(outcome?) {
                return Ok(Some((tests[index], fault)));
            }
        }
        Ok(None)
    }

    fn record(&mut self, outcome: Outcome) -> Option<Fault> {
        self.finished_runs += usize::from(matches!(outcome, Outcome::Clean | Outcome::Fault(_)));
        match outcome {
            Outcome::Fault(fault) => return Some(fault),
            Outcome::Unusable(skipped) if self.is_usable() => {
                (self.program, self.skipped_checks) = (None, vec![skipped])
            }
            _ => {}
        }
        None
    }
}

/// The CPU time and the outcome of one run. `limits` are those of the `ordinary` run.
fn run(
    runner: &mut Runner,
    program: &Program,
    test: &Test,
    ordinary: &Row,
    limits: Limits,
) -> (Duration, Result<Outcome>) {
    // A run that timed out is not expected to end; a fault may still show before it is stopped.
    let cpu = match ordinary.verdict {
        Verdict::TimeLimit => limits.cpu,
        _ => SLOWDOWN * Duration::from_millis(ordinary.time_ms),
    };
    let generous = Limits {
        cpu: cpu + START_TIME,
        overtime: Duration::ZERO,
        memory_kib: 2 * limits.memory_kib + SANITIZER_MEMORY_KIB,
        memory_count: MemoryCount::Touched,
        ..limits
    };
    match test.load().and_then(|data| Trial::run(runner, program, &data, generous)) {
        Ok(mut trial) => {
            let with_lines = program.symbolize(runner, &trial.stderr_tail);
            trial.stderr_tail = with_lines.unwrap_or(trial.stderr_tail);
            (trial.report.cpu, Ok(outcome(&trial, program, ordinary)))
        }
        Err(error) => (Duration::ZERO, skipped_for(error).map(Outcome::Unusable)),
    }
}

fn outcome(trial: &Trial, program: &Program, ordinary: &Row) -> Outcome {
    let was_accepted = ordinary.verdict == Verdict::Accepted;
    let lacked_room = matches!(ordinary.verdict, Verdict::Crash | Verdict::MemoryLimit);
    let needs_room = |it: &Fault| matches!(it.cause, Cause::NoRoom(_));
    match (trial.fault(program), trial.verdict) {
        (Some(fault), _) if needs_room(&fault) && !lacked_room => Outcome::Nothing,
        (Some(fault), _) => Outcome::Fault(fault),
        (None, Verdict::TimeLimit | Verdict::MemoryLimit) => Outcome::Nothing,
        (None, Verdict::WrongAnswer | Verdict::WrongFormat)
            if was_accepted && program.fills_new_variables() =>
        {
            // The compiler may have a guess which variable it is.
            let line = program.line_of_unset_variable();
            let cause = Cause::Other(tr!(
                "the answer turns wrong when new variables hold garbage, so it seems to use one that \
                 was never given a value (or to depend on chance)",
                "把新变量填上垃圾值后答案就错了，很可能使用了未初始化的变量（或者结果带有随机性）"
            ));
            Outcome::Fault(Fault { line, caller: None, cause })
        }
        (None, Verdict::Crash | Verdict::OutputLimit) if was_accepted || did_not_start(trial) => {
            Outcome::Unusable(cannot_run(trial))
        }
        (None, _) => Outcome::Clean,
    }
}

fn not_built(failure: BuildFailure) -> SkippedCheck {
    let why = failure.first_error.map_or(failure.reason, |it| Text::of(&it.message));
    SkippedCheck::by_host(tr!(
        "note: hidden faults were not looked for, since the sanitizer build cannot be built ({}). \
         Are the sanitizers installed?",
        "注意：没有检查越界和溢出，因为开启 sanitizer 后无法编译（{}）。sanitizer 装好了吗？",
        why
    ))
}

/// A host error ends the checks, but not the judging.
fn skipped_for(error: Error) -> Result<SkippedCheck> {
    let Some(why) = error.find::<HostError>() else { return Err(error) };
    Ok(SkippedCheck::by_host(tr!(
        "note: hidden faults were not looked for, since the sanitizer build cannot be used: {}",
        "注意：没有检查越界和溢出，因为开启 sanitizer 的程序无法使用：{}",
        why
    )))
}

fn did_not_start(trial: &Trial) -> bool {
    ["Sanitizer", "error while loading"].iter().any(|words| trial.stderr_tail.contains(words))
}

fn cannot_run(trial: &Trial) -> SkippedCheck {
    let line = trial.stderr_tail.lines().find(|line| line.contains(char::is_alphabetic));
    let complaint = line.and_then(|line| line.rsplit("==").next());
    let complaint = complaint.map(|it| Text::of(&excerpt(it.as_bytes(), 120)));
    let why = complaint.or(trial.crash()).unwrap_or(Text::of(&trial.verdict.code()));
    SkippedCheck::by_host(tr!(
        "note: hidden faults were not looked for, since the sanitizer build cannot run here ({})",
        "注意：没有检查越界和溢出，因为开启 sanitizer 的程序在本机无法运行（{}）",
        why
    ))
}
