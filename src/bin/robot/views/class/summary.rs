//! One student in a few words, and a class in a few figures.

use std::cmp::Reverse;

use crate::base::message::{Locale, Message, message};
use crate::class::student_result::{Ranked, StudentResult};
use crate::judge::finding::{Fact, Finding};
use crate::judge::headline::Headline;
use crate::judge::mistakes::Mistake;
use crate::judge::trial::Verdict;

/// What a student most needs to hear about.
#[derive(Clone, Copy, PartialEq)]
pub enum Topic {
    Mistake(Mistake),
    NoProgram,
    NotRun,
    Fault,
    WrongFile,
    /// A failure whose cause is not known.
    Verdict(Verdict),
    FailsExtraTest,
    Warning,
    NoiRisk,
}

/// Why a student has no verdicts.
pub fn error(result: &StudentResult, locale: Locale) -> Option<String> {
    let not_judged = || result.report.not_judged.as_ref().map(|not_judged| not_judged.text(locale));
    result.absence.as_ref().map(|absence| absence.text(locale)).or_else(not_judged)
}

/// It is empty if there is nothing to say.
pub fn main_finding(result: &StudentResult, locale: Locale) -> String {
    let finding = || result.report.main_finding().map(|it| it.text(locale));
    error(result, locale).or_else(finding).unwrap_or_default()
}

/// The students of each topic, the commonest first.
pub fn by_topic<'a>(ranking: &[Ranked<'a>]) -> Vec<(Topic, Vec<&'a StudentResult<'a>>)> {
    let topics = ranking.iter().filter_map(|it| Some((topic(it.result)?, it.result)));
    let mut groups = grouped(topics);
    groups.sort_by_key(|(topic, all)| (Reverse(all.len()), !matches!(topic, Topic::Mistake(_))));
    groups
}

/// The values of each key, in the order in which the keys first come.
pub fn grouped<K: PartialEq, V>(pairs: impl Iterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups
}

fn topic(result: &StudentResult) -> Option<Topic> {
    if result.absence.is_some() {
        return Some(Topic::NoProgram);
    }
    Some(match result.report.headline()? {
        Headline::NotJudged(_) => Topic::NotRun,
        Headline::Partial(_) => return None,
        Headline::Failure(failure) => Topic::Verdict(failure.verdict),
        Headline::Cause(Finding { fact, .. }) | Headline::Hidden(Finding { fact, .. }) => {
            match fact {
                Fact::Mistake(mistake) => Topic::Mistake(*mistake),
                Fact::Fault(_) => Topic::Fault,
                Fact::WrongFile(_) => Topic::WrongFile,
                Fact::FailsExtraTest { .. } => Topic::FailsExtraTest,
                Fact::Warning(_) => Topic::Warning,
                Fact::Noi(_) => Topic::NoiRisk,
            }
        }
    })
}

pub struct Figures {
    pub mean: f64,
    pub median: f64,
    /// The standard deviation of the whole class, not of a sample.
    pub deviation: f64,
    pub lowest: usize,
    pub highest: usize,
}

impl Figures {
    /// `scores` are in order, the highest first.
    pub fn of(scores: &[usize]) -> Option<Self> {
        let (&highest, &lowest) = scores.first().zip(scores.last())?;
        let count = scores.len() as f64;
        let mean = scores.iter().sum::<usize>() as f64 / count;
        let squares: f64 = scores.iter().map(|&score| (score as f64 - mean).powi(2)).sum();
        let median = (scores[(scores.len() - 1) / 2] + scores[scores.len() / 2]) as f64 / 2.0;
        Some(Self { mean, median, deviation: (squares / count).sqrt(), lowest, highest })
    }
}

message!(Topic {
    Self::Mistake(mistake) => mistake;
    Self::NoProgram => "there is no program to judge", "没有可评测的源程序";
    Self::NotRun => "the program does not compile, or cannot be run", "编译错误，或程序无法运行";
    Self::Fault =>
        "a fault at run time, such as an index past the end of an array", "运行中出错，如数组越界";
    Self::WrongFile =>
        "it uses a file other than robot.in and robot.out", "读写的文件不是 robot.in 和 robot.out";
    Self::Verdict(Verdict::Accepted | Verdict::WrongAnswer) =>
        "a wrong answer, with no known cause", "答案错误，原因不明";
    Self::Verdict(Verdict::WrongFormat) => "the output is in the wrong format", "输出格式错误";
    Self::Verdict(Verdict::TimeLimit) => "it is over the time limit", "超出时间限制";
    Self::Verdict(Verdict::MemoryLimit) => "it is over the memory limit", "超出内存限制";
    Self::Verdict(Verdict::OutputLimit) => "it prints far too much", "输出超限";
    Self::Verdict(Verdict::Crash) => "a crash, with no known cause", "运行时错误，原因不明";
    Self::FailsExtraTest =>
        "it has full marks, but fails an extra test", "得了满分，但没有通过附加测试点";
    Self::Warning => "the compiler suspects a bug", "编译器给出了可疑的警告";
    Self::NoiRisk =>
        "it breaks one of NOI's rules, such as file I/O", "不符合 NOI 的规则，如没有写文件输入输出";
});
