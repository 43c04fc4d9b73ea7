//! What `robot stress` prints.

use super::findings::{below, explanation, paragraphs, side_by_side};
use super::sentence::{Sentence, StressSentence};
use crate::base::message::{Locale, Message};
use crate::judge::finding::Kind;
use crate::judge::stress::{Found, StressReport};
use crate::judge::trial::Verdict;

/// A longer input is of no use on a screen.
const MOST_BYTES_SHOWN: usize = 1500;

pub fn is_shown(found: &Found) -> bool {
    found.is_readable && found.failing.input.len() <= MOST_BYTES_SHOWN
}

pub fn text(report: &StressReport, locale: Locale) -> String {
    let line = |sentence: StressSentence| sentence.text(locale) + "\n";
    let conclusion = &report.conclusion;
    let mut text: String = heading(report).into_iter().map(line).collect();
    text.extend(report.build.as_ref().map(|build| Sentence::Build(build).text(locale) + "\n"));
    let Some(found) = &report.found else {
        return text + &paragraphs(conclusion.findings(), locale);
    };
    let failing = &found.failing;
    text += &if is_shown(found) {
        side_by_side(failing, locale)
    } else {
        line(StressSentence::TooLarge(found))
    };
    // NOI's rules can wait until the program is right.
    text += &paragraphs(conclusion.others.iter().filter(|it| it.kind() != Kind::Noi), locale);
    let ending = match conclusion.effect.as_ref().or(conclusion.cause.as_ref()) {
        Some(fault) if failing.verdict == Verdict::Accepted => {
            let mistake = conclusion.cause.as_ref().filter(|_| conclusion.effect.is_some());
            text += &paragraphs(mistake, locale);
            line(StressSentence::RightByLuck) + &fault.text(locale) + &below(fault, locale)
        }
        _ => explanation(&failing.explanation, conclusion, locale),
    };
    format!("{text}\n{ending}\n")
}

fn heading(report: &StressReport) -> Vec<StressSentence<'_>> {
    let StressReport { tried, time, ref diagnosis, .. } = *report;
    let Some(found) = &report.found else {
        let inputs = diagnosis.checked_tests;
        let mut lines = vec![StressSentence::NothingFound { tried, time }];
        lines.extend((inputs > 0).then_some(StressSentence::NoFault { inputs }));
        lines.push(StressSentence::TryMore);
        return lines;
    };
    let mut lines = vec![StressSentence::Found { found, tries: tried.total }];
    lines.extend(found.is_out_of_time.then_some(StressSentence::OutOfTime));
    if found.failures < found.runs {
        lines.push(StressSentence::Unsteady(found));
        match found.failing.verdict {
            _ if report.conclusion.cause.is_some() => {}
            Verdict::TimeLimit => lines.push(StressSentence::TimeVaries),
            _ => lines.push(StressSentence::LookForChance),
        }
    }
    lines
}
