//! scores.xlsx: the marks for people. Every name is a cell of text, so 007 and =1+1 stay as they are.

use std::io;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::standings::{Standings, main_finding};
use super::{FINDING, NAME, PENDING, RANK, SCORE, TITLE};
use crate::base::{
    Locale, Message, Words, column_width, grouped, number_ranges, printable_name, tr,
};
use crate::class::{Ranked, TestMark};

const MOST_COLUMN_WIDTH: usize = 80;
/// Excel holds no more in a cell.
const MOST_CHARACTERS: usize = 32_767;

enum Cell {
    Number(f64),
    Text(String),
}

/// A heading, and a cell for each student who is judged.
type Column = (String, Vec<Cell>);

pub fn bytes(standings: &Standings, locale: Locale) -> io::Result<Vec<u8>> {
    let mut workbook = Workbook::new();
    let mut write = || {
        // With today's date, the same marks would not give the same file.
        let created = ExcelDateTime::from_ymd(1980, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));
        let sheet = workbook.add_worksheet().set_name(TITLE.text(locale))?;
        sheet.set_freeze_panes(1, 2)?;
        for (index, column) in (0..).zip(columns(standings, locale)) {
            write_column(sheet, index, column)?;
        }
        workbook.save_to_buffer()
    };
    write().map_err(io::Error::other)
}

fn columns(standings: &Standings, locale: Locale) -> Vec<Column> {
    let column = |label: Words, cell: &dyn Fn(&Ranked) -> Cell| {
        (label.text(locale), Vec::from_iter(standings.ranking.iter().map(cell)))
    };
    let number = |number: usize| Cell::Number(number as f64);
    let mut names = column(NAME, &|it| Cell::Text(printable_name(&it.record.name)));
    let mut scores = column(SCORE, &|it| number(it.record.score));
    for name in standings.pending {
        names.1.push(Cell::Text(printable_name(name)));
        scores.1.push(Cell::Text(PENDING.text(locale)));
    }
    let mut columns = vec![column(RANK, &|it| number(it.rank)), names, scores];
    if standings.records().any(|record| record.potential_score.is_some()) {
        let potential =
            |it: &Ranked| it.record.potential_score.map_or(Cell::Text("".into()), number);
        columns.push(column(["score with the files put right", "改对文件后的得分"], &potential));
    }

    let marks = &standings.marks;
    columns.extend(subtask_totals(standings, locale));
    for (index, test) in standings.columns.iter().enumerate() {
        let verdict = |row: &Vec<Option<&TestMark>>| row[index].map(|it| it.verdict.clone());
        let cells = marks.iter().map(|row| Cell::Text(verdict(row).unwrap_or_default()));
        columns.push((test.heading(locale), cells.collect()));
    }
    columns.push(column(FINDING, &|it| Cell::Text(main_finding(it.record, locale))));
    columns
}

/// Tests that name no subtask have a total of their own, unless all are such.
fn subtask_totals(standings: &Standings, locale: Locale) -> Vec<Column> {
    let subtasks = standings.columns.iter().map(|column| column.subtask.map(|it| &it.tests));
    let mut groups = grouped(subtasks.zip(0..));
    groups.sort_by_key(|(tests, _)| tests.map_or(u32::MAX, |tests| *tests.start()));
    if let [(None, _)] = groups[..] {
        return Vec::new();
    }
    let total = |row: &Vec<Option<&TestMark>>, indices: &[usize]| {
        let passed =
            indices.iter().filter(|&&it| row[it].is_some_and(TestMark::has_passed)).count();
        let hundredths = 10_000 * passed / row.iter().flatten().count().max(1);
        Cell::Number(hundredths as f64 / 100.0)
    };
    let columns = groups.into_iter().map(|(tests, indices)| {
        let numbers = tests.map(|tests| number_ranges(&Vec::from_iter(tests.clone())));
        let heading = numbers
            .map_or(tr!("other tests", "其他测试点"), |it| tr!("tests {it}", "测试点 {it}"));
        (heading.text(locale), standings.marks.iter().map(|row| total(row, &indices)).collect())
    });
    columns.collect()
}

fn write_column(sheet: &mut Worksheet, index: u16, column: Column) -> Result<(), XlsxError> {
    let (heading, cells) = column;
    // In this format a cell stays text when it is edited, too.
    let as_text = Format::new().set_num_format("@");
    sheet.write_string_with_format(0, index, &heading, &as_text.clone().set_bold())?;
    let mut texts = Vec::new();
    for (row, cell) in (1..).zip(cells) {
        match cell {
            Cell::Number(number) => sheet.write_number(row, index, number)?,
            Cell::Text(mut text) => {
                text.truncate(text.floor_char_boundary(MOST_CHARACTERS));
                texts.push(text.clone());
                sheet.write_string_with_format(row, index, text, &as_text)?
            }
        };
    }
    let width = column_width(&heading, &texts).clamp(4, MOST_COLUMN_WIDTH) + 2;
    sheet.set_column_width(index, width as f64)?;
    Ok(())
}
