//! Running one program on any inputs, and telling the user what is going on.

use super::build::Program;
use super::trial::Trial;
use crate::base::error::Result;
use crate::contest::data::draft::Draft;
use crate::contest::test_set::TestData;
use crate::process::{Limits, Runner};

pub struct Tester<'a> {
    pub runner: &'a mut Runner,
    pub program: &'a Program,
    pub limits: Limits,
    pub status: Status<'a>,
}

pub type Status<'a> = &'a (dyn Fn(Activity) + Sync);

/// What the judge is busy with, for a progress line.
#[derive(Clone, Copy)]
pub enum Activity<'a> {
    Building,
    Running { test: &'a str },
    WatchingFiles,
    NamingMistake,
    Checking { done: usize, total: usize },
    TryingNoi,
    Trying { number: usize, roads: usize },
    Shrinking { roads: usize },
}

impl Tester<'_> {
    pub fn run(&mut self, data: &TestData, limits: Limits) -> Result<Trial> {
        Trial::run(self.runner, self.program, data, limits)
    }

    pub fn run_draft(&mut self, draft: &Draft, limits: Limits) -> Result<Trial> {
        self.run(&TestData::new(draft.build()?)?, limits)
    }
}
