//! One program's report as `--json` prints it. Its fields are kept for good.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::findings::in_full;
use crate::base::{Locale, Message, Text, lines};
use crate::contest::limits::Subtask;
use crate::judge::mistakes::{Bill, Term};
use crate::judge::{Explanation, FailingInput, Finding, Headline, Report, Row, Subtasks};

pub fn report(report: &Report, locale: Locale) -> Value {
    let Report { diagnosis, potential, .. } = report;
    let rows = |rows: &[Row]| Vec::from_iter(rows.iter().map(|it| row(it, locale)));
    let numbers = |subtask: &Subtask| Vec::from_iter(subtask.tests.clone());
    let report = json!({
        "score": report.score(),
        "potential_score": potential.as_deref().map(Report::score),
        "tests": rows(&report.tests),
        "first_failure": report.first_failure.as_ref().map(|failure| json!({
            "name": failure.name,
            "explanation": explanation(report, &failure.explanation).text(locale),
            "reproduce": failure.reproduce,
        })),
        "findings": Vec::from_iter(report.findings().map(|it| finding(it, locale))),
        "extra_tests": rows(&diagnosis.extra_tests),
        "checked_tests": diagnosis.checked_tests,
        "build": report.build,
        "small_failure": potential.as_deref().unwrap_or(report).small_failure.as_ref().map(failing),
        "subtasks": Subtasks::of(report).map(|subtasks| json!({
            "earned": Vec::from_iter(subtasks.earned.iter().copied().map(numbers)),
            "next": numbers(subtasks.next),
            "message": subtasks.text(locale),
        })),
    });
    without_null(report, &["potential_score", "small_failure", "subtasks"])
}

fn row(row: &Row, locale: Locale) -> Value {
    let row = json!({
        "name": row.name,
        "verdict": row.verdict,
        "time_ms": row.time_ms,
        "memory_kib": row.memory_kib,
        "purpose": row.purpose.text(locale),
        "breaks_rules": row.purpose.broken_rules.as_ref().map(|rules| rules.text(locale)),
        "crash": row.crash.as_ref().map(|crash| crash.text(locale)),
        "reference_ms": row.reference_ms,
    });
    without_null(row, &["breaks_rules", "crash", "reference_ms"])
}

fn finding(finding: &Finding, locale: Locale) -> Value {
    let finding = json!({
        "kind": finding.kind(),
        "id": finding.mistake(),
        "line": finding.line,
        "test": finding.test,
        "message": finding.fact.text(locale),
        "code": finding.code,
    });
    without_null(finding, &["id"])
}

fn failing(failing: &FailingInput) -> Value {
    let failing = json!({
        "input": failing.input,
        "output": failing.output,
        "answer": failing.answer,
        "verdict": failing.verdict,
        "bill": failing.bill.as_ref().map(bill),
        "right_when": failing.family,
    });
    without_null(failing, &["bill", "right_when"])
}

/// How often each value was paid, and was due.
fn bill(bill: &Bill) -> Value {
    let side = |count: fn(&Term) -> i64| {
        let terms = bill.terms.iter().filter(|term| count(term) != 0);
        BTreeMap::from_iter(terms.map(|term| (term.item.key(), count(term))))
    };
    json!({ "intersection": bill.intersection, "paid": side(|it| it.paid), "due": side(|it| it.due) })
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

/// `object` without those of its `optional` fields that have no value.
fn without_null(mut object: Value, optional: &[&str]) -> Value {
    if let Value::Object(fields) = &mut object {
        fields.retain(|name, value| !value.is_null() || !optional.contains(&name.as_str()));
    }
    object
}
