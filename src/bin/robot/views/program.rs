//! What `robot judge` prints of one program after its rows: the score, and as much of the conclusion
//! as leaves that on a screen of 80 by 24.

use unicode_width::UnicodeWidthStr;

use super::failing::Shown;
use super::findings::{cause, clues, entry, paragraphs};
use super::sentence::Sentence;
use crate::base::{Locale, Message, Text, clauses, counted, lines, number_ranges, printable, tr};
use crate::contest::limits::{POINTS_PER_TEST, TESTS};
use crate::judge::finding::{Finding, Kind};
use crate::judge::headline::Headline;
use crate::judge::report::{FailingInput, FirstFailure, Report, Row, passed, score};
use crate::judge::subtasks::Subtasks;
use crate::judge::trial::Verdict;

/// A wide character may not fit in the last column, and the prompt takes the last row.
const COLUMNS: usize = 79;
const ROWS: usize = 23;

/// What gets room first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Always,
    SmallInput,
    Evidence,
    OtherFinding,
    NextSteps,
    Detail,
    OnlyIfVerbose,
}

pub struct Screen<'a> {
    /// The commands that write and shrink the test with a name.
    pub next_steps: &'a dyn Fn(&str) -> Option<Text>,
    /// The rows of the extra tests.
    pub extra_tests: &'a str,
    /// What standard error has shown since the score.
    pub notes: &'a str,
    pub is_verbose: bool,
    pub locale: Locale,
}

/// Each is printed after a line feed.
type Blocks = Vec<(Rank, String)>;

/// The score, and the verdicts in brief.
pub fn score_lines(rows: &[Row], locale: Locale) -> String {
    let (score, passed, count) = (score(rows), passed(rows), rows.len());
    let mut all = vec![tr!(
        "Score: {score} of 100 ({passed} of {count} passed)",
        "得分：{score} / 100（{count} 个测试点通过了 {passed} 个）"
    )];
    let numbers = |is_wanted: &dyn Fn(&Row) -> bool| {
        Option::<Vec<u32>>::from_iter(
            rows.iter().filter(|row| is_wanted(row)).map(|row| row.number),
        )
    };
    if let Some(run) = numbers(&|_| true).filter(|run| run.len() < TESTS as usize) {
        let (run, points) =
            (number_ranges(&run).replace(' ', ""), POINTS_PER_TEST as usize * passed);
        all.push(tr!(
            "That is with --only {run}, where it earns {points} of the contest's points.",
            "这里只算测试点 {run}，折合比赛中的 {points} 分。"
        ));
    }
    let mut verdicts = Vec::from_iter(rows.iter().map(|row| row.verdict));
    verdicts.sort_by_key(|&verdict| verdict as u8);
    let brief = |same: &[Verdict]| match numbers(&|row| row.verdict == same[0]) {
        Some(tests) => tr!("{} on {}", "{}：{}", same[0].code(), number_ranges(&tests)),
        None => tr!("{} × {}", "{} × {}", same[0].code(), same.len()),
    };
    let brief = Vec::from_iter(verdicts.chunk_by(|a, b| a == b).map(brief));
    all.extend((passed < count).then(|| clauses(&brief)));
    format!("\n{}\n", lines(all).text(locale))
}

impl Screen<'_> {
    pub fn text(&self, report: &Report) -> String {
        let mut blocks = Vec::new();
        if !self.extra_tests.is_empty() {
            let title = self.say(tr!("Extra tests, worth no points:", "附加测试点（不计分）："));
            blocks.push((Rank::Detail, format!("\n{title}\n{}", self.extra_tests.trim_end())));
        }
        self.add(report, &mut blocks);
        blocks.iter_mut().for_each(|(_, text)| *text = printable(text));
        blocks.retain(|(_, text)| !text.is_empty());
        let lines =
            |blocks: &Blocks| String::from_iter(blocks.iter().map(|(_, it)| format!("{it}\n")));
        if self.is_verbose {
            return lines(&blocks);
        }

        let score = score_lines(&report.tests, self.locale);
        let hint = self
            .say(tr!("Add --verbose for all the detail.\n", "加上 --verbose 可以看到全部细节。\n"));
        let mut room = ROWS.saturating_sub(rows(score.trim()) + rows(self.notes) + rows(&hint));
        let mut order = Vec::from_iter(0..blocks.len());
        order.sort_by_key(|&index| blocks[index].0);
        let (mut above, mut is_cut) = (String::new(), false);
        for index in order {
            let (rank, text) = &mut blocks[index];
            if *rank == Rank::Always || *rank < Rank::OnlyIfVerbose && rows(text) <= room {
                room = room.saturating_sub(rows(text));
            } else if *rank == Rank::SmallInput {
                // It may scroll away, and the score is given again below it.
                above = format!("{}\n{score}", std::mem::take(text));
            } else {
                is_cut = true;
                text.clear();
            }
        }
        blocks.retain(|(_, text)| !text.is_empty());
        above + &lines(&blocks) + if is_cut { &hint } else { "" }
    }

    fn say(&self, message: impl Message) -> String {
        message.text(self.locale)
    }

    /// The most important comes last, where the eye ends.
    fn add(&self, report: &Report, blocks: &mut Blocks) {
        let Report { conclusion, first_failure, .. } = report;
        let headline = report.headline();
        // All that would lose marks at NOI shares one paragraph.
        let hidden = conclusion.cause.as_ref().filter(|_| first_failure.is_none());
        let others =
            hidden.filter(|it| it.kind() == Kind::Noi).into_iter().chain(&conclusion.others);
        let others = paragraphs(others, self.locale).into_iter();
        blocks.extend(others.map(|text| (Rank::OtherFinding, format!("\n{text}"))));
        match (headline, first_failure) {
            (Some(Headline::Partial(subtasks)), Some(failure)) => {
                let first = self.say(Sentence::FirstFailure(failure));
                blocks.push((Rank::OnlyIfVerbose, format!("\n{first}")));
                blocks.extend(
                    (self.next_steps)(&failure.name).map(|it| (Rank::OnlyIfVerbose, self.say(it))),
                );
                blocks.push((Rank::Always, format!("\n{}", self.say(subtasks))));
                blocks.extend(conclusion.cause.as_ref().map(|cause| match cause.mistake() {
                    Some(method) => {
                        (Rank::Evidence, self.say(tr!("So far, {}.", "目前的做法：{}。", method)))
                    }
                    None => (Rank::Evidence, format!("\n{}", entry(cause, self.locale))),
                }));
            }
            (_, Some(failure)) => {
                blocks.extend(Subtasks::of(report).map(|subtasks| {
                    let rank = if subtasks.need.is_some() { Rank::Evidence } else { Rank::Detail };
                    (rank, format!("\n{}", self.say(subtasks)))
                }));
                self.add_failure(report, failure, blocks);
            }
            (Some(Headline::Hidden(finding)), _) if finding.kind() != Kind::Noi => {
                self.add_hidden(finding, conclusion.effect.as_ref(), blocks);
            }
            _ => blocks.extend((report.diagnosis.checked_tests > 0).then(|| {
                let tests = report.diagnosis.checked_tests;
                let clean = tr!(
                    ("\nThe sanitizer build found no fault on {}.", counted(tests, "test")),
                    "\n已在 {tests} 个测试点上检查越界和溢出，没有发现错误。"
                );
                (Rank::Always, self.say(clean))
            })),
        }
        if let Some(potential) = &report.potential {
            let score = potential.score();
            let would = tr!(
                "\nWith its file I/O put right, it would score {score}.",
                "\n如果文件输入输出写对了，可以得 {score} 分。"
            );
            blocks.push((Rank::Always, self.say(would)));
            self.add(potential, blocks);
        }
    }

    /// A small input takes the place of the test's.
    fn add_failure(&self, report: &Report, failure: &FirstFailure, blocks: &mut Blocks) {
        let (conclusion, small, locale) =
            (&report.conclusion, report.small_failure.as_ref(), self.locale);
        let (symptom, detail) = match small {
            _ if report.potential.is_some() => (Rank::OnlyIfVerbose, Rank::OnlyIfVerbose),
            Some(small) if small.verdict == failure.verdict => {
                (Rank::OnlyIfVerbose, Rank::OnlyIfVerbose)
            }
            Some(_) => (Rank::Evidence, Rank::OnlyIfVerbose),
            None if conclusion.cause.is_some() => (Rank::Always, Rank::Detail),
            None => (Rank::Always, Rank::Evidence),
        };
        blocks.push((symptom, format!("\n{}", self.say(Sentence::FirstFailure(failure)))));
        blocks.push((detail, clues(&failure.explanation, conclusion, locale).join("\n")));
        let cause = cause(conclusion, locale).join("\n");
        blocks.extend((!cause.is_empty()).then(|| (Rank::Always, format!("\n{cause}"))));
        if let Some(small) = small {
            self.add_small_input(report, small, blocks);
        }
        if report.potential.is_none() {
            blocks
                .extend((self.next_steps)(&failure.name).map(|it| (Rank::NextSteps, self.say(it))));
        }
    }

    fn add_small_input(&self, report: &Report, small: &FailingInput, blocks: &mut Blocks) {
        let (shown, code) = (Shown::new(small, self.locale), small.verdict.code());
        let title =
            tr!("It also gets {code} on this small input:", "下面这组小数据也能让它 {code}：");
        blocks.push((
            Rank::SmallInput,
            format!("\n{}\n{}", self.say(title), shown.text(" ", self.locale)),
        ));
        let is_explained = report.conclusion.cause.is_some();
        let rank = if is_explained { Rank::Evidence } else { Rank::Always };
        // The two outputs show a wrong number, and the bill says more than the route.
        if small.verdict != Verdict::WrongAnswer || !is_explained && small.bill.is_none() {
            blocks.push((rank, shown.symptom));
        }
        blocks.push((rank, shown.evidence.join("\n")));
        let rank = if small.bill.is_some() { Rank::OnlyIfVerbose } else { Rank::Detail };
        blocks.push((rank, clues(&small.explanation, &report.conclusion, self.locale).join("\n")));
    }

    fn add_hidden(&self, finding: &Finding, effect: Option<&Finding>, blocks: &mut Blocks) {
        let entries = [finding].into_iter().chain(effect).map(|it| entry(it, self.locale));
        blocks.extend(entries.map(|entry| (Rank::Always, format!("\n{entry}"))));
        let next_steps = finding.test.as_deref().and_then(self.next_steps);
        blocks.extend(next_steps.map(|steps| (Rank::Evidence, self.say(steps))));
        let but = match finding.kind() {
            Kind::Mistake | Kind::Undefined | Kind::Extra => tr!("has a real fault", "确实有错"),
            _ => tr!("may have a fault", "可能有错"),
        };
        let but = tr!(
            "\nThe score is 100, but the program {}:\n{}",
            "\n虽然得了 100 分，但程序{}：\n{}",
            but,
            finding
        );
        blocks.push((Rank::Always, self.say(but)));
    }
}

/// How many rows of the screen `text` takes.
fn rows(text: &str) -> usize {
    text.lines().map(|line| line.width().div_ceil(COLUMNS).max(1)).sum()
}
