//! A student, and the one file to judge among what they handed in.

use std::path::{Path, PathBuf};

use super::names::{self, OTHER_ARCHIVES, PROBLEM};
use crate::base::{Text, listed, message, some_of, tr};
use crate::files::{Entry, FileKind, ReadFault};

const NOI_PLACE: &str = "robot/robot.cpp";

#[derive(Clone)]
pub struct Student {
    /// No two in a class have the same.
    pub name: String,
    /// The student's folder, zip or loose file.
    pub place: String,
    pub program: Result<Submission, Absence>,
    /// Where `program` is missing, the source that was probably meant, under a wrong name.
    pub misnamed: Option<Submission>,
    /// Why the guess might be wrong.
    pub doubts: Vec<Text>,
    /// The rest of their programs, which are taken to be for other problems.
    pub other_programs: Vec<String>,
}

#[derive(Clone)]
pub struct Submission {
    pub path: PathBuf,
    /// Its path as the user knows it, which may lead through zips.
    pub shown: String,
    /// NOI collects only `NAME/robot/robot.cpp`, to the letter.
    pub is_missed_at_noi: bool,
}

/// Why a student has no program to judge. Paths start in the student's folder.
#[derive(Debug, Clone)]
pub enum Absence {
    NothingHandedIn,
    Missing { closest: Option<String> },
    Several { files: Vec<String> },
    UnreadableProgram(ReadFault),
    UnreadableFolder(ReadFault),
    UnreadableZip { file: String, fault: ReadFault },
    OtherArchive { file: String, kind: Option<FileKind> },
    NotSource { file: String },
}

impl Student {
    /// One about whom nothing is in doubt.
    pub(super) fn new(name: &str, place: &str, program: Result<Submission, Absence>) -> Self {
        let (misnamed, doubts, other_programs) = Default::default();
        Self { name: name.into(), place: place.into(), program, misnamed, doubts, other_programs }
    }

    /// The path of their program, or else of their place.
    pub fn file(&self) -> &str {
        self.program.as_ref().map_or(&self.place, |program| &program.shown)
    }

    /// `places` are the student's folders, zips and loose files, with the one to judge first.
    pub(super) fn at(places: &[&Entry]) -> Self {
        let (place, file) = (places[0], program_in(places[0]));
        let program = file.clone().and_then(|file| Submission::of(file, place));
        let mut student = Self::new(place.owner(), &place.shown, program);
        let mut others = other_programs(places, file.as_ref().map_or(place, |file| file));
        match file {
            Ok(file) => student.add_doubts(place, file, &mut others),
            // The reason names them.
            Err(absence) if others.len() == 1 || matches!(absence, Absence::Several { .. }) => {
                others.clear();
            }
            Err(_) => {}
        }
        student.other_programs.extend(others.into_iter().map(|(way, _)| way));
        student
    }

    /// Takes from `others` those that may have been meant in place of `file`.
    fn add_doubts(&mut self, place: &Entry, file: &Entry, others: &mut Vec<(String, &Entry)>) {
        let is_usual = place.own_program().is_some() || !place.is_folder && file.is_called(PROBLEM);
        if !is_usual && !place.is_file() {
            self.doubts
                .push(tr!("there is no {NOI_PLACE} or robot.cpp", "没有 {NOI_PLACE} 或 robot.cpp"));
        }
        let is_rival = |(way, other): &mut (String, &Entry)| {
            let is_beside = !Path::new(&other.shown).starts_with(&place.shown);
            names::mentions_problem(way) || is_beside && !names::mentions_problem(&place.name)
        };
        let mut rest = Vec::new();
        for (way, other) in others.extract_if(.., is_rival) {
            if other.path.parent() == file.path.parent() && other.changed > file.changed {
                self.doubts.push(tr!("{way} is newer", "{way} 的修改时间更晚"));
            } else {
                rest.push(way);
            }
        }
        if !rest.is_empty() {
            self.doubts.push(tr!("there is also {}", "另有 {}", listed(&rest)));
        }
    }
}

/// The programs in `places` but for `file`, with their paths from the first place or from beside it.
fn other_programs<'a>(places: &[&'a Entry], file: &Entry) -> Vec<(String, &'a Entry)> {
    let mut others = Vec::new();
    for (index, place) in places.iter().enumerate() {
        for other in place.programs().into_iter().filter(|other| other.shown != file.shown) {
            let is_within = index > 0 && other.shown != place.shown;
            let start = if is_within { format!("{}/", place.name) } else { String::new() };
            others.push((start + place.way_to(other), other));
        }
    }
    others
}

impl Submission {
    /// `place` is the student's folder or zip, or the file itself.
    pub(super) fn of(file: &Entry, place: &Entry) -> Result<Self, Absence> {
        if let Some(fault) = &file.fault {
            return Err(Absence::UnreadableProgram(fault.clone()));
        }
        let way = place.way_to(file);
        // A student may have packed their folder, or what is in it.
        let is_in_place = way == NOI_PLACE
            || place.is_zip() && way.split_once('/').unzip().1 == Some(NOI_PLACE)
            || place.is_file() && Path::new(&file.shown).ends_with(NOI_PLACE);
        Ok(Self {
            path: file.path.clone(),
            shown: file.shown.clone(),
            is_missed_at_noi: !is_in_place,
        })
    }
}

/// The file to judge. Only a name shows that it is for this problem, and not for another.
pub fn program_in(place: &Entry) -> Result<&Entry, Absence> {
    if let Some(program) = place.is_source().then_some(place).or(place.own_program()) {
        return Ok(program);
    }
    let mut folders = place.folders_with_programs();
    if folders.iter().any(|folder| folder.is_called(place.title())) {
        folders.retain(|folder| folder.is_called(place.title()));
    }
    let mut programs = Vec::from_iter(folders.into_iter().filter_map(Entry::own_program));
    if programs.is_empty() {
        programs = closest_sources(place);
    }
    match programs[..] {
        [] => Err(why_none(place)),
        [program] => Ok(program),
        _ => Err(Absence::Several {
            files: programs.iter().map(|it| place.way_to(it).into()).collect(),
        }),
    }
}

/// The sources that are named after the student or the problem, or else any that a site exported.
fn closest_sources(place: &Entry) -> Vec<&Entry> {
    let likeness = |it: &Entry| {
        let is_theirs = names::is_named_after(it.title(), place.title());
        let is_spare = !is_theirs && names::is_spare(place.way_to(it));
        if is_spare { (false, false) } else { (is_theirs, names::mentions_problem(it.title())) }
    };
    let mut sources = place.sources();
    let best = sources.iter().map(|source| likeness(source)).max().unwrap_or_default();
    let is_enough = best != (false, false) || names::exported(&place.name).is_some();
    sources.retain(|source| is_enough && likeness(source) == best);
    // A second upload adds to the name of the first.
    sources.sort_by_key(|source| source.name.len());
    if sources.iter().all(|source| source.name.starts_with(sources[0].title())) {
        sources.truncate(1);
    }
    sources
}

/// The one source in `place` that may be for this problem. Classmates have `other_problems` too.
pub fn misnamed_in<'a>(place: &'a Entry, other_problems: &[String]) -> Option<&'a Entry> {
    let mut sources = place.programs();
    sources.retain(|&it| {
        let way = place.way_to(it);
        let has_own_folder = way.starts_with(&format!("{}/", it.title()));
        let is_other = has_own_folder || other_problems.iter().any(|other| other == way);
        it.source_name().is_some() && (names::mentions_problem(way) || !is_other)
    });
    (sources.len() == 1).then(|| sources[0])
}

fn why_none(place: &Entry) -> Absence {
    let mut all = place.all();
    for &entry in &all {
        let file = place.way_to(entry).into();
        let kind =
            || FileKind::of(&entry.path, &entry.head().ok()?).filter(|it| *it != FileKind::Zip);
        match entry.fault.clone() {
            Some(fault) if entry.is_folder => return Absence::UnreadableFolder(fault),
            Some(ReadFault::Zip(_)) if kind().is_some() => {
                return Absence::OtherArchive { file, kind: kind() };
            }
            Some(fault) if entry.is_zip() || matches!(fault, ReadFault::Zip(_)) => {
                return Absence::UnreadableZip { file, fault };
            }
            _ if entry.is_file() && names::has_extension(&entry.name, &OTHER_ARCHIVES) => {
                return Absence::OtherArchive { file, kind: None };
            }
            _ => {}
        }
    }
    if place.is_file() {
        return Absence::NotSource { file: place.name.clone() };
    }
    all.retain(|entry| entry.is_file());
    let is_for_problem = |entry: &Entry| entry.title().to_lowercase().contains(PROBLEM);
    let closest = all.into_iter().min_by_key(|entry| (!is_for_problem(entry), !entry.is_source()));
    Absence::Missing { closest: closest.map(|entry| place.way_to(entry).into()) }
}

message!(Absence {
    Self::NothingHandedIn => "the program is missing: the roster names no file", "找不到源程序：名单中没有填写文件";
    Self::Missing { closest: None } =>
        "the program is missing: no {NOI_PLACE} or robot.cpp", "找不到源程序：没有 {NOI_PLACE} 或 robot.cpp";
    Self::Missing { closest: Some(file) } =>
        "the program is missing: no {NOI_PLACE} or robot.cpp (the closest is {file})",
        "找不到源程序：没有 {NOI_PLACE} 或 robot.cpp（最接近的是 {file}）";
    Self::Several { files } =>
        "the program is missing: no {NOI_PLACE} or robot.cpp, but there are {}; choose with --list and --roster",
        "找不到源程序：没有 {NOI_PLACE} 或 robot.cpp，却有 {}；请用 --list 和 --roster 指定", some_of(files);
    Self::UnreadableProgram(ReadFault::System(std::io::ErrorKind::NotFound)) =>
        "the program is missing: there is no such file", "找不到源程序：文件不存在";
    Self::UnreadableProgram(why) => "the program cannot be read ({})", "无法读取源程序（{}）", why;
    Self::UnreadableFolder(why) => "the folder cannot be read ({})", "无法读取选手文件夹（{}）", why;
    Self::UnreadableZip { file, fault } => "{file} cannot be unpacked ({})", "无法解压 {file}（{}）", fault;
    Self::OtherArchive { file, kind: None } =>
        "{file} is packed, but not as a zip; unpack it", "{file} 不是 zip 格式的压缩包，请先解压";
    Self::OtherArchive { file, kind: Some(kind) } =>
        "{file} is not a zip, but {} that was renamed", "{file} 不是 zip 压缩包，而是{}，只是改了扩展名", kind;
    Self::NotSource { file } =>
        "{file} is not named as a C++, C, Rust or Python source",
        "{file} 的扩展名不对：只能评测 C++、C、Rust 或 Python 源程序";
});
