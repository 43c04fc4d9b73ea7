//! The table of verdicts that `robot judge` prints.

use anstyle::{AnsiColor, Style};

use crate::base::{Locale, Message, Words, column_width, pad, pad_left, printable_name, tr};
use crate::contest::test_set::Test;
use crate::judge::{Row, Verdict};

pub const HEADINGS: [Words; 5] = [
    ["test", "测试点"],
    ["verdict", "结果"],
    ["CPU time", "CPU 时间"],
    ["memory", "内存"],
    ["about", "说明"],
];

pub struct ScoreTable {
    name_width: usize,
    has_colour: bool,
    locale: Locale,
}

impl ScoreTable {
    pub fn new(tests: &[Test], has_colour: bool, locale: Locale) -> Self {
        let names = Vec::from_iter(tests.iter().map(|test| printable_name(&test.name)));
        Self { name_width: column_width(&HEADINGS[0].text(locale), &names), has_colour, locale }
    }

    pub fn heading(&self) -> String {
        self.line(HEADINGS.map(|column| column.text(self.locale)), Style::new())
    }

    pub fn row(&self, row: &Row) -> String {
        self.line(cells(row, self.locale), verdict_style(row.verdict, self.has_colour))
    }

    fn line(&self, [name, verdict, time, memory, about]: [String; 5], style: Style) -> String {
        let (name, verdict) = (pad(&name, self.name_width), pad(&verdict, 7));
        let (time, memory) = (pad_left(&time, 8), pad_left(&memory, 10));
        format!("{name}  {style}{verdict}{style:#}  {time}  {memory}  {about}\n")
    }
}

/// One under each of the [`HEADINGS`].
pub fn cells(row: &Row, locale: Locale) -> [String; 5] {
    // The time of a run that was stopped says only when that was.
    let stopped = row.stopped_over.map(|limit| format!("> {} s", limit.as_secs_f64()));
    let time = stopped.unwrap_or(format!("{} ms", row.time_ms));
    let memory = format!("{:.1} MiB", row.memory_kib as f64 / 1024.0);
    let ours = row.reference_ms.map(|ms| tr!("ours takes {ms} ms here", "标程在本机用时 {ms} ms"));
    let remark = ours.or(row.crash.clone()).map(|it| tr!(" ({})", "（{}）", it));
    let about = row.purpose.text(locale) + &remark.text(locale);
    [printable_name(&row.name), row.verdict.code(), time, memory, about]
}

pub fn verdict_style(verdict: Verdict, has_colour: bool) -> Style {
    let colour = if verdict == Verdict::Accepted { AnsiColor::Green } else { AnsiColor::Red };
    if has_colour { colour.on_default().bold() } else { Style::new() }
}
