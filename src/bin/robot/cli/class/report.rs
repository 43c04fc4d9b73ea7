//! `--report`: taking results from the store, and putting new ones in it with their views.

use std::path::Path;

use crate::base::error::Result;
use crate::base::message::Locale;
use crate::class::fingerprint::Fingerprints;
use crate::class::grading::Grader;
use crate::class::roster::Student;
use crate::class::store::Store;
use crate::class::student_result::{Ranked, StudentResult, rank};
use crate::contest::test_set::Test;
use crate::files::source::Language;
use crate::judge::build::Source;
use crate::judge::judging::Judge;
use crate::judge::report::SkippedCheck;
use crate::judge::tester::Status;
use crate::views::class::json::StoredJson;
use crate::views::class::{csv, index, student};

/// The files about the whole class are written again when one result in this many is not in them.
/// So all that is written stays in proportion to the class.
const STALE_SHARE: usize = 16;

pub struct Reporter<'a> {
    store: Store,
    fingerprints: Fingerprints,
    students: &'a [Student],
    tests: &'a [Test],
    unlisted_count: usize,
}

impl<'a> Reporter<'a> {
    pub fn open(folder: &Path, students: &'a [Student], judge: Judge<'a>) -> Result<Self> {
        Ok(Self {
            store: Store::open(folder, students)?,
            fingerprints: Fingerprints::new(&judge)?,
            students,
            tests: &judge.tests.scored,
            unlisted_count: 0,
        })
    }

    pub fn has_earlier_run(&self) -> bool {
        self.store.had_results
    }

    /// The student's earlier result, if it still holds. Its page is brought up to date.
    pub fn kept<'s>(
        &mut self,
        student: &'s Student,
        grader: &Grader,
    ) -> Result<Option<StudentResult<'s>>> {
        let fingerprint = self.fingerprint(student, grader)?;
        let Some(report) = fingerprint.as_ref().and_then(|it| self.store.take(&student.name, it))
        else {
            return Ok(None);
        };
        let result = StudentResult { student, absence: None, report, fingerprint };
        self.write_page(&result)?;
        Ok(Some(result))
    }

    /// A result is not kept if its source changed meanwhile, or the machine cut the diagnosis short.
    pub fn grade<'s>(
        &mut self,
        student: &'s Student,
        grader: &Grader,
        status: Status,
    ) -> Result<StudentResult<'s>> {
        let before = self.fingerprint(student, grader)?;
        let result = grader.grade(student, status)?;
        let is_trouble = |skipped: &SkippedCheck| matches!(skipped, SkippedCheck::HostError(_));
        let holds = result.absence.is_none()
            && !result.report.diagnosis.skipped_checks.iter().any(is_trouble)
            && self.fingerprint(student, grader)? == before;
        Ok(StudentResult { fingerprint: before.filter(|_| holds), ..result })
    }

    /// Saves the new standing at `index` of those so far.
    pub fn save(&mut self, index: usize, results: &[Option<StudentResult>]) -> Result<()> {
        if let Some(result) = &results[index] {
            self.store.add(result)?;
            self.write_page(result)?;
        }
        self.unlisted_count += 1;
        if self.unlisted_count * STALE_SHARE >= results.iter().flatten().count() {
            self.write_class(&rank(results.iter().flatten()))?;
        }
        Ok(())
    }

    /// A run that judged nobody leaves the earlier report as it is.
    pub fn finish(mut self, ranking: &[Ranked]) -> Result<()> {
        if ranking.is_empty() {
            return Ok(());
        }
        self.write_class(ranking)?;
        self.store.remove_other_pages(self.students)
    }

    fn fingerprint(&mut self, student: &Student, grader: &Grader) -> Result<Option<String>> {
        let Ok(program) = &student.program else { return Ok(None) };
        self.fingerprints.of(program, grader.toolchain_for(program))
    }

    fn write_page(&mut self, result: &StudentResult) -> Result<()> {
        let path = result.student.program.as_ref().ok().map(|program| &program.path);
        let source = path.and_then(|path| Source::read(path, Language::of(path)?).ok());
        let text = source.as_ref().map_or("", Source::text);
        self.store.write_page(result.student, &student::page(result, text, Locale::for_people()))
    }

    fn write_class(&mut self, ranking: &[Ranked]) -> Result<()> {
        self.unlisted_count = 0;
        let index = index::page(ranking, self.students.len(), self.tests, Locale::for_people());
        let locale = Locale::for_programs();
        let programs = ranking.iter().map(|ranked| StoredJson::new(ranked, locale)).collect();
        self.store.write_class(programs, &index, &csv::sheet(ranking, self.tests, locale)?)
    }
}
