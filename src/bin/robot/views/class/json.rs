//! A class as `--json` prints it, and as results.json keeps it. Its fields are kept for good.

use std::collections::HashMap;

use serde::Serialize;
use serde_json::json;

use crate::base::{Locale, Message};
use crate::class::record::{Ranked, Record};
use crate::class::student_result::StudentResult;
use crate::class::summary::Summary;
use crate::views::json::ReportJson;

#[derive(Serialize)]
pub struct ClassJson<'a> {
    programs: Vec<StudentJson<'a>>,
}

#[derive(Serialize)]
struct StudentJson<'a> {
    name: &'a str,
    rank: usize,
    file: Option<&'a str>,
    error: Option<String>,
    same_source_as: &'a [&'a str],
    #[serde(flatten)]
    report: ReportJson<'a>,
}

impl<'a> ClassJson<'a> {
    /// `ranking` is that of `results`.
    pub fn new(ranking: &'a [Ranked], results: &'a [StudentResult], locale: Locale) -> Self {
        let results: HashMap<_, _> = results.iter().map(|it| (&it.student.name, it)).collect();
        let student = |Ranked { rank, record, same_source_as }: &'a Ranked| StudentJson {
            rank: *rank,
            same_source_as,
            ..StudentJson::unranked(results[&record.name], locale)
        };
        Self { programs: ranking.iter().map(student).collect() }
    }
}

impl<'a> StudentJson<'a> {
    fn unranked(result: &'a StudentResult, locale: Locale) -> Self {
        Self {
            name: &result.student.name,
            rank: 0,
            file: result.student.program.as_ref().ok().map(|program| &*program.shown),
            error: result.error().map(|error| error.text(locale)),
            same_source_as: &[],
            report: ReportJson::new(&result.report, locale),
        }
    }
}

pub fn record(result: &StudentResult, locale: Locale) -> serde_json::Result<Record> {
    let mut json = serde_json::to_value(StudentJson::unranked(result, locale))?;
    json["summary"] = serde_json::to_value(Summary::of(result))?;
    json["fingerprint"] = json!(result.fingerprint);
    // Facts that JSON cannot hold, such as a very large number, only cost the next run its cache.
    json["facts"] = serde_json::to_value(&result.report).unwrap_or_default();
    Record::parse(json)
}
