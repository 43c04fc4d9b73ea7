//! What `robot judge` prints of one program after its score.

use super::findings::{details, explanation, paragraphs, side_by_side};
use super::sentence::Sentence;
use crate::base::message::{Locale, Message};
use crate::judge::conclusion::Conclusion;
use crate::judge::finding::Kind;
use crate::judge::report::Report;
use crate::judge::subtasks::Subtasks;
use crate::judge::trial::Verdict;

/// `next_steps` gives the lines that tell how to get and shrink the test with a name.
pub fn conclusion(report: &Report, next_steps: impl Fn(&str) -> String, locale: Locale) -> String {
    let Report { conclusion, diagnosis, .. } = report;
    let subtasks = Subtasks::of(report).map(|subtasks| format!("\n{}\n", subtasks.text(locale)));
    let mut text = subtasks.unwrap_or_default() + &paragraphs(&conclusion.others, locale);
    if let Some(failure) = &report.first_failure {
        let details = details(&failure.explanation, conclusion, locale);
        text += &format!("\n{}{details}\n", Sentence::FirstFailure(failure).text(locale));
        return text + &small_failure(report, locale) + &next_steps(&failure.name);
    }
    text += &paragraphs(conclusion.effect.iter().chain(&conclusion.cause), locale);
    match conclusion.cause.as_ref().filter(|finding| finding.kind() != Kind::Noi) {
        Some(main) => {
            let is_real = matches!(main.kind(), Kind::Mistake | Kind::Undefined | Kind::Extra);
            let but =
                if is_real { Sentence::FullMarksButFault } else { Sentence::FullMarksButDoubt };
            text.extend(main.test.as_deref().map(next_steps));
            text + &format!("\n{}\n{}\n", but.text(locale), main.text(locale))
        }
        None if diagnosis.checked_tests > 0 => {
            text + &format!(
                "\n{}\n",
                Sentence::NoFault { tests: diagnosis.checked_tests }.text(locale)
            )
        }
        None => text,
    }
}

/// The example of a named mistake takes its place.
fn small_failure(report: &Report, locale: Locale) -> String {
    let cause = report.conclusion.cause.as_ref();
    let has_example = cause.is_some_and(|cause| cause.example().is_some());
    let Some(failing) = report.small_failure.as_ref().filter(|_| !has_example) else {
        return String::new();
    };
    let mut text = format!("\n{}\n", Sentence::SmallFailure(failing).text(locale));
    text += &side_by_side(failing, locale);
    if cause.is_none() && failing.verdict == Verdict::WrongAnswer {
        text +=
            &format!("\n{}\n", explanation(&failing.explanation, &Conclusion::default(), locale));
    }
    text
}
