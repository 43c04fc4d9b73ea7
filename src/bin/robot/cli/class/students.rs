//! Who is in the class that the command line names, and `robot judge --list`.

use std::collections::BTreeSet;
use std::path::Path;

use crate::base::{Locale, Message, Result, Text, clauses, grouped, lines, listed, some_of, tr};
use crate::class::roster::{Class, Roster, Student};
use crate::cli::program::JudgeArgs;
use crate::cli::terminal::{print_data, say};
use crate::cli::usage_hints;
use crate::judge::Rules;
use crate::process::Runner;
use crate::views::class::csv::{as_text, write};

/// Finds the students, and says what is in doubt. Zips are unpacked in `scratch`.
pub fn find(args: &JudgeArgs, rules: Rules, scratch: &Path) -> Result<Vec<Student>> {
    let (_, Roster { students, mut notes }) = read(args, scratch)?;
    let programs = || students.iter().filter_map(|student| student.program.as_ref().ok());
    notes.extend(notes_on_choices(&students));
    let is_in_doubt = !notes.is_empty() || programs().count() < students.len();
    if is_in_doubt && args.class.roster.is_none() {
        notes.push(tr!(
            "note: --list shows who is judged on which file, and --roster takes your corrections",
            "注意：用 --list 可查看每名选手评测哪个文件，改好后交给 --roster"
        ));
    }
    if programs().next().is_none() {
        return Err(no_programs(&students, notes).into());
    }
    let missed = programs().filter(|program| program.is_missed_at_noi);
    let missed = Vec::from_iter(missed.map(|program| program.shown.clone()));
    if rules == Rules::Noi && !missed.is_empty() {
        notes.push(tr!(
            "note: NOI collects only NAME/robot/robot.cpp, so it would not collect {}",
            "注意：NOI 只收取 考号/robot/robot.cpp，不会收取 {}",
            some_of(&missed)
        ));
    }
    notes.into_iter().for_each(say);
    Ok(students)
}

/// Each doubt once, with the files that it is about, and then the programs that are left over.
fn notes_on_choices(students: &[Student]) -> Vec<Text> {
    let judged = || students.iter().filter(|student| student.program.is_ok());
    let doubts =
        judged().flat_map(|it| it.doubts.iter().map(|doubt| (doubt, it.file().to_owned())));
    let mut notes = Vec::from_iter(grouped(doubts).iter().map(|(doubt, files)| {
        tr!("note: judged {}, but {}", "注意：评测的是 {}，但{}", some_of(files), doubt)
    }));
    let others =
        Vec::from_iter(BTreeSet::from_iter(judged().flat_map(|it| it.other_programs.clone())));
    if !others.is_empty() {
        notes.push(tr!(
            "note: not judged, as perhaps for another problem: {}",
            "注意：这些程序可能是别的题的，未评测：{}",
            some_of(&others)
        ));
    }
    notes
}

pub fn list(args: &JudgeArgs) -> Result<u8> {
    // Its launcher removes the unpacked zips, even if `robot` is killed.
    let mut runner = Runner::open()?;
    let scratch = runner.new_folder()?;
    let (class, Roster { students, notes }) = read(args, &scratch.0)?;
    if students.is_empty() || !args.programs.iter().any(|path| path.exists()) {
        return Err(no_programs(&students, notes).into());
    }
    notes.into_iter().for_each(say);
    // Reading the list takes one apostrophe off.
    let cell = |text: &str| "'".repeat(text.starts_with('\'').into()) + &as_text(text);
    let mut rows = vec![Vec::from(["name", "file", "note"].map(String::from))];
    for Student { name, program, doubts, other_programs, .. } in &students {
        let file = program.as_ref().map_or("", |program| class.relative(&program.shown));
        let mut notes = Vec::from_iter(program.as_ref().err().map(Text::of));
        notes.extend(doubts.iter().cloned());
        if !other_programs.is_empty() {
            notes.push(tr!("not judged: {}", "未评测：{}", listed(other_programs)));
        }
        let note = clauses(&notes).text(Locale::for_people());
        rows.push([name, file, &note].map(cell).into());
    }
    print_data(write(&rows, !rows.concat().concat().is_ascii())?).map(|()| 0)
}

fn read<'a>(args: &JudgeArgs, scratch: &'a Path) -> Result<(Class<'a>, Roster)> {
    usage_hints::refuse_other_than_class(&args.programs)?;
    let class =
        Class::read(&args.programs, args.tests.as_deref(), args.class.report.as_deref(), scratch)?;
    let roster =
        args.class.roster.as_ref().map_or_else(|| class.guess(), |it| class.listed_in(it))?;
    Ok((class, roster))
}

fn no_programs(students: &[Student], notes: Vec<Text>) -> Text {
    let none = tr!(
        "found no program to judge; expected NAME/robot/robot.cpp, NAME/robot.cpp or NAME.cpp",
        "没有找到可评测的程序；应放在 姓名/robot/robot.cpp、姓名/robot.cpp 或 姓名.cpp"
    );
    let first = students.first().and_then(|Student { name, place, program, .. }| {
        let (whose, why) = (if place.is_empty() { name } else { place }, program.as_ref().err()?);
        Some(tr!("{whose}: {}", "{whose}：{}", why))
    });
    lines([none].into_iter().chain(first).chain(notes))
}
