//! `robot judge`.

use std::path::{Path, PathBuf};
use std::{fs, io};

use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result, ensure};
use noi_robot::Network;
use serde::Serialize;

use super::program::JudgeArgs;
use super::terminal::{is_lively, print, progress};
use super::{check, files};
use crate::contest::check::Checker;
use crate::contest::data::suite;
use crate::contest::limits::TESTS;
use crate::judge::{Limits, Program, Trial, Verdict, Workshop};
use crate::words::{printable, shell_word};

enum Test {
    Ours(u32),
    File(PathBuf),
}

#[derive(Serialize)]
struct Row {
    name: String,
    verdict: Verdict,
    time_ms: u128,
    memory_kib: u64,
    purpose: String,
    /// The signal or status of a crash.
    #[serde(skip_serializing_if = "Option::is_none")]
    crash: Option<String>,
    /// Our own CPU time, on a test that timed out.
    #[serde(skip_serializing_if = "Option::is_none")]
    reference_ms: Option<u128>,
}

#[derive(Serialize)]
struct FirstFailure {
    name: String,
    explanation: String,
    reproduce: String,
}

#[derive(Serialize, Default)]
struct Results {
    score: usize,
    tests: Vec<Row>,
    first_failure: Option<FirstFailure>,
}

impl JudgeArgs {
    pub fn run(self) -> Result<u8> {
        let tests = match &self.tests {
            Some(folder) => list(folder)?,
            None => (1..=TESTS).map(Test::Ours).collect(),
        };
        let mut workshop = Workshop::open()?;
        let program = self.program.prepare(&mut workshop)?;
        let width =
            tests.iter().map(|test| printable(&test.name()).chars().count()).fold(4, usize::max);
        let mut results = Results::default();
        let bar = progress(tests.len() as u32, "judging");
        for (index, test) in tests.iter().enumerate() {
            let row = test.judge(
                &mut workshop,
                &program,
                self.program.limits(),
                &mut results.first_failure,
            )?;
            if !self.json {
                let heading = format!("{:width$}  verdict  CPU time      memory  about\n", "test");
                bar.suspend(|| {
                    print(if index == 0 { heading } else { String::new() } + &row.text(width))
                })?;
            }
            results.tests.push(row);
            bar.inc(1);
        }
        drop(bar);

        let passed = results.tests.iter().filter(|row| row.verdict == Verdict::Accepted).count();
        results.score = 100 * passed / tests.len();
        if self.json {
            print(serde_json::to_string(&results)? + "\n")?;
        } else {
            print(format!(
                "\nScore: {} of 100 ({passed} of {} passed)\n",
                results.score,
                tests.len()
            ))?;
            if let Some(FirstFailure { name, explanation, reproduce }) = &results.first_failure {
                let advice = "To look for a smaller one, run the same command with stress in place of judge.";
                let advice = if self.tests.is_some() {
                    "To look for a smaller one, use robot stress."
                } else {
                    advice
                };
                print(printable(&format!(
                    "\nFirst failure, on {name}: {explanation}\n\nTo get its input: {reproduce}\n{advice}\n"
                )))?;
            }
        }
        Ok(u8::from(passed < tests.len()))
    }
}

/// The inputs in `folder`, with test 2 before test 10.
fn list(folder: &Path) -> Result<Vec<Test>> {
    let entries =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> =
        entries.with_context(|| format!("cannot list {}", folder.display()))?;
    paths.retain(|path| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("in"))
            && path.is_file()
    });
    ensure!(!paths.is_empty(), "there are no .in files in {}", folder.display());
    paths.sort_by_cached_key(|path| {
        let runs = path
            .as_os_str()
            .as_encoded_bytes()
            .chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
        Vec::from_iter(runs.map(|run| {
            (if run[0].is_ascii_digit() { b'0' } else { run[0] }, run.len(), run.to_vec())
        }))
    });
    Ok(paths.into_iter().map(Test::File).collect())
}

impl Test {
    fn name(&self) -> String {
        match self {
            Self::Ours(number) => format!("robot{number}"),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy().into(),
        }
    }

    fn load(&self) -> Result<(Vec<u8>, Network)> {
        match self {
            Self::Ours(number) => {
                let input = suite::draft(*number)?.build()?;
                Ok((input.text()?, input.network))
            }
            Self::File(path) => {
                let network = files::read(Some(path))?;
                Ok((
                    fs::read(path).with_context(|| format!("cannot read {}", path.display()))?,
                    network,
                ))
            }
        }
    }

    fn judge(
        &self,
        workshop: &mut Workshop,
        program: &Program,
        mut limits: Limits,
        first_failure: &mut Option<FirstFailure>,
    ) -> Result<Row> {
        let (input, network) = self.load()?;
        let checker = Checker::new(&network)?;
        let (purpose, reproduce) = match self {
            Self::Ours(number) => (
                suite::purpose(*number).into(),
                format!("robot gen --test {number} -o robot{number}.in"),
            ),
            Self::File(path) => {
                let answers =
                    ["ans", "out", "ANS", "OUT"].map(|extension| path.with_extension(extension));
                answers
                    .iter()
                    .find(|answer| answer.is_file())
                    .map_or(Ok(()), |answer| check::confirm_answer(&checker, answer))?;
                let (n, m, k) =
                    (network.intersection_count(), network.road_count(), network.max_parameter());
                (format!("n = {n}, m = {m}, k = {k}"), format!("cat {}", shell_word(path)))
            }
        };
        limits.output_bytes = limits.output_bytes.max(2 * checker.line.len() as u64);
        let trial = Trial::run(workshop, program, &input, &checker, limits)?;
        let mut reference_ms = None;
        if trial.verdict == Verdict::TimeLimit {
            let patient = Limits {
                cpu: 60 * limits.cpu.max(std::time::Duration::from_secs(1)),
                memory_kib: limits.memory_kib.max(1 << 20),
                ..limits
            };
            reference_ms = Some(
                Trial::run(workshop, &Program::reference()?, &input, &checker, patient)?
                    .report
                    .cpu
                    .as_millis()
                    .max(1),
            );
        }
        if trial.verdict != Verdict::Accepted && first_failure.is_none() {
            *first_failure = Some(FirstFailure {
                name: self.name(),
                explanation: trial.explain(&checker)?,
                reproduce,
            });
        }
        let (time_ms, memory_kib) = (trial.report.cpu.as_millis(), trial.report.memory_kib);
        Ok(Row {
            name: self.name(),
            verdict: trial.verdict,
            time_ms,
            memory_kib,
            purpose,
            crash: trial.crash(),
            reference_ms,
        })
    }
}

impl Row {
    fn text(&self, width: usize) -> String {
        let colour =
            if self.verdict == Verdict::Accepted { AnsiColor::Green } else { AnsiColor::Red };
        let style = if is_lively(io::stdout()) { colour.on_default().bold() } else { Style::new() };
        let remark =
            self.reference_ms.map(|ms| format!("ours takes {ms} ms here")).or(self.crash.clone());
        format!(
            "{:width$}  {style}{:7}{style:#}  {:5} ms  {:6.1} MiB  {}{}\n",
            printable(&self.name).replace('\n', " "),
            self.verdict.code(),
            self.time_ms,
            self.memory_kib as f64 / 1024.0,
            self.purpose,
            remark.map_or(String::new(), |remark| format!(" ({remark})")),
        )
    }
}
