//! One of our fixed tests, scored or extra, as `gen` and the packages name it.

use super::draft::{Draft, Input};
use super::extra::EXTRA_TESTS;
use super::suite;
use crate::base::{Result, Words};
use crate::contest::limits::{POINTS_PER_TEST, TESTS};

/// The scored tests are numbered from 1 to [`TESTS`], and the extra tests follow them.
#[derive(Clone, Copy)]
pub struct TestId(pub u32);

impl TestId {
    pub fn all(with_extra: bool) -> Vec<Self> {
        (1..=TESTS).map(Self).chain(Self::extra().filter(|_| with_extra)).collect()
    }

    pub fn extra() -> impl Iterator<Item = Self> {
        (TESTS + 1..).map(Self).take(EXTRA_TESTS.len())
    }

    /// The test with this number, or with this name for its files.
    pub fn named(name: &str) -> Option<Self> {
        let number = name.parse().ok().filter(|number| (1..=TESTS).contains(number));
        number.map(Self).or_else(|| Self::all(true).into_iter().find(|it| it.file_stem() == name))
    }

    /// Its place among the extra tests, from 0.
    pub fn extra_index(self) -> Option<usize> {
        self.0.checked_sub(TESTS + 1).map(|index| index as usize)
    }

    /// The name of its files, without the extension.
    pub fn file_stem(self) -> String {
        self.extra_index().map_or(format!("robot{}", self.0), |index| format!("extra{}", index + 1))
    }

    /// What it is for.
    pub fn aim(self) -> Words {
        self.extra_index().map_or_else(|| suite::aim(self.0), |index| EXTRA_TESTS[index].0)
    }

    pub fn points(self) -> u32 {
        if self.0 <= TESTS { POINTS_PER_TEST } else { 0 }
    }

    /// An extra test carries the number of the last scored test, whose limits it keeps, because some
    /// programs choose their method by that number.
    pub fn input(self) -> Result<Input> {
        let draft = self
            .extra_index()
            .map_or_else(|| suite::draft(self.0), |index| EXTRA_TESTS[index].1())?;
        Ok(Draft { test: self.0.min(TESTS), ..draft }.build()?)
    }
}
