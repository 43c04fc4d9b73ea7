//! Who is in a class, and where each program is.
//!
//! [`reader`] and [`unpack`] turn folders and zips into one tree of [`entry`]s, [`rule`] says which
//! of those are students, and [`student`] picks each one's program.

mod entry;
mod names;
mod reader;
mod rule;
mod student;
message!(RosterNote {
    Self::Chosen { judged, others } =>
        "note: judged {judged}, not {}", "注意：评测的是 {judged}，而不是 {}", some_of(others);
    Self::Misplaced(files) =>
        "note: found no robot/robot.cpp or robot.cpp, and judged {}",
        "注意：没有 robot/robot.cpp 或 robot.cpp，改为评测 {}", some_of(files);
    Self::SpareCopies(paths) =>
        "note: skipped {} (a spare copy)", "注意：已跳过 {}（是副本）", some_of(paths);
    Self::Skipped(paths) =>
        "note: skipped {} (no C++, C, Rust or Python source)",
        "注意：已跳过 {}（没有 C++、C、Rust 或 Python 源程序）", some_of(paths);
});

message!(NoPrograms {
    this =>
        {
            let mut lines = vec![
                    "found no program to judge; expected NAME/robot/robot.cpp, NAME/robot.cpp or NAME.cpp"
                        .to_owned(),
                ];
            lines.extend(this.example.iter().map(|(place, why)| format!("{place}: {}", why.en())));
            lines.extend(this.notes.iter().map(Message::en));
            lines.join("\n")
        },
        {
            let mut lines = vec![
                "没有找到可评测的程序；应放在 姓名/robot/robot.cpp、姓名/robot.cpp 或 姓名.cpp"
                    .to_owned(),
            ];
            lines.extend(this.example.iter().map(|(place, why)| format!("{place}：{}", why.zh())));
            lines.extend(this.notes.iter().map(Message::zh));
            lines.join("\n")
        };
});

#[cfg(test)]
mod tests;
mod unpack;

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::base::error::Result;
use crate::files::archive::{Archive, EntryKind};
pub use entry::ReadFault;
use entry::{Entry, Form};
use names::PROBLEM;
pub use reader::LeftOut;
use reader::Reader;
use rule::Sorting;
pub use student::{Absence, Student, Submission};
use unpack::Unpacker;

use crate::base::message::{Message, message, some_of};

pub struct Roster {
    /// At least one of them has a program.
    pub students: Vec<Student>,
    pub notes: Vec<RosterNote>,
}

/// What the user should be told before the first run.
pub enum RosterNote {
    Chosen {
        judged: String,
        others: Vec<String>,
    },
    /// The programs that were found in none of the usual places.
    Misplaced(Vec<String>),
    SpareCopies(Vec<String>),
    Skipped(Vec<String>),
}

pub struct NoPrograms {
    /// The first student's place, and why there is no program in it.
    pub example: Option<(String, Absence)>,
    pub notes: Vec<RosterNote>,
}

impl Roster {
    /// Each of `paths` is a program, a student's folder or zip, or a whole class. Zips are unpacked
    /// in `scratch`.
    pub fn find(paths: &[PathBuf], left_out: LeftOut, scratch: &Path) -> Result<Self> {
        let mut reader = Reader::new(left_out, Some(Unpacker::new(scratch)));
        let entries = reader.read_named(paths)?;
        let (sorting, named_files) = sort(&entries, is_whole_folder(paths));

        let mut students = Vec::from_iter(sorting.students.iter().map(|place| Student::at(place)));
        let notes = notes(&sorting);
        for file in &named_files {
            students.push(Student::of_named_file(owner_of(file, &named_files), file));
        }
        // A program that is named alone is being tried out, not handed in.
        if let ([_], [_], [Student { program: Ok(program), .. }]) =
            (paths, &named_files[..], &mut students[..])
        {
            program.is_missed_at_noi = false;
        }
        // Equal scores are listed in the order in which they were named.
        let position = |student: &Student| {
            entries.iter().position(|entry| Path::new(&student.place).starts_with(&entry.shown))
        };
        students.sort_by_cached_key(position);
        tell_namesakes_apart(&mut students);

        if students.iter().any(|student| student.program.is_ok()) {
            return Ok(Self { students, notes });
        }
        let example = students.into_iter().find_map(|it| Some((it.place, it.program.err()?)));
        Err(NoPrograms { example, notes }.into())
    }
}

/// Whether `path` is a class's or a student's, and not one program.
pub fn is_folder_or_zip(path: &Path) -> bool {
    path.is_dir() || path.extension().is_some_and(|it| it.eq_ignore_ascii_case("zip"))
}

/// Whether `path` might be a student's at all.
pub fn may_hold_program(path: &Path) -> bool {
    if path.is_file()
        && let Ok(zip) = Archive::read_directory(path)
    {
        let is_program = |name: &str| names::is_source(name) || is_folder_or_zip(name.as_ref());
        return zip
            .entries
            .iter()
            .any(|entry| entry.kind == EntryKind::File && is_program(&entry.name));
    }
    let entries =
        Reader::new(LeftOut::default(), None).read_named(&[path.into()]).unwrap_or_default();
    entries.iter().any(|entry| entry.is_handed_in() || entry.is_executable())
}

/// Sorts what the user named. The files that are programs because they were named come apart.
fn sort(entries: &[Entry], is_whole_folder: bool) -> (Sorting<'_>, Vec<&Entry>) {
    let mut sorting = Sorting::default();
    if is_whole_folder && entries.iter().any(Entry::is_handed_in) {
        sorting.add_class(entries.iter().collect());
        return (sorting, Vec::new());
    }
    let (files, mut rest): (Vec<_>, Vec<_>) = entries.iter().partition(|entry| {
        entry.form == Form::File
            && (entry.is_source() || entry.is_executable() || entry.fault.is_some())
    });
    if entries.len() == 1 || !entries.iter().any(Entry::has_own_program) {
        let is_alone = |entry: &mut &Entry| match entry.form {
            Form::Folder => true,
            Form::Zip => entries.len() == 1,
            Form::File => false,
        };
        rest.extract_if(.., is_alone).for_each(|folder| sorting.add_alone(folder));
    }
    sorting.add_class(rest);
    (sorting, files)
}

/// Whether `paths` are what the shell makes of `class/*`, which means the same as `class`.
fn is_whole_folder(paths: &[PathBuf]) -> bool {
    let [first, _, ..] = paths else { return false };
    let Some(Ok(listing)) = first.parent().map(fs::read_dir) else { return false };
    let is_hidden = |entry: &fs::DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut all = Vec::from_iter(listing.flatten().filter(|it| !is_hidden(it)).map(|it| it.path()));
    let mut named = paths.to_vec();
    all.sort();
    named.sort();
    all == named
}

/// Whose a named file is: its folder's, if its own name does not tell.
fn owner_of(file: &Entry, all_named: &[&Entry]) -> String {
    let others = || all_named.iter().filter(|other| other.path != file.path);
    let is_anonymous = file.is_called(PROBLEM) || others().any(|it| it.title() == file.title());
    let shares_folder = others().any(|other| other.path.parent() == file.path.parent());
    let mut folders = Path::new(&file.shown).ancestors().skip(1).map_while(Path::file_name);
    match folders.find(|folder| !folder.eq_ignore_ascii_case(PROBLEM)) {
        Some(folder) if is_anonymous && !shares_folder => folder.display().to_string(),
        _ => file.title().into(),
    }
}

/// Students with the same name are known by their paths, from where those differ.
fn tell_namesakes_apart(students: &mut [Student]) {
    let mut by_name: HashMap<String, Vec<&mut Student>> = HashMap::new();
    for student in students {
        by_name.entry(student.name.clone()).or_default().push(student);
    }
    for namesakes in by_name.into_values().filter(|namesakes| namesakes.len() > 1) {
        let first = PathBuf::from(&namesakes[0].place);
        let is_shared =
            |folder: &&Path| namesakes.iter().all(|it| Path::new(&it.place).starts_with(folder));
        let shared = first.ancestors().skip(1).find(is_shared).unwrap_or(Path::new(""));
        for student in namesakes {
            let place = Path::new(&student.place);
            student.name = place.strip_prefix(shared).unwrap_or(place).display().to_string();
        }
    }
}

fn notes(sorting: &Sorting) -> Vec<RosterNote> {
    let shown = |entries: &[&Entry]| Vec::from_iter(entries.iter().map(|it| it.shown.clone()));
    let mut notes = Vec::new();
    let mut misplaced = Vec::new();
    for &place in sorting.students.iter().filter(|place| place.form != Form::File) {
        let Ok(judged) = student::program_in(place) else { continue };
        let mut others = place.all();
        others.retain(|it| it.is_source() && it.is_called(PROBLEM) && it.path != judged.path);
        if !others.is_empty() {
            notes.push(RosterNote::Chosen { judged: judged.shown.clone(), others: shown(&others) });
        } else if place.form == Form::Folder && !place.has_own_program() {
            misplaced.push(judged);
        }
    }
    let mut add = |entries: &[&Entry], note: fn(Vec<String>) -> RosterNote| {
        notes.extend((!entries.is_empty()).then(|| note(shown(entries))));
    };
    add(&misplaced, RosterNote::Misplaced);
    add(&sorting.spare_copies, RosterNote::SpareCopies);
    add(&sorting.skipped, RosterNote::Skipped);
    notes
}
