//! Reading the rows of a roster, as a spreadsheet has saved it.

use std::path::Path;

use super::names;
use crate::base::encoding::{self, Encoding};
use crate::base::{Text, bail, tr};
use crate::files::FileKind;

const SEPARATORS: [char; 6] = [',', '\t', ';', '|', '，', '；'];
const NAME_HEADINGS: &str = "name|student|姓名|学生姓名|名字|选手|学生";
const FILE_HEADINGS: &str = "file|filename|file name|path|文件|文件名|源文件|程序|路径";

pub struct Row {
    pub line: usize,
    pub name: String,
    pub file: String,
}

/// The rows below the headings. Without headings, the first two columns are the name and the file.
pub fn rows(bytes: &[u8]) -> Result<Vec<Row>, Text> {
    let text = text(bytes)?;
    let tables = SEPARATORS.map(|separator| table(&text, separator));
    let from_headings = tables.iter().find_map(|table| {
        Some(&table[table.iter().position(|(_, cells)| columns(cells).is_some())?..])
    });
    let has_columns = |table: &&Vec<(_, Vec<_>)>| table.first().is_some_and(|row| row.1.len() > 1);
    let Some(table) = from_headings.or(tables.iter().find(has_columns).map(Vec::as_slice)) else {
        bail!("it has no row of headings such as name,file", "找不到 name,file 这样的表头");
    };
    let columns_in_use = columns(&table[0].1).unwrap_or([0, 1]);
    let has_odd_quote = text.matches('"').count() % 2 == 1;

    let mut rows = Vec::new();
    for (line, cells) in table.iter().filter(|(_, cells)| columns(cells).is_none()) {
        let cells_in_use =
            columns_in_use.map(|column| cells.get(column).map_or("", String::as_str));
        // An apostrophe keeps a spreadsheet from changing 007.
        let [name, file] = cells_in_use.map(|cell| cell.strip_prefix('\'').unwrap_or(cell));
        let fault = if has_odd_quote && cells.concat().contains('\n') {
            tr!("a quotation mark is not closed", "引号没有配对")
        } else if name.contains('\n') {
            tr!("the name has a line break", "姓名中有换行")
        } else if cells.len() == 1 && (name.contains(SEPARATORS) || names::is_source(name)) {
            tr!("it is not separated as the headings are", "分隔符与表头的不同")
        } else if name.contains('\u{fffd}') && file.is_empty() {
            tr!("it is not in UTF-8 or GBK", "编码不是 UTF-8 或 GBK")
        } else {
            rows.push(Row { line: *line, name: name.into(), file: file.into() });
            continue;
        };
        return Err(on_line(*line, fault));
    }
    // Backticks fence a list that was pasted from a chat.
    rows.retain(|row| !row.name.trim().trim_matches('`').is_empty() || !row.file.trim().is_empty());
    if rows.is_empty() { Err(tr!("it lists nobody", "名单是空的")) } else { Ok(rows) }
}

pub fn on_line(line: usize, fault: Text) -> Text {
    tr!("line {line}: {}", "第 {line} 行：{}", fault)
}

fn text(bytes: &[u8]) -> Result<String, Text> {
    if matches!(FileKind::of(Path::new(""), bytes), Some(FileKind::Zip | FileKind::Document(_))) {
        bail!("it is not plain text; save it as CSV", "它不是纯文本，请另存为 CSV");
    }
    let mut decoded = encoding::decode(bytes);
    if decoded.encoding == Encoding::Plain {
        decoded.text = encoding::utf8_or_gbk(bytes, true);
    }
    let text = decoded.text.trim_end_matches('\x1a').replace('\u{a0}', " ");
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// The columns of the name and of the file, if `cells` are headings.
fn columns(cells: &[String]) -> Option<[usize; 2]> {
    let column = |headings: &str| {
        cells
            .iter()
            .position(|cell| headings.split('|').any(|it| cell.trim().eq_ignore_ascii_case(it)))
    };
    Some([column(NAME_HEADINGS)?, column(FILE_HEADINGS)?])
}

/// The cells of each row, and the line on which it starts.
fn table(text: &str, separator: char) -> Vec<(usize, Vec<String>)> {
    // The parser takes a separator of one byte.
    let delimiter = if separator.is_ascii() { separator } else { ',' };
    let text = text.replace(separator, &delimiter.to_string());
    let mut parser = csv::ReaderBuilder::new();
    parser.has_headers(false).flexible(true).delimiter(delimiter as u8);
    let row = |record: csv::StringRecord| {
        // The position is that of any empty lines before the row.
        let (byte, line) =
            record.position().map_or((0, 0), |it| (it.byte() as usize, it.line() as usize));
        let empty_lines = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
        (line + empty_lines, record.iter().map(String::from).collect())
    };
    parser.from_reader(text.as_bytes()).into_records().flatten().map(row).collect()
}
