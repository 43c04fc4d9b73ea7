//! One student's entry in results.json, whichever release wrote it. The views of the whole class
//! are made from records alone, so they never need the `facts`.

use std::cmp::Reverse;
use std::collections::HashMap;

use serde::Deserialize;
use serde_json::{Value, json};

use super::summary::Summary;

#[derive(Clone, Deserialize)]
pub struct Record {
    pub name: String,
    pub file: Option<String>,
    pub score: usize,
    pub potential_score: Option<usize>,
    pub tests: Vec<TestMark>,
    #[serde(skip)]
    pub summary: Summary,
    /// The whole entry, with the fields that this release does not know.
    #[serde(skip)]
    pub json: Value,
}

#[derive(Clone, Deserialize)]
pub struct TestMark {
    pub name: String,
    /// Such as "AC".
    pub verdict: String,
    pub time_ms: u64,
    pub purpose: String,
    pub breaks_rules: Option<String>,
}

pub struct Ranked<'a> {
    /// Equal scores share a rank.
    pub rank: usize,
    pub record: &'a Record,
    /// The classmates whose source differs only in names, spacing and comments.
    pub same_source_as: Vec<&'a str>,
}

impl Record {
    pub fn parse(json: Value) -> serde_json::Result<Self> {
        let stored = Summary::deserialize(&json["summary"]);
        let summary = stored.unwrap_or_else(|_| Summary::from_printed(&json));
        let record = Self::deserialize(&json)?;
        Ok(Self { summary, json, ..record })
    }
}

impl Ranked<'_> {
    /// The record's entry, with its place in the class.
    pub fn json(&self) -> Value {
        let mut json = self.record.json.clone();
        (json["rank"], json["same_source_as"]) = (json!(self.rank), json!(self.same_source_as));
        json
    }
}

impl TestMark {
    pub fn has_passed(&self) -> bool {
        self.verdict == "AC"
    }
}

/// The best student comes first. Equal scores keep their order.
pub fn rank<'a>(records: impl IntoIterator<Item = &'a Record>) -> Vec<Ranked<'a>> {
    let mut records = Vec::from_iter(records);
    records.sort_by_key(|record| Reverse(record.score));
    let mut names_by_shape: HashMap<_, Vec<&str>> = HashMap::new();
    for record in records.iter().filter(|record| record.summary.source_shape.is_some()) {
        names_by_shape.entry(&record.summary.source_shape).or_default().push(&record.name);
    }
    let ranked = |&record: &&'a Record| {
        let alike = names_by_shape.get(&record.summary.source_shape).into_iter().flatten();
        Ranked {
            rank: 1 + records.partition_point(|other| other.score > record.score),
            record,
            same_source_as: alike.copied().filter(|name| *name != record.name).collect(),
        }
    };
    records.iter().map(ranked).collect()
}
