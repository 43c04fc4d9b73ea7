//! What is said on standard error while a class is judged.

use std::collections::BTreeMap;
use std::path::Path;

use crate::base::message::{counted, message, some_of};
use crate::class::roster::Student;
use crate::class::student_result::Ranked;
use crate::cli::terminal::{say, shown};
use crate::judge::rules::Rules;

pub enum ClassNote<'a> {
    Progress { number: usize, total: usize, name: &'a str, score: usize },
    Kept { kept: usize, left: usize },
    MissedAtNoi(&'a [String]),
    About { note: &'a str, names: &'a [String] },
    Unfinished { judged: usize, total: usize },
    Written(&'a Path),
}

pub fn say_missed_at_noi(students: &[Student], rules: Rules) {
    let programs = students.iter().filter_map(|student| student.program.as_ref().ok());
    let missed = programs.filter(|program| program.is_missed_at_noi);
    let files = Vec::from_iter(missed.map(|program| program.shown.clone()));
    if rules == Rules::Noi && !files.is_empty() {
        say(ClassNote::MissedAtNoi(&files));
    }
}

/// Each note once, with the students that it is about.
pub fn say_those_of_programs(ranking: &[Ranked]) {
    let mut names_by_note: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for Ranked { result, .. } in ranking {
        let report = &result.report;
        let build_notes = report.build_notes.iter().cloned().map(shown);
        for note in build_notes.chain(report.diagnosis.skipped_checks.iter().cloned().map(shown)) {
            names_by_note.entry(note).or_default().push(result.student.name.clone());
        }
    }
    for (note, names) in &names_by_note {
        say(ClassNote::About { note, names });
    }
}

message!(ClassNote<'_> {
    Self::Progress { number, total, name, score } =>
        "[{number}/{total}] {name}  {score}", "[{number}/{total}] {name}  {score} 分";
    Self::Kept { kept, left } =>
        ("note: kept {} from an earlier run; {} to judge",
         counted(kept, "result"), counted(left, "program")),
        "注意：沿用了之前的 {kept} 份结果，还有 {left} 份要评测";
    Self::MissedAtNoi(files) =>
        "note: NOI collects only NAME/robot/robot.cpp, so it would not collect {}",
        "注意：NOI 只收取 考号/robot/robot.cpp，不会收取 {}", some_of(files);
    Self::About { note, names } => "{note} (for {})", "{note}（涉及 {}）", some_of(names);
    Self::Unfinished { judged, total } =>
        "note: only {judged} of {total} students were judged",
        "注意：{total} 名选手只评测了 {judged} 名";
    Self::Written(index) => "The report is at {}", "报告已写入 {}", index;
});
