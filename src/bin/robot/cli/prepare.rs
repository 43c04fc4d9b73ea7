//! From the arguments of `robot judge` and `robot stress` to a program, its limits and its tests.

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;

use super::program::{JudgeArgs, RunArgs};
use super::terminal::say;
use super::usage_hints;
use crate::base::{Result, bail, number_ranges, split_words, tr};
use crate::contest::limits::{MEMORY_MIB, SECONDS};
use crate::contest::test_set::TestSet;
use crate::judge::build::{Toolchain, shell_line};
use crate::judge::{Rules, Subject};
use crate::process::Limits;

/// A run that is over the time limit goes on for this many more, so that a near miss shows.
const OVERTIME_LIMITS: u32 = 2;
/// Over ten times the longest answer within the contest's limits.
const OUTPUT_BYTES: u64 = 64 << 20;

impl JudgeArgs {
    /// Finds the tests, and shows the notes about them.
    pub fn test_set(&self) -> Result<TestSet> {
        let tests = match &self.tests {
            Some(path) => TestSet::find(path)?,
            None => TestSet::ours(self.run.only.as_deref()),
        };
        tests.notes.iter().for_each(say);
        Ok(tests)
    }
}

impl RunArgs {
    pub fn limits(&self) -> Limits {
        Limits {
            cpu: self.time_limit,
            overtime: OVERTIME_LIMITS * self.time_limit,
            memory_count: self.rules.memory_count(),
            memory_kib: 1024 * u64::from(self.memory_limit),
            stack_kib: 1024 * u64::from(self.memory_limit),
            output_bytes: OUTPUT_BYTES,
            watches_files: false,
        }
    }

    pub fn toolchain(&self) -> Result<Toolchain> {
        let unclosed = || tr!("--flags has an unclosed quote", "--flags 里的引号没有配对");
        let split = |flags| split_words(flags).ok_or_else(unclosed);
        let flags = self.flags.as_deref().map(split).transpose()?;
        let (compiler, stack_kib) = (self.compiler.clone(), self.limits().stack_kib);
        Ok(Toolchain {
            rules: self.rules,
            compiler,
            flags,
            stack_kib,
            has_many_programs: Arc::default(),
        })
    }

    /// The command that runs `robot stress` from `input`, with the same program and options.
    pub fn stress_command(&self, program: Option<&Path>, input: &Path) -> String {
        let (seconds, mib) = (self.time_limit.as_secs_f64(), self.memory_limit);
        let options: [(&str, Option<OsString>); 7] = [
            ("--from", Some(input.into())),
            ("--only", self.only.as_ref().map(|it| number_ranges(it).replace(' ', "").into())),
            ("--rules", (self.rules == Rules::Noi).then(|| "noi".into())),
            ("--time-limit", (seconds != f64::from(SECONDS)).then(|| seconds.to_string().into())),
            ("--memory-limit", (mib != MEMORY_MIB).then(|| mib.to_string().into())),
            ("--compiler", self.compiler.clone()),
            ("--flags", self.flags.as_ref().map(OsString::from)),
        ];
        let given = options.into_iter().filter_map(|(name, value)| Some([name.into(), value?]));
        let mut words = vec![OsString::from("robot"), "stress".into()];
        words.extend(given.flatten());
        match program {
            Some(path) => words.push(path.into()),
            None => words.extend(["--".into()].into_iter().chain(self.command.clone())),
        }
        shell_line(words.iter().map(OsString::as_os_str))
    }

    /// `program`, or the command if there is none.
    pub fn subject<'a>(&'a self, program: Option<&'a Path>) -> Result<Subject<'a>> {
        let Some(path) = program else { return Ok(Subject::Command(&self.command)) };
        if !path.exists()
            && let Some(tip) = usage_hints::missing_program(path)
        {
            bail!(
                "cannot open {}: there is no such file; {}",
                "无法打开 {}：文件不存在；{}",
                path,
                tip
            );
        }
        Ok(Subject::File(path, path))
    }
}
