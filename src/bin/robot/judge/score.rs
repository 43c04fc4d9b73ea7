//! The second step: running a program on tests, one at a time.

use std::time::Duration;

use super::build::{Fault, Program};
use super::explanation::Explanation;
use super::report::Row;
use super::tester::Tester;
use super::trial::{Trial, Verdict};
use crate::base::{Context, Result, tr};
use crate::contest::limits::MEMORY_MIB;
use crate::contest::test_set::{Test, TestData};
use crate::process::{Ending, Limits, MemoryCount};

/// A run that is over the time limit by at most this part of it, or by this much, is a near miss.
const NEAR_MISS_DIVISOR: u32 = 8;
const NEAR_MISS: Duration = Duration::from_millis(100);
const MOST_RETRIES: usize = 2;

/// A test, with what the ordinary build did on it.
pub struct Tested {
    pub test: Test,
    pub row: Row,
    /// What its own panic or traceback tells.
    pub fault: Option<Fault>,
    pub stray_file: Option<String>,
    pub has_paused: bool,
    /// An output can be large, so only the first failure with each verdict keeps its run.
    pub failure: Option<Box<FailedRun>>,
}

pub struct FailedRun {
    pub trial: Trial,
    pub explanation: Explanation,
}

/// Passes each row to `on_row` as soon as it is known.
pub fn score(
    tester: &mut Tester,
    tests: &[Test],
    on_row: &mut dyn FnMut(&Row) -> Result<()>,
) -> Result<Vec<Tested>> {
    let mut results: Vec<Tested> = Vec::new();
    let mut verdicts = Vec::new();
    for test in tests {
        (tester.status)(tr!("running {}", "正在运行 {}", test.name));
        let tested = run(tester, test, &verdicts)
            .context(|| tr!("test {} has no verdict", "测试点 {} 无法评测", test.name))?;
        on_row(&tested.row)?;
        verdicts.extend(tested.failure.as_ref().map(|failure| failure.trial.verdict));
        results.push(tested);
    }
    Ok(results)
}

/// A failure is kept unless its verdict is among the `known` ones.
pub fn run(tester: &mut Tester, test: &Test, known: &[Verdict]) -> Result<Tested> {
    let data = test.load()?;
    let trial = run_fairly(tester, &data)?;
    let mut tested = Tested::new(test, &data, trial, tester.program, known)?;
    if tested.row.verdict == Verdict::TimeLimit {
        tested.row.reference_ms = Some(reference_ms(tester, &data)?);
    }
    Ok(tested)
}

/// A busy machine adds even to CPU time, so a right answer that comes just too late is tried again.
fn run_fairly(tester: &mut Tester, data: &TestData) -> Result<Trial> {
    let margin = NEAR_MISS.max(tester.limits.cpu / NEAR_MISS_DIVISOR);
    let limits = Limits { overtime: tester.limits.overtime.max(margin), ..tester.limits };
    let first = tester.run(data, limits)?;
    let is_near_miss = first.verdict == Verdict::TimeLimit
        && first.report.cpu <= limits.cpu + margin
        && first.report.ending == Ending::Exited(0)
        && data.checker.accepts(&first.output);
    if !is_near_miss {
        return Ok(first);
    }
    for _ in 0..MOST_RETRIES {
        let again = tester.run(data, limits.without_overtime())?;
        if again.verdict == Verdict::Accepted {
            return Ok(again);
        }
    }
    Ok(first)
}

impl Tested {
    pub fn new(
        test: &Test,
        data: &TestData,
        trial: Trial,
        program: &Program,
        known: &[Verdict],
    ) -> Result<Self> {
        let was_stopped = matches!(trial.report.ending, Ending::Stopped | Ending::Stalled);
        let row = Row {
            name: test.name.clone(),
            number: test.is_generated().then_some(test.number),
            verdict: trial.verdict,
            time_ms: trial.report.cpu.as_millis() as u64,
            memory_kib: trial.report.memory_kib,
            purpose: test.purpose.clone(),
            crash: trial.crash(),
            reference_ms: None,
            stopped_over: (was_stopped && trial.verdict == Verdict::TimeLimit)
                .then_some(trial.limits.cpu),
        };
        let fault = trial.fault(program);
        let stray_file = trial.strays.first().cloned();
        let has_paused = trial.has_paused();
        let mut failure = None;
        if trial.verdict != Verdict::Accepted && !known.contains(&trial.verdict) {
            let explanation = Explanation::of(&trial, program, &data.checker)?;
            failure = Some(Box::new(FailedRun { trial, explanation }));
        }
        Ok(Self { test: test.clone(), row, fault, stray_file, has_paused, failure })
    }

    pub fn has_passed(&self) -> bool {
        self.row.verdict == Verdict::Accepted
    }

    pub fn cpu(&self) -> Duration {
        Duration::from_millis(self.row.time_ms)
    }
}

fn reference_ms(tester: &mut Tester, data: &TestData) -> Result<u64> {
    let limits = tester.limits;
    let generous = Limits {
        cpu: 60 * limits.cpu.max(Duration::from_secs(1)),
        memory_kib: limits.memory_kib.max(1024 * u64::from(MEMORY_MIB)),
        memory_count: MemoryCount::Touched,
        ..limits
    };
    let trial = Trial::run(tester.runner, &Program::reference()?, data, generous)?;
    Ok((trial.report.cpu.as_millis() as u64).max(1))
}
