//! From the first failing input to the smallest that fails in the same way.

use std::time::{Duration, Instant};

use super::cases;
use super::look::Look;
use super::search::{Needs, TINY_ROADS};
use super::shrink::shrink;
use crate::base::{Result, Text, counted, excerpt, tr};
use crate::contest::check::Checker;
use crate::contest::data::{Draft, Rng};
use crate::contest::limits::Property;
use crate::contest::test_set::{Test, TestData};
use crate::judge::build::{Fault, Program};
use crate::judge::mistakes::naming::{Bill, Family, Lab};
use crate::judge::mistakes::{Mistake, probes};
use crate::judge::sanitizer::SanitizerBuild;
use crate::judge::tester::Tester;
use crate::judge::trial::{Trial, Verdict};
use crate::judge::{Explanation, FailingInput, Row, scope};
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
/// The short search for a small input that fails like a large one.
const SEARCH_TIME: Duration = Duration::from_secs(1);
const SEARCHED_NETWORKS: u32 = 100;

#[derive(Clone)]
pub struct Failure {
    pub draft: Draft,
    /// The run of the ordinary build on it.
    pub trial: Trial,
    look: Look,
    /// Set if it is the sanitizer build that fails.
    pub fault: Option<Fault>,
    /// Whether shrinking had to stop early.
    pub is_out_of_time: bool,
    /// Runs on the final input, and how many of them failed.
    pub runs: u32,
    pub failures: u32,
}

impl Failure {
    pub fn new(draft: Draft, trial: Trial) -> Result<Self> {
        let look = Look::of(&trial.output.head, &Checker::new(draft.build()?.network)?);
        Ok(Self { draft, trial, look, fault: None, is_out_of_time: false, runs: 1, failures: 1 })
    }

    /// The run may turn out to be no failure.
    pub fn run(tester: &mut Tester, draft: Draft) -> Result<Self> {
        let trial = tester.run_draft(&draft, tester.limits)?;
        Self::new(draft, trial)
    }

    /// A run that ends at a limit takes too long to repeat.
    pub fn is_quick(trial: &Trial) -> bool {
        matches!(trial.verdict, Verdict::WrongAnswer | Verdict::WrongFormat | Verdict::Crash)
    }

    /// A corner case or a small random network, with the same test number, that fails in the same way.
    pub fn like_it_but_small(&self, tester: &mut Tester) -> Result<Option<Self>> {
        let (test, mut rng, started) = (self.draft.test, Rng::new(1), Instant::now());
        let corners = cases::corners().into_iter().filter_map(|draft| scope::as_test(draft, test));
        let random =
            (0..SEARCHED_NETWORKS).filter_map(|number| cases::small(&mut rng, number, test));
        let mut second_best = None;
        for draft in corners.chain(random.take_while(|_| started.elapsed() < SEARCH_TIME)) {
            let small = Self::run(tester, draft)?;
            match small.trial.fails_like(&self.trial) {
                true if small.look.may_replace(&self.look) => return Ok(Some(small)),
                true if small.look.is_part_of(&self.look) => {
                    second_best = second_best.or(Some(small))
                }
                _ if small.trial.verdict == Verdict::TimeLimit => break,
                _ => {}
            }
        }
        Ok(second_best.filter(|_| self.size() > cases::LARGE_ROADS))
    }

    /// This failure, or one like it that is a better start for shrinking.
    pub fn or_clearer(mut self, tester: &mut Tester, is_users: bool) -> Result<Self> {
        // A wrong cost says more than a wrong -1, since it has a bill.
        if self.trial.verdict == Verdict::WrongAnswer
            && !self.has_wrong_cost()
            && !is_users
            && let Some(probe) = self.on_a_probe(tester)?
        {
            self = probe.like_it_but_small(tester)?.unwrap_or(self);
        }
        // The small networks so far may have had another test number.
        if self.draft.test != 0 && !self.is_readable() && Self::is_quick(&self.trial) {
            self = self.like_it_but_small(tester)?.unwrap_or(self);
        }
        Ok(self)
    }

    /// The first failure on a probe with the same test number, if it has a wrong cost. Probes have
    /// prices, which some tests forbid.
    pub fn on_a_probe(&self, tester: &mut Tester) -> Result<Option<Self>> {
        let test = self.draft.test;
        for probe in probes::all().into_iter().filter(|_| !Property::A.is_required_by(test)) {
            let failure = Self::run(tester, Draft { test, ..probe })?;
            if failure.trial.verdict != Verdict::Accepted {
                return Ok(Some(failure).filter(Self::has_wrong_cost));
            }
        }
        Ok(None)
    }

    pub fn has_wrong_cost(&self) -> bool {
        self.trial.verdict == Verdict::WrongAnswer && self.look.has_wrong_cost()
    }

    /// Shrinks an input on which the ordinary build fails.
    pub fn shrunk(
        mut self,
        tester: &mut Tester,
        tiny_needs: Option<Needs>,
        time: Duration,
    ) -> Result<Self> {
        let deadline = Instant::now() + time;
        let repeat_time = time / REPEAT_DIVISOR;
        if self.trial.report.wall < repeat_time {
            self.repeat(tester, UNSTEADY_TRIES, repeat_time)?;
        }
        let tries = if self.runs == self.failures { 1 } else { UNSTEADY_TRIES };
        let likely = self.shrink_verdict(tester, tiny_needs, tries, deadline)?;
        self.confirm(tester, &likely)?;
        self.repeat(tester, tries * REPEATS, repeat_time)?;
        Ok(self)
    }

    /// Keeps each smaller input on which the sanitizer build stops at the same line.
    pub fn of_fault(
        tester: &mut Tester,
        sanitizer: &mut SanitizerBuild,
        mut draft: Draft,
        ordinary: &Row,
        mut fault: Fault,
        time: Duration,
    ) -> Result<Self> {
        let is_out_of_time = shrink(draft.clone(), Instant::now() + time, &mut |smaller| {
            if smaller.test != draft.test && tester.keeps_test_number {
                return Ok(false);
            }
            (tester.status)(shrinking(smaller.roads.len()));
            let found = sanitizer.fault_on(&Test::of_draft(smaller)?, ordinary, tester.limits)?;
            let Some(found) = found.filter(|found| found.line == fault.line) else {
                return Ok(false);
            };
            (draft, fault) = (smaller.clone(), found);
            Ok(true)
        })?;
        Ok(Self { fault: Some(fault), is_out_of_time, ..Self::run(tester, draft)? })
    }

    pub fn mistake(&self, tester: &mut Tester) -> Result<Option<Mistake>> {
        Lab::new(tester, &TestData::of(&self.draft)?, &self.trial).mistake()
    }

    /// Describes it with the `mistake` that it shows, and its bill or else a family of inputs that
    /// never fail. The bill may need other values, but an example keeps its own if it can.
    pub fn explain(
        &self,
        tester: &mut Tester,
        mistake: Option<Mistake>,
        is_example: bool,
    ) -> Result<FailingInput> {
        let (program, data) = (tester.program, TestData::of(&self.draft)?);
        if let Some((draft, bill)) =
            Bill::find(&mut Lab::new(tester, &data, &self.trial), is_example)?
        {
            let spread = Self::run(tester, draft)?;
            let named =
                if spread.draft == self.draft { mistake } else { spread.mistake(tester)? };
            if mistake.is_none() || named == mistake {
                let described = spread.describe(program)?;
                return Ok(FailingInput { mistake: named, bill: Some(bill), ..described });
            }
        }
        let family = match mistake {
            Some(_) => None,
            None => Family::never_failed(&mut Lab::new(tester, &data, &self.trial))?,
        };
        Ok(FailingInput { mistake, family, ..self.describe(program)? })
    }

    pub fn describe(&self, program: &Program) -> Result<FailingInput> {
        let TestData { input, checker, .. } = TestData::of(&self.draft)?;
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
            mistake: None,
            bill: None,
            family: None,
        })
    }

    /// Whether a person could follow its network.
    pub fn is_readable(&self) -> bool {
        self.size() <= MOST_READABLE
    }

    pub fn size(&self) -> usize {
        self.draft.roads.len().max(self.draft.n as usize)
    }

    /// Keeps each smaller input that fails in the same way. Returns ever smaller ones that did so only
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
        self.is_out_of_time = shrink(self.draft.clone(), deadline, &mut |draft| {
            (tester.status)(shrinking(draft.roads.len()));
            let needs = tiny_needs.filter(|_| draft.roads.len() <= TINY_ROADS);
            let limits = limits_for_shrinking(real, self.trial.verdict, needs);
            for _ in (0..tries).take_while(|&done| done == 0 || Instant::now() < deadline) {
                let trial = tester.run_draft(draft, limits)?;
                if !trial.fails_like(&self.trial) {
                    continue;
                }
                let smaller = Self::new(draft.clone(), Trial { limits: real, ..trial })?;
                // With another number, the program may fail in another of its methods.
                let needs_number =
                    tester.keeps_test_number || smaller.trial.output.head != self.trial.output.head;
                if draft.test != self.draft.test && needs_number
                    || !smaller.look.may_replace(&self.look)
                {
                    continue;
                }
                if limits.cpu < real.cpu || limits.memory_kib < real.memory_kib {
                    likely.push(draft.clone());
                } else {
                    likely.clear();
                    *self = smaller;
                }
                return Ok(true);
            }
            Ok(false)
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
                *self = Self {
                    is_out_of_time: self.is_out_of_time,
                    ..Self::new(likely[next].clone(), trial)?
                };
                open.start = next + 1;
            } else {
                open.end = next;
            }
            next = open.start.midpoint(open.end);
        }
        Ok(())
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

fn shrinking(roads: usize) -> Text {
    tr!(("shrinking: trying {}", counted(roads, "road")), "正在缩小输入：尝试 {roads} 条道路")
}
