//! From the first failing input to the smallest that fails in the same way.

use std::time::{Duration, Instant};

use super::search::{Needs, TINY_ROADS};
use super::shrink::{Answer, Progress, shrink};
use crate::base::error::Result;
use crate::base::text::excerpt;
use crate::contest::data::draft::Draft;
use crate::contest::test_set::{Test, TestData};
use crate::judge::build::{Fault, Program};
use crate::judge::checked::CheckedBuild;
use crate::judge::explanation::Explanation;
use crate::judge::report::{FailingInput, Row};
use crate::judge::tester::{Activity, Tester};
use crate::judge::trial::{Trial, Verdict};
use crate::process::Limits;

const MOST_OUTPUT_LINES: usize = 8;
/// The most roads or intersections that are of use on a screen.
const MOST_READABLE: usize = 40;
/// The most runs spent on finding out whether the final input fails every time.
const REPEATS: u32 = 24;
/// How often each input is tried, for a program that fails only sometimes.
const UNSTEADY_TRIES: u32 = 4;
/// Repeated runs get this part of the time for shrinking.
const REPEAT_DIVISOR: u32 = 15;

pub struct Failure {
    pub draft: Draft,
    /// The run of the ordinary build on it.
    pub trial: Trial,
    /// Set if it is the checked build that fails.
    pub fault: Option<Fault>,
    pub progress: Progress,
    /// Runs on the final input, and how many of them failed.
    pub runs: u32,
    pub failures: u32,
}

impl Failure {
    pub fn new(draft: Draft, trial: Trial) -> Self {
        Self { draft, trial, fault: None, progress: Progress::Finished, runs: 1, failures: 1 }
    }

    /// Shrinks an input on which the ordinary build fails.
    pub fn of_verdict(
        tester: &mut Tester,
        draft: Draft,
        trial: Trial,
        tiny_needs: Option<Needs>,
        time: Duration,
    ) -> Result<Self> {
        let mut failure = Self::new(draft, trial);
        let deadline = Instant::now() + time;
        let repeat_time = time / REPEAT_DIVISOR;
        if failure.trial.report.wall < repeat_time {
            failure.repeat(tester, UNSTEADY_TRIES, repeat_time)?;
        }
        let tries = if failure.runs == failure.failures { 1 } else { UNSTEADY_TRIES };
        let likely = failure.shrink_verdict(tester, tiny_needs, tries, deadline)?;
        failure.confirm(tester, &likely)?;
        failure.repeat(tester, tries * REPEATS, repeat_time)?;
        Ok(failure)
    }

    /// Keeps each smaller input on which the checked build stops at the same line.
    pub fn of_fault(
        tester: &mut Tester,
        checked: &mut CheckedBuild,
        mut draft: Draft,
        ordinary: &Row,
        mut fault: Fault,
        time: Duration,
    ) -> Result<Self> {
        let deadline = Instant::now() + time;
        let progress = shrink(draft.clone(), &mut |smaller| {
            if Instant::now() >= deadline {
                return Ok(Answer::OutOfTime);
            }
            (tester.status)(Activity::Shrinking { roads: smaller.roads.len() });
            match checked.fault_on(&Test::of_draft(smaller)?, ordinary, tester.limits)? {
                Some(found) if found.line == fault.line => {
                    (draft, fault) = (smaller.clone(), found)
                }
                _ => return Ok(Answer::Passes),
            }
            Ok(Answer::Fails)
        })?;
        let trial = tester.run_draft(&draft, tester.limits)?;
        Ok(Self { fault: Some(fault), progress, ..Self::new(draft, trial) })
    }

    pub fn describe(&self, program: &Program) -> Result<FailingInput> {
        let TestData { input, checker, .. } = TestData::new(self.draft.build()?)?;
        let mut lines = self.trial.output.head.trim_ascii_end().split(|&byte| byte == b'\n');
        let show = |line: &[u8]| excerpt(line.strip_suffix(b"\r").unwrap_or(line), 400);
        let mut output = Vec::from_iter(lines.by_ref().take(MOST_OUTPUT_LINES).map(show));
        output.extend(lines.next().map(|_| "...".into()));
        Ok(FailingInput {
            input: String::from_utf8_lossy(&input).into(),
            output: output.join("\n"),
            answer: String::from_utf8_lossy(&checker.answer_line).into(),
            verdict: self.trial.verdict,
            explanation: Explanation::of(&self.trial, program, &checker)?,
        })
    }

    /// Whether a person could follow its network.
    pub fn is_readable(&self) -> bool {
        self.draft.roads.len().max(self.draft.n as usize) <= MOST_READABLE
    }

    /// Keeps each smaller input that gets the same verdict. Returns ever smaller ones that got it only
    /// under tighter limits.
    fn shrink_verdict(
        &mut self,
        tester: &mut Tester,
        tiny_needs: Option<Needs>,
        tries: u32,
        deadline: Instant,
    ) -> Result<Vec<Draft>> {
        let real = tester.limits;
        let mut likely = Vec::new();
        self.progress = shrink(self.draft.clone(), &mut |draft| {
            (tester.status)(Activity::Shrinking { roads: draft.roads.len() });
            let needs = tiny_needs.filter(|_| draft.roads.len() <= TINY_ROADS);
            let limits = limits_for_shrinking(real, self.trial.verdict, needs);
            for _ in 0..tries {
                if Instant::now() >= deadline {
                    return Ok(Answer::OutOfTime);
                }
                let trial = tester.run_draft(draft, limits)?;
                if !trial.fails_like(&self.trial) {
                    continue;
                }
                if limits.cpu < real.cpu || limits.memory_kib < real.memory_kib {
                    likely.push(draft.clone());
                } else {
                    likely.clear();
                    self.replace(draft, Trial { limits: real, ..trial });
                }
                return Ok(Answer::Fails);
            }
            Ok(Answer::Passes)
        })?;
        Ok(likely)
    }

    /// Under the real limits the last of `likely` usually fails too. If not, a binary search finds the
    /// last that does.
    fn confirm(&mut self, tester: &mut Tester, likely: &[Draft]) -> Result<()> {
        let mut open = 0..likely.len();
        let mut next = likely.len().saturating_sub(1);
        while !open.is_empty() {
            let trial = tester.run_draft(&likely[next], tester.limits.without_overtime())?;
            if trial.fails_like(&self.trial) {
                self.replace(&likely[next], trial);
                open.start = next + 1;
            } else {
                open.end = next;
            }
            next = open.start.midpoint(open.end);
        }
        Ok(())
    }

    fn replace(&mut self, draft: &Draft, trial: Trial) {
        self.draft = draft.clone();
        self.trial = trial;
        self.runs = 1;
        self.failures = 1;
    }

    /// Runs the input again under the real limits: once, and up to `most` times within `time`.
    fn repeat(&mut self, tester: &mut Tester, most: u32, time: Duration) -> Result<()> {
        let started = Instant::now();
        for _ in 0..most {
            let trial = tester.run_draft(&self.draft, tester.limits)?;
            self.runs += 1;
            self.failures += u32::from(trial.verdict != Verdict::Accepted);
            // This run had its overtime, so it tells more of a time-out.
            if trial.fails_like(&self.trial) {
                self.trial = trial;
            }
            if started.elapsed() > time {
                break;
            }
        }
        Ok(())
    }
}

/// A tiny network that hangs or fills the memory shows it long before the real limit. A large one must
/// be well over the time limit, or it would shrink to where it fails only now and then.
fn limits_for_shrinking(real: Limits, verdict: Verdict, tiny_needs: Option<Needs>) -> Limits {
    let mut limits = real.without_overtime();
    match (verdict, tiny_needs) {
        (Verdict::TimeLimit, Some(needs)) => {
            limits.cpu = real.cpu.min(4 * needs.cpu + Duration::from_millis(30));
        }
        (Verdict::TimeLimit, None) => limits.cpu = real.cpu.mul_f64(1.25),
        (Verdict::MemoryLimit, Some(needs)) => {
            limits.memory_kib = real.memory_kib.min(2 * needs.memory_kib + (32 << 10));
        }
        _ => {}
    }
    limits
}
