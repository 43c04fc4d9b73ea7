//! The coach's list of students: what `--list` printed, as a spreadsheet has saved it again.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use super::student::program_in;
use super::{Absence, Class, Roster, Student, names};
use crate::base::encoding::{self, Encoding};
use crate::base::error::{Context, Result};
use crate::base::message::{Text, joined, listed, some_of, tr};
use crate::base::text::printable_name;
use crate::files::error::Cannot;
use crate::files::kind::FileKind;
use crate::files::tree::{Entry, shared_folder};

const SEPARATORS: [char; 6] = [',', '\t', ';', '|', '，', '；'];
const NAME_HEADINGS: [&str; 6] = ["name", "student", "姓名", "名字", "选手", "学生"];
const FILE_HEADINGS: [&str; 8] =
    ["file", "filename", "file name", "path", "文件", "文件名", "程序", "路径"];

struct Row {
    line: usize,
    name: String,
    file: String,
}

impl Class<'_> {
    /// A path in the class as a list has it: from the class's folder or zip.
    pub fn relative<'a>(&self, shown: &'a str) -> &'a str {
        let start = match &self.named[..] {
            [class] if !class.is_file() => &class.shown,
            named => shared_folder(&Vec::from_iter(named.iter().map(|it| &*it.shown))),
        };
        shown.strip_prefix(start).unwrap_or(shown).trim_start_matches('/')
    }

    /// The students that the file at `path` lists. It fails if any row is bad, and names them all.
    pub fn listed_in(&self, path: &Path) -> Result<Roster> {
        let unusable = || tr!("cannot use the roster {}", "无法使用名单 {}", path);
        let rows =
            rows(&fs::read(path).context(|| Cannot::Open(path.into()))?).context(unusable)?;
        let guess = self.guess()?.students;
        let entries = self.named.iter().flat_map(Entry::all);
        let entries =
            Vec::from_iter(entries.map(|it| (printable_name(self.relative(&it.shown)), it)));

        let (mut students, mut faults) = (Vec::<Student>::new(), Vec::new());
        for Row { line, name, file } in rows {
            // `--list` spells out what a terminal would hide.
            let known = guess.iter().map(|it| &*it.name).find(|it| printable_name(it) == name);
            let name = known.unwrap_or(name.trim());
            let fault = if name.is_empty() {
                tr!("there is a file, but no name", "填了文件，却没有姓名")
            } else if students.iter().any(|student| student.name == name) {
                tr!("{name} is listed twice", "{name} 重复出现")
            } else if file.trim().is_empty() {
                students.push(Student::new(name, "", Err(Absence::NothingHandedIn)));
                continue;
            } else if let Some(entry) = find(&entries, &file) {
                students.push(self.student(name, entry, &guess)?);
                continue;
            } else {
                tr!("the class has no file {file} (for {name})", "找不到 {name} 的文件 {file}")
            };
            faults.push(tr!("line {line}: {}", "第 {line} 行：{}", fault));
        }
        if !faults.is_empty() {
            return Err(joined(&faults, "\n", "\n")).context(unusable);
        }
        let notes = self.notes_on_coverage(&mut students, &guess);
        Ok(Roster { students, notes })
    }

    /// A row may name a folder or a zip, or a source under any name.
    fn student(&self, name: &str, place: &Entry, guess: &[Student]) -> Result<Student> {
        let is_program = place.source_name().is_some() || place.is_executable();
        let file = match if is_program { Ok(place) } else { program_in(place) } {
            Ok(file) => file,
            Err(absence) => return Ok(Student::new(name, &place.shown, Err(absence))),
        };
        let is_same = |it: &&Student| it.program.as_ref().is_ok_and(|it| it.shown == file.shown);
        if let Some(guessed) = guess.iter().find(is_same) {
            return Ok(Student::new(name, &guessed.place, guessed.program.clone()));
        }
        Ok(Student::new(name, &place.shown, self.submission(file)?))
    }

    /// Notes on the programs that are in no row. One that is in two is a doubt.
    fn notes_on_coverage(&self, students: &mut [Student], guess: &[Student]) -> Vec<Text> {
        let mut covered = HashSet::new();
        for Student { place, program, doubts, .. } in students {
            if !covered.insert(program.as_ref().map_or(&*place, |it| &it.shown)) && program.is_ok()
            {
                doubts.push(tr!("it is in two rows", "名单中有两行填了这个文件"));
            }
        }
        let programs = self.named.iter().flat_map(Entry::programs).map(|it| it.shown.clone());
        let is_guessed = |file: &String| {
            guess.iter().any(|it| it.program.as_ref().map_or(&it.place, |it| &it.shown) == file)
        };
        let (mains, mut rest): (Vec<_>, Vec<_>) =
            programs.filter(|it| !covered.contains(it)).partition(is_guessed);
        rest.sort_by_key(|file| !names::mentions_problem(self.relative(file)));
        // However many there are, whoever may have been forgotten is named.
        let lists = [
            (!mains.is_empty()).then(|| listed(&mains)),
            (!rest.is_empty()).then(|| some_of(&rest)),
        ];
        let note = |files: Text| {
            tr!("note: no row of the roster has {}", "注意：名单中没有 {}，未评测", files)
        };
        lists.into_iter().flatten().map(note).collect()
    }
}

/// The entry that a cell names: exactly, or else as Windows would read the path.
fn find<'a>(entries: &[(String, &'a Entry)], file: &str) -> Option<&'a Entry> {
    let loose = |path: &str| {
        let parts =
            path.trim().trim_matches('"').split(['/', '\\']).filter(|it| !["", "."].contains(it));
        Vec::from_iter(parts).join("/").to_lowercase()
    };
    let exact = [file.into(), file.trim().replace('\\', "/")];
    if let Some((_, entry)) =
        exact.iter().find_map(|file: &String| entries.iter().find(|(way, _)| way == file))
    {
        return Some(entry);
    }
    let file = loose(file);
    let fits = |(way, entry): &&(String, &Entry)| {
        let whole = std::path::absolute(&entry.shown).unwrap_or_default();
        [way, &entry.shown, &*whole.to_string_lossy()].into_iter().any(|path| loose(path) == file)
    };
    let mut found = entries.iter().filter(fits).map(|(_, entry)| *entry);
    found.next().filter(|_| found.next().is_none())
}

/// The rows below the headings. Without headings, the first two columns are the name and the file.
fn rows(bytes: &[u8]) -> Result<Vec<Row>, Text> {
    if matches!(FileKind::of(Path::new(""), bytes), Some(FileKind::Zip | FileKind::Document(_))) {
        return Err(tr!("it is not plain text; save it as CSV", "它不是纯文本，请另存为 CSV"));
    }
    let decoded = encoding::decode(bytes);
    let text = if decoded.encoding == Encoding::Plain {
        encoding::utf8_or_gbk(bytes, true)
    } else {
        decoded.text
    };
    let text = text
        .trim_end_matches('\x1a')
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace('\u{a0}', " ");

    let column = |cells: &[String], headings: &[&str]| {
        cells.iter().position(|cell| headings.contains(&&*cell.trim().to_lowercase()))
    };
    let columns =
        |cells: &[String]| column(cells, &NAME_HEADINGS).zip(column(cells, &FILE_HEADINGS));
    let tables = SEPARATORS.map(|separator| table(&text, separator));
    let with_headings = tables.iter().find_map(|table| {
        table
            .iter()
            .enumerate()
            .find_map(|(index, (_, cells))| Some((&table[index..], columns(cells)?)))
    });
    let without = || {
        Some((
            &tables.iter().find(|it| it.first().is_some_and(|(_, cells)| cells.len() > 1))?[..],
            (0, 1),
        ))
    };
    let no_headings = || {
        tr!(
            "it has no row of headings such as name,file",
            "找不到 name,file（或 姓名,文件）这样的表头"
        )
    };
    let (table, (name, file)) = with_headings.or_else(without).ok_or_else(no_headings)?;

    let mut rows = Vec::new();
    for (line, cells) in table.iter().filter(|(_, cells)| columns(cells).is_none()) {
        // An apostrophe keeps a spreadsheet from changing 007.
        let cell =
            |index: usize| cells.get(index).map_or("", |it| it.strip_prefix('\'').unwrap_or(it));
        let (name, file) = (cell(name), cell(file));
        let is_open = text.matches('"').count() % 2 == 1 && cells.concat().contains('\n');
        if is_open || name.contains('\n') {
            return Err(tr!(
                "line {line}: a quotation mark is not closed, or the name has a line break",
                "第 {line} 行：引号没有配对，或姓名中有换行"
            ));
        } else if cells.len() == 1 && (name.contains(SEPARATORS) || names::is_source(name)) {
            return Err(tr!(
                "line {line}: it is not separated as the headings are",
                "第 {line} 行：分隔符与表头的不同"
            ));
        } else if name.contains('\u{fffd}') && file.is_empty() {
            return Err(tr!(
                "line {line}: it is not in UTF-8 or GBK",
                "第 {line} 行：编码不是 UTF-8 或 GBK"
            ));
        } else if name.contains(char::is_alphanumeric) || !file.trim().is_empty() {
            rows.push(Row { line: *line, name: name.into(), file: file.into() });
        }
    }
    if rows.is_empty() { Err(tr!("it lists nobody", "名单是空的")) } else { Ok(rows) }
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
