//! What this run knows of one student.

use super::conditions::Conditions;
use super::roster::{Absence, Student};
use crate::base::message::Text;
use crate::files::source::Language;
use crate::judge::build::Source;
use crate::judge::report::Report;

pub struct StudentResult<'a> {
    pub student: &'a Student,
    /// Why nothing could be judged. The report is then empty.
    pub absence: Option<Absence>,
    pub report: Report,
    /// What the report was made from, if it may be used again.
    pub fingerprint: Option<String>,
    /// They are recorded only for `--report`.
    pub conditions: Option<Conditions>,
}

impl<'a> StudentResult<'a> {
    pub fn new(student: &'a Student, report: Report) -> Self {
        Self { student, absence: None, report, fingerprint: None, conditions: None }
    }

    pub fn absent(student: &'a Student, absence: Absence) -> Self {
        Self { absence: Some(absence), ..Self::new(student, Report::default()) }
    }

    pub fn has_full_marks(&self) -> bool {
        self.absence.is_none() && self.report.has_full_marks()
    }

    /// Why the student has no verdicts.
    pub fn error(&self) -> Option<Text> {
        self.absence.as_ref().map(Text::of).or(self.report.not_judged.as_ref().map(Text::of))
    }

    /// None unless the program is a source that can be read.
    pub fn source(&self) -> Option<Source> {
        let path = &self.student.program.as_ref().ok()?.path;
        Source::read(path, Language::of(path)?).ok()
    }
}
