//! `robot judge`.

use std::io;
use std::path::{Path, PathBuf};

use super::class;
use super::program::JudgeArgs;
use super::terminal::{print, print_data, say, shown, spinner, wants_colour};
use crate::base::{Locale, Result, tr};
use crate::class::roster::is_folder_or_zip;
use crate::contest::test_set::{Test, TestSet};
use crate::judge::{Judge, NotJudged, Report, Step};
use crate::process::LauncherEnded;
use crate::views::findings::build_line;
use crate::views::json;
use crate::views::program::{Screen, score_lines};
use crate::views::score_table::ScoreTable;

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

    /// The report may be an earlier run's, so its steps are shown all at once.
    fn judge_and_keep_one(&self) -> Result<u8> {
        self.run.subject(self.program())?;
        class::judge_and_show(self, self.run.limits(), |class, tests| {
            let report = &class.results[0].report;
            if report.not_judged.is_none() {
                let mut show = self.printer(tests);
                show(Step::Built(report.build.as_deref(), &report.build_notes))?;
                report.tests.iter().try_for_each(|row| show(Step::Tested(row)))?;
                show(Step::Scored(&report.tests))?;
            }
            self.conclude(report, tests)
        })
    }

    fn conclude(&self, report: &Report, tests: &TestSet) -> Result<u8> {
        match &report.not_judged {
            Some(NotJudged::BuildFailure(failure)) => return Err(failure.clone().into()),
            Some(NotJudged::EndedLauncher) => return Err(LauncherEnded.into()),
            Some(NotJudged::Absent(why)) => return Err(why.clone().into()),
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
        let mut show = self.printer(tests);
        judge.report(subject, &mut |step| spinner.suspend(|| show(step)))
    }

    /// Nothing is printed before the first verdict, since the program may not start at all.
    fn printer(&self, tests: &TestSet) -> impl FnMut(Step) -> Result<()> {
        let table =
            ScoreTable::new(&tests.scored, wants_colour(io::stdout()), Locale::for_people());
        let mut heading = table.heading();
        move |step| match step {
            Step::Built(command, notes) => {
                notes.iter().for_each(say);
                heading
                    .insert_str(0, &command.map_or("".into(), |it| shown(build_line(it)) + "\n\n"));
                Ok(())
            }
            _ if self.json => Ok(()),
            Step::Tested(row) => print(std::mem::take(&mut heading) + &table.row(row)),
            Step::Scored(rows) => print(score_lines(rows, Locale::for_people())),
        }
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
