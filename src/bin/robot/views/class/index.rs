//! index.html: the whole class, for the coach.

use askama::Template;

use super::phrase::{ClassSentence, Label, Speaker};
use super::summary::{Figures, Topic, by_topic, main_finding};
use crate::base::message::{Locale, Message};
use crate::base::text::printable_name;
use crate::class::report_files::page_of;
use crate::class::student_result::{Ranked, StudentResult};
use crate::contest::test_set::Test;
use crate::judge::mistakes::Rule;
use crate::judge::trial::Verdict;

/// More cells than this leave no room for the finding beside them.
const MOST_TESTS_IN_ROW: usize = 22;
const BAND_POINTS: usize = 10;
const BAR_PIXELS: usize = 36;

#[derive(Template)]
#[template(path = "index.html")]
struct Index {
    say: Speaker,
    unfinished: Option<String>,
    figures: Vec<(String, String)>,
    bands: Vec<Band>,
    has_many_tests: bool,
    tests: Vec<Passes>,
    rows: Vec<Row>,
    lessons: Vec<Lesson>,
}

/// A bar of the histogram of scores.
struct Band {
    lowest_score: usize,
    count: usize,
    pixels: usize,
}

struct Passes {
    name: String,
    purpose: String,
    passes: usize,
    percent: usize,
}

struct Row {
    rank: usize,
    student: Link,
    score: usize,
    cells: Vec<Cell>,
    finding: String,
}

struct Cell {
    verdict: String,
    title: String,
}

struct Lesson {
    title: String,
    /// The right rule, for a named mistake.
    rule: Option<String>,
    count: String,
    students: Vec<Link>,
}

struct Link {
    name: String,
    page: String,
}

/// `ranking` has those of `total` students who are judged so far.
pub fn page(ranking: &[Ranked], total: usize, tests: &[Test], locale: Locale) -> String {
    let scores = Vec::from_iter(ranking.iter().map(|ranked| ranked.result.report.score()));
    let judged = ranking.len();
    let lesson = |(topic, students)| Lesson::new(topic, students, locale);
    let index = Index {
        say: Speaker(locale),
        unfinished: (judged < total)
            .then(|| ClassSentence::Unfinished { judged, total }.text(locale)),
        figures: figures(&scores, Speaker(locale)),
        bands: bands(&scores),
        has_many_tests: tests.len() > MOST_TESTS_IN_ROW,
        tests: (0..tests.len()).map(|index| Passes::new(tests, index, ranking, locale)).collect(),
        rows: ranking.iter().map(|ranked| Row::new(ranked, tests, locale)).collect(),
        lessons: by_topic(ranking).into_iter().map(lesson).collect(),
    };
    index.to_string()
}

fn figures(scores: &[usize], say: Speaker) -> Vec<(String, String)> {
    let Some(figures) = Figures::of(scores) else { return Vec::new() };
    let all = [
        (Label::Students, scores.len().to_string()),
        (Label::FullMarks, scores.iter().filter(|&&score| score == 100).count().to_string()),
        (Label::Mean, format!("{:.1}", figures.mean)),
        (Label::Median, figures.median.to_string()),
        (Label::Deviation, format!("{:.1}", figures.deviation)),
        (Label::Range, format!("{}–{}", figures.lowest, figures.highest)),
    ];
    all.map(|(label, figure)| (say.heading(label), figure)).into()
}

fn bands(scores: &[usize]) -> Vec<Band> {
    let mut counts = [0; 100 / BAND_POINTS + 1];
    scores.iter().for_each(|score| counts[score / BAND_POINTS] += 1);
    let most = counts.into_iter().fold(1, usize::max);
    let band = |(index, count): (usize, usize)| Band {
        lowest_score: index * BAND_POINTS,
        count,
        pixels: (count * BAR_PIXELS).div_ceil(most),
    };
    counts.into_iter().enumerate().map(band).collect()
}

impl Passes {
    fn new(tests: &[Test], index: usize, ranking: &[Ranked], locale: Locale) -> Self {
        let rows = ranking.iter().filter_map(|ranked| ranked.result.report.tests.get(index));
        let passes = rows.filter(|row| row.verdict == Verdict::Accepted).count();
        Self {
            name: printable_name(&tests[index].name),
            purpose: printable_name(&tests[index].purpose.text(locale)),
            passes,
            percent: 100 * passes / ranking.len().max(1),
        }
    }
}

impl Row {
    fn new(&Ranked { rank, result }: &Ranked, tests: &[Test], locale: Locale) -> Self {
        let cell = |(index, test): (usize, &Test)| {
            let name = printable_name(&test.name);
            match result.report.tests.get(index) {
                Some(row) => Cell {
                    verdict: row.verdict.code(),
                    title: format!("{name} · {} ms", row.time_ms),
                },
                None => Cell { verdict: "-".into(), title: name },
            }
        };
        Self {
            rank,
            student: Link::to(result),
            score: result.report.score(),
            cells: tests.iter().enumerate().map(cell).collect(),
            finding: printable_name(&main_finding(result, locale)),
        }
    }
}

impl Lesson {
    fn new(topic: Topic, students: Vec<&StudentResult>, locale: Locale) -> Self {
        Self {
            title: Speaker(locale).heading(topic),
            rule: if let Topic::Mistake(it) = topic { Some(Rule(it).text(locale)) } else { None },
            count: ClassSentence::Students(students.len()).text(locale),
            students: students.into_iter().map(Link::to).collect(),
        }
    }
}

impl Link {
    fn to(result: &StudentResult) -> Self {
        let name = &result.student.name;
        Self { name: printable_name(name), page: page_of(name) }
    }
}
