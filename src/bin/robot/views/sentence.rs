//! What both the terminal and the pages say around the facts.

use crate::base::{message, tr};
use crate::judge::finding::{Finding, Kind};
use crate::judge::report::{FirstFailure, Row};

pub enum Sentence<'a> {
    Build(&'a str),
    /// What a test is for, with any remark on its run.
    About(&'a Row),
    /// A finding with its kind, its test and its line.
    Entry(&'a Finding),
    FirstFailure(&'a FirstFailure),
    NoOutput,
}

#[derive(Clone, Copy)]
pub enum Column {
    Test,
    Verdict,
    Time,
    Memory,
    About,
}

message!(Sentence<'_> {
    Self::Build(line) => "Build: {line}", "编译命令：{line}";
    Self::About(Row { purpose, reference_ms: Some(ms), .. }) =>
        "{} (ours takes {ms} ms here)", "{}（标程在本机用时 {ms} ms）", purpose;
    Self::About(Row { purpose, crash: Some(exit), .. }) => "{} ({})", "{}（{}）", purpose, exit;
    Self::About(Row { purpose, .. }) => purpose;
    Self::Entry(finding) => {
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
    };
    Self::FirstFailure(failure) =>
        "First failure, on {}: {}",
        "第一个未通过的测试点是 {}，{}", failure.name, failure.explanation.symptom;
    Self::NoOutput => "(nothing)", "（没有输出）";
});

message!(Column {
    Self::Test => "test", "测试点";
    Self::Verdict => "verdict", "结果";
    Self::Time => "CPU time", "CPU 时间";
    Self::Memory => "memory", "内存";
    Self::About => "about", "说明";
});
