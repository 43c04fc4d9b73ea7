//! index.html: the whole class, for the coach.

use std::cmp::Reverse;

use askama::Template;

use super::standings::{Standings, TestColumn};
use super::{FINDING, NAME, RANK, SCORE, TITLE, conditions};
use crate::base::{Locale, Message, Text, counted, grouped, listed, printable_name, tr};
use crate::class::report_files::{LESSON, WORKBOOK, page_of};
use crate::class::{Conditions, Record, Topic};
use crate::judge::mistakes::Rule;

/// More cells than this leave no room for the finding beside them.
const MOST_TESTS_IN_ROW: usize = 22;
const BAND_POINTS: usize = 10;
const BAR_PIXELS: usize = 36;

#[derive(Template)]
#[template(path = "index.html")]
struct Index<'a> {
    say: Locale,
    standings: &'a Standings<'a>,

    /// The highest comes first.
    scores: Vec<usize>,
    /// Whether to mark the files that NOI would not collect. In a class that has nothing to do with
    /// NOI, that would be all of them.
    minds_noi: bool,
}

pub fn page(standings: &Standings, locale: Locale) -> String {
    let minds_noi = |record: &Record| {
        let is_collected = |it: &Conditions| it.setting.is_noi || !record.summary.is_missed_at_noi;
        record.summary.conditions.as_ref().is_some_and(is_collected)
    };
    let index = Index {
        say: locale,
        standings,
        scores: standings.records().map(|record| record.score).collect(),
        minds_noi: standings.records().any(minds_noi),
    };
    index.to_string()
}

impl Index<'_> {
    fn unfinished(&self) -> Option<Text> {
        let (judged, pending) = (self.scores.len(), self.standings.pending);
        let total = judged + pending.len();
        (judged < total).then(|| tr!(
            "Only {judged} of {total} students are judged so far. The same command goes on with {}.",
            "{total} 名选手只评测了 {judged} 名。再运行一次同样的命令，就会接着评测 {}。",
            listed(pending)
        ))
    }

    fn figures(&self) -> Vec<(Text, String)> {
        let (scores, count) = (&self.scores, self.scores.len());
        let Some((highest, lowest)) = scores.first().zip(scores.last()) else { return Vec::new() };
        let mean = scores.iter().sum::<usize>() as f64 / count as f64;
        let median = (scores[(count - 1) / 2] + scores[count / 2]) as f64 / 2.0;
        let squares: f64 = scores.iter().map(|&score| (score as f64 - mean).powi(2)).sum();
        let deviation = (squares / count as f64).sqrt();
        let full_marks = scores.iter().filter(|&&score| score == 100).count();
        vec![
            (tr!("Students", "选手人数"), count.to_string()),
            (tr!("Full marks", "满分人数"), full_marks.to_string()),
            (tr!("Mean", "平均分"), format!("{mean:.1}")),
            (tr!("Median", "中位数"), median.to_string()),
            // It is that of the whole class, not of a sample.
            (tr!("Standard deviation", "标准差"), format!("{deviation:.1}")),
            (tr!("Range", "分数范围"), format!("{lowest}–{highest}")),
        ]
    }

    /// The bars of the histogram: the lowest score of each, its count, and its height in pixels.
    fn bands(&self) -> Vec<(usize, usize, usize)> {
        let mut counts = [0; 100 / BAND_POINTS + 1];
        self.scores.iter().for_each(|&score| counts[score.min(100) / BAND_POINTS] += 1);
        let most = counts.into_iter().fold(1, usize::max);
        let band =
            |(lowest, count): (_, usize)| (lowest, count, (count * BAR_PIXELS).div_ceil(most));
        (0..).step_by(BAND_POINTS).zip(counts).map(band).collect()
    }

    /// Each test, with the number of students who pass it.
    fn passes(&self) -> Vec<(&TestColumn, usize)> {
        let passes = |index: usize| {
            let marks = self.standings.marks.iter().filter_map(|row| row[index]);
            marks.filter(|mark| mark.has_passed()).count()
        };
        self.standings.columns.iter().zip((0..).map(passes)).collect()
    }

    /// The students of each topic, the commonest first. A student may be under several.
    fn topics(&self) -> Vec<(Topic, Vec<&Record>)> {
        let records = self.standings.records();
        let mut groups =
            grouped(records.flat_map(|it| it.summary.topics.iter().map(move |&topic| (topic, it))));
        groups.iter_mut().for_each(|(_, all)| all.dedup_by_key(|record| &record.name));
        groups
            .sort_by_key(|(topic, all)| (Reverse(all.len()), !matches!(topic, Topic::Mistake(_))));
        groups
    }

    fn students(&self, records: &[&Record]) -> String {
        tr!({ counted(records.len(), "student") }, ("{} 人", records.len())).text(self.say)
    }

    fn has_potential(&self) -> bool {
        self.standings.records().any(|record| record.potential_score.is_some())
    }

    fn is_any_quick(&self) -> bool {
        self.standings.records().flat_map(|it| &it.summary.conditions).any(|it| it.is_quick)
    }

    /// The groups of students whose sources have the same shape.
    fn same_sources(&self) -> Vec<Vec<&Record>> {
        let alike = self.standings.ranking.iter().filter(|it| !it.same_source_as.is_empty());
        let groups = grouped(alike.map(|it| (&it.record.summary.source_shape, it.record)));
        groups.into_iter().map(|(_, records)| records).collect()
    }
}
