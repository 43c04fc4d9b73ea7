//! A student's page. It is made from that student's results alone, so it holds nothing of the others.

use askama::Template;
use noi_robot::Network;

use crate::base::{Locale, Message, Text, lines, printable, printable_name, tr};
use crate::class::StudentResult;
use crate::contest::route_table::{self, RouteTable};
use crate::judge::mistakes::Rule;
use crate::judge::{
    FailingInput, Finding, FirstFailure, Headline, Kind, NotJudged, Report, Row, Subtasks,
};
use crate::views::findings::{build_line, clues, title};
use crate::views::picture::{Scene, figure};
use crate::views::score_table::{HEADINGS, cells};

/// Past NOI's limit of 100 KB, a source is no longer there to be read.
const MOST_SOURCE_BYTES: usize = 200 << 10;
const MOST_ROUTE_STEPS: usize = 40;
const TAB: &str = "    ";

#[derive(Template)]
#[template(path = "student.html")]
struct Page<'a> {
    say: Locale,
    name: &'a str,
    report: &'a Report,
    parts: Vec<Part<'a>>,
    source: Vec<Line>,
    is_source_cut: bool,
}

/// What is wrong with the program as it is, or once its files are put right.
struct Part<'a> {
    heading: Text,
    cards: Vec<Card>,
    notes: Vec<Text>,
    failing: Option<&'a FailingInput>,
    /// That of the small failing input, with its picture.
    route: Option<(RouteTable, String)>,
}

/// One thing that the student is told.
#[derive(Default)]
struct Card {
    title: Text,
    is_fault: bool,
    rule: Option<Text>,
    /// The number and the text of a line of the source.
    line: Option<(u32, String)>,
    route: Option<RouteTable>,
    details: String,
}

struct Line {
    number: u32,
    code: String,
    /// What is wrong on it.
    remarks: Vec<String>,
}

pub fn page(result: &StudentResult, locale: Locale) -> String {
    let report = &result.report;
    let mut parts = vec![Part::new(tr!("Findings", "发现的问题"), report, locale)];
    parts.extend(report.potential.as_deref().map(|potential| {
        let heading = tr!(
            "With its file I/O and its file's name put right, it would score {}",
            "把文件读写和文件名改对以后，可得 {} 分",
            potential.score()
        );
        Part::new(heading, potential, locale)
    }));
    let source = result.source();
    let source = source.as_ref().map_or("", |source| source.text());
    let shown_source = &source[..source.floor_char_boundary(MOST_SOURCE_BYTES)];
    let page = Page {
        say: locale,
        name: &result.student.name,
        report,
        parts,
        source: source_lines(shown_source, report, locale),
        is_source_cut: shown_source.len() < source.len(),
    };
    page.to_string()
}

impl Page<'_> {
    fn tables(&self) -> impl Iterator<Item = (Text, &Vec<Row>)> {
        let extra_tests = &self.report.diagnosis.extra_tests;
        let tables = [
            (tr!("Tests", "测试点"), &self.report.tests),
            (tr!("Extra tests, worth no points", "附加测试点（不计分）"), extra_tests),
        ];
        tables.into_iter().filter(|(_, rows)| !rows.is_empty())
    }
}

impl<'a> Part<'a> {
    fn new(heading: Text, report: &'a Report, locale: Locale) -> Self {
        let subtasks = Subtasks::of(report).filter(|it| !it.is_deliberate).map(|it| Text::of(&it));
        // With its files put right, the checks are made again.
        let skipped = report.diagnosis.skipped_checks.iter().filter(|_| report.potential.is_none());
        let notes = subtasks.iter().chain(&report.build_notes).chain(skipped.map(|it| &it.note));
        let failing = report.small_failure.as_ref();
        let route = failing.and_then(|failing| route(failing, locale));
        Self {
            heading,
            cards: cards(report, locale),
            notes: notes.cloned().collect(),
            failing,
            route,
        }
    }
}

/// The cause comes first, then the failure that it explains, and then all else.
fn cards(report: &Report, locale: Locale) -> Vec<Card> {
    let Report { first_failure, conclusion, .. } = report;

    let mut cards = Vec::new();
    match report.headline() {
        Some(Headline::NotJudged(not_judged)) => {
            let details = match not_judged {
                NotJudged::BuildFailure(failure) => printable(&failure.errors),
                NotJudged::EndedLauncher | NotJudged::Absent(_) => String::new(),
            };
            let title = Text::of(not_judged);
            cards.push(Card { title, is_fault: true, details, ..Card::default() });
        }
        Some(Headline::Partial(subtasks)) => {
            let text = subtasks.text(locale);
            let (title, next) = text.split_once('\n').unwrap_or((&text, ""));
            cards.push(Card {
                title: Text::of(title),
                rule: Some(Text::of(next)),
                ..Card::default()
            });
        }
        _ => {
            cards.extend(conclusion.cause.iter().chain(&conclusion.effect).map(Card::of));
            if let Some(failure) = first_failure {
                cards.iter_mut().for_each(|card| card.is_fault = true);
                cards.push(Card::of_failure(failure, report, locale));
            }
        }
    }
    cards.extend(conclusion.others.iter().map(Card::of));
    cards
}

impl Card {
    fn of(finding: &Finding) -> Self {
        Self {
            title: if finding.kind() == Kind::Mistake { Text::of(finding) } else { title(finding) },
            is_fault: finding.kind() < Kind::Warning,
            rule: finding.mistake().map(|mistake| Text::of(&Rule(mistake))),
            line: finding.line.zip(finding.code.clone()),
            ..Self::default()
        }
    }

    /// It goes into detail only if the cause is not known.
    fn of_failure(failure: &FirstFailure, report: &Report, locale: Locale) -> Self {
        let title = Text::of(failure);
        if report.conclusion.cause.is_some() && !report.conclusion.is_cause_elsewhere {
            return Self { title, ..Self::default() };
        }
        let details = lines(clues(&failure.explanation, &report.conclusion)).text(locale);
        // A page has a real table for the route, and the small input's is easier to follow.
        let route = failure.explanation.wrong.as_ref().and_then(|wrong| wrong.route.clone());
        let details = details.replace(&route.text(locale), "");
        let route = route.filter(|_| report.small_failure.is_none());
        Self { title, is_fault: true, route, details: printable(details.trim()), ..Self::default() }
    }
}

/// The route to the intersection that the program got wrong, or else to the dearest one.
fn route(failing: &FailingInput, locale: Locale) -> Option<(RouteTable, String)> {
    let network = Network::read(failing.input.as_bytes()).ok()?;
    let routes = network.routes().ok()?;
    let target = match &failing.explanation.wrong {
        Some(wrong) => wrong.intersection,
        None => (1..=network.intersection_count()).max_by_key(|&it| routes.costs().get(it))?,
    };
    let steps = routes.to(target).ok()?;
    let scene = Scene::new(&network, routes.costs(), target, steps.as_deref(), locale);
    Some((RouteTable::new(target, steps.as_deref(), MOST_ROUTE_STEPS), figure(&scene)))
}

fn source_lines(source: &str, report: &Report, locale: Locale) -> Vec<Line> {
    let findings = report.findings();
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
