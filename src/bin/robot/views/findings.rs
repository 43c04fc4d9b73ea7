//! Findings and failed runs as text, for `robot judge`, `robot stress` and a class.

use super::sentence::Sentence;
use crate::base::{Locale, Message, Text, clauses, tr};
use crate::judge::conclusion::Conclusion;
use crate::judge::explanation::Explanation;
use crate::judge::finding::{Finding, Kind};
use crate::judge::mistakes::{Mistake, Rule};

/// A paragraph for each kind, the most important last. NOI's take one sentence.
pub fn paragraphs<'a>(
    findings: impl IntoIterator<Item = &'a Finding>,
    locale: Locale,
) -> Vec<String> {
    let findings = Vec::from_iter(findings);
    let paragraph = |group: &[&Finding]| match group[0].kind() {
        Kind::Noi => tr!(
            "At NOI (--rules noi) it would lose marks: {}.",
            "在 NOI 赛场上（--rules noi）会丢分：{}。",
            clauses(group)
        )
        .text(locale),
        // The table of extra tests shows the other failures.
        Kind::Extra => entry(group[0], locale),
        _ => Vec::from_iter(group.iter().map(|finding| entry(finding, locale))).join("\n"),
    };
    findings.chunk_by(|a, b| a.kind() == b.kind()).rev().map(paragraph).collect()
}

pub fn entry(finding: &Finding, locale: Locale) -> String {
    Sentence::Entry(finding).text(locale) + &below(finding, locale)
}

/// What stands below a finding, after a line feed: the right rule, or the quoted line of the source.
fn below(finding: &Finding, locale: Locale) -> String {
    match (finding.mistake(), finding.line.zip(finding.code.as_ref())) {
        (Some(mistake), _) => format!("\n{}", Rule(mistake).text(locale)),
        (None, Some((line, code))) => format!("\n{line:>6} | {code}"),
        (None, None) => String::new(),
    }
}

/// The cause and its effect.
pub fn cause(conclusion: &Conclusion, locale: Locale) -> Vec<String> {
    let cause = conclusion.cause.as_ref().map(|it| match it.kind() {
        Kind::Mistake => (it, tr!("The mistake: {}.", "错因：{}。", it)),
        _ if conclusion.is_cause_elsewhere => (it, Text::of(&Sentence::Entry(it))),
        _ => (it, tr!("The likely cause: {}", "可能的原因：{}", it)),
    });
    let effect = conclusion.effect.as_ref().map(|it| {
        (
            it,
            tr!(
                "On the same input it also has this fault: {}",
                "在同一组输入上还出现了这个错误：{}",
                it
            ),
        )
    });
    cause
        .into_iter()
        .chain(effect)
        .map(|(it, title)| title.text(locale) + &below(it, locale))
        .collect()
}

/// What else a failed run shows. Once a cause is known, hints would only mislead, but the route still
/// shows a rule at work.
pub fn clues(explanation: &Explanation, conclusion: &Conclusion, locale: Locale) -> Vec<String> {
    let mut lines = Vec::new();
    let cause = conclusion.cause.as_ref().filter(|_| !conclusion.is_cause_elsewhere);
    if let Some(wrong) = &explanation.wrong {
        match cause.map(|cause| cause.mistake().and_then(Mistake::example)) {
            None => lines.extend(wrong.advice().map(|advice| advice.text(locale))),
            Some(Some(_)) => lines.extend(wrong.route.as_ref().map(|route| route.text(locale))),
            Some(None) => {}
        }
    }
    let misplaced = explanation.misplaced_output.as_ref().filter(|_| cause.is_none());
    lines.extend(misplaced.map(|place| place.text(locale)));
    lines.extend(explanation.stderr.as_ref().map(|quote| quote.text(locale)));
    lines
}

/// The lines that follow the symptom of a failed run, each after a line feed.
pub fn details(explanation: &Explanation, conclusion: &Conclusion, locale: Locale) -> String {
    let lines = [clues(explanation, conclusion, locale), cause(conclusion, locale)].concat();
    lines.iter().map(|line| format!("\n{line}")).collect()
}
