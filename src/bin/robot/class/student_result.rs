//! What this run knows of one student.

use super::conditions::Conditions;
use super::roster::{Absence, Student, Submission};
use crate::base::Text;
use crate::files::Language;
use crate::judge::Report;
use crate::judge::build::Source;

pub struct StudentResult<'a> {
    pub student: &'a Student,
    /// Why nothing could be scored. The report then has at most its `potential`.
    pub absence: Option<Absence>,
    pub report: Report,
    /// What the report was made from, if it may be used again.
    pub fingerprint: Option<String>,
    /// They are recorded only for `--report`.
    pub conditions: Option<Conditions>,
}

/// The file that is run: the student's program, or else a misnamed one.
pub fn submission_of(student: &Student) -> Option<&Submission> {
    student.program.as_ref().ok().or(student.misnamed.as_ref())
}

impl<'a> StudentResult<'a> {
    pub fn new(student: &'a Student, report: Report) -> Self {
        let absence = student.program.as_ref().err().cloned();
        Self { student, absence, report, fingerprint: None, conditions: None }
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
        let path = &submission_of(self.student)?.path;
        Source::read(path, Language::of(path)?).ok()
    }
}
