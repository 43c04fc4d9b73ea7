//! What was seen of a failed run.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::build::Program;
use super::rules::{OUTPUT_FILE, Rules};
use super::trial::{Exit, Trial, Verdict};
use crate::base::error::Result;
use crate::base::message::{message, tr};
use crate::base::text::excerpt;
use crate::contest::check::{Checker, Outcome};
use crate::process::{CrashKind, Ending, MemoryCount};

const MOST_STDERR_LINES: usize = 6;
/// Words in the first line of a long report, whose end says little.
const REPORT_STARTS: [&str; 5] = [
    "Sanitizer: ",
    "runtime error: ",
    " panicked at ",
    "Exception in thread",
    "Error: attempt to ",
];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub symptom: Symptom,
    /// Where the answer went, if the output is empty.
    pub misplaced_output: Option<MisplacedOutput>,
    pub stderr: Option<Stderr>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Symptom {
    /// What `robot check` says of the output.
    Output(Outcome),
    Asleep {
        wall: Duration,
        cpu: Duration,
    },
    Slow {
        limit: Duration,
        cpu: Duration,
        end: SlowEnd,
    },
    DeclaredMemory {
        mib: u64,
        limit_mib: u64,
    },
    Memory {
        limit_mib: u64,
    },
    LongOutput {
        limit_mib: u64,
    },
    Crash(Exit),
    /// A segmentation fault of a program whose global arrays are over the memory limit.
    CrashWithHugeArrays {
        exit: Exit,
        mib: u64,
    },
}

/// How a run that was over the time limit ended.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SlowEnd {
    Right,
    Wrong,
    Crashed,
    Stopped,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MisplacedOutput {
    File(String),
    Stdout,
}

/// The few lines of standard error that say the most.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Stderr {
    StartOfReport(Vec<String>),
    End(Vec<String>),
}

impl Explanation {
    pub fn of(trial: &Trial, program: &Program, checker: &Checker) -> Result<Self> {
        let symptom = symptom(trial, program, checker)?;
        let has_output = !trial.output.head.trim_ascii().is_empty();
        let needs_stderr = match trial.verdict {
            Verdict::WrongAnswer | Verdict::WrongFormat => !has_output,
            verdict => verdict != Verdict::OutputLimit,
        };
        Ok(Self {
            symptom,
            misplaced_output: misplaced_output(trial, program.rules).filter(|_| !has_output),
            stderr: quote(&trial.stderr_tail).filter(|_| needs_stderr),
        })
    }
}

fn symptom(trial: &Trial, program: &Program, checker: &Checker) -> Result<Symptom> {
    let Trial { report, limits, .. } = trial;
    let (mib, limit_mib) = (report.memory_kib.div_ceil(1024), limits.memory_kib / 1024);
    Ok(match (trial.verdict, trial.crash()) {
        (_, Some(exit))
            if exit.crash_kind() == Some(CrashKind::InvalidMemory)
                && program.static_kib > limits.memory_kib =>
        {
            Symptom::CrashWithHugeArrays { exit, mib: program.static_kib / 1024 }
        }
        (_, Some(exit)) => Symptom::Crash(exit),
        (Verdict::TimeLimit, _) if report.cpu <= limits.cpu => {
            Symptom::Asleep { wall: report.wall, cpu: report.cpu }
        }
        (Verdict::TimeLimit, _) => {
            let end = match report.ending {
                Ending::Exited(0) if checker.accepts(&trial.output) => SlowEnd::Right,
                Ending::Exited(0) => SlowEnd::Wrong,
                Ending::Exited(_) | Ending::Signalled(_) => SlowEnd::Crashed,
                _ => SlowEnd::Stopped,
            };
            Symptom::Slow { limit: limits.cpu, cpu: report.cpu, end }
        }
        (Verdict::MemoryLimit, _)
            if limits.memory_count == MemoryCount::Declared && mib > limit_mib =>
        {
            Symptom::DeclaredMemory { mib, limit_mib }
        }
        (Verdict::MemoryLimit, _) => Symptom::Memory { limit_mib },
        (Verdict::OutputLimit, _) => Symptom::LongOutput { limit_mib: limits.output_bytes >> 20 },
        _ => Symptom::Output(checker.judge(&trial.output)?),
    })
}

fn misplaced_output(trial: &Trial, rules: Rules) -> Option<MisplacedOutput> {
    match trial.files.strays.first() {
        Some(name) => Some(MisplacedOutput::File(excerpt(name.as_bytes(), 80))),
        None => (rules == Rules::Noi && trial.files.has_stdout).then_some(MisplacedOutput::Stdout),
    }
}

fn quote(stderr: &str) -> Option<Stderr> {
    let lines = Vec::from_iter(stderr.lines().filter(|line| !line.trim().is_empty()));
    let from = |start: usize| {
        let quoted = lines[start..].iter().take(MOST_STDERR_LINES);
        quoted.map(|line| excerpt(line.as_bytes(), 200)).collect()
    };
    let starts_report = |line: &&str| REPORT_STARTS.iter().any(|words| line.contains(words));
    match lines.iter().position(starts_report) {
        _ if lines.is_empty() => None,
        Some(start) => Some(Stderr::StartOfReport(from(start))),
        None => Some(Stderr::End(from(lines.len().saturating_sub(MOST_STDERR_LINES)))),
    }
}

message!(Symptom {
    Self::Output(outcome) => outcome;
    Self::Asleep { wall, cpu } =>
        ("time limit: still not done after {:.1} s, with only {} ms of CPU time used; it \
          seems to sleep or wait",
         wall.as_secs_f64(), cpu.as_millis()),
        ("超出时间限制：{:.1} 秒后仍未结束，却只用了 {} ms 的 CPU 时间，像是在休眠或等待",
         wall.as_secs_f64(), cpu.as_millis());
    Self::Slow { limit, cpu, end } => {
        let (limit, used) = (limit.as_secs_f64(), cpu.as_secs_f64());
        tr!(
            "time limit: more than {limit} s of CPU time; {} after {used:.2} s",
            "超出时间限制：CPU 时间超过 {limit} 秒；运行 {used:.2} 秒后{}", end
        )
    };
    Self::DeclaredMemory { mib, limit_mib } =>
        "memory limit: it declares {mib} MiB, more than {limit_mib} MiB; NOI counts memory \
         that is never used too",
        "超出内存限制：开了 {mib} MiB，超过 {limit_mib} MiB；NOI 把没用到的内存也算在内";
    Self::Memory { limit_mib } =>
        "memory limit: it needs more than {limit_mib} MiB",
        "超出内存限制：所需内存超过 {limit_mib} MiB";
    Self::LongOutput { limit_mib } =>
        "output limit: it wrote more than {limit_mib} MiB to a stream or file",
        "输出超限：向一个流或文件写了超过 {limit_mib} MiB";
    Self::Crash(Exit::Status(status)) =>
        "runtime error: it ended with exit status {status}", "运行时错误：返回值是 {status}，不是 0";
    Self::Crash(exit) => {
        let meaning = exit.crash_kind().map_or(tr!("", ""), |kind| tr!(" ({})", "（{}）", kind));
        tr!("runtime error: it ended with {}{}", "运行时错误：程序收到 {}{}", exit, meaning)
    };
    Self::CrashWithHugeArrays { exit, mib } =>
        "runtime error: it ended with {} (its global arrays take {mib} MiB, which may be too much \
         for it to start)",
        "运行时错误：程序收到 {}（全局数组共 {mib} MiB，可能大到无法启动）", exit;
});

message!(SlowEnd {
    Self::Right => "it finished with the right answer", "结束，答案正确";
    Self::Wrong => "it finished with a wrong output", "结束，输出有误";
    Self::Crashed => "it crashed", "崩溃";
    Self::Stopped => "it was still not done when it was stopped", "仍未结束，被强制终止";
});

message!(MisplacedOutput {
    Self::File(name) =>
        "It wrote to the file {name}, which is not {OUTPUT_FILE}.",
        "程序写的文件是 {name}，而不是 {OUTPUT_FILE}。";
    Self::Stdout =>
        "It wrote to standard output, but NOI reads only {OUTPUT_FILE}.",
        "程序写到了标准输出，但 NOI 只读取 {OUTPUT_FILE}。";
});

message!(Stderr {
    Self::StartOfReport(_) => "Its standard error says:", "标准错误中的报告：";
    Self::End(_) => "Its standard error ends:", "标准错误的最后几行：";
});
