//! Looking for an input on which a program fails, and shrinking it.

mod cases;
mod edits;
mod failure;
mod look;
mod quick;
mod search;
mod shrink;

use std::time::{Duration, Instant};

use super::build::Toolchain;
use super::conclusion::{Conclusion, Failed};
use super::diagnose::{Diagnosed, diagnose};
use super::finding::Finding;
use super::report::{Diagnosis, FailingInput};
use super::score::Tested;
use super::subject::{OtherBuilds, Subject};
use super::tester::{Status, Tester};
use super::trial::Verdict;
use crate::base::{Result, Text};
use crate::contest::data::Draft;
use crate::contest::test_set::{Test, TestSet};
use crate::process::{Limits, Runner};
pub use failure::Failure;
pub use quick::small_failure;
pub use search::Tried;
use search::{Search, Stop};

pub struct Stress<'a> {
    pub toolchain: &'a Toolchain,
    pub limits: Limits,
    /// For random networks and shrinking. The fixed tests and the sanitizer build run whatever it is.
    pub budget: Duration,
    pub seed: u64,
    /// The input to try first.
    pub start: Option<&'a Draft>,
    /// The tests to keep to.
    pub only: Option<&'a [u32]>,
    pub status: Status<'a>,
}

pub struct StressReport {
    pub build: Option<String>,
    pub build_notes: Vec<Text>,
    pub tried: Tried,
    pub time: Duration,
    pub found: Option<Found>,
    pub conclusion: Conclusion,
    pub diagnosis: Diagnosis,
}

/// A failure, once it has been shrunk.
pub struct Found {
    pub failure: Failure,
    pub failing: FailingInput,
    /// How many roads it had before.
    pub first_roads: usize,
}

impl Stress<'_> {
    pub fn report(&self, subject: Subject) -> Result<StressReport> {
        let (tests, runner) = (TestSet::ours(self.only), &mut Runner::open()?);
        let program =
            &subject.compile(runner, self.toolchain, &tests)?.map_err(|failure| *failure)?;
        let builds = &mut OtherBuilds::of(program, runner)?;

        let started = Instant::now();
        let Self { limits, status, only, .. } = *self;
        let tester =
            &mut Tester { runner, program, limits, keeps_test_number: only.is_some(), status };
        let mut search = Search::new(tester, self.budget, self.seed, only.unwrap_or(&[]));
        let (found, (findings, diagnosis)) = match search.run(self.start, &tests, builds) {
            Ok(diagnosed) => (None, diagnosed),
            Err(stop) => self.explain(&mut search, builds, stop)?,
        };
        let failing =
            found.as_ref().map(|it| &it.failing).filter(|it| it.verdict != Verdict::Accepted);
        // The inputs of a search have no names.
        let failed =
            failing.map(|it| Failed { test: "", has_small_input: true, mistake: it.mistake });
        let conclusion = Conclusion::new(findings, failed);
        let (build, build_notes) = (program.build_line(), program.notes.clone());
        let (tried, time) = (search.tried, started.elapsed());
        Ok(StressReport { build, build_notes, tried, time, found, conclusion, diagnosis })
    }

    fn explain(
        &self,
        search: &mut Search,
        builds: &mut OtherBuilds,
        stop: Stop,
    ) -> Result<(Option<Found>, Diagnosed)> {
        // Each round of shrinking gets this much, even after a late find.
        let least_time = self.budget / 3;
        let time = search.time_left().max(least_time);
        let tester = &mut *search.tester;
        let (first_roads, mut failure) = match stop {
            Stop::Failure(draft, trial) => {
                let is_users = self.start.is_some() && !search.tried.has_passed_start;
                let start = Failure::new(draft, *trial)?.or_clearer(tester, is_users)?;
                (start.draft.roads.len(), start.shrunk(tester, search.tiny_needs, time)?)
            }
            Stop::Fault(draft, found) => {
                let (roads, (row, fault)) = (draft.roads.len(), *found);
                (roads, Failure::of_fault(tester, &mut builds.sanitizer, draft, &row, fault, time)?)
            }
            Stop::Error(error) => return Err(error),
        };
        let (mut tested, mut findings, mut diagnosis) = diagnose_alone(tester, builds, &failure)?;

        // An overrun often does harm only when it is large, but the sanitizer build sees the smallest.
        let fault = findings.iter().find_map(Finding::fault).cloned();
        if let Some(fault) = fault.filter(|_| failure.fault.is_none() && !failure.is_readable()) {
            let (sanitizer, draft) = (&mut builds.sanitizer, failure.draft.clone());
            let smaller =
                Failure::of_fault(tester, sanitizer, draft, &tested.row, fault, least_time)?;
            if smaller.is_readable() {
                failure = smaller;
                let mistake = findings.into_iter().find(|it| it.mistake().is_some());
                (tested, findings, diagnosis) = diagnose_alone(tester, builds, &failure)?;
                // The smaller input may be passed by luck, and then it shows no mistake.
                findings.extend(mistake.filter(|_| tested.has_passed()));
            }
        }
        let is_logical = findings.iter().all(|it| it.test.is_none() || it.mistake().is_some());
        let failing = match is_logical && failure.is_readable() && Failure::is_quick(&failure.trial)
        {
            true => failure.explain(tester, findings.iter().find_map(Finding::mistake), false)?,
            false => failure.describe(tester.program)?,
        };
        Ok((Some(Found { failure, failing, first_roads }), (findings, diagnosis)))
    }
}

fn diagnose_alone(
    tester: &mut Tester,
    builds: &mut OtherBuilds,
    failure: &Failure,
) -> Result<(Tested, Vec<Finding>, Diagnosis)> {
    let test = Test::of_draft(&failure.draft)?;
    let mut tested =
        Tested::new(&test, &*test.load()?, failure.trial.clone(), tester.program, &[])?;
    tested.fault = failure.fault.clone().or(tested.fault);
    let (findings, diagnosis) = diagnose(tester, builds, std::slice::from_ref(&tested), &[])?;
    Ok((tested, findings, diagnosis))
}
