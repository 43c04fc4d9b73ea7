//! A roster from a list of students: what `--list` printed, with the coach's corrections.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use super::sheet::{Row, on_line, rows};
use super::student::program_in;
use super::{Absence, Class, Roster, Student, names};
use crate::base::{Context, Result, Text, lines, listed, printable_name, some_of, tr};
use crate::files::{Cannot, Entry, shared_folder};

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
            faults.push(on_line(line, fault));
        }
        if !faults.is_empty() {
            return Err(lines(&faults)).context(unusable);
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
        if let Some(guessed) = guess.iter().find(|it| it.program.is_ok() && it.file() == file.shown)
        {
            return Ok(Student::new(name, &guessed.place, guessed.program.clone()));
        }
        Ok(Student::new(name, &place.shown, self.submission(file)?))
    }

    /// Notes on the programs that are in no row. One that is in two is a doubt.
    fn notes_on_coverage(&self, students: &mut [Student], guess: &[Student]) -> Vec<Text> {
        let mut covered = HashSet::new();
        for student in students {
            if !covered.insert(student.file().to_owned()) && student.program.is_ok() {
                student.doubts.push(tr!("it is in two rows", "名单中有两行填了这个文件"));
            }
        }
        let programs = self.named.iter().flat_map(Entry::programs).map(|it| it.shown.clone());
        let is_guessed = |file: &String| guess.iter().any(|student| student.file() == file);
        let (mains, mut rest): (Vec<_>, Vec<_>) =
            programs.filter(|it| !covered.contains(it)).partition(is_guessed);
        rest.sort_by_key(|file| !names::mentions_problem(self.relative(file)));
        // However many there are, whoever may have been forgotten is named.
        let note =
            |files: Text| tr!("note: no row of the roster has {}", "注意：名单中没有 {}", files);
        let mut notes = Vec::from_iter((!mains.is_empty()).then(|| note(listed(&mains))));
        notes.extend((!rest.is_empty()).then(|| note(some_of(&rest))));
        notes
    }
}

/// The entry that a cell names: exactly, or else as Windows would read the path.
fn find<'a>(entries: &[(String, &'a Entry)], file: &str) -> Option<&'a Entry> {
    let loose = |path: &str| {
        let parts =
            path.trim().trim_matches('"').split(['/', '\\']).filter(|it| !["", "."].contains(it));
        Vec::from_iter(parts).join("/").to_lowercase()
    };
    let exact = |file: &str| entries.iter().find(|(way, _)| way == file);
    if let Some((_, entry)) = exact(file).or_else(|| exact(&file.trim().replace('\\', "/"))) {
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
