//! `robot judge` for a class.

mod arguments;
mod notes;
mod report;
mod students;

use std::io::{self, Write};

use super::program::JudgeArgs;
use super::terminal::{print, progress, say, shown, wants_colour};
use crate::base::error::Result;
use crate::base::message::Locale;
use crate::base::text::printable_name;
use crate::class::grading::Grader;
use crate::class::report_files::INDEX;
use crate::class::roster::Student;
use crate::class::student_result::{Ranked, StudentResult, rank};
use crate::contest::test_set::TestSet;
use crate::judge::judging::Judge;
use crate::judge::tester::Activity;
use crate::process::{Limits, Runner};
use crate::views::class::csv;
use crate::views::class::json::ClassJson;
use crate::views::class::table::ClassTable;
pub use arguments::ClassArgs;
pub use notes::ClassNote;
use report::Reporter;

pub fn judge(args: &JudgeArgs) -> Result<u8> {
    if args.class.list {
        return students::list(args);
    }
    // The table does not show near misses, and slow programs would take three times as long.
    judge_and_show(args, args.run.limits().without_overtime(), |ranking, tests| {
        notes::say_those_of_programs(ranking);
        let locale = Locale::for_programs();
        if args.json {
            print(serde_json::to_string(&ClassJson::new(ranking, locale))? + "\n")?;
        } else if args.class.csv {
            print(csv::sheet(ranking, &tests.scored, locale)?)?;
        } else {
            print(table(ranking, tests, wants_colour(io::stdout())))?;
        }
        Ok(u8::from(!ranking.iter().all(|ranked| ranked.result.has_full_marks())))
    })
}

/// Judges everyone, keeps the results if `--report` asks for that, and has `show` print them.
pub fn judge_and_show(
    args: &JudgeArgs,
    limits: Limits,
    show: impl FnOnce(&[Ranked], &TestSet) -> Result<u8>,
) -> Result<u8> {
    let toolchain = &args.run.toolchain()?;
    // Its launcher removes the unpacked zips, even if `robot` is killed.
    let mut runner = Runner::open()?;
    let scratch = runner.new_folder()?;
    let students = students::find(args, toolchain.rules, &scratch.0)?;
    let tests = &args.test_set()?;

    let judge = Judge { tests, toolchain, limits, is_quick: args.quick, status: &|_| {} };
    let reporter =
        args.class.report.as_ref().map(|folder| Reporter::open(folder, &students, judge));
    let mut class = Class {
        students: &students,
        results: students.iter().map(|_| None).collect(),
        reporter: reporter.transpose()?,
    };
    let graded = class.grade(judge, args.class.again);
    let ranking = rank(class.results.iter().flatten());
    let saved = class.reporter.map_or(Ok(()), |reporter| reporter.finish(&ranking));
    if let Err(error) = graded.and(saved) {
        show_so_far(args, &ranking, tests, students.len());
        return Err(error);
    }
    let status = show(&ranking, tests);
    args.class.report.iter().for_each(|folder| say(ClassNote::Written(&folder.join(INDEX))));
    status
}

struct Class<'a> {
    students: &'a [Student],
    /// One for each student, once it is known.
    results: Vec<Option<StudentResult<'a>>>,
    reporter: Option<Reporter<'a>>,
}

impl Class<'_> {
    fn grade(&mut self, judge: Judge, is_again: bool) -> Result<()> {
        let grader = Grader::new(judge, self.students);
        if let Some(reporter) = &mut self.reporter
            && !is_again
        {
            for (student, result) in self.students.iter().zip(&mut self.results) {
                *result = reporter.kept(student, &grader)?;
            }
        }
        let left =
            Vec::from_iter((0..self.students.len()).filter(|&it| self.results[it].is_none()));
        let programs = left.iter().filter_map(|&index| self.students[index].program.as_ref().ok());
        let paths = Vec::from_iter(programs.map(|program| &program.path));
        let (total, kept) = (self.students.len(), self.students.len() - left.len());
        if self.reporter.as_ref().is_some_and(Reporter::has_earlier_run) {
            say(ClassNote::Kept { kept, left: paths.len() });
        }
        judge.toolchain.expect(&paths);

        for (number, index) in (kept + 1..).zip(left) {
            let student = &self.students[index];
            let name = &printable_name(&student.name);
            let spinner = progress(0, Activity::Building);
            let status =
                &|activity: Activity| spinner.set_message(format!("{name}  {}", shown(activity)));
            let result = match &mut self.reporter {
                Some(reporter) => reporter.grade(student, &grader, status)?,
                None => grader.grade(student, status)?,
            };
            drop(spinner);
            let score = result.report.score();
            self.results[index] = Some(result);
            if let Some(reporter) = &mut self.reporter {
                reporter.save(index, &self.results)?;
            }
            if total > 1 {
                say(ClassNote::Progress { number, total, name, score });
            }
        }
        Ok(())
    }
}

/// JSON or CSV of a part would pass for the whole class, so their readers get nothing.
fn show_so_far(args: &JudgeArgs, ranking: &[Ranked], tests: &TestSet, total: usize) {
    if ranking.is_empty() {
        return;
    }
    if args.json || args.class.csv {
        let table = table(ranking, tests, wants_colour(io::stderr()));
        let _nowhere_to_report = io::stderr().write_all(table.as_bytes());
    } else {
        let _the_first_error_is_reported = print(table(ranking, tests, wants_colour(io::stdout())));
    }
    if ranking.len() < total {
        say(ClassNote::Unfinished { judged: ranking.len(), total });
    }
}

fn table(ranking: &[Ranked], tests: &TestSet, has_colour: bool) -> String {
    ClassTable { tests: &tests.scored, has_colour, locale: Locale::for_people() }.text(ranking)
}
