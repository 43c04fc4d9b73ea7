//! Judging one student of a class. What a student hands in never stops the others; the machine's
//! trouble does.

use std::ffi::OsStr;
use std::path::Path;

use super::roster::{Absence, ReadFault, Student, Submission};
use super::student_result::StudentResult;
use crate::base::{Context, Error, Result, Text, tr};
use crate::files::Language::{self, C, Cpp, Python, Rust};
use crate::judge::build::{BuildError, Toolchain};
use crate::judge::{Judge, NotJudged, Report, Status, Subject};

/// How flags start that only a compiler of C or C++ takes.
const C_FLAGS: [&str; 9] =
    ["-std=", "-DONLINE", "-O0", "-O1", "-O2", "-O3", "-f", "-static", "-Wl,"];
const C_COMPILERS: [&str; 3] = ["++", "gcc", "clang"];

pub struct Grader<'a> {
    judge: Judge<'a>,
    /// The one language that the user's compiler and flags are meant for.
    main_language: Language,
    /// For the other languages.
    default_toolchain: Toolchain,
    has_one_language: bool,
}

impl<'a> Grader<'a> {
    pub fn new(judge: Judge<'a>, class: &[Student]) -> Self {
        let programs = class.iter().filter_map(|student| student.program.as_ref().ok());
        let used = Vec::from_iter(programs.filter_map(|program| Language::of(&program.path)));
        let candidates: &[_] =
            if is_for_c_family(judge.toolchain) { &[Cpp, C] } else { &[Cpp, C, Rust, Python] };
        let main_language = candidates.iter().copied().find(|it| used.contains(it)).unwrap_or(Cpp);
        Self {
            judge,
            main_language,
            default_toolchain: judge.toolchain.with_defaults(),
            has_one_language: used.iter().all(|language| *language == used[0]),
        }
    }

    pub fn toolchain_for(&self, program: &Submission) -> &Toolchain {
        let is_main = Language::of(&program.path) == Some(self.main_language);
        if is_main { self.judge.toolchain } else { &self.default_toolchain }
    }

    pub fn grade<'s>(&self, student: &'s Student, status: Status) -> Result<StudentResult<'s>> {
        let report = match (&student.program, &student.misnamed) {
            (Ok(program), _) => {
                self.report(program, program.is_missed_at_noi, status).or_else(|error| {
                    let absence = self.absence(&error, self.toolchain_for(program)).ok_or(error)?;
                    Ok(NotJudged::Absent(absence).into())
                })
            }
            // A misnamed file scores 0, and its report says only what might have been.
            (Err(_), Some(program)) => match self.report(program, false, status) {
                Err(error) if error.find::<BuildError>().is_some() => Ok(Report::default()),
                report => report.map(|it| Report {
                    potential: it.potential.clone().or(Some(it.into())),
                    ..Report::default()
                }),
            },
            (Err(_), None) => Ok(Report::default()),
        };
        let report = report.context(|| tr!("cannot judge {}", "无法评测 {}", student.name))?;
        Ok(StudentResult::new(student, report))
    }

    fn report(&self, file: &Submission, is_missed_at_noi: bool, status: Status) -> Result<Report> {
        let judge =
            Judge { toolchain: self.toolchain_for(file), is_missed_at_noi, status, ..self.judge };
        let report =
            judge.report(Subject::File(&file.path, file.shown.as_ref()), &mut |_| Ok(()))?;
        Ok(without_scratch_folder(&report, file).unwrap_or(report))
    }

    /// What `error` means for one student, if the others can be judged all the same.
    fn absence(&self, error: &Error, toolchain: &Toolchain) -> Option<Text> {
        match error.find()? {
            BuildError::Unreadable(_) => {
                Some(Text::of(&Absence::UnreadableProgram(ReadFault::of(error.find()?))))
            }
            BuildError::NoCompiler { compiler, .. }
                if toolchain.compiler.is_none() && !self.has_one_language =>
            {
                Some(tr!(
                    "the program needs {compiler}, which cannot be run on this machine",
                    "源程序需要 {compiler}，但本机无法运行它"
                ))
            }
            _ => None,
        }
    }
}

/// A traceback or a compiler's error may name the folder that a zip was unpacked to, which will be
/// gone. It gets the name that the user knows.
fn without_scratch_folder(report: &Report, program: &Submission) -> Option<Report> {
    let folder = |path: &Path| {
        let quoted = serde_json::to_string(&path.parent()?.join("")).ok()?;
        Some(quoted[1..quoted.len() - 1].to_owned())
    };
    let scratch = folder(&program.path).filter(|_| program.path.is_absolute())?;
    let facts = serde_json::to_string(report).ok()?;
    serde_json::from_str(&facts.replace(&scratch, &folder(program.shown.as_ref())?)).ok()
}

fn is_for_c_family(toolchain: &Toolchain) -> bool {
    let compiler = toolchain.compiler.as_deref().map(OsStr::to_string_lossy).unwrap_or_default();
    let is_c_flag = |flag: &String| C_FLAGS.iter().any(|start| flag.starts_with(start));
    C_COMPILERS.iter().any(|name| compiler.rsplit('/').next().is_some_and(|it| it.contains(name)))
        || toolchain.flags.iter().flatten().any(is_c_flag)
}
