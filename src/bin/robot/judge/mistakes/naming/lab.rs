//! A program that has failed, and the runs that are made to learn why.

use std::collections::HashMap;
use std::rc::Rc;
use std::time::Duration;

use noi_robot::Network;

use super::family::Family;
use crate::base::Result;
use crate::contest::data::Draft;
use crate::contest::test_set::TestData;
use crate::judge::mistakes::{evidence, probes};
use crate::judge::tester::Tester;
use crate::judge::trial::{Trial, Verdict};
use crate::process::Limits;

/// A run is slow if it takes this many times as long as one on an input of the same size ...
const SLOWER: u32 = 10;
/// ... and this much more, since a short time is not measured well.
const SLACK: Duration = Duration::from_millis(50);
/// A program that needs longer for an easy input is not timed on a hard one.
const LONGEST_CONTROL: Duration = Duration::from_millis(400);

/// No program needs longer for an input of a few thousand bytes, whatever the user's limit.
const LONGEST_SMALL_RUN: Duration = Duration::from_secs(2);
const SMALL_BYTES: usize = 20_000;
/// How often a failure must repeat before an experiment is believed.
const REPEATS: usize = 4;

/// What a run printed, beside what it should have.
pub struct Observation {
    pub verdict: Verdict,
    pub output: Vec<u8>,
    pub answer: Vec<i128>,
    pub(super) cpu: Duration,
}

impl Observation {
    fn new(trial: &Trial, data: &TestData) -> Self {
        Self {
            verdict: trial.verdict,
            output: trial.output.head.clone(),
            answer: evidence::numbers(&data.checker.answer_line).unwrap_or_default(),
            cpu: trial.report.cpu,
        }
    }

    /// Whether it ended well, and within the limits.
    pub fn has_finished(&self) -> bool {
        matches!(self.verdict, Verdict::Accepted | Verdict::WrongAnswer | Verdict::WrongFormat)
    }

    pub fn numbers(&self) -> Option<Vec<i128>> {
        evidence::numbers(&self.output).filter(|_| self.has_finished())
    }

    /// The layout of the numbers does not matter here.
    pub fn is_right(&self) -> bool {
        self.numbers().is_some_and(|numbers| numbers == self.answer)
    }

    /// Whether it failed in a way that mere slowness cannot explain.
    pub fn is_broken(&self) -> bool {
        !self.is_right() && self.verdict != Verdict::TimeLimit
    }
}

/// What runs the program. Tests have a fake one.
pub trait Executor {
    fn time_limit(&self) -> Duration;
    fn observe(&mut self, data: &TestData, cpu: Duration) -> Result<Observation>;
}

impl Executor for Tester<'_> {
    fn time_limit(&self) -> Duration {
        self.limits.cpu
    }

    fn observe(&mut self, data: &TestData, cpu: Duration) -> Result<Observation> {
        let limits = Limits { cpu, ..self.limits };
        Ok(Observation::new(&self.run(data, limits.without_overtime())?, data))
    }
}

pub struct Lab<'a> {
    executor: &'a mut dyn Executor,
    data: &'a TestData,
    /// The input on which the program failed.
    pub(super) input: Draft,
    pub(super) network: &'a Network,
    pub(super) failure: Observation,
    /// Every input is changed to belong to these.
    families: &'static [Family],
    /// By the text of the input.
    seen: HashMap<Vec<u8>, Rc<Observation>>,
}

impl<'a> Lab<'a> {
    /// `trial` is a failed run of the ordinary build on `data`.
    pub fn new(tester: &'a mut Tester, data: &'a TestData, trial: &Trial) -> Self {
        Self::with(tester, data, Observation::new(trial, data))
    }

    pub(super) fn with(
        executor: &'a mut dyn Executor,
        data: &'a TestData,
        failure: Observation,
    ) -> Self {
        let (input, network) = (data.draft(), &data.checker.network);
        Self { executor, data, input, network, failure, families: &[], seen: HashMap::new() }
    }

    pub fn within<T>(&mut self, families: &'static [Family], work: fn(&mut Self) -> T) -> T {
        self.families = families;
        let result = work(self);
        self.families = &[];
        result
    }

    /// Runs the program on the text of `draft`, as `edit` leaves it.
    pub fn run_edited(
        &mut self,
        draft: &Draft,
        edit: fn(&str) -> String,
    ) -> Result<Rc<Observation>> {
        let mut data = TestData::of(&self.adapted(draft))?;
        data.input = edit(&String::from_utf8_lossy(&data.input)).into();
        if let Some(observation) = self.seen.get(&data.input) {
            return Ok(observation.clone());
        }
        let cpu = self.time_for(&data);
        let observation = Rc::new(self.executor.observe(&data, cpu)?);
        self.seen.insert(data.input, observation.clone());
        Ok(observation)
    }

    fn time_for(&self, data: &TestData) -> Duration {
        let limit = self.executor.time_limit();
        if data.input.len() > SMALL_BYTES {
            // Unless its speed is in question, a program near the limit is not to fail by chance.
            return if self.failure.verdict == Verdict::TimeLimit { limit } else { 2 * limit };
        }
        let hangs = self.seen.values().any(|run| run.verdict == Verdict::TimeLimit);
        limit.min(LONGEST_SMALL_RUN) / if hangs { 4 } else { 1 }
    }

    pub fn run(&mut self, draft: &Draft) -> Result<Rc<Observation>> {
        self.run_edited(draft, str::to_owned)
    }

    pub fn passes(&mut self, draft: &Draft) -> Result<bool> {
        Ok(self.run(draft)?.is_right())
    }

    pub fn breaks_on(&mut self, draft: &Draft) -> Result<bool> {
        Ok(self.run(draft)?.is_broken())
    }

    /// Whether `holds` is true of every probe.
    pub fn on_every_probe(
        &mut self,
        holds: impl Fn(&mut Self, &Draft) -> Result<bool>,
    ) -> Result<bool> {
        all(probes::all().iter().map(|probe| holds(self, probe)))
    }

    pub fn passes_all(&mut self, drafts: impl IntoIterator<Item = Draft>) -> Result<bool> {
        all(drafts.into_iter().map(|draft| self.passes(&draft)))
    }

    pub fn passes_the_probes(&mut self) -> Result<bool> {
        self.passes_all(probes::all())
    }

    /// Whether the failure repeats. A program that fails at random can fit any experiment
    /// by chance. A time-out on a large input is not chance, and would take long to repeat.
    pub fn fails_each_time(&mut self) -> Result<bool> {
        let data = self.data;
        if self.failure.verdict == Verdict::TimeLimit && data.input.len() > SMALL_BYTES {
            return Ok(true);
        }
        let cpu = self.time_for(data);
        all((0..REPEATS)
            .map(|_| Ok(self.executor.observe(data, cpu)?.verdict != Verdict::Accepted)))
    }

    /// How it fails to finish `hard` in many times as long as it needs to solve each of `controls`.
    pub fn stuck_on(&mut self, hard: &Draft, controls: &[Draft]) -> Result<Option<Verdict>> {
        let mut longest = Duration::ZERO;
        for control in controls {
            let observation = self.run(control)?;
            if !observation.is_right() || observation.cpu > LONGEST_CONTROL {
                return Ok(None);
            }
            longest = longest.max(observation.cpu);
        }
        let hard = TestData::of(&self.adapted(hard))?;
        let observation = self.executor.observe(&hard, SLOWER * longest + SLACK)?;
        Ok((!observation.has_finished()).then_some(observation.verdict))
    }

    /// Every input has the failed one's test number, since a program may choose its method by that.
    pub fn adapted(&self, draft: &Draft) -> Draft {
        let numbered = Draft { test: self.input.test, ..draft.clone() };
        self.families.iter().fold(numbered, |draft, family| family.nearest(&draft))
    }
}

/// Whether all `answers` are yes. No more are asked for after one that is not.
fn all(mut answers: impl Iterator<Item = Result<bool>>) -> Result<bool> {
    answers.find(|answer| !matches!(answer, Ok(true))).unwrap_or(Ok(true))
}
