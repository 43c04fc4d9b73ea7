//! Who is in a class, and where each program is.
//!
//! A [`Class`] is what the user named, with its zips unpacked. Its roster is a guess, for which
//! [`layout`] finds the students and [`student`] each one's program, or it is the coach's [`list`].

mod contents;
mod layout;
mod list;
mod names;
mod sheet;
mod student;
mod unpack;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use crate::base::{Result, Text, some_of, tr};
pub use crate::files::ReadFault;
use crate::files::{Archive, Entry, Hidden, is_clutter, is_hidden, paths_in, shared_folder};
use crate::process::HostError;
use layout::{Layout, Reading};
use names::PROBLEM;
pub use student::{Absence, Student, Submission};

pub struct Class<'a> {
    /// Each is a program, a student's folder or zip, or a whole class.
    named: Vec<Entry>,
    /// Whether they are what the shell makes of `class/*`, which means the same as `class`.
    is_whole_folder: bool,
    scratch: &'a Path,
}

pub struct Roster {
    pub students: Vec<Student>,
    /// What the user should be told of the class as a whole.
    pub notes: Vec<Text>,
}

impl<'a> Class<'a> {
    /// The `tests` and the `report` may lie among the students. Zips are unpacked in `scratch`.
    pub fn read(
        paths: &[PathBuf],
        tests: Option<&Path>,
        report: Option<&Path>,
        scratch: &'a Path,
    ) -> Result<Self> {
        let is_among_gbk = paths.iter().any(|path| path.to_str().is_none());
        let mut named: Vec<Entry> = Vec::new();
        for mut entry in paths.iter().map(|path| Entry::named(path, is_among_gbk)) {
            if (paths.len() == 1 || !is_clutter(&entry.name))
                && named.iter().all(|it| it.path != entry.path)
            {
                entry.tell_apart_from(&named);
                named.push(entry.walk(Hidden::LeaveOut));
            }
        }
        let [tests, report] = [tests, report].map(|path| path?.canonicalize().ok());
        let is_no_part = |entry: &Entry| {
            let is =
                |path: &Option<PathBuf>| path.is_some() && *path == entry.path.canonicalize().ok();
            entry.fault == Some(ReadFault::LinkBack)
                || is(&tests) && entry.folders_with_programs().is_empty()
                || is(&report) && !entry.is_handed_in()
        };
        leave_out(if paths.len() == 1 { &mut named[0].entries } else { &mut named }, &is_no_part);
        named.iter_mut().try_for_each(|entry| unpack::unpack_zips(entry, scratch))?;
        Ok(Self { named, is_whole_folder: is_whole_folder(paths), scratch })
    }

    pub fn guess(&self) -> Result<Roster> {
        let (layout, files) = self.layout();
        let mut students = Vec::from_iter(layout.students.iter().map(|places| Student::at(places)));
        let judged = students.iter().filter(|student| student.program.is_ok());
        let other_problems: Vec<String> = judged.flat_map(|it| it.other_programs.clone()).collect();
        for (student, places) in students.iter_mut().zip(&layout.students) {
            if student.program.is_err()
                && let Some(file) = student::misnamed_in(places[0], &other_problems)
            {
                student.misnamed = self.submission(file)?.ok();
            }
        }
        for file in &files {
            let mut program = Submission::of(file, file);
            // A program that is named alone is being tried out, not handed in.
            program.iter_mut().for_each(|it| it.is_missed_at_noi &= self.named.len() > 1);
            students.push(Student::new(&owner_of(file, &files), &file.shown, program));
        }
        // Equal scores are listed in the order in which they were named.
        students.sort_by_cached_key(|student| {
            self.named.iter().position(|entry| Path::new(&student.place).starts_with(&entry.shown))
        });
        doubt_names(&mut students);
        tell_namesakes_apart(&mut students);

        let note = |(reading, paths): (&Reading, &Vec<String>)| match (reading, some_of(paths)) {
            (Reading::Group, it) => tr!("note: read {} as {}", "注意：已把 {} {}", it, reading),
            (_, it) => tr!("note: skipped {} ({})", "注意：已跳过 {}（{}）", it, reading),
        };
        Ok(Roster { students, notes: layout.others.iter().map(note).collect() })
    }

    /// A file that the rule would not take. If its extension hides its language, a copy is built.
    fn submission(&self, file: &Entry) -> Result<Result<Submission, Absence>> {
        let mut program = Submission::of(file, file);
        if let Ok(program) = &mut program
            && let Some(name) = file.source_name().filter(|name| *name != file.name)
            && let Ok(text) = fs::read(&file.path)
        {
            program.path = unpack::new_folder(self.scratch)?.join(name.replace(':', "_"));
            fs::write(&program.path, text).map_err(HostError::of_writing)?;
        }
        Ok(program)
    }

    /// The files that are programs because the user named them come apart.
    fn layout(&self) -> (Layout<'_>, Vec<&Entry>) {
        let mut layout = Layout::default();
        let is_class = self.is_whole_folder && self.named.iter().any(Entry::is_handed_in);
        let (files, mut rest): (Vec<_>, Vec<_>) = self.named.iter().partition(|it| {
            !is_class
                && it.is_file()
                && (it.is_source() || it.is_executable() || it.fault.is_some())
        });
        let is_one = self.named.len() == 1;
        if !is_class && (is_one || self.named.iter().all(|it| it.own_program().is_none())) {
            let alone = rest.extract_if(.., |entry| entry.is_folder || is_one && entry.is_zip());
            alone.for_each(|folder| layout.add_alone(folder));
        }
        layout.add_class(rest);
        (layout, files)
    }
}

/// Whether `path` is a class's or a student's, and not one program.
pub fn is_folder_or_zip(path: &Path) -> bool {
    path.is_dir() || path.extension().is_some_and(|it| it.eq_ignore_ascii_case("zip"))
}

/// Whether `path` might be a student's at all.
pub fn may_hold_program(path: &Path) -> bool {
    let mut entry = Entry::named(path, false).walk(Hidden::LeaveOut);
    if let Some(Ok(zip)) = path.is_file().then(|| Archive::open(path)) {
        entry.open_zip(zip, Hidden::LeaveOut);
        return entry.entries.iter().any(Entry::is_handed_in);
    }
    entry.is_handed_in() || entry.is_executable()
}

fn leave_out(entries: &mut Vec<Entry>, is_no_part: &dyn Fn(&Entry) -> bool) {
    entries.retain(|entry| !is_no_part(entry));
    entries.iter_mut().for_each(|entry| leave_out(&mut entry.entries, is_no_part));
}

fn is_whole_folder(paths: &[PathBuf]) -> bool {
    let [first, _, ..] = paths else { return false };
    let visible = first.parent().into_iter().flat_map(paths_in).filter(|it| !is_hidden(it));
    HashSet::<PathBuf>::from_iter(visible) == paths.iter().cloned().collect()
}

/// Whose a named file is: its folder's, if its own name does not tell.
fn owner_of(file: &Entry, all_named: &[&Entry]) -> String {
    let others = || all_named.iter().filter(|other| other.path != file.path);
    let is_anonymous = file.is_called(PROBLEM) || others().any(|it| it.title() == file.title());
    let shares_folder = others().any(|other| other.path.parent() == file.path.parent());
    let mut folders = Path::new(&file.shown).ancestors().skip(1).map_while(Path::file_name);
    match folders.find(|folder| !folder.eq_ignore_ascii_case(PROBLEM)) {
        Some(folder) if is_anonymous && !shares_folder => {
            let folder = folder.to_string_lossy();
            names::exported(&folder).map_or(&*folder, |(owner, _)| owner).into()
        }
        _ => file.owner().into(),
    }
}

/// Marks the names that may be nobody's, or a classmate's.
fn doubt_names(students: &mut [Student]) {
    let all: HashSet<String> = students.iter().map(|student| student.name.clone()).collect();
    let problems: HashSet<u32> = all.iter().filter_map(|it| names::hydro_problem(it)).collect();
    for Student { name, doubts, .. } in students {
        if let Some(original) = names::original_of_numbered(name).filter(|it| all.contains(*it)) {
            doubts.push(tr!(
                "it may be a second upload by {original}",
                "可能是 {original} 再次提交的"
            ));
        } else if name.eq_ignore_ascii_case(PROBLEM) && all.len() > 1 {
            doubts.push(tr!("its name does not say whose it is", "从名字看不出是谁的"));
        } else if problems.len() > 1 {
            doubts.push(tr!("the export holds several problems", "导出的文件包含多道题"));
        }
    }
}

/// Students with the same name are known by their paths, from where those differ.
fn tell_namesakes_apart(students: &mut [Student]) {
    let mut by_name: HashMap<String, Vec<&mut Student>> = HashMap::new();
    for student in students {
        by_name.entry(student.name.clone()).or_default().push(student);
    }
    for namesakes in by_name.into_values().filter(|namesakes| namesakes.len() > 1) {
        let places = Vec::from_iter(namesakes.iter().map(|it| it.place.trim_end_matches('/')));
        let shared = shared_folder(&places).len();
        for student in namesakes {
            student.name = student.place[shared..].trim_end_matches('/').into();
        }
    }
}
