//! A class as `--json` prints it, and as results.json keeps it. Its fields are kept for good.

use serde_json::{Value, json};

use crate::base::{Locale, Message};
use crate::class::{Ranked, Record, StudentResult, Summary};
use crate::views::json::report;

/// What only results.json has.
const STORED_FIELDS: [&str; 3] = ["summary", "fingerprint", "facts"];

pub fn class(ranking: &[Ranked]) -> Value {
    let printed = |ranked: &Ranked| {
        let mut json = ranked.json();
        if let Value::Object(fields) = &mut json {
            fields.retain(|name, _| !STORED_FIELDS.contains(&name.as_str()));
        }
        json
    };
    json!({ "programs": Vec::from_iter(ranking.iter().map(printed)) })
}

pub fn record(result: &StudentResult, locale: Locale) -> serde_json::Result<Record> {
    let mut json = json!({
        "name": result.student.name,
        "rank": 0,
        "file": result.student.program.as_ref().ok().map(|program| &program.shown),
        "error": result.report.not_judged.as_ref().map(|error| error.text(locale)),
        "same_source_as": [],
    });
    for (name, value) in report(&result.report, locale).as_object().into_iter().flatten() {
        json[name] = value.clone();
    }
    json["summary"] = serde_json::to_value(Summary::of(result))?;
    json["fingerprint"] = json!(result.fingerprint);
    // Facts that JSON cannot hold, such as a very large number, only cost the next run its cache.
    json["facts"] = serde_json::to_value(&result.report).unwrap_or_default();
    Record::parse(json)
}
