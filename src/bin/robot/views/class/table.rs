//! The ranked table of a class, for a terminal of 80 columns.

use super::fit::{cut, cut_in_middle, wrap};
use super::phrase::{ClassSentence, Label};
use super::summary::{grouped, main_finding};
use crate::base::message::{Locale, Message};
use crate::base::text::{column_width, pad, pad_left, printable_name};
use crate::class::student_result::{Ranked, StudentResult};
use crate::contest::test_set::Test;
use crate::judge::trial::Verdict;
use crate::views::score_table::verdict_style;

const WIDTH: usize = 80;
const RANK_WIDTH: usize = 4;
const SCORE_WIDTH: usize = 5;
const GAPS_WIDTH: usize = 8;
const MOST_NAME_WIDTH: usize = 24;
const LEAST_FINDING_WIDTH: usize = 12;
/// Verdicts stand in groups of this many, so that they are easy to count.
const GROUP: usize = 5;

pub struct ClassTable<'a> {
    pub tests: &'a [Test],
    pub has_colour: bool,
    pub locale: Locale,
}

impl ClassTable<'_> {
    pub fn text(&self, ranking: &[Ranked]) -> String {
        let label = |label: Label| label.text(self.locale);
        let name = |result: &StudentResult| printable_name(&result.student.name);
        let names = Vec::from_iter(
            ranking.iter().map(|ranked| cut_in_middle(&name(ranked.result), MOST_NAME_WIDTH)),
        );
        let name_width = column_width(&label(Label::Name), &names);
        let room = WIDTH - RANK_WIDTH - name_width - SCORE_WIDTH - GAPS_WIDTH;
        let has_letters =
            self.tests.len() + (self.tests.len() - 1) / GROUP + LEAST_FINDING_WIDTH <= room;
        let verdicts = Vec::from_iter(ranking.iter().map(|ranked| match has_letters {
            true => self.letters(ranked.result),
            false => cut(&counts(ranked.result), room - LEAST_FINDING_WIDTH),
        }));
        let tests_width = column_width(&label(Label::Tests), &verdicts);
        let line = |[rank, name, score, tests, finding]: [&str; 5]| {
            let (rank, score) = (pad_left(rank, RANK_WIDTH), pad_left(score, SCORE_WIDTH));
            let line = format!("{rank}  {}  {score}  {tests}  {finding}", pad(name, name_width));
            line.trim_end().to_owned() + "\n"
        };

        let [rank, names_heading, score, tests, finding] =
            [Label::Rank, Label::Name, Label::Score, Label::Tests, Label::MainFinding].map(label);
        let mut text = line([&rank, &names_heading, &score, &pad(&tests, tests_width), &finding]);
        let mut cut_findings = Vec::new();
        for (index, Ranked { rank, result }) in ranking.iter().enumerate() {
            let finding = printable_name(&main_finding(result, self.locale));
            let cell = cut(&finding, room - tests_width);
            text += &line([
                &rank.to_string(),
                &names[index],
                &result.report.score().to_string(),
                &self.coloured(&pad(&verdicts[index], tests_width)),
                &cell,
            ]);
            if cell != finding {
                cut_findings.push((finding, name(result)));
            }
        }
        text + &self.in_full(cut_findings) + &self.key(has_letters)
    }

    fn letters(&self, result: &StudentResult) -> String {
        let at = |index: usize| result.report.tests.get(index).map_or('-', |it| letter(it.verdict));
        let letters = Vec::from_iter((0..self.tests.len()).map(at));
        Vec::from_iter(letters.chunks(GROUP).map(String::from_iter)).join(" ")
    }

    fn coloured(&self, letters: &str) -> String {
        let paint = |c: char| {
            let verdict = match c {
                'A' => Verdict::Accepted,
                'B'..='Z' => Verdict::WrongAnswer,
                _ => return c.into(),
            };
            let style = verdict_style(verdict, self.has_colour);
            format!("{style}{c}{style:#}")
        };
        letters.chars().map(paint).collect()
    }

    /// Each finding that was cut, once, with the students who have it.
    fn in_full(&self, cut_findings: Vec<(String, String)>) -> String {
        let paragraph = |(finding, names): &(String, Vec<String>)| {
            wrap(&ClassSentence::InFull { names, finding }.text(self.locale), WIDTH, "    ")
        };
        let text = String::from_iter(grouped(cut_findings.into_iter()).iter().map(paragraph));
        if text.is_empty() { text } else { format!("\n{text}") }
    }

    fn key(&self, has_letters: bool) -> String {
        let names = Vec::from_iter(self.tests.iter().map(|test| printable_name(&test.name)));
        let order = match &names[..] {
            _ if !has_letters => ClassSentence::CountsOfLetters,
            [first, .., last] => ClassSentence::LetterForEach { first, last },
            _ => ClassSentence::LetterForOne(&names[0]),
        };
        let illegal = self.tests.iter().filter(|test| test.purpose.broken_rules().is_some());
        let illegal = Vec::from_iter(illegal.map(|test| printable_name(&test.name)));

        let mut lines = vec![order.text(self.locale), Label::Legend.text(self.locale)];
        if !illegal.is_empty() {
            lines.push(ClassSentence::IllegalTests(&illegal).text(self.locale));
        }
        lines.push(Label::ForDetails.text(self.locale));
        format!("\n{}", String::from_iter(lines.iter().map(|line| wrap(line, WIDTH, ""))))
    }
}

/// Such as "57A 3W".
fn counts(result: &StudentResult) -> String {
    let mut groups = grouped(result.report.tests.iter().map(|row| (letter(row.verdict), ())));
    groups.sort();
    let counts =
        Vec::from_iter(groups.iter().map(|(letter, all)| format!("{}{letter}", all.len())));
    if counts.is_empty() { "-".into() } else { counts.join(" ") }
}

fn letter(verdict: Verdict) -> char {
    verdict.code().chars().next().unwrap_or('-')
}
