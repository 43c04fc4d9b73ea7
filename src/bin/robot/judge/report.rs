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
use crate::base::{Error, Result, Text, message, tr};
use crate::contest::test_set::Purpose;
use crate::process::{HostError, LauncherEnded};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// Why the program has no verdicts. All else but `potential` is then empty.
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
    /// A student has no program that can be judged. A misnamed one has a `potential`.
    Absent(Text),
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
    /// results.json has always had this name for them.
    #[serde(rename = "gaps")]
    pub skipped_checks: Vec<SkippedCheck>,
}

/// Something that could not be looked into.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SkippedCheck {
    pub note: Text,
    /// Whether this machine is the cause, so that another run may do better.
    pub is_hosts: bool,
}

impl SkippedCheck {
    pub fn new(note: Text) -> Self {
        Self { note, is_hosts: false }
    }

    pub fn by_host(note: Text) -> Self {
        Self { note, is_hosts: true }
    }

    /// The check that `error` has ended, unless it ends the judging altogether.
    pub fn left_by(error: Error) -> Result<Self> {
        let note = |why: Text| {
            tr!("note: the search for faults ended early: {}", "注意：查错提前结束：{}", why)
        };
        match (error.find::<HostError>(), error.find::<LauncherEnded>()) {
            (Some(why), _) => Ok(Self::by_host(note(Text::of(why)))),
            (_, Some(_)) => Ok(Self::new(note(Text::of(&NotJudged::EndedLauncher)))),
            _ => Err(error),
        }
    }

    pub fn without_input() -> Self {
        Self::new(tr!(
            "note: hidden faults were not looked for, since the program does not get its input",
            "注意：程序没有读到输入，所以没有检查隐藏的错误"
        ))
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
            all.retain(|it| **it != SkippedCheck::without_input() && !later.contains(it));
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
    Self::Absent(why) => why;
    Self::EndedLauncher =>
        "the program ended the process that started it", "程序终止了启动它的评测进程";
});

message!(SkippedCheck {
    Self { note, .. } => note;
});
