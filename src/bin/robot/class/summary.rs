//! What the views of a class need to know of a student, beyond the fields of `--json`.

use std::iter;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::conditions::Conditions;
use super::place::place_of;
use super::source_shape::source_shape;
use super::student_result::StudentResult;
use crate::base::{Text, message, tr};
use crate::judge::mistakes::Mistake;
use crate::judge::{Fact, Finding, Headline, Kind, NotJudged, Report, Verdict};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Summary {
    pub main_finding: Option<Text>,
    /// The main finding's, and those of the student's other proven bugs. One may come twice.
    pub topics: Vec<Topic>,
    pub is_missed_at_noi: bool,
    pub source_shape: Option<String>,
    /// The full path of what was handed in.
    pub place: Option<String>,
    pub conditions: Option<Conditions>,
}

/// A heading under which the class page counts students.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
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
    NoiViolation,
}

impl Summary {
    pub fn of(result: &StudentResult) -> Self {
        let StudentResult { student, report, conditions, .. } = result;
        Self {
            main_finding: main_finding(report),
            topics: topics(report),
            is_missed_at_noi: student.program.as_ref().is_ok_and(|it| it.is_missed_at_noi),
            source_shape: result.source().and_then(|it| source_shape(it.text(), it.language)),
            place: Some(place_of(student)),
            conditions: conditions.clone(),
        }
    }

    /// For a record that has only the fields of `--json`. Their sentences have one language.
    pub fn from_printed(json: &Value) -> Self {
        let findings = json["findings"].as_array().map_or(&[][..], Vec::as_slice);
        let main = printed_main_finding(json, findings);
        let is_partial = json["subtasks"].is_object();
        let mut topics = Vec::from_iter(main.as_ref().and_then(|(_, topic)| *topic));
        let others =
            findings.iter().filter_map(|finding| Mistake::deserialize(&finding["id"]).ok());
        topics.extend(others.map(Topic::Mistake));
        topics.retain(
            |it| !matches!(it, Topic::Mistake(it) if is_partial && it.is_a_choice_of_method()),
        );
        Self { main_finding: main.map(|(text, _)| text), topics, ..Self::default() }
    }
}

/// The headline on one line, with what the program would earn without its file trouble.
fn main_finding(report: &Report) -> Option<Text> {
    let headline = Text::of(&report.headline()?);
    let Some(would) = report.potential.as_ref().map(|it| it.would_score()) else {
        return Some(headline);
    };
    Some(match report.not_judged {
        Some(_) => tr!("{}; under the right name {}", "{}；文件名改对后{}", headline, would),
        None => tr!("{}; with that put right {}", "{}；改正后{}", headline, would),
    })
}

fn topics(report: &Report) -> Vec<Topic> {
    let mut topics = Vec::new();
    for report in iter::successors(Some(report), |it| it.potential.as_deref()) {
        topics.extend(match report.headline() {
            None | Some(Headline::Partial(_)) => None,
            Some(Headline::NotJudged(NotJudged::Absent(_))) => Some(Topic::NoProgram),
            Some(Headline::NotJudged(_)) => Some(Topic::NotRun),
            Some(Headline::Failure(failure)) => Some(Topic::Verdict(failure.verdict)),
            Some(Headline::Cause(finding) | Headline::Hidden(finding)) => Topic::of(finding),
        });
        let faults = report.conclusion.others.iter().filter(|it| it.kind() == Kind::Undefined);
        topics.extend(faults.filter_map(Topic::of));
    }
    topics.extend(report.mistakes().map(Topic::Mistake));
    topics
}

fn printed_main_finding(json: &Value, findings: &[Value]) -> Option<(Text, Option<Topic>)> {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    if let Some(error) = json["error"].as_str() {
        let topic = if json["file"].is_null() { Topic::NoProgram } else { Topic::NotRun };
        return Some((Text::of(error), Some(topic)));
    }
    let failure = &json["first_failure"];
    let explanation = text(&failure["explanation"]);
    // The explanation of a failure quotes its cause.
    let is_cause = |it: &&Value| failure.is_null() || explanation.contains(&text(&it["message"]));
    let is_proven = |it: &&Value| it["kind"] == "mistake" || it["kind"] == "undefined";
    let Some(finding) = findings.iter().find(is_cause).or(findings.first().filter(is_proven))
    else {
        let (test, symptom) = (text(&failure["name"]), explanation.lines().next()?);
        let row = json["tests"].as_array()?.iter().find(|row| row["name"] == test)?;
        let topic = Verdict::deserialize(&row["verdict"]).ok().map(Topic::Verdict);
        return Some((tr!("{test}: {symptom}", "{test}：{symptom}"), topic));
    };
    if let Ok(mistake) = Mistake::deserialize(&finding["id"]) {
        return Some((Text::of(&mistake), Some(Topic::Mistake(mistake))));
    }
    // A later release's kind has no topic, like a mistake whose id is not known.
    let kind = Kind::deserialize(&finding["kind"]).unwrap_or(Kind::Mistake);
    let fact = Fact::Other(kind, Text::of(&text(&finding["message"])));
    let line = u32::deserialize(&finding["line"]).ok();
    let finding = &Finding { line, ..Finding::new(fact) };
    let headline =
        if failure.is_null() { Headline::Hidden(finding) } else { Headline::Cause(finding) };
    Some((Text::of(&headline), Topic::of(finding)))
}

impl Topic {
    /// None for a mistake whose id is not known.
    fn of(finding: &Finding) -> Option<Self> {
        Some(match finding.kind() {
            Kind::Mistake => Self::Mistake(finding.mistake()?),
            Kind::Undefined => Self::Fault,
            Kind::Files => Self::WrongFile,
            Kind::Extra => Self::FailsExtraTest,
            Kind::Warning => Self::Warning,
            Kind::Noi => Self::NoiViolation,
        })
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
    Self::NoiViolation =>
        "it breaks one of NOI's rules, such as file I/O", "不符合 NOI 的规则，如没有写文件输入输出";
});
