//! What `robot judge` prints of one program after its rows: the score, and as much of the conclusion
//! as leaves that on a screen of 80 by 24.

use unicode_width::UnicodeWidthStr;

use super::findings::{cause, clues, entry, paragraphs};
use crate::base::{Locale, Message, Text, clauses, counted, lines, number_ranges, printable, tr};
use crate::contest::limits::{POINTS_PER_TEST, TESTS};
use crate::judge::{
    Conclusion, FailingInput, Finding, FirstFailure, Headline, Kind, Report, Row, Subtasks,
    Verdict, passed, score,
};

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
}

/// Each is printed with a line feed, unless it is empty.
struct Blocks(Vec<(Rank, Text)>);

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

impl Blocks {
    fn line(&mut self, rank: Rank, text: impl Message) {
        self.0.push((rank, Text::of(&text)));
    }

    /// After an empty line.
    fn paragraph(&mut self, rank: Rank, text: impl Message) {
        self.line(rank, tr!("\n{}", "\n{}", text));
    }
}

impl Screen<'_> {
    pub fn text(&self, report: &Report, locale: Locale) -> String {
        let mut blocks = Blocks(Vec::new());
        if !self.extra_tests.is_empty() {
            let title = tr!("Extra tests, worth no points:", "附加测试点（不计分）：");
            blocks.paragraph(Rank::Detail, lines([title, Text::of(self.extra_tests.trim_end())]));
        }
        self.add(report, &mut blocks);
        let mut blocks =
            Vec::from_iter(blocks.0.iter().map(|(rank, it)| (*rank, printable(&it.text(locale)))));
        let above = (!self.is_verbose).then(|| self.fit(&mut blocks, report, locale));
        let shown = blocks.iter().filter(|(_, text)| !text.is_empty());
        above.unwrap_or_default() + &String::from_iter(shown.map(|(_, text)| format!("{text}\n")))
    }

    /// Empties the blocks that find no room, and gives what must come above the screen.
    fn fit(&self, blocks: &mut Vec<(Rank, String)>, report: &Report, locale: Locale) -> String {
        let score = score_lines(&report.tests, locale);
        let hint = tr!("Add --verbose for all the detail.", "加上 --verbose 可以看到全部细节。")
            .text(locale);
        let mut room = ROWS.saturating_sub(rows(score.trim()) + rows(self.notes) + rows(&hint));
        let mut order = Vec::from_iter(blocks.iter_mut().filter(|(_, text)| !text.is_empty()));
        order.sort_by_key(|(rank, _)| *rank);
        let (mut above, mut is_cut) = (String::new(), false);
        for (rank, text) in order {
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
        blocks.extend(is_cut.then_some((Rank::Always, hint)));
        above
    }

    /// The most important comes last, where the eye ends.
    fn add(&self, report: &Report, blocks: &mut Blocks) {
        let Report { conclusion, first_failure, .. } = report;
        // All that would lose marks at NOI shares one paragraph.
        let at_noi =
            conclusion.cause.iter().filter(|it| first_failure.is_none() && it.kind() == Kind::Noi);
        for text in paragraphs(at_noi.chain(&conclusion.others)) {
            blocks.paragraph(Rank::OtherFinding, text);
        }
        match (report.headline(), first_failure, report.diagnosis.checked_tests) {
            (Some(Headline::Partial(subtasks)), Some(failure), _) => {
                blocks.paragraph(Rank::OnlyIfVerbose, failure);
                blocks.line(Rank::OnlyIfVerbose, (self.next_steps)(&failure.name));
                blocks.paragraph(Rank::Always, subtasks);
                let method = conclusion.cause.as_ref().map(|cause| match cause.mistake() {
                    Some(method) => tr!("So far, {}.", "目前的做法：{}。", method),
                    None => tr!("\n{}", "\n{}", entry(cause)),
                });
                blocks.line(Rank::Evidence, method);
            }
            (_, Some(failure), _) => self.add_failure(report, failure, blocks),
            (Some(Headline::Hidden(finding)), ..) if finding.kind() != Kind::Noi => {
                self.add_hidden(finding, conclusion.effect.as_ref(), blocks);
            }
            (.., 0) => {}
            (.., tests) => {
                let clean = tr!(
                    ("The sanitizer build found no fault on {}.", counted(tests, "test")),
                    "已在 {tests} 个测试点上检查越界和溢出，没有发现错误。"
                );
                blocks.paragraph(Rank::Always, clean);
            }
        }
        if let Some(potential) = &report.potential {
            let would = tr!(
                "With its file I/O put right, it would score {}.",
                "如果文件输入输出写对了，可以得 {} 分。",
                potential.score()
            );
            blocks.paragraph(Rank::Always, would);
            self.add(potential, blocks);
        }
    }

    /// A small input takes the place of the test's.
    fn add_failure(&self, report: &Report, failure: &FirstFailure, blocks: &mut Blocks) {
        let Report { conclusion, small_failure, potential, .. } = report;
        if let Some(subtasks) = Subtasks::of(report) {
            let rank = if subtasks.need.is_some() { Rank::Evidence } else { Rank::Detail };
            blocks.paragraph(rank, subtasks);
        }
        let [symptom, detail] = match small_failure {
            _ if potential.is_some() => [Rank::OnlyIfVerbose; 2],
            Some(small) if small.verdict == failure.verdict => [Rank::OnlyIfVerbose; 2],
            Some(_) => [Rank::Evidence, Rank::OnlyIfVerbose],
            None if conclusion.cause.is_some() => [Rank::Always, Rank::Detail],
            None => [Rank::Always, Rank::Evidence],
        };
        blocks.paragraph(symptom, failure);
        blocks.line(detail, lines(clues(&failure.explanation, conclusion)));
        if conclusion.cause.is_some() {
            blocks.paragraph(Rank::Always, lines(cause(conclusion)));
        }
        small_failure.iter().for_each(|small| add_small_input(small, conclusion, blocks));
        blocks.line(
            Rank::NextSteps,
            (self.next_steps)(&failure.name).filter(|_| potential.is_none()),
        );
    }

    fn add_hidden(&self, finding: &Finding, effect: Option<&Finding>, blocks: &mut Blocks) {
        [finding]
            .into_iter()
            .chain(effect)
            .for_each(|it| blocks.paragraph(Rank::Always, entry(it)));
        blocks.line(Rank::Evidence, finding.test.as_deref().and_then(self.next_steps));
        let has = match finding.kind() {
            Kind::Mistake | Kind::Undefined | Kind::Extra => tr!("has a real fault", "确实有错"),
            _ => tr!("may have a fault", "可能有错"),
        };
        let but = tr!("The score is 100, but the program {}:", "虽然得了 100 分，但程序{}：", has);
        blocks.paragraph(Rank::Always, lines([but, Text::of(finding)]));
    }
}

fn add_small_input(small: &FailingInput, conclusion: &Conclusion, blocks: &mut Blocks) {
    let code = small.verdict.code();
    let title = tr!("It also gets {code} on this small input:", "下面这组小数据也能让它 {code}：");
    blocks.paragraph(Rank::SmallInput, lines([title, small.with_outputs(" ")]));
    let is_explained = conclusion.cause.is_some();
    let rank = if is_explained { Rank::Evidence } else { Rank::Always };
    // The two outputs show a wrong number, and the bill says more than the route.
    if small.verdict != Verdict::WrongAnswer || !is_explained && small.bill.is_none() {
        blocks.line(rank, &small.explanation.symptom);
    }
    blocks.line(rank, lines(small.evidence()));
    let rank = if small.bill.is_some() { Rank::OnlyIfVerbose } else { Rank::Detail };
    blocks.line(rank, lines(clues(&small.explanation, conclusion)));
}

/// How many rows of the screen `text` takes.
fn rows(text: &str) -> usize {
    text.lines().map(|line| line.width().div_ceil(COLUMNS).max(1)).sum()
}
