//! A student's page. It is made from that student's results alone, so it holds nothing of the others.

use askama::Template;
use noi_robot::Network;

use super::phrase::{Label, Speaker};
use super::summary;
use crate::base::message::{Locale, Message};
use crate::base::text::{printable, printable_name};
use crate::class::student_result::StudentResult;
use crate::contest::check::Outcome;
use crate::judge::explanation::Symptom;
use crate::judge::finding::{Finding, Kind};
use crate::judge::headline::Headline;
use crate::judge::mistakes::Rule;
use crate::judge::report::{FailingInput, NotJudged, Report, Row};
use crate::judge::subtasks::Subtasks;
use crate::views::findings::details;
use crate::views::picture::{Scene, svg};
use crate::views::{Column, Sentence};

/// Past NOI's limit of 100 KB, a source is no longer there to be read.
const MOST_SOURCE_BYTES: usize = 200 << 10;
const TAB: &str = "    ";

#[derive(Template)]
#[template(path = "student.html")]
struct Page {
    say: Speaker,
    name: String,
    score: usize,
    cards: Vec<Card>,
    notes: Vec<String>,
    failing: Option<Sides>,
    picture: Option<String>,
    tests: Vec<TestRow>,
    extra_tests: Vec<TestRow>,
    build: Option<String>,
    source: Vec<Line>,
    is_source_cut: bool,
}

/// One thing that the student is told.
#[derive(Default)]
struct Card {
    title: String,
    is_fault: bool,
    rule: Option<String>,
    line: Option<Line>,
    details: String,
}

struct Sides {
    input: String,
    output: String,
    answer: String,
    symptom: String,
}

struct TestRow {
    name: String,
    verdict: String,
    time_ms: u64,
    memory_mib: f64,
    about: String,
}

struct Line {
    number: u32,
    code: String,
    /// What is wrong on it.
    remarks: Vec<String>,
}

/// `source` is empty if the program is not a source that can be read.
pub fn page(result: &StudentResult, source: &str, locale: Locale) -> String {
    let report = &result.report;
    let diagnosis = &report.diagnosis;
    let rows = |rows: &[Row]| rows.iter().map(|row| TestRow::new(row, locale)).collect();
    let build_notes = report.build_notes.iter().map(|note| note.text(locale));
    let subtasks =
        Subtasks::of(report).filter(|it| !it.is_deliberate).map(|subtasks| subtasks.text(locale));
    let notes = subtasks
        .into_iter()
        .chain(build_notes)
        .chain(diagnosis.skipped_checks.iter().map(|skipped| skipped.text(locale)));
    let shown_source = &source[..source.floor_char_boundary(MOST_SOURCE_BYTES)];
    let failing = report.small_failure.as_ref();
    let page = Page {
        say: Speaker(locale),
        name: printable_name(&result.student.name),
        score: report.score(),
        cards: cards(result, locale),
        notes: notes.map(|note| printable(&note)).collect(),
        failing: failing.map(|failing| Sides::new(failing, locale)),
        picture: failing.and_then(|failing| picture(failing, locale)),
        tests: rows(&report.tests),
        extra_tests: rows(&diagnosis.extra_tests),
        build: report.build.as_ref().map(|it| printable_name(&Sentence::Build(it).text(locale))),
        source: lines(shown_source, report, locale),
        is_source_cut: shown_source.len() < source.len(),
    };
    page.to_string()
}

impl Page {
    fn tables(&self) -> Vec<(String, &[TestRow])> {
        let tables = [(Label::ScoredTests, &self.tests), (Label::ExtraTests, &self.extra_tests)];
        let with_rows = tables.into_iter().filter(|(_, rows)| !rows.is_empty());
        with_rows.map(|(label, rows)| (self.say.heading(label), &rows[..])).collect()
    }
}

/// The cause comes first, then the failure that it explains, and then all else.
fn cards(result: &StudentResult, locale: Locale) -> Vec<Card> {
    let Report { not_judged, first_failure, conclusion, .. } = &result.report;
    if let Some(error) = summary::error(result, locale) {
        let details = match not_judged {
            Some(NotJudged::BuildFailure(failure)) => printable(&failure.errors),
            Some(NotJudged::EndedLauncher) | None => String::new(),
        };
        let title = printable_name(&error);
        return vec![Card { title, is_fault: true, details, ..Card::default() }];
    }
    let card = |finding| Card::of(finding, locale);
    let others = conclusion.others.iter().map(card);
    if let Some(Headline::Partial(subtasks)) = result.report.headline() {
        let text = subtasks.text(locale);
        let (title, next) = text.split_once('\n').unwrap_or((&text, ""));
        let partial = Card { title: title.into(), rule: Some(next.into()), ..Card::default() };
        return [partial].into_iter().chain(others).collect();
    }
    let is_explained = conclusion.cause.is_some();
    let failure = first_failure.as_ref().map(|failure| {
        let details = match is_explained {
            true => String::new(),
            false => printable(
                details(&failure.explanation, conclusion, locale).trim_start_matches('\n'),
            ),
        };
        let title = Speaker(locale).heading(Sentence::FirstFailure(failure));
        Card { title, is_fault: !is_explained, details, ..Card::default() }
    });
    let cause = conclusion.cause.iter().chain(&conclusion.effect).map(card);
    let cause = cause.map(|card| Card { is_fault: card.is_fault || failure.is_some(), ..card });
    Vec::from_iter(cause).into_iter().chain(failure).chain(others).collect()
}

impl Card {
    fn of(finding: &Finding, locale: Locale) -> Self {
        let title = match finding.kind() {
            Kind::Mistake => Speaker(locale).heading(finding),
            _ => Speaker(locale).heading(Sentence::Entry(finding)),
        };
        let line = finding.line.zip(finding.code.clone());
        Self {
            title,
            is_fault: finding.kind() < Kind::Warning,
            rule: finding.mistake().map(|mistake| Rule(mistake).text(locale)),
            line: line.map(|(number, code)| Line { number, code, remarks: Vec::new() }),
            details: String::new(),
        }
    }
}

impl Sides {
    fn new(failing: &FailingInput, locale: Locale) -> Self {
        let output = match &*failing.output {
            "" => Sentence::NoOutput.text(locale),
            output => output.into(),
        };
        Self {
            input: failing.input.clone(),
            output,
            answer: failing.answer.clone(),
            symptom: Speaker(locale).heading(failing.explanation.symptom.clone()),
        }
    }
}

impl TestRow {
    fn new(row: &Row, locale: Locale) -> Self {
        Self {
            name: printable_name(&row.name),
            verdict: row.verdict.code(),
            time_ms: row.time_ms,
            memory_mib: row.memory_kib as f64 / 1024.0,
            about: printable_name(&Sentence::About(row).text(locale)),
        }
    }
}

/// The route to the intersection that the program got wrong, or else to the dearest one.
fn picture(failing: &FailingInput, locale: Locale) -> Option<String> {
    let network = Network::read(failing.input.as_bytes()).ok()?;
    let routes = network.routes().ok()?;
    let target = match &failing.explanation.symptom {
        Symptom::Output(Outcome::Wrong(wrong)) => wrong.intersection,
        _ => (1..=network.intersection_count()).max_by_key(|&it| routes.costs().get(it))?,
    };
    let route = routes.to(target).ok()?;
    Some(svg(&Scene::new(&network, routes.costs(), target, route.as_deref(), locale)))
}

fn lines(source: &str, report: &Report, locale: Locale) -> Vec<Line> {
    let findings = report.conclusion.findings();
    let mut remarks = Vec::from_iter(findings.map(|it| (it.line, it.fact.text(locale))));
    if let Some(NotJudged::BuildFailure(failure)) = &report.not_judged {
        remarks.extend(failure.first_error.clone().map(|error| (error.line, error.message)));
    }
    let line = |(number, code): (u32, &str)| {
        let here = remarks.iter().filter(|(line, _)| *line == Some(number));
        let remarks = here.map(|(_, remark)| printable_name(remark)).collect();
        Line { number, code: printable_name(&code.replace('\t', TAB)), remarks }
    };
    (1..).zip(source.lines()).map(line).collect()
}
