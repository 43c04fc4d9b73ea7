//! Findings and failed runs as text, for `robot judge`, `robot stress` and a class.

use super::sentence::Sentence;
use crate::base::message::{Locale, Message};
use crate::judge::conclusion::Conclusion;
use crate::judge::explanation::{Explanation, Stderr, Symptom};
use crate::judge::finding::{Finding, Kind};
use crate::judge::mistakes::Rule;
use crate::judge::report::FailingInput;

/// A paragraph for each kind, the most important last, where the eye ends. NOI's take one line.
pub fn paragraphs<'a>(findings: impl IntoIterator<Item = &'a Finding>, locale: Locale) -> String {
    let findings = Vec::from_iter(findings);
    let mut text = String::new();
    for group in findings.chunk_by(|a, b| a.kind() == b.kind()).rev() {
        let entry = |finding: &&Finding| {
            Sentence::Entry(finding).text(locale) + &below(finding, locale) + "\n"
        };
        text += "\n";
        text += &match group[0].kind() {
            Kind::Noi => Sentence::NoiRisks(group).text(locale) + "\n",
            // The table of extra tests shows the other failures.
            Kind::Extra => entry(&group[0]),
            _ => group.iter().map(entry).collect(),
        };
    }
    text
}

/// What stands below a finding, after a line feed: the quoted line of the source, or the right rule
/// with its example.
pub fn below(finding: &Finding, locale: Locale) -> String {
    if let Some(mistake) = finding.mistake() {
        let example = mistake.example().map(|example| format!("\n{}", example.text(locale)));
        return format!("\n{}{}", Rule(mistake).text(locale), example.unwrap_or_default());
    }
    match finding.line.zip(finding.code.as_ref()) {
        Some((line, code)) => format!("\n{line:>6} | {code}"),
        None => String::new(),
    }
}

/// The lines that follow the symptom of a failed run, each after a line feed.
pub fn details(explanation: &Explanation, conclusion: &Conclusion, locale: Locale) -> String {
    let mut lines = Vec::new();
    let cause = conclusion.cause.as_ref();
    // Once a cause is known, hints would only mislead. The route still shows a rule at work.
    if let Symptom::Output(outcome) = &explanation.symptom
        && let Some(advice) = outcome.advice()
    {
        match cause.map(Finding::example) {
            None => lines.push(advice.text(locale)),
            Some(Some(_)) => lines.push(advice.route.text(locale)),
            Some(None) => {}
        }
    }
    let misplaced = explanation.misplaced_output.as_ref().filter(|_| cause.is_none());
    lines.extend(misplaced.map(|place| place.text(locale)));
    if let Some(stderr @ (Stderr::StartOfReport(quoted) | Stderr::End(quoted))) =
        &explanation.stderr
    {
        lines.push(stderr.text(locale));
        lines.extend(quoted.iter().map(|line| format!("  | {line}")));
    }
    lines.extend(cause.map(|cause| Sentence::Cause(cause).text(locale) + &below(cause, locale)));
    let effect = conclusion.effect.as_ref();
    lines.extend(effect.map(|fault| Sentence::Effect(fault).text(locale) + &below(fault, locale)));
    lines.iter().map(|line| format!("\n{line}")).collect()
}

/// A failed run: its symptom, and then its details.
pub fn explanation(explanation: &Explanation, conclusion: &Conclusion, locale: Locale) -> String {
    explanation.symptom.text(locale) + &details(explanation, conclusion, locale)
}

pub fn side_by_side(failing: &FailingInput, locale: Locale) -> String {
    let FailingInput { input, output, answer, .. } = failing;
    let [input_title, output_title, answer_title, nothing] =
        [Sentence::Input, Sentence::YourOutput, Sentence::RightOutput, Sentence::NoOutput]
            .map(|it| it.text(locale));
    let output = if output.is_empty() { &nothing } else { output };
    format!("\n{input_title}\n{input}\n{output_title}\n{output}\n{answer_title}\n{answer}\n")
}
