//! The third step: from a program's results to what is wrong with it.

mod dead_code;
mod files;
mod noi;
mod warnings;

use std::time::Duration;

use super::finding::{Fact, Finding, Kind};
use super::report::{Diagnosis, SkippedCheck};
use super::score::{self, Tested};
use super::subject::OtherBuilds;
use super::tester::Tester;
use super::trial::Verdict;
use crate::base::{Result, tr};
use crate::contest::test_set::Test;
use crate::judge::mistakes::naming::Lab;
use crate::process::Access;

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
    let (findings, diagnosis) = Default::default();
    let mut examiner = Examiner { tester, findings, diagnosis, passes_the_checks: false };
    if let Err(error) = examiner.examine(builds, scored, extra) {
        examiner.skip(SkippedCheck::left_by(error)?);
    }
    examiner.add_warnings(scored);
    examiner.diagnosis.checked_tests = builds.sanitizer.finished_runs;
    Ok((examiner.findings, examiner.diagnosis))
}

struct Examiner<'a, 'b> {
    tester: &'a mut Tester<'b>,
    findings: Vec<Finding>,
    diagnosis: Diagnosis,
    /// Whether the sanitizer build ran every test to its end, without a fault.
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
        } else if builds.sanitizer.is_usable() && has_input {
            self.skip(SkippedCheck::new(tr!(
                "note: hidden faults were not looked for, since no test keeps the contest's rules",
                "注意：没有一个测试点符合题目的数据范围，所以没有检查隐藏的错误"
            )));
        } else if builds.sanitizer.is_usable() {
            self.skip(SkippedCheck::without_input());
        }
        self.try_noi(builds.noi.take(), scored)
    }

    fn skip(&mut self, check: SkippedCheck) {
        if !self.diagnosis.skipped_checks.contains(&check) {
            self.diagnosis.skipped_checks.push(check);
        }
    }

    fn has(&self, kind: Kind) -> bool {
        self.findings.iter().any(|finding| finding.kind() == kind)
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
        let file_use = self.watch_files(program, test)?;
        let test = file_use.explains_failure.then_some(&test.name);
        let findings = file_use.findings.into_iter();
        self.findings.extend(findings.map(|finding| Finding { test: test.cloned(), ..finding }));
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
            self.diagnosis.extra_tests.push(tested.row.clone());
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
            let explains =
                |it: &Finding| it.kind() != Kind::Extra && it.test.as_ref() == Some(&test.name);
            if self.findings.iter().any(explains) {
                continue;
            }
            (self.tester.status)(tr!("looking for the mistake", "正在分析错因"));
            let mistake = Lab::new(self.tester, &*test.load()?, &failure.trial).mistake()?;
            let new = mistake.filter(|_| self.findings.iter().all(|it| it.mistake() != mistake));
            self.findings.extend(new.map(|it| Finding::new(Fact::Mistake(it)).on_test(&test.name)));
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
            self.skip(SkippedCheck::new(tr!(
                "note: the sanitizer build is slower and larger, and finished only {finished} of {total} tests",
                "注意：开启 sanitizer 后程序更慢、更占内存，{total} 个测试点只跑完了 {finished} 个"
            )));
        } else {
            self.passes_the_checks = sanitizer.is_usable();
        }
        self.diagnosis.skipped_checks.extend_from_slice(&sanitizer.skipped_checks);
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
