//! The order in which inputs are tried.

use std::iter::Cycle;
use std::slice::Iter;
use std::time::{Duration, Instant};

use super::cases;
use crate::base::{Error, Result, counted, tr};
use crate::contest::data::{Draft, Rng};
use crate::contest::test_set::{Test, TestSet};
use crate::judge::build::Fault;
use crate::judge::diagnose::{Diagnosed, diagnose};
use crate::judge::score::{self, Tested};
use crate::judge::subject::OtherBuilds;
use crate::judge::tester::Tester;
use crate::judge::trial::Trial;
use crate::judge::{Row, scope};

/// The share of the budget for small random networks before the fixed tests get their turn.
const SMALL_SHARE: f64 = 0.35;
/// The sanitizer build may use this much more, as CPU time, on those networks.
const CHECKED_SHARE: f64 = 0.2;
/// No more of them are kept for the sanitizer build.
const MOST_KEPT: usize = 2000;
/// A network of at most this many roads takes a right program no time to speak of.
pub const TINY_ROADS: usize = 200;

pub struct Search<'a, 'b> {
    pub tester: &'a mut Tester<'b>,
    budget: Duration,
    /// It moves on by the time of the sanitizer build, which the budget does not cover.
    deadline: Instant,
    rng: Rng,
    /// The test numbers that its networks take in turn.
    numbers: Cycle<Iter<'a, u32>>,
    pub tried: Tried,
    pub tiny_needs: Option<Needs>,
}

/// How much was tried.
#[derive(Default, Clone, Copy)]
pub struct Tried {
    pub corners: usize,
    pub random: usize,
    pub large: usize,
    pub most_roads: usize,
    /// All tries, those of the sanitizer build too.
    pub total: usize,
    /// Whether there was an input to start from, and the program passed it.
    pub has_passed_start: bool,
}

/// The most that a program has taken on a tiny network.
#[derive(Default, Clone, Copy)]
pub struct Needs {
    pub cpu: Duration,
    pub memory_kib: u64,
}

/// What ends a search early.
pub enum Stop {
    Failure(Draft, Box<Trial>),
    /// The ordinary build passes, but the sanitizer build does not.
    Fault(Draft, Box<(Row, Fault)>),
    Error(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

impl<'a, 'b> Search<'a, 'b> {
    pub fn new(
        tester: &'a mut Tester<'b>,
        budget: Duration,
        seed: u64,
        numbers: &'a [u32],
    ) -> Self {
        let (deadline, rng) = (Instant::now() + budget, Rng::new(seed));
        let numbers = numbers.iter().cycle();
        Self { tester, budget, deadline, rng, numbers, tried: Tried::default(), tiny_needs: None }
    }

    pub fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }

    /// A failure that a judge would see tells the most, so the sanitizer build comes after the ordinary.
    pub fn run(
        &mut self,
        start: Option<&Draft>,
        tests: &TestSet,
        builds: &mut OtherBuilds,
    ) -> Result<Diagnosed, Stop> {
        if let Some(start) = start {
            let tested = self.attempt(&Test::of_draft(start)?)?;
            self.check(builds, &[tested], Duration::MAX)?;
            self.tried.has_passed_start = true;
        }
        let small = self.try_small(self.budget.mul_f64(1.0 - SMALL_SHARE))?;
        let mut fixed = Vec::new();
        for test in tests.all() {
            self.tried.large += 1;
            fixed.push(self.attempt(test)?);
        }

        let (started, earlier_runs) = (Instant::now(), builds.sanitizer.finished_runs);
        let sanitizer = self.check(builds, &small, self.budget.mul_f64(CHECKED_SHARE));
        let diagnosis = sanitizer.and_then(|()| self.diagnose(builds, &fixed));
        self.tried.total += builds.sanitizer.finished_runs - earlier_runs;
        self.deadline += started.elapsed();
        let diagnosis = diagnosis?;

        while !self.time_left().is_zero() {
            let test = self.next_number();
            let Some(draft) = cases::any_size(&mut self.rng, test) else { continue };
            if draft.roads.len() > cases::LARGE_ROADS {
                self.tried.large += 1;
            } else {
                self.tried.random += 1;
            }
            self.attempt(&Test::of_draft(&draft)?)?;
        }
        Ok(diagnosis)
    }

    fn next_number(&mut self) -> u32 {
        self.numbers.next().copied().unwrap_or(0)
    }

    /// The corner cases, and then random networks while more than `reserve` is left.
    fn try_small(&mut self, reserve: Duration) -> Result<Vec<Tested>, Stop> {
        let mut passed = Vec::new();
        for draft in cases::corners() {
            let Some(draft) = scope::as_test(draft, self.next_number()) else { continue };
            self.tried.corners += 1;
            passed.push(self.attempt(&Test::of_draft(&draft)?)?);
        }
        while self.time_left() > reserve {
            let (number, test) = (self.tried.random as u32, self.next_number());
            let Some(draft) = cases::small(&mut self.rng, number, test) else { continue };
            self.tried.random += 1;
            passed.push(self.attempt(&Test::of_draft(&draft)?)?);
            passed.truncate(MOST_KEPT);
        }
        Ok(passed)
    }

    fn attempt(&mut self, test: &Test) -> Result<Tested, Stop> {
        let roads = test.load()?.checker.network.road_count() as usize;
        self.tried.total += 1;
        self.tried.most_roads = self.tried.most_roads.max(roads);
        let (number, size) = (self.tried.total, counted(roads, "road"));
        (self.tester.status)(tr!("try {number}: {size}", "第 {number} 组数据：{roads} 条道路"));
        let tested = score::run(self.tester, test, &[])?;
        if let Some(failure) = tested.failure {
            return Err(Stop::Failure(test.load()?.draft(), Box::new(failure.trial)));
        }
        if roads <= TINY_ROADS {
            let needs = self.tiny_needs.get_or_insert_default();
            needs.cpu = needs.cpu.max(tested.cpu());
            needs.memory_kib = needs.memory_kib.max(tested.row.memory_kib);
        }
        Ok(tested)
    }

    fn check(
        &mut self,
        builds: &mut OtherBuilds,
        passed: &[Tested],
        budget: Duration,
    ) -> Result<(), Stop> {
        match builds.sanitizer.first_fault(self.tester, &Vec::from_iter(passed), budget)? {
            Some((tested, fault)) => stop_at(tested, fault),
            None => Ok(()),
        }
    }

    fn diagnose(&mut self, builds: &mut OtherBuilds, fixed: &[Tested]) -> Result<Diagnosed, Stop> {
        let (findings, diagnosis) = diagnose(self.tester, builds, fixed, &[])?;
        for finding in &findings {
            let tested = fixed.iter().find(|it| finding.test.as_ref() == Some(&it.test.name));
            if let Some((tested, fault)) = tested.zip(finding.fault()) {
                stop_at(tested, fault.clone())?;
            }
        }
        Ok((findings, diagnosis))
    }
}

fn stop_at(tested: &Tested, fault: Fault) -> Result<(), Stop> {
    Err(Stop::Fault(tested.test.load()?.draft(), Box::new((tested.row.clone(), fault))))
}
