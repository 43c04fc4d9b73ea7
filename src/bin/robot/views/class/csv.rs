//! The results of a class, for a spreadsheet.

use std::io;

use csv::{Terminator, WriterBuilder};

use super::phrase::{ClassSentence, Label};
use super::summary::main_finding;
use crate::base::message::{Locale, Message};
use crate::base::text::printable_name;
use crate::class::student_result::Ranked;
use crate::contest::test_set::Test;

/// Without it, Excel does not read the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Excel in Chinese and Japanese takes the full-width signs too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Excel shows a longer number as 1.23457E+11.
const MOST_DIGITS: usize = 11;

pub fn sheet(ranking: &[Ranked], tests: &[Test], locale: Locale) -> io::Result<Vec<u8>> {
    let start = Vec::from(BYTE_ORDER_MARK);
    let mut sheet = WriterBuilder::new().terminator(Terminator::CRLF).from_writer(start);

    let mut heading = Vec::from([Label::Rank, Label::Name, Label::Score].map(|it| it.text(locale)));
    heading.extend(tests.iter().map(|test| test_heading(test, locale)));
    heading.push(Label::MainFinding.text(locale));
    sheet.write_record(heading)?;

    for Ranked { rank, result } in ranking {
        let (name, report) = (&result.student.name, &result.report);
        let mut row = vec![rank.to_string(), as_text(name), report.score().to_string()];
        let verdict = |index: usize| report.tests.get(index).map(|row| row.verdict.code());
        row.extend((0..tests.len()).map(|index| verdict(index).unwrap_or_default()));
        row.push(as_text(&main_finding(result, locale)));
        sheet.write_record(row)?;
    }
    sheet.into_inner().map_err(|error| error.into_error())
}

fn test_heading(test: &Test, locale: Locale) -> String {
    match test.purpose.broken_rules() {
        Some(_) => as_text(&ClassSentence::IllegalTestHeading(&test.name).text(locale)),
        None => as_text(&test.name),
    }
}

/// A cell that a spreadsheet would run or change gets an apostrophe before it.
pub fn as_text(text: &str) -> String {
    let text = printable_name(text);
    let is_formula = text.trim_start().starts_with(FORMULA_STARTS);
    if is_formula || would_be_converted(&text) { format!("'{text}") } else { text }
}

/// Whether `text` looks like a number or a date, and would not be shown as it is: 007, 3-1, 1e5.
fn would_be_converted(text: &str) -> bool {
    let is_numeric = text.starts_with(|c: char| c.is_ascii_digit())
        && text.chars().all(|c| c.is_ascii_digit() || "-/:.,eE% ".contains(c));
    let stays = text.len() <= MOST_DIGITS
        && text.parse::<u64>().is_ok_and(|number| number.to_string() == text);
    is_numeric && !stays
}
