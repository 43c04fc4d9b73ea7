//! From a source to its report: build, score, diagnose.

use super::build::{Program, Toolchain};
use super::conclusion::{Conclusion, Failed};
use super::diagnose::diagnose;
use super::finding::{Finding, Kind};
use super::report::{Diagnosis, FirstFailure, NotJudged, Report, Row, SkippedCheck};
use super::rules::Rules;
use super::score::{Tested, score};
use super::stress;
use super::subject::{OtherBuilds, Subject};
use super::tester::{Status, Tester};
use crate::base::{Result, Text, tr};
use crate::contest::test_set::TestSet;
use crate::process::{LauncherEnded, Limits, Runner};

#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub tests: &'a TestSet,
    pub toolchain: &'a Toolchain,
    pub limits: Limits,
    /// Whether to leave out the diagnosis.
    pub is_quick: bool,
    /// Whether a student's file is not where NOI collects it.
    pub is_missed_at_noi: bool,
    pub status: Status<'a>,
}

/// A part of the report, as soon as it is known.
pub enum Step<'a> {
    /// How it was built, and the notes on that.
    Built(Option<&'a str>, &'a [Text]),
    Tested(&'a Row),
    Scored(&'a [Row]),
}

type OnStep<'a> = &'a mut dyn FnMut(Step) -> Result<()>;

impl Judge<'_> {
    /// What the program itself does wrong is in the report. An error is the user's or the machine's.
    pub fn report(&self, subject: Subject, on_step: OnStep) -> Result<Report> {
        self.run(subject, on_step).or_else(|error| match error.find::<LauncherEnded>() {
            Some(_) => Ok(NotJudged::EndedLauncher.into()),
            None => Err(error),
        })
    }

    fn run(&self, subject: Subject, on_step: OnStep) -> Result<Report> {
        // With a runner of its own, a program cannot break the next one's.
        let runner = &mut Runner::open()?;
        let program = match subject.compile(runner, self.toolchain, self.tests)? {
            Ok(program) => program,
            Err(failure) => return Ok(NotJudged::BuildFailure(*failure).into()),
        };
        on_step(Step::Built(program.build_line().as_deref(), &program.notes))?;

        let missed = (self.is_missed_at_noi && program.rules == Rules::Noi).then(|| {
            tr!(
                "the file would not be collected (it must be NAME/robot/robot.cpp)",
                "源程序不会被收取（必须是 考号/robot/robot.cpp）"
            )
        });
        let known = Vec::from_iter(missed.map(|words| Finding::of(Kind::Noi, words)));
        let mut report = self.judge(runner, &program, known, on_step)?;
        match self.potential(runner, program, &report) {
            Ok(potential) => report.potential = potential.map(Box::new),
            Err(error) => report.diagnosis.skipped_checks.push(SkippedCheck::left_by(error)?),
        }
        Ok(report)
    }

    /// `known` is what is wrong with it before it has run.
    pub(super) fn judge(
        &self,
        runner: &mut Runner,
        program: &Program,
        known: Vec<Finding>,
        on_step: OnStep,
    ) -> Result<Report> {
        let Self { tests, limits, status, .. } = *self;
        let keeps_test_number = tests.is_chosen;
        let tester = &mut Tester { runner, program, limits, keeps_test_number, status };
        let scored = score(tester, &tests.scored, &mut |row| on_step(Step::Tested(row)))?;
        let rows = Vec::from_iter(scored.iter().map(|tested| tested.row.clone()));
        on_step(Step::Scored(&rows))?;

        let first_failure = scored.iter().find_map(first_failure);
        let failed = |has_small_input, mistake| {
            first_failure.as_ref().map(|it| Failed { test: &it.name, has_small_input, mistake })
        };
        let (mut findings, mut diagnosis, mut small_failure) =
            (Vec::new(), Diagnosis::default(), None);
        if !self.is_quick {
            let builds = &mut OtherBuilds::of(program, tester.runner)?;
            (findings, diagnosis) = diagnose(tester, builds, &scored, &tests.extra)?;
            let suspect = Conclusion::new(findings.clone(), failed(true, None)).cause;
            // With a wrong file, any input fails.
            if suspect.as_ref().is_none_or(|it| it.kind() <= Kind::Undefined) {
                let sanitizer = &mut builds.sanitizer;
                match stress::small_failure(tester, sanitizer, &scored, suspect.as_ref()) {
                    Ok(found) => small_failure = found,
                    Err(error) => diagnosis.skipped_checks.push(SkippedCheck::left_by(error)?),
                }
            }
        } else {
            program.precompile_header(tester.runner);
        }
        findings.extend(known);
        let mistake = small_failure.as_ref().and_then(|it| it.mistake);
        Ok(Report {
            build: program.build_line(),
            build_notes: program.notes.clone(),
            tests: rows,
            conclusion: Conclusion::new(findings, failed(small_failure.is_some(), mistake)),
            first_failure,
            diagnosis,
            small_failure,
            ..Report::default()
        })
    }
}

fn first_failure(tested: &Tested) -> Option<FirstFailure> {
    Some(FirstFailure {
        explanation: tested.failure.as_ref()?.explanation.clone(),
        name: tested.test.name.clone(),
        verdict: tested.row.verdict,
        reproduce: tested.test.reproduce.clone(),
    })
}
