//! `robot judge`.

use std::io;
use std::path::{Path, PathBuf};

use super::class;
use super::program::JudgeArgs;
use super::terminal::{print, print_data, say, shown, spinner, wants_colour};
use crate::base::{Locale, Result, tr};
use crate::class::StudentResult;
use crate::class::roster::is_folder_or_zip;
use crate::contest::test_set::{Test, TestSet};
use crate::judge::{Judge, NotJudged, Report, Step};
use crate::process::LauncherEnded;
use crate::views::program::{Screen, score_lines};
use crate::views::score_table::ScoreTable;
use crate::views::{findings, json};

impl JudgeArgs {
    pub fn run(self) -> Result<u8> {
        let is_class = self.class.csv
            || self.class.list
            || self.class.roster.is_some()
            || self.programs.len() > 1
            || self.program().is_some_and(is_folder_or_zip);
        match self.class.report {
            _ if is_class => class::judge(&self),
            Some(_) => self.judge_and_keep_one(),
            None => self.test_set().and_then(|it| self.conclude(&self.report_of_one(&it)?, &it)),
        }
    }

    /// None for a command.
    fn program(&self) -> Option<&Path> {
        self.programs.first().map(PathBuf::as_path)
    }

    /// The report may be an earlier run's, so its rows are printed all at once.
    fn judge_and_keep_one(&self) -> Result<u8> {
        self.run.subject(self.program())?;
        class::judge_and_show(self, self.run.limits(), |class, tests| {
            let StudentResult { absence, report, .. } = &class.results[0];
            if let Some(absence) = absence {
                return Err(absence.clone().into());
            }
            report.build_notes.iter().cloned().for_each(say);
            if !self.json && report.not_judged.is_none() {
                let table = score_table(&tests.scored);
                let rows = String::from_iter(report.tests.iter().map(|row| table.row(row)));
                print(build_line(report.build.as_deref()) + &table.heading() + &rows)?;
                print(score_lines(&report.tests, Locale::for_people()))?;
            }
            self.conclude(report, tests)
        })
    }

    fn conclude(&self, report: &Report, tests: &TestSet) -> Result<u8> {
        match &report.not_judged {
            Some(NotJudged::BuildFailure(failure)) => return Err(failure.clone().into()),
            Some(NotJudged::EndedLauncher) => return Err(LauncherEnded.into()),
            None => report.skipped_checks().iter().for_each(say),
        }
        if self.json {
            print_data(format!("{}\n", json::report(report, Locale::for_programs())))?;
        } else {
            print(self.conclusion(report, tests))?;
        }
        Ok(u8::from(!report.has_full_marks()))
    }

    /// Prints each row as soon as it is known, and then the score.
    fn report_of_one(&self, tests: &TestSet) -> Result<Report> {
        let subject = self.run.subject(self.program())?;
        let spinner = spinner("");
        let judge = Judge {
            tests,
            toolchain: &self.run.toolchain()?,
            limits: self.run.limits(),
            is_quick: self.quick,
            is_missed_at_noi: false,
            status: &|activity| spinner.set_message(shown(activity)),
        };
        let table = score_table(&tests.scored);
        // Nothing is printed before the first verdict, since the program may not start at all.
        let mut heading = table.heading();
        let mut show = |step: Step| match step {
            Step::Built(program) => {
                program.notes.iter().cloned().for_each(say);
                heading.insert_str(0, &build_line(program.build_line().as_deref()));
                Ok(())
            }
            _ if self.json => Ok(()),
            Step::Tested(row) => print(std::mem::take(&mut heading) + &table.row(row)),
            Step::Scored(rows) => print(score_lines(rows, Locale::for_people())),
        };
        judge.report(subject, &mut |step| spinner.suspend(|| show(step)))
    }

    fn conclusion(&self, report: &Report, tests: &TestSet) -> String {
        let locale = Locale::for_people();
        let table = ScoreTable::new(&tests.extra, false, locale);
        let extra_tests =
            &String::from_iter(report.diagnosis.extra_tests.iter().map(|row| table.row(row)));
        let next_steps = &|name: &str| {
            let Test { reproduce, file, .. } = tests.all().find(|test| test.name == name)?;
            let stress = self.run.stress_command(self.program(), file);
            Some(tr!(
                "\nTo get the input of {name}: {reproduce}\nTo look for a smaller one: {stress}",
                "\n获取 {name} 的输入：{reproduce}\n对拍找更小的输入：{stress}"
            ))
        };
        let notes = &String::from_iter(
            report.skipped_checks().iter().map(|it| format!("robot: {}\n", shown(it))),
        );
        Screen { next_steps, extra_tests, notes, is_verbose: self.verbose }.text(report, locale)
    }
}

fn score_table(tests: &[Test]) -> ScoreTable {
    ScoreTable::new(tests, wants_colour(io::stdout()), Locale::for_people())
}

fn build_line(command: Option<&str>) -> String {
    command.map(|command| shown(findings::build_line(command)) + "\n\n").unwrap_or_default()
}
