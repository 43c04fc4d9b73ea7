//! All that is known of one program. It is plain data, and nothing edits it once it is made.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::build::BuildFailure;
use super::conclusion::Conclusion;
use super::explanation::Explanation;
use super::finding::Finding;
use super::mistakes::Mistake;
use super::mistakes::naming::{Bill, Family};
use super::trial::Verdict;
use crate::base::{Error, Result, Text, message};
use crate::contest::test_set::Purpose;
use crate::process::{HostError, LauncherEnded};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// Why the program has no verdicts. Everything else is then empty.
    pub not_judged: Option<NotJudged>,
    /// How it was built, as the user would type it.
    pub build: Option<String>,
    pub build_notes: Vec<Text>,
    pub tests: Vec<Row>,
    pub first_failure: Option<FirstFailure>,
    pub conclusion: Conclusion,
    pub diagnosis: Diagnosis,
    pub small_failure: Option<FailingInput>,
    /// The report of the same program with its file I/O put right, if that is what costs it marks.
    pub potential: Option<Box<Report>>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NotJudged {
    BuildFailure(BuildFailure),
    /// The program ended the process that started it.
    EndedLauncher,
}

/// The result of one test. It keeps no output, so a whole class of them is small.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub name: String,
    /// Its number, if it is one of our tests.
    pub number: Option<u32>,
    pub verdict: Verdict,
    pub time_ms: u64,
    pub memory_kib: u64,
    pub purpose: Purpose,
    pub crash: Option<Text>,
    /// Our own CPU time, on a test that timed out.
    pub reference_ms: Option<u64>,
    /// The time limit, if the judge ended the run for its time. It would have needed more.
    pub stopped_over: Option<Duration>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FirstFailure {
    pub name: String,
    pub verdict: Verdict,
    pub explanation: Explanation,
    /// A shell command that gives its input.
    pub reproduce: String,
}

/// An input on which the program fails, with both outputs.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FailingInput {
    pub input: String,
    /// The first few lines that the program printed, safe to show.
    pub output: String,
    pub answer: String,
    pub verdict: Verdict,
    pub explanation: Explanation,
    /// The named mistake that it shows.
    pub mistake: Option<Mistake>,
    pub bill: Option<Bill>,
    /// Inputs on which the program never failed, where there is neither a name nor a bill.
    pub family: Option<Family>,
}

/// What was run beyond the scored tests. It changes neither score nor exit status.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    pub extra_tests: Vec<Row>,
    /// How many inputs the sanitizer build ran to the end.
    pub checked_tests: usize,
    #[serde(rename = "gaps")]
    pub skipped_checks: Vec<SkippedCheck>,
}

/// Something that could not be looked into.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SkippedCheck {
    HostError(HostError),
    EndedLauncher,
    /// The system does not let the program be traced, or its calls are not understood.
    FilesNotWatched,
    /// The checks would mean nothing, since the program never gets its input.
    ChecksWithoutInput,
    /// No test keeps the contest's rules.
    ChecksWithoutTests,
    ChecksNotBuilt(BuildFailure),
    /// The sanitizer build was made without one of its checks.
    CheckMissing(Text),
    ChecksHaveTrouble(HostError),
    /// With the first words of the sanitizer build's standard error, if it has any.
    ChecksCannotRun {
        complaint: Option<String>,
        verdict: Verdict,
        crash: Option<Text>,
    },
    ChecksUnfinished {
        finished: usize,
        total: usize,
    },
}

impl SkippedCheck {
    /// The gap that `error` leaves, unless it ends the judging altogether.
    pub fn left_by(error: Error) -> Result<Self> {
        let ended = error.find::<LauncherEnded>().map(|_| Self::EndedLauncher);
        error.find::<HostError>().cloned().map(Self::HostError).or(ended).ok_or(error)
    }
}

impl From<NotJudged> for Report {
    fn from(why: NotJudged) -> Self {
        Self { not_judged: Some(why), ..Self::default() }
    }
}

impl Report {
    pub fn score(&self) -> usize {
        score(&self.tests)
    }

    /// Its own come first, and then those of its logic, if its file I/O hid them.
    pub fn findings(&self) -> impl Iterator<Item = &Finding> {
        let hidden = self.potential.iter().flat_map(|it| it.conclusion.findings());
        self.conclusion.findings().chain(hidden)
    }

    /// Once its file I/O has been put right, the checks that lacked an input were made after all.
    pub fn skipped_checks(&self) -> Vec<&SkippedCheck> {
        let mut all = Vec::from_iter(&self.diagnosis.skipped_checks);
        if let Some(potential) = &self.potential {
            let later = &potential.diagnosis.skipped_checks;
            all.retain(|it| **it != SkippedCheck::ChecksWithoutInput && !later.contains(it));
            all.extend(later);
        }
        all
    }

    pub fn has_full_marks(&self) -> bool {
        self.not_judged.is_none() && self.first_failure.is_none()
    }
}

pub fn passed(rows: &[Row]) -> usize {
    rows.iter().filter(|row| row.verdict == Verdict::Accepted).count()
}

pub fn score(rows: &[Row]) -> usize {
    100 * passed(rows) / rows.len().max(1)
}

message!(NotJudged {
    Self::BuildFailure(failure) => (failure.summary());
    Self::EndedLauncher =>
        "the program ended the process that started it", "程序终止了启动它的评测进程";
});

message!(SkippedCheck {
    Self::HostError(error) =>
        "note: the search for faults ended early: {}", "注意：查错提前结束：{}", error;
    Self::EndedLauncher =>
        "note: the search for faults ended early: {}",
        "注意：查错提前结束：{}", NotJudged::EndedLauncher;
    Self::FilesNotWatched =>
        "note: a wrong file name may go unnamed, since the files that the program opens could \
         not be watched (ptrace is refused here, or the program is not a native 64-bit one)",
        "注意：无法查看程序打开了哪些文件（本机不允许 ptrace，或者它不是本机的 64 位程序），文件名写错了可能查不出来";
    Self::ChecksWithoutInput =>
        "note: hidden faults were not looked for, since the program does not get its input",
        "注意：程序没有读到输入，所以没有检查隐藏的错误";
    Self::ChecksWithoutTests =>
        "note: hidden faults were not looked for, since no test keeps the contest's rules",
        "注意：没有一个测试点符合题目的数据范围，所以没有检查隐藏的错误";
    Self::ChecksNotBuilt(failure) =>
        "note: hidden faults were not looked for, since the sanitizer build cannot be built ({}). \
         Are the sanitizers installed?",
        "注意：没有检查越界和溢出，因为开启 sanitizer 后无法编译（{}）。sanitizer 装好了吗？",
        failure.first_error.as_ref().map_or(Text::of(&failure.reason), |it| Text::of(&it.message));
    Self::CheckMissing(note) => note;
    Self::ChecksHaveTrouble(error) =>
        "note: hidden faults were not looked for, since the sanitizer build cannot be used: {}",
        "注意：没有检查越界和溢出，因为开启 sanitizer 的程序无法使用：{}", error;
    Self::ChecksCannotRun { complaint, verdict, crash } =>
        "note: hidden faults were not looked for, since the sanitizer build cannot run here ({})",
        "注意：没有检查越界和溢出，因为开启 sanitizer 的程序在本机无法运行（{}）",
        match (complaint, crash) {
            (Some(complaint), _) => Text::of(complaint),
            (None, Some(exit)) => Text::of(exit),
            (None, None) => Text::of(&verdict.code()),
        };
    Self::ChecksUnfinished { finished, total } =>
        "note: the sanitizer build is slower and larger, and finished only {finished} of {total} tests",
        "注意：开启 sanitizer 后程序更慢、更占内存，{total} 个测试点只跑完了 {finished} 个";
});
