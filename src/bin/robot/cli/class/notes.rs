//! What is said on standard error while a class is judged.

use std::collections::BTreeMap;
use std::path::Path;

use crate::base::message::{counted, message, some_of};
use crate::class::student_result::Ranked;
use crate::cli::terminal::{say, shown};

pub enum ClassNote<'a> {
    Progress { number: usize, total: usize, name: &'a str, score: usize },
    Kept { kept: usize, left: usize },
    About { note: &'a str, names: &'a [String] },
    Unfinished { judged: usize, total: usize },
    Written(&'a Path),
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
    Self::About { note, names } => "{note} (for {})", "{note}（涉及 {}）", some_of(names);
    Self::Unfinished { judged, total } =>
        "note: only {judged} of {total} students were judged",
        "注意：{total} 名选手只评测了 {judged} 名";
    Self::Written(index) => "The report is at {}", "报告已写入 {}", index;
});
