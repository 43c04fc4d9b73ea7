//! What the class page says of how the class was judged.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::standings::Standings;
use crate::base::{Text, clauses, counted, grouped, listed, tr};
use crate::class::{Conditions, Record, Setting};

/// Headings, each with its text. They describe most students, and name those who differ.
pub fn facts(standings: &Standings) -> Vec<(Text, Text)> {
    let known = || standings.records().filter_map(|it| Some((it.summary.conditions.as_ref()?, it)));
    let mut groups = grouped(known().map(|student| (&student.0.setting, student)));
    groups.sort_by_key(|(_, students)| Reverse(students.len()));

    let mut facts = Vec::new();
    let mut groups = groups.iter().map(|(_, students)| (setting(students[0].0), students));
    let headings = [tr!("Rules", "规则"), tr!("Limits", "时空限制"), tr!("Tests", "测试点")];
    facts.extend(headings.into_iter().zip(groups.next().into_iter().flat_map(|it| it.0)));
    for (setting, students) in groups {
        let (who, how) = (names(students.iter().map(|it| it.1)), clauses(&setting));
        facts.push((tr!("Exception", "例外"), tr!("{}: {}", "{}：{}", who, how)));
    }
    let compilers = BTreeSet::from_iter(known().filter_map(|(it, _)| it.compiler.clone()));
    if !compilers.is_empty() {
        facts.push((tr!("Compiler", "编译器"), clauses(compilers)));
    }
    let dates = BTreeSet::from_iter(known().map(|(it, _)| it.date.clone()));
    if !dates.is_empty() {
        facts.push((tr!("Date", "评测日期"), listed(dates)));
    }
    let unknown = |it: &&Record| it.summary.conditions.is_none() && !it.tests.is_empty();
    if standings.records().any(|it| unknown(&it)) {
        let text = tr!(
            "{} (judged by an earlier robot, which did not record how)",
            "{}（由旧版 robot 评测，没有记录评测条件）",
            names(standings.records().filter(unknown))
        );
        facts.push((tr!("Exception", "例外"), text));
    }
    facts
}

/// The rules, the limits and the tests.
fn setting(conditions: &Conditions) -> [Text; 3] {
    let Setting { is_noi, time_limit_ms, memory_limit_mib, test_count, .. } = conditions.setting;
    let rules = match is_noi {
        true => tr!(
            "NOI's (C++14, robot.in and robot.out, all declared memory counts)",
            "NOI 赛场（C++14，文件读写，申请的内存都算）"
        ),
        false => tr!(
            "an online judge's (standard streams or files, only memory that is used counts)",
            "在线评测（标准输入输出或文件均可，只算实际用到的内存）"
        ),
    };
    let seconds = time_limit_ms as f64 / 1000.0;
    let limits = tr!(
        "{seconds} s of CPU time and {memory_limit_mib} MiB for each test",
        "每个测试点 {seconds} s（CPU 时间），{memory_limit_mib} MiB"
    );
    let origin = match &conditions.tests_path {
        Some(path) => tr!("from {path}", "来自 {path}"),
        None => tr!("robot's own", "robot 自带"),
    };
    let count = counted(test_count, "test");
    let tests = tr!("{count} of equal worth, {}", "{test_count} 个，分值相同，{}", origin);
    [rules, limits, tests]
}

fn names<'a>(records: impl Iterator<Item = &'a Record>) -> Text {
    listed(records.map(|record| record.name.clone()))
}
