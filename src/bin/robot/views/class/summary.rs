//! One student in a few words, and a class in a few figures.

use std::cmp::Reverse;

use crate::base::message::{Locale, Message};
use crate::class::student_result::{Ranked, StudentResult};
use crate::judge::finding::{Finding, Kind};
use crate::judge::mistakes::Mistake;
use crate::judge::report::Report;
use crate::judge::trial::Verdict;
use crate::views::findings;

/// What a student most needs to hear about.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Mistake(Mistake),
    NoProgram,
    NotRun,
    Fault,
    WrongFile,
    /// A failure whose cause is not known.
    Verdict(Verdict),
    FailsExtraTest,
    NoiRisk,
}

/// Why a student has no verdicts.
pub fn error(result: &StudentResult, locale: Locale) -> Option<String> {
    let not_judged = || result.report.not_judged.as_ref().map(|not_judged| not_judged.text(locale));
    result.absence.as_ref().map(|absence| absence.text(locale)).or_else(not_judged)
}

/// It is empty if there is nothing to say.
pub fn main_finding(result: &StudentResult, locale: Locale) -> String {
    let finding = || findings::main_finding(&result.report, locale);
    error(result, locale).or_else(finding).unwrap_or_default()
}

/// The students of each topic, the commonest first.
pub fn by_topic<'a>(ranking: &[Ranked<'a>]) -> Vec<(Topic, Vec<&'a StudentResult<'a>>)> {
    let topics = ranking.iter().filter_map(|it| Some((topic(it.result)?, it.result)));
    let mut groups = grouped(topics);
    groups.sort_by_key(|(topic, all)| (Reverse(all.len()), !matches!(topic, Topic::Mistake(_))));
    groups
}

/// The values of each key, in the order in which the keys first come.
pub fn grouped<K: PartialEq, V>(pairs: impl Iterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups
}

fn topic(result: &StudentResult) -> Option<Topic> {
    let Report { not_judged, diagnosis, tests, .. } = &result.report;
    if result.absence.is_some() {
        return Some(Topic::NoProgram);
    }
    if not_judged.is_some() {
        return Some(Topic::NotRun);
    }
    if let Some(mistake) = diagnosis.findings.iter().find_map(Finding::mistake) {
        return Some(Topic::Mistake(mistake));
    }
    let failure = tests.iter().find(|row| row.verdict != Verdict::Accepted);
    let kind = diagnosis.cause().or(diagnosis.findings.first()).map(Finding::kind);
    match (kind, failure) {
        (Some(Kind::Undefined), _) => Some(Topic::Fault),
        (Some(Kind::Files), _) => Some(Topic::WrongFile),
        (Some(Kind::Noi), _) if failure.is_none() || diagnosis.cause.is_some() => {
            Some(Topic::NoiRisk)
        }
        (_, Some(row)) => Some(Topic::Verdict(row.verdict)),
        (Some(Kind::Extra), None) => Some(Topic::FailsExtraTest),
        (_, None) => None,
    }
}

pub struct Figures {
    pub mean: f64,
    pub median: f64,
    /// The standard deviation of the whole class, not of a sample.
    pub deviation: f64,
    pub lowest: usize,
    pub highest: usize,
}

impl Figures {
    /// `scores` are in order, the highest first.
    pub fn of(scores: &[usize]) -> Option<Self> {
        let (&highest, &lowest) = scores.first().zip(scores.last())?;
        let count = scores.len() as f64;
        let mean = scores.iter().sum::<usize>() as f64 / count;
        let squares: f64 = scores.iter().map(|&score| (score as f64 - mean).powi(2)).sum();
        let median = (scores[(scores.len() - 1) / 2] + scores[scores.len() / 2]) as f64 / 2.0;
        Some(Self { mean, median, deviation: (squares / count).sqrt(), lowest, highest })
    }
}
