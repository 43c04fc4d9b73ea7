//! Which files a program reads and writes, where it should use robot.in and robot.out.

use std::path::Path;

use crate::base::error::Result;
use crate::base::text::excerpt;
use crate::contest::test_set::Test;
use crate::judge::build::Program;
use crate::judge::finding::{Fact, Finding, NoiViolation, WrongFile};
use crate::judge::report::SkippedCheck;
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE, Rules};
use crate::judge::trial::{Trial, Verdict};
use crate::process::{Access, Ending, Limits, Runner, Watch};

const TEST_EXTENSIONS: [&str; 5] = ["in", "inp", "out", "ans", "txt"];
/// What Python and Java look for by themselves.
const RUNTIME_FILES: [&str; 7] = ["pybuilddir.txt", ".cfg", ".py", ".pyc", ".class", ".jar", ".so"];

/// What one watched run did with files.
pub struct FileUse {
    rules: Rules,
    /// Whether it took its input from standard input, and not from the file.
    reads_stdin: bool,
    writes_output_file: bool,
    writes_stdout: bool,
    /// Whether it ended normally, and left nothing where the output is expected.
    ends_without_output: bool,
    /// The file that it tried to read, if it read no input from where the input is.
    wrong_input: Option<String>,
    wrong_outputs: Vec<String>,
}

impl FileUse {
    pub fn watch(
        runner: &mut Runner,
        program: &Program,
        test: &Test,
        limits: Limits,
        skipped_checks: &mut Vec<SkippedCheck>,
    ) -> Result<Self> {
        let data = test.load()?;
        let limits = limits.without_overtime();
        let trial = Trial::run_watched(runner, program, &data, limits, Watch::OpenedFiles)?;
        if trial.report.opened.is_none() && !skipped_checks.contains(&SkippedCheck::FilesNotWatched)
        {
            skipped_checks.push(SkippedCheck::FilesNotWatched);
        }
        let opened = |access| {
            let files = trial.report.opened.iter().flatten().filter(move |it| it.access == access);
            files.map(|file| file.path.trim_start_matches("./").to_owned())
        };
        let opens_input_file = opened(Access::Read).any(|path| path == INPUT_FILE);
        let is_accepted = trial.verdict == Verdict::Accepted;
        // Many right programs look for a file of their own first, and use it only if it is there.
        let has_input = opens_input_file || trial.report.has_read_stdin || is_accepted;
        let wrong_input = opened(Access::Read).find(|path| !has_input && is_data_file(path));
        // Standard input that is mapped into memory is not seen to be read.
        let answers_without_a_file = trial.report.opened.is_some()
            && wrong_input.is_none()
            && (is_accepted || trial.files.has_stdout);
        let reads_stdin =
            !opens_input_file && (trial.report.has_read_stdin || answers_without_a_file);
        let mut wrong_outputs = trial.files.strays.clone();
        if wrong_outputs.is_empty() {
            let is_wrong = |path: &String| path != OUTPUT_FILE && is_data_file(path);
            wrong_outputs.extend(opened(Access::Write).filter(is_wrong));
        }
        Ok(Self {
            rules: program.rules,
            reads_stdin,
            writes_output_file: trial.files.has_output_file,
            writes_stdout: trial.files.has_stdout,
            ends_without_output: trial.report.ending == Ending::Exited(0)
                && trial.output.head.is_empty(),
            wrong_input,
            wrong_outputs,
        })
    }

    /// Whether it never got its input, so that whatever else went wrong means nothing.
    pub fn misses_input(&self) -> bool {
        self.wrong_input.is_some() || self.rules == Rules::Noi && self.reads_stdin
    }

    /// Whether its first finding is why it failed. A log beside its output is not.
    pub fn explains_failure(&self) -> bool {
        self.misses_input() || self.ends_without_output
    }

    pub fn findings(&self, program: &Program) -> Vec<Finding> {
        let mut findings = Vec::new();
        if let Some(name) = &self.wrong_input {
            findings.push(wrong_file(WrongFile::Reads, name, program));
        }
        findings.extend(self.wrong_outputs.first().map(|name| stray_file(name, program)));
        if self.rules == Rules::Noi {
            findings.extend(self.missing_file_io().map(|risk| Finding::new(Fact::Noi(risk))));
        }
        findings
    }

    fn missing_file_io(&self) -> Option<NoiViolation> {
        let skips_output =
            self.writes_stdout && !self.writes_output_file && self.wrong_outputs.is_empty();
        match (self.reads_stdin, skips_output) {
            (true, true) => Some(NoiViolation::NoFileIo),
            (true, false) => Some(NoiViolation::ReadsStdin),
            (false, true) => Some(NoiViolation::WritesStdout),
            (false, false) => None,
        }
    }
}

pub fn stray_file(name: &str, program: &Program) -> Finding {
    wrong_file(WrongFile::Writes, name, program)
}

fn wrong_file(usage: fn(String) -> WrongFile, name: &str, program: &Program) -> Finding {
    // The name may be put together from pieces, or be written with doubled backslashes.
    let last_part = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let stem = last_part.split('.').next().unwrap_or(last_part);
    let spellings = [format!("{last_part}\""), last_part.into(), format!("\"{stem}\"")];
    let line = spellings.iter().find_map(|spelling| program.source()?.find(spelling));
    Finding::new(Fact::WrongFile(usage(excerpt(name.as_bytes(), 80)))).at_line(line, program)
}

/// Whether `path` could be meant as a test's file, and is not one of the system or of a runtime.
fn is_data_file(path: &str) -> bool {
    if RUNTIME_FILES.iter().any(|end| path.ends_with(end)) || path.contains(".so.") {
        return false;
    }
    let path = Path::new(path);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let is_hidden = path.file_name().is_none_or(|name| name.as_encoded_bytes().starts_with(b"."));
    TEST_EXTENSIONS.iter().any(|known| extension == *known) || path.is_relative() && !is_hidden
}
