//! Running one program on any inputs, and telling the user what is going on.

use super::build::Program;
use super::trial::Trial;
use crate::base::{Result, Text};
use crate::contest::data::Draft;
use crate::contest::test_set::TestData;
use crate::process::{Limits, Runner};

pub struct Tester<'a> {
    pub runner: &'a mut Runner,
    pub program: &'a Program,
    pub limits: Limits,
    /// Whether a small input must keep its test's number even where the failure does not need it.
    pub keeps_test_number: bool,
    pub status: Status<'a>,
}

/// It is told what the judge is busy with, for a progress line.
pub type Status<'a> = &'a (dyn Fn(Text) + Sync);

impl Tester<'_> {
    pub fn run(&mut self, data: &TestData, limits: Limits) -> Result<Trial> {
        Trial::run(self.runner, self.program, data, limits)
    }

    pub fn run_draft(&mut self, draft: &Draft, limits: Limits) -> Result<Trial> {
        self.run(&TestData::of(draft)?, limits)
    }
}
