//! The third step: from a program's results to what is wrong with it.

mod dead_code;
mod files;
mod noi;
mod warnings;

use std::time::Duration;

use super::finding::{Fact, Finding, Kind};
use super::report::{Diagnosis, Row, SkippedCheck};
use super::score::{self, Tested};
use super::subject::OtherBuilds;
use super::tester::Tester;
use super::trial::Verdict;
use crate::base::{Result, tr};
use crate::contest::test_set::Test;
use crate::files::source::Language;
use crate::judge::mistakes::naming::Lab;
use crate::process::Access;
use files::FileUse;

/// The sanitizer build starts no more tests once it has used this much CPU time.
const SANITIZER_BUDGET: Duration = Duration::from_secs(30);

/// What is wrong, in no order, and what was run to learn it.
pub type Diagnosed = (Vec<Finding>, Diagnosis);

/// `scored` is not empty. The `extra` tests are run if it has no failure.
pub fn diagnose(
    tester: &mut Tester,
    builds: &mut OtherBuilds,
    scored: &[Tested],
    extra: &[Test],
) -> Result<Diagnosed> {
    let program = tester.program;
    let mut examiner = Examiner {
        tester,
        findings: Vec::new(),
        extra_rows: Vec::new(),
        skipped_checks: Vec::new(),
        passes_the_checks: false,
    };
    if let Err(error) = examiner.examine(builds, scored, extra) {
        examiner.skipped_checks.push(SkippedCheck::left_by(error)?);
    }
    let Examiner { mut findings, extra_rows, skipped_checks, passes_the_checks, .. } = examiner;

    let has = |kind| findings.iter().any(|finding| finding.kind() == kind);
    let fails = !scored.iter().all(Tested::has_passed) || has(Kind::Undefined) || has(Kind::Extra);
    let is_cpp = program.source().is_some_and(|source| source.language == Language::Cpp);
    let (is_unexplained, always_returns) =
        (fails && !has(Kind::Mistake), is_cpp && passes_the_checks);
    findings.extend(warnings::worth_telling(program, is_unexplained, always_returns));
    let checked_tests = builds.sanitizer.finished_runs;
    Ok((findings, Diagnosis { extra_tests: extra_rows, checked_tests, skipped_checks }))
}

struct Examiner<'a, 'b> {
    tester: &'a mut Tester<'b>,
    findings: Vec<Finding>,
    extra_rows: Vec<Row>,
    skipped_checks: Vec<SkippedCheck>,
    passes_the_checks: bool,
}

impl Examiner<'_, '_> {
    fn examine(
        &mut self,
        builds: &mut OtherBuilds,
        scored: &[Tested],
        extra_tests: &[Test],
    ) -> Result<()> {
        let has_input = self.look_at_files(scored)?;
        let mut extra = Vec::new();
        if scored.iter().all(Tested::has_passed) {
            extra = self.run_extra_tests(extra_tests)?;
        }
        // An array that is too small for an illegal input is no fault.
        let legal = Vec::from_iter(scored.iter().chain(&extra).filter(|it| it.test.is_legal()));
        if has_input && !legal.is_empty() {
            self.look_for_mistakes(&legal)?;
            self.look_for_fault(builds, &legal)?;
        } else if builds.sanitizer.is_usable() {
            self.skipped_checks.push(if has_input {
                SkippedCheck::ChecksWithoutTests
            } else {
                SkippedCheck::ChecksWithoutInput
            });
        }
        let risks = noi::risks(self.tester, builds.noi.take(), scored, &mut self.skipped_checks)?;
        self.findings.extend(risks);
        Ok(())
    }

    /// Says whether the program gets its input. If not, whatever else goes wrong means nothing.
    fn look_at_files(&mut self, scored: &[Tested]) -> Result<bool> {
        let program = self.tester.program;
        // With a wrong name, a program passes nothing. Any other stray file is perhaps a log.
        if scored.iter().any(Tested::has_passed) {
            let stray = scored.iter().find_map(|tested| tested.stray_file.as_ref());
            self.findings.extend(stray.map(|name| files::wrong_file(Access::Write, name, program)));
            return Ok(true);
        }
        (self.tester.status)(tr!("watching which files it opens", "正在查看程序打开了哪些文件"));
        let test = &scored[0].test;
        let file_use = FileUse::watch(
            self.tester.runner,
            program,
            test,
            self.tester.limits,
            &mut self.skipped_checks,
        )?;
        for finding in file_use.findings {
            self.findings.push(if file_use.explains_failure {
                finding.on_test(&test.name)
            } else {
                finding
            });
        }
        Ok(!file_use.misses_input)
    }

    fn run_extra_tests(&mut self, tests: &[Test]) -> Result<Vec<Tested>> {
        let mut results = Vec::new();
        for test in tests {
            (self.tester.status)(tr!("running {}", "正在运行 {}", test.name));
            let tested = score::run(self.tester, test, &[])?;
            if let Some(failure) = &tested.failure {
                let words = tr!(
                    "it fails an extra test ({}): {}",
                    "没有通过附加测试点（{}）：{}",
                    test.purpose,
                    failure.explanation.symptom
                );
                self.findings.push(Finding::of(Kind::Extra, words).on_test(&test.name));
            }
            self.extra_rows.push(tested.row.clone());
            results.push(tested);
        }
        Ok(results)
    }

    /// Behind the first failure with each verdict, unless a finding about files explains it.
    fn look_for_mistakes(&mut self, tests: &[&Tested]) -> Result<()> {
        let mut verdicts = Vec::new();
        for Tested { test, failure, .. } in tests {
            let Some(failure) = failure.as_ref().filter(|it| !verdicts.contains(&it.trial.verdict))
            else {
                continue;
            };
            verdicts.push(failure.trial.verdict);
            if self
                .findings
                .iter()
                .any(|it| it.kind() != Kind::Extra && it.test.as_ref() == Some(&test.name))
            {
                continue;
            }
            (self.tester.status)(tr!("looking for the mistake", "正在分析错因"));
            let mistake = Lab::new(self.tester, &*test.load()?, &failure.trial).mistake()?;
            if let Some(mistake) =
                mistake.filter(|_| self.findings.iter().all(|it| it.mistake() != mistake))
            {
                self.findings.push(Finding::new(Fact::Mistake(mistake)).on_test(&test.name));
            }
        }
        Ok(())
    }

    fn look_for_fault(&mut self, builds: &mut OtherBuilds, tests: &[&Tested]) -> Result<()> {
        let (sanitizer, order) = (&mut builds.sanitizer, order_of_checks(tests));
        let earlier_runs = sanitizer.finished_runs;
        let found = sanitizer.first_fault(self.tester, &order, SANITIZER_BUDGET)?;
        let own_report = || order.iter().find_map(|&tested| Some((tested, tested.fault.clone()?)));
        let (finished, total) = (sanitizer.finished_runs - earlier_runs, order.len());
        if let Some((tested, fault)) = found.or_else(own_report) {
            let line = fault.line;
            let finding = Finding::new(Fact::Fault(fault)).at_line(line, self.tester.program);
            self.findings.push(finding.on_test(&tested.test.name));
        } else if sanitizer.is_usable() && finished < total {
            self.skipped_checks.push(SkippedCheck::ChecksUnfinished { finished, total });
        } else {
            self.passes_the_checks = sanitizer.is_usable();
        }
        self.skipped_checks.extend_from_slice(&sanitizer.skipped_checks);
        Ok(())
    }
}

/// Failed tests come first, since their fault is the one that costs marks. Of those that timed out only
/// the first is kept: the others would use up the time, and end no sooner.
fn order_of_checks<'a>(tests: &[&'a Tested]) -> Vec<&'a Tested> {
    let mut order = tests.to_vec();
    order.sort_by_key(|tested| tested.has_passed());
    let mut has_timed_out = false;
    order.retain(|tested| {
        tested.row.verdict != Verdict::TimeLimit || !std::mem::replace(&mut has_timed_out, true)
    });
    order
}
