//! What this run knows of one student.

use super::conditions::Conditions;
use super::roster::{Student, Submission};
use crate::base::Text;
use crate::files::Language;
use crate::judge::build::Source;
use crate::judge::{NotJudged, Report};

pub struct StudentResult<'a> {
    pub student: &'a Student,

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
    pub fn new(student: &'a Student, mut report: Report) -> Self {
        if let Err(absence) = &student.program {
            report.not_judged = Some(NotJudged::Absent(Text::of(absence)));
        }
        Self { student, report, fingerprint: None, conditions: None }
    }

    /// None unless the program is a source that can be read.
    pub fn source(&self) -> Option<Source> {
        let path = &submission_of(self.student)?.path;
        Source::read(path, Language::of(path)?).ok()
    }
}
