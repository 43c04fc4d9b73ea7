//! Running one program on any inputs, and telling the user what is going on.

use super::build::Program;
use super::trial::Trial;
use crate::base::{Result, counted, message};
use crate::contest::data::draft::Draft;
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
        self.run(&TestData::of(draft)?, limits)
    }
}

message!(Activity<'_> {
    Self::Building => "building", "正在编译";
    Self::Running { test } => "running {test}", "正在运行 {test}";
    Self::WatchingFiles => "watching which files it opens", "正在查看程序打开了哪些文件";
    Self::NamingMistake => "looking for the mistake", "正在分析错因";
    Self::Checking { done, total } =>
        "looking for faults: {done} of {total} tests done",
        "正在查错：{total} 个测试点已完成 {done} 个";
    Self::TryingNoi => "trying NOI's rules", "正在按 NOI 的规则试运行";
    Self::Trying { number, roads } =>
        ("try {number}: {}", counted(roads, "road")), "第 {number} 组数据：{roads} 条道路";
    Self::Shrinking { roads } =>
        ("shrinking: trying {}", counted(roads, "road")), "正在缩小输入：尝试 {roads} 条道路";
});
