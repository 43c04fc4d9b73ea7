//! One student's results, and the ranking of a class.

use std::cmp::Reverse;

use super::roster::{Absence, Student};
use crate::judge::report::Report;

pub struct Standing<'a> {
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
    pub standing: &'a Standing<'a>,
}

impl<'a> Standing<'a> {
    pub fn absent(student: &'a Student, absence: Absence) -> Self {
        Self { student, absence: Some(absence), report: Report::default(), fingerprint: None }
    }

    pub fn has_full_marks(&self) -> bool {
        self.absence.is_none() && self.report.has_full_marks()
    }
}

/// The best student comes first. Equal scores keep their order.
pub fn rank<'a>(standings: impl IntoIterator<Item = &'a Standing<'a>>) -> Vec<Ranked<'a>> {
    let mut standings = Vec::from_iter(standings);
    standings.sort_by_key(|standing| Reverse(standing.report.score()));
    let ranked = |&standing: &&'a Standing| {
        let better = standings.partition_point(|it| it.report.score() > standing.report.score());
        Ranked { rank: better + 1, standing }
    };
    standings.iter().map(ranked).collect()
}
