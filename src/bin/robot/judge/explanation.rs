//! What was seen of a failed run.

use serde::{Deserialize, Serialize};

use super::build::Program;
use super::rules::{OUTPUT_FILE, Rules};
use super::trial::{Trial, Verdict};
use crate::base::{Result, Text, excerpt, tr};
use crate::contest::check::{Checker, Outcome, WrongNumbers};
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
    pub symptom: Text,
    /// What `robot check` says of a wrong answer.
    pub wrong: Option<WrongNumbers>,
    /// Whether it ended of its own accord, without a word.
    pub gives_up: bool,
    /// Where the answer went, if the output is empty.
    pub misplaced_output: Option<Text>,
    /// The few lines of standard error that say the most.
    pub stderr: Option<Text>,
}

impl Explanation {
    pub fn of(trial: &Trial, program: &Program, checker: &Checker) -> Result<Self> {
        let has_output = !trial.output.head.trim_ascii().is_empty();
        let needs_stderr = match trial.verdict {
            Verdict::WrongAnswer | Verdict::WrongFormat => !has_output,
            verdict => verdict != Verdict::OutputLimit,
        };
        let (symptom, wrong) = match symptom(trial, program, checker) {
            Some(symptom) => (symptom, None),
            None => match checker.judge(&trial.output)? {
                ref outcome @ Outcome::Wrong(ref wrong) => (Text::of(outcome), Some(wrong.clone())),
                outcome => (Text::of(&outcome), None),
            },
        };
        let misplaced_output = misplaced_output(trial, program.rules).filter(|_| !has_output);
        let stderr = quote(&trial.stderr_tail).filter(|_| needs_stderr);
        let ends_early = match trial.verdict {
            Verdict::WrongFormat => !has_output && !lacks_output_file(trial, program),
            verdict => verdict == Verdict::Crash && trial.report.ending == Ending::Exited(1),
        };
        let gives_up = ends_early && misplaced_output.is_none() && stderr.is_none();
        Ok(Self { symptom, wrong, gives_up, misplaced_output, stderr })
    }
}

fn lacks_output_file(trial: &Trial, program: &Program) -> bool {
    program.rules == Rules::Noi && !trial.has_output_file
}

/// None if the output is what is wrong.
fn symptom(trial: &Trial, program: &Program, checker: &Checker) -> Option<Text> {
    let Trial { report, limits, .. } = trial;
    let (mib, limit_mib) = (report.memory_kib.div_ceil(1024), limits.memory_kib / 1024);
    let is_declared = limits.memory_count == MemoryCount::Declared;
    Some(match (trial.verdict, report.ending) {
        (Verdict::Crash, Ending::Exited(status)) => tr!(
            "runtime error: it ended with exit status {status}",
            "运行时错误：返回值是 {status}，不是 0"
        ),
        (Verdict::Crash, ending) => crash(ending, program.static_kib, limits.memory_kib),
        (Verdict::TimeLimit, _) => time_out(trial, checker),
        (Verdict::MemoryLimit, _) if is_declared && mib > limit_mib => tr!(
            "memory limit: it declares {mib} MiB, more than {limit_mib} MiB; NOI counts memory \
             that is never used too",
            "超出内存限制：开了 {mib} MiB，超过 {limit_mib} MiB；NOI 把没用到的内存也算在内"
        ),
        (Verdict::MemoryLimit, _) => tr!(
            "memory limit: it needs more than {limit_mib} MiB",
            "超出内存限制：所需内存超过 {limit_mib} MiB"
        ),
        (Verdict::OutputLimit, _) => tr!(
            "output limit: it wrote more than {} MiB to a stream or file",
            "输出超限：向一个流或文件写了超过 {} MiB",
            limits.output_bytes >> 20
        ),
        _ if lacks_output_file(trial, program) => {
            tr!("there is no output file {OUTPUT_FILE}", "找不到输出文件 {OUTPUT_FILE}")
        }
        _ => return None,
    })
}

fn crash(ending: Ending, static_kib: u64, limit_kib: u64) -> Text {
    let meaning = match ending.crash_kind() {
        Some(CrashKind::InvalidMemory) if static_kib > limit_kib => tr!(
            " (its global arrays take {} MiB, which may be too much for it to start)",
            "（全局数组共 {} MiB，可能大到无法启动）",
            static_kib / 1024
        ),
        Some(kind) => tr!(" ({})", "（{}）", kind),
        None => Text::default(),
    };
    tr!("runtime error: it ended with {}{}", "运行时错误：程序收到 {}{}", ending, meaning)
}

fn time_out(Trial { report, limits, output, .. }: &Trial, checker: &Checker) -> Text {
    let [limit, used, wall] = [limits.cpu, report.cpu, report.wall].map(|it| it.as_secs_f64());
    if used <= limit {
        return tr!(
            "time limit: still not done after {wall:.1} s, with only {} ms of CPU time used; it \
             seems to sleep or wait",
            "超出时间限制：{wall:.1} 秒后仍未结束，却只用了 {} ms 的 CPU 时间，像是在休眠或等待",
            report.cpu.as_millis()
        );
    }
    let end = match report.ending {
        Ending::Exited(0) if checker.accepts(output) => {
            tr!("it finished with the right answer", "结束，答案正确")
        }
        Ending::Exited(0) => tr!("it finished with a wrong output", "结束，输出有误"),
        Ending::Exited(_) | Ending::Signalled(_) => tr!("it crashed", "崩溃"),
        _ => tr!("it was still not done when it was stopped", "仍未结束，被强制终止"),
    };
    tr!(
        "time limit: more than {limit} s of CPU time; {} after {used:.2} s",
        "超出时间限制：CPU 时间超过 {limit} 秒；运行 {used:.2} 秒后{}",
        end
    )
}

fn misplaced_output(trial: &Trial, rules: Rules) -> Option<Text> {
    match trial.strays.first().map(|name| excerpt(name.as_bytes(), 80)) {
        Some(name) => Some(tr!(
            "It wrote to the file {name}, which is not {OUTPUT_FILE}.",
            "程序写的文件是 {name}，而不是 {OUTPUT_FILE}。"
        )),
        None if rules == Rules::Noi && trial.has_stdout => Some(tr!(
            "It wrote to standard output, but NOI reads only {OUTPUT_FILE}.",
            "程序写到了标准输出，但 NOI 只读取 {OUTPUT_FILE}。"
        )),
        None => None,
    }
}

fn quote(stderr: &str) -> Option<Text> {
    let lines = Vec::from_iter(stderr.lines().filter(|line| !line.trim().is_empty()));
    let from = |start: usize| {
        let quoted = lines[start..].iter().take(MOST_STDERR_LINES);
        String::from_iter(quoted.map(|line| format!("\n  | {}", excerpt(line.as_bytes(), 200))))
    };
    let starts_report = |line: &&str| REPORT_STARTS.iter().any(|words| line.contains(words));
    let end = lines.len().saturating_sub(MOST_STDERR_LINES);
    match lines.iter().position(starts_report) {
        _ if lines.is_empty() => None,
        Some(start) => Some(tr!("Its standard error says:{}", "标准错误中的报告：{}", from(start))),
        None => Some(tr!("Its standard error ends:{}", "标准错误的最后几行：{}", from(end))),
    }
}
