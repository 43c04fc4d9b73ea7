//! `robot judge` for a class.

mod report;
mod students;

use std::collections::BTreeMap;
use std::io;

use super::program::JudgeArgs;
use super::terminal::{print, print_data, print_to_stderr, say, shown, spinner, wants_colour};
use crate::base::{Locale, Result, counted, printable_name, some_of, tr};
use crate::class::report_files::INDEX;
use crate::class::roster::Student;
use crate::class::{Grader, Record, StudentResult, rank, submission_of};
use crate::contest::test_set::TestSet;
use crate::judge::Judge;
use crate::process::{Limits, Runner};
use crate::views::class::standings::{Standings, TestColumn};
use crate::views::class::{csv, json, table};
use report::Reporter;

/// The students of this run who are judged so far, in the order of the class.
#[derive(Default)]
pub struct Judged<'a> {
    pub results: Vec<StudentResult<'a>>,
    records: Vec<Record>,
}

pub fn judge(args: &JudgeArgs) -> Result<u8> {
    if args.class.list {
        return students::list(args);
    }
    // The table does not show near misses, and slow programs would take three times as long.
    judge_and_show(args, args.run.limits().without_overtime(), |class, tests| {
        class.say_notes();
        let (standings, locale) = (class.standings(tests), Locale::for_programs());
        if args.json {
            print_data(format!("{}\n", json::class(&standings.ranking)))?;
        } else if args.class.csv {
            print_data(csv::sheet(&standings, locale)?)?;
        } else {
            print(table::text(&standings, wants_colour(io::stdout()), Locale::for_people()))?;
        }
        Ok(u8::from(!class.results.iter().all(|result| result.report.has_full_marks())))
    })
}

/// Judges everyone, keeps the results if `--report` asks for that, and has `show` print them.
pub fn judge_and_show(
    args: &JudgeArgs,
    limits: Limits,
    show: impl FnOnce(&Judged, &TestSet) -> Result<u8>,
) -> Result<u8> {
    let toolchain = &args.run.toolchain()?;
    // Its launcher removes the unpacked zips, even if `robot` is killed.
    let mut runner = Runner::open()?;
    let scratch = runner.new_folder()?;
    let mut students = students::find(args, toolchain.rules, &scratch.0)?;
    let tests = &args.test_set()?;

    let (is_quick, is_missed_at_noi) = (args.quick, false);
    let judge = Judge { tests, toolchain, limits, is_quick, is_missed_at_noi, status: &|_| {} };
    let open = |folder| Reporter::open(folder, &mut students, args, judge);
    let mut reporter = args.class.report.as_deref().map(open).transpose()?;
    let mut class = Judged::default();
    let graded = class.grade(&students, judge, reporter.as_mut());
    // A run that judged nobody leaves the earlier report as it is.
    let reporter = reporter.filter(|_| !class.results.is_empty());
    let mut notes = Vec::new();
    let saved = reporter.map_or(Ok(()), |reporter| reporter.finish(graded.is_ok(), &mut notes));
    let status = match graded.and(saved) {
        Ok(()) => {
            let index = args.class.report.as_ref().map(|folder| folder.join(INDEX));
            notes.extend(index.map(|index| tr!("The report is at {}", "报告已写入 {}", index)));
            show(&class, tests)
        }
        Err(error) => {
            class.show_so_far(args, tests, students.len());
            Err(error)
        }
    };
    notes.into_iter().for_each(say);
    status
}

impl<'a> Judged<'a> {
    fn grade(
        &mut self,
        students: &'a [Student],
        judge: Judge,
        mut reporter: Option<&mut Reporter>,
    ) -> Result<()> {
        let grader = Grader::new(judge, students);
        let mut left = Vec::new();
        for (index, student) in students.iter().enumerate() {
            if let Some(reporter) = &mut reporter
                && let Some(result) = reporter.kept(student, &grader)?
            {
                let (result, record) = self.insert(self.results.len(), result)?;
                reporter.list(result, record)?;
            } else {
                left.push((index, student));
            }
        }
        let programs = left.iter().filter_map(|(_, student)| submission_of(student));
        let paths = Vec::from_iter(programs.map(|program| &program.path));
        if reporter.as_ref().is_some_and(|reporter| reporter.has_earlier_run) {
            say_kept(self.results.len(), paths.len());
        }
        judge.toolchain.expect(&paths);

        for (index, student) in left {
            let name = &printable_name(&student.name);
            let spinner = spinner(&format!("{name}  "));
            let status = &|activity| spinner.set_message(shown(activity));
            let result = match &mut reporter {
                Some(reporter) => reporter.grade(student, &grader, status)?,
                None => grader.grade(student, status)?,
            };
            drop(spinner);
            let (number, total) = (self.results.len() + 1, students.len());
            // All who come before this one are judged by now.
            let (result, record) = self.insert(index, result)?;
            reporter.as_mut().map(|reporter| reporter.save(result, record)).transpose()?;
            if total > 1 {
                let score = record.score;
                say(tr!(
                    "[{number}/{total}] {name}  {score}",
                    "[{number}/{total}] {name}  {score} 分"
                ));
            }
        }
        Ok(())
    }

    fn insert(
        &mut self,
        index: usize,
        result: StudentResult<'a>,
    ) -> Result<(&StudentResult<'a>, &Record)> {
        self.records.insert(index, json::record(&result, Locale::for_programs())?);
        self.results.insert(index, result);
        Ok((&self.results[index], &self.records[index]))
    }

    fn standings(&self, tests: &TestSet) -> Standings<'_> {
        Standings::new(rank(&self.records), &[], &TestColumn::all(tests))
    }

    /// Each note once, with the students that it is about.
    fn say_notes(&self) {
        let mut names_by_note: BTreeMap<String, Vec<String>> = BTreeMap::new();
        for StudentResult { student, report, .. } in &self.results {
            let skipped_checks = report.skipped_checks().into_iter().map(shown);
            for note in report.build_notes.iter().map(shown).chain(skipped_checks) {
                names_by_note.entry(note).or_default().push(student.name.clone());
            }
        }
        for (note, names) in &names_by_note {
            say(tr!("{note} (for {})", "{note}（涉及 {}）", some_of(names)));
        }
    }

    /// JSON or CSV of a part would pass for the whole class, so their readers get nothing.
    fn show_so_far(&self, args: &JudgeArgs, tests: &TestSet, total: usize) {
        let judged = self.results.len();
        let table =
            |has_colour| table::text(&self.standings(tests), has_colour, Locale::for_people());
        if judged == 0 {
            return;
        } else if args.json || args.class.csv {
            print_to_stderr(&table(wants_colour(io::stderr())));
        } else {
            let _the_first_error_is_reported = print(table(wants_colour(io::stdout())));
        }
        if judged < total {
            say(tr!(
                "note: only {judged} of {total} students were judged",
                "注意：{total} 名选手只评测了 {judged} 名"
            ));
        }
    }
}

fn say_kept(kept: usize, left: usize) {
    let (results, programs) = (counted(kept, "result"), counted(left, "program"));
    let again = (kept > 0).then(|| tr!(" (--again keeps none)", "（加上 --again 可全部重测）"));
    say(tr!(
        "note: kept {results} from an earlier run; {programs} to judge{}",
        "注意：沿用了之前的 {kept} 份结果，还有 {left} 份要评测{}",
        again
    ));
}
