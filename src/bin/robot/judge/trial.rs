//! One run of a program on one input, and its verdict.

use std::io::{self, Read, Seek, SeekFrom};

use serde::{Deserialize, Serialize};

use super::build::{Fault, Program};
use super::rules::{INPUT_FILE, OUTPUT_FILE, Rules};
use crate::base::{Result, Text};
use crate::contest::check::{Checker, Output};
use crate::contest::test_set::TestData;
use crate::process::{CrashKind, Ending, HostError, Job, Limits, MemoryCount, Report, Run, Runner};

/// How C++, Rust, Python and Java say that an allocation was refused.
const REFUSED_ALLOCATION: [&str; 4] =
    ["std::bad_alloc", "memory allocation of", "MemoryError", "OutOfMemoryError"];
/// Enough for a sanitizer's longest report.
const STDERR_TAIL_BYTES: u64 = 256 << 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    #[serde(rename = "AC")]
    Accepted,
    #[serde(rename = "WA")]
    WrongAnswer,
    #[serde(rename = "PE")]
    WrongFormat,
    #[serde(rename = "TLE")]
    TimeLimit,
    #[serde(rename = "MLE")]
    MemoryLimit,
    #[serde(rename = "OLE")]
    OutputLimit,
    #[serde(rename = "RE")]
    Crash,
}

impl Verdict {
    pub fn code(self) -> String {
        serde_json::json!(self).as_str().unwrap_or_default().into()
    }
}

#[derive(Clone)]
pub struct Trial {
    pub verdict: Verdict,
    pub report: Report,
    pub output: Output,
    pub limits: Limits,
    pub stderr_tail: String,
    pub has_stdout: bool,
    pub has_output_file: bool,
    /// The names of the files that it should not have made, in order.
    pub strays: Vec<String>,
}

impl Trial {
    /// A run that failed because of the machine has no verdict: the error is then a [`HostError`].
    pub fn run(
        runner: &mut Runner,
        program: &Program,
        data: &TestData,
        mut limits: Limits,
    ) -> Result<Self> {
        let is_online = program.rules == Rules::Online;
        limits.output_bytes = limits.output_bytes.max(2 * data.checker.answer_line.len() as u64);
        let run = runner.run(&Job {
            command: &program.command,
            input: &data.input,
            input_name: INPUT_FILE,
            output_name: OUTPUT_FILE,
            // While files are watched, it is given under any rules, to see whether it is read.
            has_stdin: is_online || limits.watches_files,
            limits,
        })?;
        let mut report = run.report.clone();
        if limits.memory_count == MemoryCount::Declared {
            report.memory_kib = report.memory_kib.max(program.static_kib);
        }
        // Names must match exactly, as at NOI, even on a disk that ignores their case.
        let mut strays = run.file_names(&program.command.links);
        let has_output_file = strays.iter().any(|name| name == OUTPUT_FILE);
        strays.retain(|name| name != INPUT_FILE && name != OUTPUT_FILE);
        let stdout = run.open(&run.stdout)?;
        let has_stdout = stdout.is_some();
        // A program that writes robot.out may still print notes to itself on standard output.
        let file = run.open(&run.folder.join(OUTPUT_FILE))?.filter(|_| has_output_file);
        let output = match file.or(stdout.filter(|_| is_online)) {
            Some(file) => data.checker.read(file)?,
            None => Output::default(),
        };
        let (verdict, stderr_tail) = (Verdict::Accepted, stderr_tail(&run)?);
        let mut trial = Self {
            verdict,
            report,
            output,
            limits,
            stderr_tail,
            has_stdout,
            has_output_file,
            strays,
        };
        trial.verdict = trial.decide(&data.checker);
        if trial.verdict != Verdict::Accepted {
            runner.check_space()?;
            trial.check_machine()?;
        }
        Ok(trial)
    }

    fn decide(&self, checker: &Checker) -> Verdict {
        let Self { report, limits, output, .. } = self;
        match report.ending {
            ending if ending.crash_kind() == Some(CrashKind::FileTooLarge) => Verdict::OutputLimit,
            _ if report.largest_output_bytes > limits.output_bytes => Verdict::OutputLimit,
            _ if report.memory_kib > limits.memory_kib => Verdict::MemoryLimit,
            _ if report.cpu > limits.cpu => Verdict::TimeLimit,
            Ending::Stopped | Ending::Stalled => Verdict::TimeLimit,
            Ending::Exited(0) if checker.accepts(output) => Verdict::Accepted,
            Ending::Exited(0) if checker.has_wrong_value(output) => Verdict::WrongAnswer,
            Ending::Exited(0) => Verdict::WrongFormat,
            _ if self.was_refused_memory() => Verdict::MemoryLimit,
            _ => Verdict::Crash,
        }
    }

    fn was_refused_memory(&self) -> bool {
        let mut last_lines = self.stderr_tail.lines().rev().take(40);
        last_lines.any(|line| REFUSED_ALLOCATION.iter().any(|words| line.contains(words)))
    }

    fn check_machine(&self) -> Result<(), HostError> {
        let Self { report, limits, .. } = self;
        HostError::check_run(report, *limits)?;
        // C's malloc, and the loading of a program, have no other way to report a refusal.
        let may_lack_memory = self.was_refused_memory()
            || report.ending.crash_kind() == Some(CrashKind::InvalidMemory)
            || self.stderr_tail.contains("failed to map segment");
        if may_lack_memory && report.memory_kib <= limits.memory_kib {
            HostError::check_address_space(*limits)?;
        }
        Ok(())
    }

    /// The fault that a failed run has reported itself.
    pub fn fault(&self, program: &Program) -> Option<Fault> {
        if self.verdict == Verdict::Accepted { None } else { program.fault_in(&self.stderr_tail) }
    }

    /// Whether a shell has complained of `system("pause")`, as in "sh: 1: pause: not found".
    pub fn has_paused(&self) -> bool {
        let complains =
            |line: &str| line.contains("sh: ") && line.to_lowercase().contains("pause: ");
        self.stderr_tail.lines().any(complains)
    }

    /// Whether both failed, and in the same way.
    pub fn fails_like(&self, other: &Self) -> bool {
        self.verdict == other.verdict
            && (self.verdict != Verdict::Crash || self.report.ending == other.report.ending)
    }

    /// How it ended, if it crashed.
    pub fn crash(&self) -> Option<Text> {
        (self.verdict == Verdict::Crash).then(|| Text::of(&self.report.ending))
    }
}

fn stderr_tail(run: &Run) -> io::Result<String> {
    let Some(mut file) = run.open(&run.stderr)? else { return Ok(String::new()) };
    let start = file.metadata()?.len().saturating_sub(STDERR_TAIL_BYTES);
    file.seek(SeekFrom::Start(start))?;
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into())
}
