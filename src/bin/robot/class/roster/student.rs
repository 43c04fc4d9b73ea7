//! A student, and the one file to judge among what they handed in.

use std::path::PathBuf;

use super::entry::{Entry, Form, ReadFault};
use super::names::{self, PROBLEM};
use crate::base::message::{message, some_of};

pub struct Student {
    /// No two in a class have the same.
    pub name: String,
    /// The student's folder, zip or loose file.
    pub place: String,
    pub program: Result<Submission, Absence>,
}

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
    Missing { closest: Option<String> },
    Several { files: Vec<String> },
    UnreadableProgram(ReadFault),
    UnreadableFolder(ReadFault),
    UnreadableZip { file: String, fault: ReadFault },
    OtherArchive { file: String },
    NotSource { file: String },
    NoCompiler { compiler: String },
}

const NOI_PLACE: &str = "robot/robot.cpp";

impl Student {
    /// `place` is the student's folder, zip or loose file.
    pub fn at(place: &Entry) -> Self {
        let program = program_in(place).and_then(|file| Submission::of(file, place));
        Self { name: place.title().into(), place: place.shown.clone(), program }
    }

    /// A program that the user named, which may be an executable.
    pub fn of_named_file(name: String, file: &Entry) -> Self {
        Self { name, place: file.shown.clone(), program: Submission::of(file, file) }
    }
}

impl Submission {
    fn of(file: &Entry, place: &Entry) -> Result<Self, Absence> {
        if let Some(fault) = &file.fault {
            return Err(Absence::UnreadableProgram(fault.clone()));
        }
        let way = place.way_to(file);
        let is_in_place = match place.form {
            Form::Folder => way == NOI_PLACE,
            // A student may have packed their folder, or what is in it.
            Form::Zip => way == NOI_PLACE || way.split_once('/').unzip().1 == Some(NOI_PLACE),
            Form::File => file.path.ends_with(NOI_PLACE),
        };
        Ok(Self {
            path: file.path.clone(),
            shown: file.shown.clone(),
            is_missed_at_noi: !is_in_place,
        })
    }
}

/// The file to judge. Only its name shows that it is for this problem, and not for another.
pub fn program_in(place: &Entry) -> Result<&Entry, Absence> {
    if place.is_source() {
        return Ok(place);
    }
    if let Some(program) = place.own_programs().first() {
        return Ok(program);
    }
    let mut folders = place.folders_with_programs();
    if folders.iter().any(|folder| folder.is_called(place.title())) {
        folders.retain(|folder| folder.is_called(place.title()));
    }
    match Vec::from_iter(folders.iter().map(|folder| folder.own_programs()[0]))[..] {
        [] => named_after_student(place).ok_or_else(|| why_none(place)),
        [program] => Ok(program),
        ref programs => {
            let files = programs.iter().map(|program| place.way_to(program).into()).collect();
            Err(Absence::Several { files })
        }
    }
}

/// A loose `NAME.cpp` that was put in a folder or a zip to be handed in.
fn named_after_student(place: &Entry) -> Option<&Entry> {
    let mut namesakes = place.entries.iter().filter(|entry| entry.is_called(place.title()));
    namesakes.find_map(|it| if it.is_source() { Some(it) } else { named_after_student(it) })
}

fn why_none(place: &Entry) -> Absence {
    let file = |entry: &Entry| match place.way_to(entry) {
        "" => entry.name.clone(),
        way => way.into(),
    };
    let mut all = place.all();
    for entry in &all {
        match (entry.form, entry.fault.clone()) {
            (Form::Folder, Some(fault)) => return Absence::UnreadableFolder(fault),
            (Form::Zip, Some(fault)) => {
                return Absence::UnreadableZip { file: file(entry), fault };
            }
            (Form::File, Some(fault @ (ReadFault::TooLarge { .. } | ReadFault::OverBudget))) => {
                return Absence::UnreadableZip { file: file(entry), fault };
            }
            (Form::File, _) if names::is_other_archive(&entry.name) => {
                return Absence::OtherArchive { file: file(entry) };
            }
            _ => {}
        }
    }
    if place.form == Form::File {
        return Absence::NotSource { file: file(place) };
    }
    all.retain(|entry| entry.form == Form::File);
    let is_for_problem = |entry: &Entry| entry.title().to_lowercase().contains(PROBLEM);
    let closest = all.into_iter().min_by_key(|entry| (!is_for_problem(entry), !entry.is_source()));
    Absence::Missing { closest: closest.map(file) }
}

message!(Absence {
    Self::Missing { closest: None } =>
        "the program is missing: no robot/robot.cpp or robot.cpp",
        "找不到源程序：没有 robot/robot.cpp 或 robot.cpp";
    Self::Missing { closest: Some(file) } =>
        "the program is missing: no robot/robot.cpp or robot.cpp (the closest is {file})",
        "找不到源程序：没有 robot/robot.cpp 或 robot.cpp（最接近的是 {file}）";
    Self::Several { files } =>
        "the program is missing: no robot/robot.cpp or robot.cpp, but there are {}; keep one, or judge this folder by itself if it is a class",
        "找不到源程序：没有 robot/robot.cpp 或 robot.cpp，却有 {}；请只留一份，如果这是一个班的文件夹，请单独评测它",
        some_of(files);
    Self::UnreadableProgram(ReadFault::NotFound) =>
        "the program is missing: there is no such file", "找不到源程序：文件不存在";
    Self::UnreadableProgram(ReadFault::NotPlain) =>
        "the program is not an ordinary file", "源程序不是普通文件";
    Self::UnreadableProgram(why) => "the program cannot be read ({})", "无法读取源程序（{}）", why;
    Self::UnreadableFolder(why) =>
        "the folder cannot be read ({})", "无法读取选手文件夹（{}）", why;
    Self::UnreadableZip { file, fault } =>
        "{file} cannot be unpacked ({})", "无法解压 {file}（{}）", fault;
    Self::OtherArchive { file } =>
        "{file} is packed, but not as a zip; unpack it", "{file} 不是 zip 格式的压缩包，请先解压";
    Self::NoCompiler { compiler } =>
        "the program needs {compiler}, which cannot be run on this machine",
        "源程序需要 {compiler}，但本机无法运行它";
    Self::NotSource { file } =>
        "{file} is not named as a C++, C, Rust or Python source",
        "{file} 的扩展名不对：只能评测 C++、C、Rust 或 Python 源程序";
});
