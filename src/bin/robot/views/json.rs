//! One program's report as `--json` prints it. Its fields are kept for good.

use std::collections::BTreeMap;

use serde::Serialize;

use super::findings::in_full;
use crate::base::{Locale, Message, Text, lines};
use crate::judge::explanation::Explanation;
use crate::judge::finding::{Finding, Kind};
use crate::judge::headline::Headline;
use crate::judge::mistakes::Mistake;
use crate::judge::mistakes::naming::{Bill, Family, Term};
use crate::judge::report::{FailingInput, Report, Row};
use crate::judge::subtasks::Subtasks;
use crate::judge::trial::Verdict;

#[derive(Serialize)]
pub struct ReportJson<'a> {
    score: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    potential_score: Option<usize>,
    tests: Vec<RowJson<'a>>,
    first_failure: Option<FailureJson<'a>>,
    findings: Vec<FindingJson<'a>>,
    extra_tests: Vec<RowJson<'a>>,
    checked_tests: usize,
    build: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    small_failure: Option<SmallFailureJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    subtasks: Option<SubtasksJson>,
}

/// A subtask is the numbers of its tests.
#[derive(Serialize)]
struct SubtasksJson {
    earned: Vec<Vec<u32>>,
    next: Vec<u32>,
    message: String,
}

#[derive(Serialize)]
struct SmallFailureJson<'a> {
    input: &'a str,
    output: &'a str,
    answer: &'a str,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    bill: Option<BillJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    right_when: Option<Family>,
}

/// How often each value was paid, and was due.
#[derive(Serialize)]
struct BillJson {
    intersection: u32,
    paid: BTreeMap<String, i64>,
    due: BTreeMap<String, i64>,
}

#[derive(Serialize)]
struct RowJson<'a> {
    name: &'a str,
    verdict: Verdict,
    time_ms: u64,
    memory_kib: u64,
    purpose: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    breaks_rules: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    crash: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reference_ms: Option<u64>,
}

#[derive(Serialize)]
struct FailureJson<'a> {
    name: &'a str,
    explanation: String,
    reproduce: &'a str,
}

#[derive(Serialize)]
struct FindingJson<'a> {
    kind: Kind,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<Mistake>,
    line: Option<u32>,
    test: Option<&'a str>,
    message: String,
    code: Option<&'a str>,
}

impl<'a> ReportJson<'a> {
    pub fn new(report: &'a Report, locale: Locale) -> Self {
        let Report { diagnosis, potential, .. } = report;
        let rows = |rows: &'a [Row]| rows.iter().map(|row| RowJson::new(row, locale)).collect();
        Self {
            score: report.score(),
            potential_score: potential.as_deref().map(Report::score),
            tests: rows(&report.tests),
            first_failure: report.first_failure.as_ref().map(|failure| FailureJson {
                name: &failure.name,
                explanation: explanation(report, &failure.explanation).text(locale),
                reproduce: &failure.reproduce,
            }),
            findings: report.findings().map(|it| FindingJson::new(it, locale)).collect(),
            extra_tests: rows(&diagnosis.extra_tests),
            checked_tests: diagnosis.checked_tests,
            build: report.build.as_deref(),
            subtasks: Subtasks::of(report).map(|subtasks| SubtasksJson {
                earned: subtasks.earned.iter().map(|it| it.tests.clone().collect()).collect(),
                next: subtasks.next.tests.clone().collect(),
                message: subtasks.text(locale),
            }),
            small_failure: potential.as_deref().unwrap_or(report).small_failure.as_ref().map(
                |failing| {
                    let FailingInput { input, output, answer, verdict, bill, family, .. } = failing;
                    let bill = bill.as_ref().map(BillJson::new);
                    SmallFailureJson {
                        input,
                        output,
                        answer,
                        verdict: *verdict,
                        bill,
                        right_when: *family,
                    }
                },
            ),
        }
    }
}

/// The symptom, its cause, and the example of a named mistake.
fn explanation(report: &Report, explanation: &Explanation) -> Text {
    if let Some(Headline::Partial(subtasks)) = report.headline() {
        return lines([explanation.symptom.clone(), Text::of(&subtasks)]);
    }
    let example = report.small_failure.iter().filter(|it| it.mistake.is_some());
    let example = example.map(|it| it.with_outputs(" "));
    lines([in_full(explanation, &report.conclusion)].into_iter().chain(example))
}

impl BillJson {
    fn new(bill: &Bill) -> Self {
        let side = |count: fn(&Term) -> i64| {
            let terms = bill.terms.iter().filter(|term| count(term) != 0);
            terms.map(|term| (term.item.key(), count(term))).collect()
        };
        Self { intersection: bill.intersection, paid: side(|it| it.paid), due: side(|it| it.due) }
    }
}

impl<'a> RowJson<'a> {
    fn new(row: &'a Row, locale: Locale) -> Self {
        Self {
            name: &row.name,
            verdict: row.verdict,
            time_ms: row.time_ms,
            memory_kib: row.memory_kib,
            purpose: row.purpose.text(locale),
            breaks_rules: row.purpose.broken_rules.as_ref().map(|rules| rules.text(locale)),
            crash: row.crash.as_ref().map(|exit| exit.text(locale)),
            reference_ms: row.reference_ms,
        }
    }
}

impl<'a> FindingJson<'a> {
    fn new(finding: &'a Finding, locale: Locale) -> Self {
        Self {
            kind: finding.kind(),
            id: finding.mistake(),
            line: finding.line,
            test: finding.test.as_deref(),
            message: finding.fact.text(locale),
            code: finding.code.as_deref(),
        }
    }
}
