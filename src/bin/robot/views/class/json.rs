//! A class as `--json` prints it, and as results.json keeps it. Its fields are kept for good.

use serde::Serialize;

use super::summary;
use crate::base::message::Locale;
use crate::class::student_result::Ranked;
use crate::judge::report::Report;
use crate::views::json::ReportJson;

#[derive(Serialize)]
pub struct ClassJson<'a> {
    programs: Vec<StandingJson<'a>>,
}

#[derive(Serialize)]
struct StandingJson<'a> {
    name: &'a str,
    rank: usize,
    file: Option<&'a str>,
    error: Option<String>,
    #[serde(flatten)]
    report: ReportJson<'a>,
}

#[derive(Serialize)]
pub struct StoredJson<'a> {
    #[serde(flatten)]
    printed: StandingJson<'a>,
    fingerprint: Option<&'a str>,
    facts: &'a Report,
}

impl<'a> ClassJson<'a> {
    pub fn new(ranking: &[Ranked<'a>], locale: Locale) -> Self {
        Self { programs: ranking.iter().map(|ranked| StandingJson::new(ranked, locale)).collect() }
    }
}

impl<'a> StandingJson<'a> {
    fn new(&Ranked { rank, result }: &Ranked<'a>, locale: Locale) -> Self {
        Self {
            name: &result.student.name,
            rank,
            file: result.student.program.as_ref().ok().map(|program| &*program.shown),
            error: summary::error(result, locale),
            report: ReportJson::new(&result.report, locale),
        }
    }
}

impl<'a> StoredJson<'a> {
    pub fn new(ranked: &Ranked<'a>, locale: Locale) -> Self {
        Self {
            printed: StandingJson::new(ranked, locale),
            fingerprint: ranked.result.fingerprint.as_deref(),
            facts: &ranked.result.report,
        }
    }
}
