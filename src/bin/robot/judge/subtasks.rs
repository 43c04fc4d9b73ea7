//! The subtasks of the contest's table that a partial solution earns, and what the next one needs.

use super::finding::Kind;
use super::report::Report;
use super::trial::Verdict;
use crate::contest::limits::{Property, SUBTASKS, Subtask};
use crate::contest::test_set::Purpose;
use crate::judge::mistakes::Mistake;

/// A table of all n × k states is within the limits up to this size.
const MOST_TABLE_CELLS: u64 = 5_000_000;

pub struct Subtasks {
    /// Those of which it passes every test. There is at least one.
    pub earned: Vec<&'static Subtask>,
    /// The first of the others.
    pub next: &'static Subtask,
}

/// The simplest method that earns a subtask.
#[derive(Clone, Copy)]
pub enum Method {
    Table,
    WithoutPrices,
    StateForEachRoad,
}

impl Subtasks {
    /// None unless the tests are ours. A program with a slip needs mending, not a better method.
    pub fn of(report: &Report) -> Option<Self> {
        let is_partial = report.diagnosis.cause().is_none_or(|cause| match cause.mistake() {
            Some(mistake) => is_a_choice_of_method(mistake),
            None => cause.kind() == Kind::Undefined,
        });
        if !is_partial || !matches!(report.tests.first()?.purpose, Purpose::Ours(_)) {
            return None;
        }
        let passes = |test: u32| {
            report.tests.get(test as usize - 1).is_some_and(|row| row.verdict == Verdict::Accepted)
        };
        let (earned, others): (Vec<_>, Vec<_>) =
            SUBTASKS.iter().partition(|subtask| subtask.tests.clone().all(passes));
        let next = *others.first()?;
        (!earned.is_empty()).then_some(Self { earned, next })
    }

    pub fn earned_tests(&self) -> Vec<u32> {
        self.earned.iter().flat_map(|subtask| subtask.tests.clone()).collect()
    }

    pub fn next_method(&self) -> Method {
        if u64::from(self.next.size) * u64::from(self.next.k) <= MOST_TABLE_CELLS {
            Method::Table
        } else if self.next.properties.contains(&Property::A) {
            Method::WithoutPrices
        } else {
            Method::StateForEachRoad
        }
    }
}

fn is_a_choice_of_method(mistake: Mistake) -> bool {
    matches!(mistake, Mistake::NoPrices | Mistake::Table | Mistake::EveryParameter)
}
