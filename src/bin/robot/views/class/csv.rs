//! The results of a class, for a spreadsheet.

use std::io;

use csv::{Terminator, WriterBuilder};

use super::standings::{Standings, main_finding};
use super::{FINDING, NAME, PENDING, RANK, SCORE};
use crate::base::{Locale, Message, printable_name};
use crate::class::Ranked;

/// Excel in Chinese and Japanese takes the full-width signs too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Excel shows a longer number as 1.23457E+11.
const MOST_DIGITS: usize = 11;

pub fn sheet(standings: &Standings, locale: Locale) -> io::Result<Vec<u8>> {
    let mut heading = Vec::from([RANK, NAME, SCORE].map(|it| it.text(locale)));
    heading.extend(standings.columns.iter().map(|column| as_text(&column.heading(locale))));
    heading.push(FINDING.text(locale));
    let mut rows = vec![heading];
    for (Ranked { rank, record, .. }, marks) in standings.ranking.iter().zip(&standings.marks) {
        let mut row = vec![rank.to_string(), as_text(&record.name), record.score.to_string()];
        row.extend(marks.iter().map(|mark| as_text(mark.map_or("", |it| &it.verdict))));
        row.push(as_text(&main_finding(record, locale)));
        rows.push(row);
    }
    for name in standings.pending {
        let gap = vec![String::new(); standings.columns.len() + 1];
        rows.push([vec![String::new(), as_text(name)], gap, vec![PENDING.text(locale)]].concat());
    }
    write(&rows, true)
}

/// Without a byte-order mark, Excel does not read the file as UTF-8.
pub fn write(rows: &[Vec<String>], has_mark: bool) -> io::Result<Vec<u8>> {
    let start = Vec::from(if has_mark { "\u{feff}" } else { "" });
    let mut sheet = WriterBuilder::new().terminator(Terminator::CRLF).from_writer(start);
    rows.iter().try_for_each(|row| sheet.write_record(row))?;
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
