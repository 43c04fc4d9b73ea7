//! Which files a program reads and writes, where it should use robot.in and robot.out.

mod freopen;

use std::path::Path;

use super::Examiner;
use crate::base::{Result, excerpt, tr};
use crate::contest::test_set::Test;
use crate::files::is_hidden;
use crate::judge::build::Program;
use crate::judge::report::SkippedCheck;
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE, Rules};
use crate::judge::trial::{Trial, Verdict};
use crate::judge::{Fact, Finding, Kind};
use crate::process::{Access, Ending, Limits};

const TEST_EXTENSIONS: [&str; 5] = ["in", "inp", "out", "ans", "txt"];
/// What Python and Java look for by themselves.
const RUNTIME_FILES: [&str; 7] = ["pybuilddir.txt", ".cfg", ".py", ".pyc", ".class", ".jar", ".so"];

/// What one watched run did with files.
pub struct FileUse {
    pub findings: Vec<Finding>,
    /// Whether it never got its input, so that whatever else went wrong means nothing.
    pub misses_input: bool,
    /// Whether the first finding is why it failed. A log beside its output is not.
    pub explains_failure: bool,
}

impl Examiner<'_, '_> {
    pub(super) fn watch_files(&mut self, program: &Program, test: &Test) -> Result<FileUse> {
        let limits = Limits { watches_files: true, ..self.tester.limits.without_overtime() };
        let Trial { verdict, report, output, has_stdout, has_output_file, strays, .. } =
            Trial::run(self.tester.runner, program, &*test.load()?, limits)?;
        let is_accepted = verdict == Verdict::Accepted;
        let ends_without_output = report.ending == Ending::Exited(0) && output.head.is_empty();
        let calls = freopen::calls(program);
        let slip = freopen::slip(&calls)
            .or_else(|| freopen::early_close(program).filter(|_| ends_without_output));
        if let Some((line, slip)) = slip.filter(|_| !is_accepted) {
            let findings = vec![Finding::of(Kind::Files, slip).at_line(Some(line), program)];
            return Ok(FileUse { findings, misses_input: true, explains_failure: true });
        }
        if report.opened.is_none() {
            self.skip(SkippedCheck::by_host(tr!(
                "note: a wrong file name may go unnamed, since the files that the program opens could \
                 not be watched (ptrace is refused here, or the program is not a native 64-bit one)",
                "注意：无法查看程序打开了哪些文件（本机不允许 ptrace，或者它不是本机的 64 位程序），文件名写错了可能查不出来"
            )));
        }
        // Where files cannot be watched, as on Windows, the source tells of those that freopen opens.
        let access = |mode: &str| if mode.starts_with('r') { Access::Read } else { Access::Write };
        let uses: Vec<_> = match &report.opened {
            Some(files) => files
                .iter()
                .map(|(path, access)| (*access, path.trim_start_matches("./")))
                .collect(),
            None => calls.iter().map(|call| (access(call.mode), call.file)).collect(),
        };
        let opened = |access| uses.iter().filter(move |it| it.0 == access).map(|it| it.1);
        let opens_input_file = opened(Access::Read).any(|path| path == INPUT_FILE);
        // Many right programs look for a file of their own first, and use it only if it is there.
        let has_input = opens_input_file || report.has_read_stdin || is_accepted;
        let wrong_input = opened(Access::Read).find(|path| !has_input && is_data_file(path));
        let written = opened(Access::Write).find(|&path| path != OUTPUT_FILE && is_data_file(path));
        let wrong_output = strays.first().map(String::as_str).or(written);
        // Standard input that is mapped into memory is not seen to be read.
        let answers_without_a_file =
            report.opened.is_some() && wrong_input.is_none() && (is_accepted || has_stdout);
        let reads_stdin = !opens_input_file && (report.has_read_stdin || answers_without_a_file);
        let writes_stdout = has_stdout && !has_output_file && wrong_output.is_none();
        let violation = match (reads_stdin, writes_stdout) {
            _ if program.rules != Rules::Noi => None,
            (true, true) => Some(tr!(
                "it has no file I/O (it must read {INPUT_FILE} and write {OUTPUT_FILE})",
                "没有写文件输入输出（必须读 {INPUT_FILE}、写 {OUTPUT_FILE}）"
            )),
            (true, false) => Some(tr!(
                "it reads standard input (it must read {INPUT_FILE})",
                "从标准输入读入（必须读 {INPUT_FILE}）"
            )),
            (false, true) => Some(tr!(
                "it writes to standard output (it must write {OUTPUT_FILE})",
                "写到了标准输出（必须写 {OUTPUT_FILE}）"
            )),
            (false, false) => None,
        };
        let mut findings =
            Vec::from_iter(wrong_input.map(|it| wrong_file(Access::Read, it, program)));
        findings.extend(wrong_output.map(|name| wrong_file(Access::Write, name, program)));
        let line = freopen::commented_out(program);
        findings
            .extend(violation.map(|it| Finding::new(Fact::NoFileIo(it)).at_line(line, program)));
        let misses_input = wrong_input.is_some() || program.rules == Rules::Noi && reads_stdin;
        Ok(FileUse {
            findings,
            misses_input,
            explains_failure: misses_input || ends_without_output,
        })
    }
}

/// A name for the input that Windows takes for robot.in, and Linux does not.
pub fn miscased_input(program: &Program) -> Option<Finding> {
    let is_miscased =
        |file: &&str| *file != INPUT_FILE && file.trim_end().eq_ignore_ascii_case(INPUT_FILE);
    let file = freopen::calls(program).iter().map(|call| call.file).find(is_miscased)?;
    Some(wrong_file(Access::Read, file, program))
}

pub fn wrong_file(access: Access, name: &str, program: &Program) -> Finding {
    // The name may be put together from pieces, or be written with doubled backslashes.
    let last_part = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let stem = last_part.split('.').next().unwrap_or(last_part);
    let spellings = [format!("{last_part}\""), last_part.into(), format!("\"{stem}\"")];
    let line = spellings.iter().find_map(|spelling| program.source()?.find(spelling));
    Finding::new(Fact::WrongFile(access, excerpt(name.as_bytes(), 80))).at_line(line, program)
}

/// Whether `path` could be meant as a test's file, and is not one of the system or of a runtime.
fn is_data_file(path: &str) -> bool {
    if RUNTIME_FILES.iter().any(|end| path.ends_with(end)) || path.contains(".so.") {
        return false;
    }
    let path = Path::new(path);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();

    TEST_EXTENSIONS.iter().any(|known| extension == *known)
        || path.is_relative() && !is_hidden(path)
}
