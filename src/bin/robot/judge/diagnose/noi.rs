//! What would lose marks at NOI, and does not show in the score.

use std::time::Duration;

use super::Examiner;
use super::files::miscased_input;
use crate::base::{Result, Text, tr};
use crate::judge::build::{BuildFailure, Built, Program};
use crate::judge::score::Tested;
use crate::judge::tester::Tester;
use crate::judge::trial::{Trial, Verdict};
use crate::judge::{Fact, Finding, Kind, Rules};
use crate::process::{Limits, MemoryCount};

/// A program that waits for input which never comes is not waited for much longer than this.
const WAITING_TIME: Duration = Duration::from_millis(300);

impl Examiner<'_, '_> {
    /// A C++ source has a `noi_build`, which is tried. Of any other program only the size is looked at.
    pub(super) fn try_noi(
        &mut self,
        noi_build: Option<Result<Built<Program>>>,
        scored: &[Tested],
    ) -> Result<()> {
        let Tester { program, limits, status, .. } = *self.tester;
        if program.rules == Rules::Noi {
            let has_paused = scored.iter().any(|tested| tested.has_paused);
            self.findings.extend(has_paused.then(|| pause(program)));
            return Ok(());
        }
        status(tr!("trying NOI's rules", "正在按 NOI 的规则试运行"));
        let passed = || scored.iter().filter(|tested| tested.has_passed());
        let mut declared_kib = program.static_kib;
        if let Some(noi_build) = noi_build {
            let breach = program.source().and_then(|source| source.breach_of_noi());
            self.findings.extend(breach.map(|breach| risk(tr!("it {}", "源文件{}", breach))));
            self.findings.extend(windows_header(program).filter(|_| cfg!(windows)));
            let small = passed().next().unwrap_or(&scored[0]);
            match noi_build? {
                Ok(build) => self.try_build(&build, small)?,
                Err(failure) => self.findings.push(not_built(*failure, program)),
            }
            let legal = passed().filter(|tested| tested.test.is_legal());
            if let Some(heaviest) = legal.max_by_key(|tested| tested.row.memory_kib) {
                let declared = Limits { memory_count: MemoryCount::Declared, ..limits };
                declared_kib =
                    self.tester.run(&*heaviest.test.load()?, declared)?.report.memory_kib;
            }
        }
        if declared_kib > limits.memory_kib {
            let (mib, limit_mib) = (declared_kib.div_ceil(1024), limits.memory_kib / 1024);
            self.findings.push(risk(tr!(
                "it declares {mib} MiB of memory (the limit is {limit_mib} MiB, used or not)",
                "开了 {mib} MiB 内存（限制是 {limit_mib} MiB，没用到的也算）"
            )));
        }
        Ok(())
    }

    fn try_build(&mut self, build: &Program, small: &Tested) -> Result<()> {
        let limits = self.tester.limits;
        let cpu = limits.cpu.min(3 * small.cpu()) + WAITING_TIME;
        let brief = Limits { cpu, ..limits.without_overtime() };
        let trial = Trial::run(self.tester.runner, build, &*small.test.load()?, brief)?;
        let (verdict, paused) = (trial.verdict, trial.has_paused().then(|| pause(build)));
        let as_risk =
            |it: Finding| Finding { fact: Fact::Other(Kind::Noi, Text::of(&it.fact)), ..it };
        if verdict == Verdict::Accepted {
            let miscased = miscased_input(build).filter(|_| cfg!(windows));
            self.findings.extend(miscased.map(as_risk).into_iter().chain(paused));
            return Ok(());
        }
        let of_files = self.watch_files(build, &small.test)?.findings;
        if of_files.is_empty() && small.has_passed() && verdict != Verdict::TimeLimit {
            self.findings.push(risk(tr!(
                "it gets {} when it is built with NOI's flags, without -DONLINE_JUDGE",
                "用 NOI 的编译选项（没有 -DONLINE_JUDGE）编译后结果是 {}",
                verdict.code()
            )));
        }
        self.findings.extend(of_files.into_iter().map(as_risk));
        // Without its input it may not have come so far.
        self.findings.extend(paused.or_else(|| small.has_paused.then(|| pause(build))));
        Ok(())
    }
}

fn risk(words: Text) -> Finding {
    Finding::of(Kind::Noi, words)
}

fn pause(program: &Program) -> Finding {
    let spellings = ["\"pause", "\"PAUSE", "\"Pause"];
    let line = spellings.iter().find_map(|it| program.source()?.find(it));
    risk(tr!(
        "it calls system(\"pause\"), but a program may not run another at NOI",
        "调用了 system(\"pause\")，而 NOI 不允许程序运行别的程序"
    ))
    .at_line(line, program)
}

/// A header that is found here, but would not be on NOI Linux.
fn windows_header(program: &Program) -> Option<Finding> {
    let source = program.source().filter(|source| !source.text().contains("WIN32"))?;
    let names = ["windows.h", "Windows.h", "conio.h", "bits\\stdc++.h"];
    let (name, line) = names.iter().find_map(|it| Some((it, source.find(&format!("<{it}>"))?)))?;
    let words = tr!(
        "with NOI's flags it does not compile on Linux, which has no <{name}>",
        "用 NOI 的编译选项时在 Linux 上编译失败：那里没有 <{name}>"
    );
    Some(risk(words).at_line(Some(line), program))
}

fn not_built(failure: BuildFailure, program: &Program) -> Finding {
    match failure.first_error {
        Some(error) => risk(tr!(
            "it does not compile as one C++14 file with -std=c++14 ({})",
            "作为单个文件用 -std=c++14 编译时无法通过（{}）",
            error.message
        ))
        .at_line(error.line, program),
        None => risk(tr!("with NOI's flags it {}", "用 NOI 的编译选项时{}", failure.reason)),
    }
}
