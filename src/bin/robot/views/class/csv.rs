//! The results of a class, for a spreadsheet.

use std::io;

use csv::{Terminator, WriterBuilder};

use super::standings::{Standings, main_finding};
use super::{FINDING, NAME, PENDING, RANK, SCORE};
use crate::base::{Locale, Message, printable_name};
use crate::class::{Ranked, TestMark};

/// Without it, Excel does not read the file as UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Excel in Chinese and Japanese takes the full-width signs too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Excel shows a longer number as 1.23457E+11.
const MOST_DIGITS: usize = 11;

pub fn sheet(standings: &Standings, locale: Locale) -> io::Result<Vec<u8>> {
    let start = Vec::from(BYTE_ORDER_MARK);
    let mut sheet = WriterBuilder::new().terminator(Terminator::CRLF).from_writer(start);

    let mut heading = Vec::from([RANK, NAME, SCORE].map(|it| it.text(locale)));
    heading.extend(standings.columns.iter().map(|column| as_text(&column.heading(locale))));
    heading.push(FINDING.text(locale));
    sheet.write_record(&heading)?;

    for Ranked { rank, record, .. } in &standings.ranking {
        let mut row = vec![rank.to_string(), as_text(&record.name), record.score.to_string()];
        let verdict =
            |mark: Option<&TestMark>| mark.map_or(String::new(), |it| as_text(&it.verdict));
        row.extend(standings.marks(record).into_iter().map(verdict));
        row.push(as_text(&main_finding(record, locale)));
        sheet.write_record(row)?;
    }
    for name in standings.pending {
        let mut row = vec![String::new(); heading.len() - 1];
        row[1] = as_text(name);
        row.push(PENDING.text(locale));
        sheet.write_record(row)?;
    }
    sheet.into_inner().map_err(|error| error.into_error())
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
