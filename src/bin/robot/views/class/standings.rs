//! The rows and columns that every view of a whole class shows.

use std::collections::{HashMap, HashSet};

use crate::base::{Locale, Message, Text, printable_name, tr};
use crate::class::{Ranked, Record, TestMark};
use crate::contest::limits::Subtask;
use crate::contest::test_set::{Test, TestSet};

pub struct Standings<'a> {
    pub ranking: Vec<Ranked<'a>>,
    /// The students who are not judged yet.
    pub pending: &'a [String],
    pub columns: Vec<TestColumn>,
    /// For each student of the ranking, one for each column.
    pub marks: Vec<Vec<Option<&'a TestMark>>>,
}

#[derive(Clone)]
pub struct TestColumn {
    pub name: String,
    pub purpose: Text,
    pub is_legal: bool,
    pub subtask: Option<&'static Subtask>,
}

impl<'a> Standings<'a> {
    /// A row that was judged on other tests than `columns` adds columns of its own.
    pub fn new(ranking: Vec<Ranked<'a>>, pending: &'a [String], columns: &[TestColumn]) -> Self {
        let mut names: HashSet<_> = columns.iter().map(|column| &column.name).collect();
        let marks = ranking.iter().flat_map(|ranked| &ranked.record.tests);
        let others = marks.filter(|mark| names.insert(&mark.name)).map(|mark| TestColumn {
            name: mark.name.clone(),
            purpose: Text::of(&mark.purpose),
            is_legal: mark.breaks_rules.is_none(),
            subtask: None,
        });
        let columns = Vec::from_iter(columns.iter().cloned().chain(others));
        let row = |&Ranked { record, .. }: &Ranked<'a>| {
            let marks: HashMap<_, _> = record.tests.iter().map(|mark| (&mark.name, mark)).collect();
            columns.iter().map(|column| marks.get(&column.name).copied()).collect()
        };
        Self { marks: ranking.iter().map(row).collect(), columns, ranking, pending }
    }

    pub fn records(&self) -> impl Iterator<Item = &'a Record> {
        self.ranking.iter().map(|ranked| ranked.record)
    }
}

impl TestColumn {
    pub fn all(tests: &TestSet) -> Vec<Self> {
        let column = |test: &Test| Self {
            name: test.name.clone(),
            purpose: Text::of(&test.purpose),
            is_legal: test.is_legal(),
            subtask: Subtask::of(test.number),
        };
        tests.scored.iter().map(column).collect()
    }

    pub fn heading(&self, locale: Locale) -> String {
        let remark = tr!(" (breaks the contest's rules)", "（不符合数据范围）");
        printable_name(&self.name) + &(!self.is_legal).then_some(remark).text(locale)
    }
}

/// It is empty if there is nothing to say.
pub fn main_finding(record: &Record, locale: Locale) -> String {
    locale.line(&record.summary.main_finding)
}
