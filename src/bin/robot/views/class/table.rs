//! The ranked table of a class, for a terminal of 80 columns.

use super::fit::{cut, cut_in_middle, wrap};
use super::standings::{Standings, TestColumn, main_finding};
use super::{FINDING, NAME, RANK, SCORE};
use crate::base::{
    Locale, Message, column_width, grouped, pad, pad_left, printable_name, some_of, tr,
};
use crate::class::{Ranked, Record, TestMark};
use crate::judge::Verdict;
use crate::views::score_table::verdict_style;

const WIDTH: usize = 80;
const RANK_WIDTH: usize = 4;
const SCORE_WIDTH: usize = 5;
const GAPS_WIDTH: usize = 8;
const MOST_NAME_WIDTH: usize = 24;
const LEAST_FINDING_WIDTH: usize = 12;
/// Verdicts stand in groups of this many, so that they are easy to count.
const GROUP: usize = 5;

pub fn text(standings: &Standings, has_colour: bool, locale: Locale) -> String {
    let name = |record: &Record| printable_name(&record.name);
    let names =
        Vec::from_iter(standings.records().map(|it| cut_in_middle(&name(it), MOST_NAME_WIDTH)));
    let name_width = column_width(&NAME.text(locale), &names);
    let room = WIDTH - RANK_WIDTH - name_width - SCORE_WIDTH - GAPS_WIDTH;
    let test_count = standings.columns.len();
    let has_letters = test_count + (test_count - 1) / GROUP + LEAST_FINDING_WIDTH <= room;
    let rows = standings.records().zip(&standings.marks);
    let verdicts = Vec::from_iter(rows.map(|(record, marks)| match has_letters {
        true => letters(marks),
        false => cut(&counts(record), room - LEAST_FINDING_WIDTH),
    }));
    let tests_heading = tr!("tests", "测试点").text(locale);
    let tests_width = column_width(&tests_heading, &verdicts);
    let line = |[rank, name, score, tests, finding]: [&str; 5]| {
        let (rank, score) = (pad_left(rank, RANK_WIDTH), pad_left(score, SCORE_WIDTH));
        let line = format!("{rank}  {}  {score}  {tests}  {finding}", pad(name, name_width));
        line.trim_end().to_owned() + "\n"
    };

    let [rank, names_heading, score, finding] =
        [RANK, NAME, SCORE, FINDING].map(|it| it.text(locale));
    let mut text =
        line([&rank, &names_heading, &score, &pad(&tests_heading, tests_width), &finding]);
    let mut cut_findings = Vec::new();
    for (index, Ranked { rank, record, .. }) in standings.ranking.iter().enumerate() {
        let finding = main_finding(record, locale);
        let cell = cut(&finding, room - tests_width);
        let tests = coloured(&pad(&verdicts[index], tests_width), has_colour);
        text += &line([&rank.to_string(), &names[index], &record.score.to_string(), &tests, &cell]);
        if cell != finding {
            cut_findings.push((finding, name(record)));
        }
    }
    text + &in_full(cut_findings, locale) + &key(&standings.columns, has_letters, locale)
}

fn letter(mark: &TestMark) -> char {
    mark.verdict.chars().next().unwrap_or('-')
}

fn letters(marks: &[Option<&TestMark>]) -> String {
    let letters = Vec::from_iter(marks.iter().map(|mark| mark.map_or('-', letter)));
    Vec::from_iter(letters.chunks(GROUP).map(String::from_iter)).join(" ")
}

/// Such as "57A 3W".
fn counts(record: &Record) -> String {
    let mut groups = grouped(record.tests.iter().map(|mark| (letter(mark), ())));
    groups.sort();
    let counts =
        Vec::from_iter(groups.iter().map(|(letter, all)| format!("{}{letter}", all.len())));
    if counts.is_empty() { "-".into() } else { counts.join(" ") }
}

fn coloured(letters: &str, has_colour: bool) -> String {
    let paint = |c: char| {
        let verdict = match c {
            'A' => Verdict::Accepted,
            'B'..='Z' => Verdict::WrongAnswer,
            _ => return c.into(),
        };
        let style = verdict_style(verdict, has_colour);
        format!("{style}{c}{style:#}")
    };
    letters.chars().map(paint).collect()
}

/// Each finding that was cut, once, with the students who have it.
fn in_full(cut_findings: Vec<(String, String)>, locale: Locale) -> String {
    let paragraph = |(finding, names): &(String, Vec<String>)| {
        wrap(&tr!("{}: {finding}", "{}：{finding}", some_of(names)).text(locale), WIDTH, "    ")
    };
    let text = String::from_iter(grouped(cut_findings.into_iter()).iter().map(paragraph));
    if text.is_empty() { text } else { format!("\n{text}") }
}

fn key(columns: &[TestColumn], has_letters: bool, locale: Locale) -> String {
    let name = |column: &TestColumn| printable_name(&column.name);
    let order = match columns {
        _ if !has_letters => {
            tr!("How many tests have each verdict:", "数字是每种结果的测试点个数：")
        }
        [first, .., last] => tr!(
            "One letter for each test, from {} to {}:",
            "每个字母是一个测试点，从 {} 到 {}：",
            name(first),
            name(last)
        ),
        _ => tr!("One letter for the test {}:", "字母是测试点 {} 的结果：", name(&columns[0])),
    };
    let legend = tr!(
        "A accepted, W wrong answer, P wrong format, T time limit, M memory limit,\n\
         O output limit, R runtime error, - not run.",
        "A 通过，W 答案错误，P 格式错误，T 超时，M 超内存，O 输出超限，\nR 运行时错误，- 未运行。"
    );
    let mut lines = vec![order, legend];
    let illegal = Vec::from_iter(columns.iter().filter(|column| !column.is_legal).map(name));
    if !illegal.is_empty() {
        let names = some_of(&illegal);
        lines.push(tr!(
            "Tests that break the contest's rules: {}.",
            "不符合数据范围的测试点：{}。",
            names
        ));
    }
    lines.push(tr!(
        "For the details of one program, give robot judge that file alone.",
        "要看某个程序的详情，请用 robot judge 单独评测它。"
    ));
    format!("\n{}", String::from_iter(lines.iter().map(|line| wrap(&line.text(locale), WIDTH, ""))))
}
