//! One student's results, and the ranking of a class.

use std::cmp::Reverse;

use super::roster::{Absence, Student};
use crate::judge::report::Report;

pub struct StudentResult<'a> {
    pub student: &'a Student,
    /// Why nothing could be judged. The report is then empty.
    pub absence: Option<Absence>,
    pub report: Report,
    /// What the report was made from, if it may be used again.
    pub fingerprint: Option<String>,
}

pub struct Ranked<'a> {
    /// Equal scores share a rank.
    pub rank: usize,
    pub result: &'a StudentResult<'a>,
}

impl<'a> StudentResult<'a> {
    pub fn absent(student: &'a Student, absence: Absence) -> Self {
        Self { student, absence: Some(absence), report: Report::default(), fingerprint: None }
    }

    pub fn has_full_marks(&self) -> bool {
        self.absence.is_none() && self.report.has_full_marks()
    }
}

/// The best student comes first. Equal scores keep their order.
pub fn rank<'a>(results: impl IntoIterator<Item = &'a StudentResult<'a>>) -> Vec<Ranked<'a>> {
    let mut results = Vec::from_iter(results);
    results.sort_by_key(|result| Reverse(result.report.score()));
    let ranked = |&result: &&'a StudentResult| {
        let better = results.partition_point(|it| it.report.score() > result.report.score());
        Ranked { rank: better + 1, result }
    };
    results.iter().map(ranked).collect()
}
