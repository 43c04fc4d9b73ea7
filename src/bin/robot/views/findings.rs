//! Findings and failed runs in words, for `robot judge`, `robot stress` and a class.

use crate::base::{Text, clauses, lines, message, tr};
use crate::judge::mistakes::{Mistake, Rule};
use crate::judge::{Conclusion, Explanation, Finding, FirstFailure, Kind};

/// A paragraph for each kind, the most important last. NOI's take one sentence.
pub fn paragraphs<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Vec<Text> {
    let findings = Vec::from_iter(findings);
    let paragraph = |group: &[&Finding]| match group[0].kind() {
        Kind::Noi => tr!(
            "At NOI (--rules noi) it would lose marks: {}.",
            "在 NOI 赛场上（--rules noi）会丢分：{}。",
            clauses(group)
        ),
        // The table of extra tests shows the other failures.
        Kind::Extra => entry(group[0]),
        _ => lines(group.iter().copied().map(entry)),
    };
    findings.chunk_by(|a, b| a.kind() == b.kind()).rev().map(paragraph).collect()
}

/// A finding with its kind, its test and its line.
pub fn title(finding: &Finding) -> Text {
    let label = match finding.kind() {
        Kind::Mistake => tr!("Mistake", "错因"),
        Kind::Undefined => tr!("Fault", "程序错误"),
        Kind::Files => tr!("Wrong file", "文件名错误"),
        Kind::Extra => tr!("Failure", "未通过"),
        Kind::Warning => tr!("Warning", "警告"),
        Kind::Noi => tr!("At NOI", "在 NOI 赛场上"),
    };
    let test = finding.test.as_ref().filter(|name| !name.is_empty());
    let test = test.map(|test| tr!(" on {test}", "（{test}）"));
    let separator = if finding.line.is_some() { tr!(", ", "，") } else { tr!(": ", "：") };
    tr!("{}{}{}{}", "{}{}{}{}", label, test, separator, finding)
}

pub fn entry(finding: &Finding) -> Text {
    titled(finding, title(finding))
}

/// Below `title` stands the right rule, or the quoted line of the source.
fn titled(finding: &Finding, title: Text) -> Text {
    let code = finding.line.zip(finding.code.as_ref());
    let code = code.map(|(line, code)| Text::of(&format!("{line:>6} | {code}")));
    lines([title].into_iter().chain(finding.mistake().map(|it| Text::of(&Rule(it))).or(code)))
}

/// The cause and its effect.
pub fn cause(conclusion: &Conclusion) -> Vec<Text> {
    let cause = conclusion.cause.iter().map(|it| match it.kind() {
        Kind::Mistake => titled(it, tr!("The mistake: {}.", "错因：{}。", it)),
        _ if conclusion.is_cause_elsewhere => entry(it),
        _ => titled(it, tr!("The likely cause: {}", "可能的原因：{}", it)),
    });
    let also = |it: &Finding| {
        tr!(
            "On the same input it also has this fault: {}",
            "在同一组输入上还出现了这个错误：{}",
            it
        )
    };
    cause.chain(conclusion.effect.iter().map(|it| titled(it, also(it)))).collect()
}

/// What else a failed run shows. Once a cause is known, hints would only mislead, but the route still
/// shows a rule at work.
pub fn clues(explanation: &Explanation, conclusion: &Conclusion) -> Vec<Text> {
    let cause = conclusion.cause.as_ref().filter(|_| !conclusion.is_cause_elsewhere);
    let advice = explanation.wrong.as_ref().and_then(|wrong| match cause {
        None => wrong.advice(),
        Some(cause) => {
            cause.mistake().and_then(Mistake::example).and(wrong.route.as_ref().map(Text::of))
        }
    });
    let misplaced = explanation.misplaced_output.clone().filter(|_| cause.is_none());
    [advice, misplaced, explanation.stderr.clone()].into_iter().flatten().collect()
}

/// The symptom of a failed run, its clues and its cause.
pub fn in_full(explanation: &Explanation, conclusion: &Conclusion) -> Text {
    let symptom = vec![explanation.symptom.clone()];
    lines([symptom, clues(explanation, conclusion), cause(conclusion)].concat())
}

pub fn build_line(command: &str) -> Text {
    tr!("Build: {command}", "编译命令：{command}")
}

message!(FirstFailure {
    Self { name, explanation, .. } =>
        "First failure, on {name}: {}", "第一个未通过的测试点是 {name}，{}", explanation.symptom;
});
