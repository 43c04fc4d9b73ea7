//! The table of verdicts that `robot judge` prints.

use anstyle::{AnsiColor, Style};

use super::sentence::{Column, Sentence};
use crate::base::{Locale, Message, column_width, pad, pad_left, printable_name};
use crate::contest::test_set::Test;
use crate::judge::report::Row;
use crate::judge::trial::Verdict;

pub struct ScoreTable {
    name_width: usize,
    has_colour: bool,
    locale: Locale,
}

impl ScoreTable {
    pub fn new(tests: &[Test], has_colour: bool, locale: Locale) -> Self {
        let names = Vec::from_iter(tests.iter().map(|test| printable_name(&test.name)));
        Self { name_width: column_width(&Column::Test.text(locale), &names), has_colour, locale }
    }

    pub fn heading(&self) -> String {
        let columns = [Column::Test, Column::Verdict, Column::Time, Column::Memory, Column::About];
        self.line(columns.map(|column| column.text(self.locale)), Style::new())
    }

    pub fn row(&self, row: &Row) -> String {
        let cells = [
            printable_name(&row.name),
            row.verdict.code(),
            time(row),
            format!("{:.1} MiB", row.memory_kib as f64 / 1024.0),
            Sentence::About(row).text(self.locale),
        ];
        self.line(cells, verdict_style(row.verdict, self.has_colour))
    }

    fn line(&self, [name, verdict, time, memory, about]: [String; 5], style: Style) -> String {
        let (name, verdict) = (pad(&name, self.name_width), pad(&verdict, 7));
        let (time, memory) = (pad_left(&time, 8), pad_left(&memory, 10));
        format!("{name}  {style}{verdict}{style:#}  {time}  {memory}  {about}\n")
    }
}

/// The time of a run that was stopped says only when that was.
pub fn time(row: &Row) -> String {
    match row.stopped_over {
        Some(limit) => format!("> {} s", limit.as_secs_f64()),
        None => format!("{} ms", row.time_ms),
    }
}

pub fn verdict_style(verdict: Verdict, has_colour: bool) -> Style {
    let colour = if verdict == Verdict::Accepted { AnsiColor::Green } else { AnsiColor::Red };
    if has_colour { colour.on_default().bold() } else { Style::new() }
}
