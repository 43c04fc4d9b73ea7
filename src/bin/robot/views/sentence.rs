//! What the views say around the facts.

use std::path::Path;
use std::time::Duration;

use crate::base::message::{Message, counted, message, tr};
use crate::judge::finding::Finding;
use crate::judge::finding::Kind;
use crate::judge::report::passed;
use crate::judge::report::score;
use crate::judge::report::{FailingInput, FirstFailure, Row};
use crate::judge::stress::{Found, Tried};

pub enum Sentence<'a> {
    Build(&'a str),
    /// What a test is for, with any remark on its run.
    About(&'a Row),
    Score(&'a [Row]),
    ExtraTests,
    /// A finding with its kind, its test and its line.
    Entry(&'a Finding),
    NoiRisks(&'a [&'a Finding]),
    FirstFailure(&'a FirstFailure),
    Cause(&'a Finding),
    /// The fault that a mistake leads to.
    Effect(&'a Finding),
    NextSteps {
        reproduce: &'a str,
        stress: &'a str,
    },
    NoFault {
        tests: usize,
    },
    FullMarksButFault,
    FullMarksButDoubt,
    SmallFailure(&'a FailingInput),
    Input,
    YourOutput,
    RightOutput,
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

pub enum StressSentence<'a> {
    NothingFound { tried: Tried, time: Duration },
    NoFault { inputs: usize },
    TryMore,
    Found { found: &'a Found, tries: usize },
    OutOfTime,
    Unsteady(&'a Found),
    TimeVaries,
    LookForChance,
    TooLarge(&'a Found),
    RightByLuck,
    Saved(&'a Path),
}

message!(Sentence<'_> {
    Self::Build(line) => "Build: {line}", "编译命令：{line}";
    Self::About(row) =>
        {
            match (row.purpose.en(), row.reference_ms, row.crash) {
                (about, Some(ms), _) if row.was_stopped => {
                    format!("{about} (stopped; ours takes {ms} ms here)")
                }
                (about, Some(ms), _) => format!("{about} (ours takes {ms} ms here)"),
                (about, None, Some(exit)) => format!("{about} ({})", exit.en()),
                (about, None, None) => about,
            }
        },
        {
            match (row.purpose.zh(), row.reference_ms, row.crash) {
                (about, Some(ms), _) if row.was_stopped => {
                    format!("{about}（已强制终止；标程在本机用时 {ms} ms）")
                }
                (about, Some(ms), _) => format!("{about}（标程在本机用时 {ms} ms）"),
                (about, None, Some(exit)) => format!("{about}（{}）", exit.zh()),
                (about, None, None) => about,
            }
        };
    Self::Score(rows) =>
        ("Score: {} of 100 ({} of {} passed)", score(rows), passed(rows), rows.len()),
        ("得分：{} / 100（{} 个测试点通过了 {} 个）", score(rows), rows.len(), passed(rows));
    Self::ExtraTests => "Extra tests, worth no points:", "附加测试点（不计分）：";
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
        let test = test.map_or(tr!("", ""), |test| tr!(" on {test}", "（{test}）"));
        let separator = if finding.line.is_some() { tr!(", ", "，") } else { tr!(": ", "：") };
        tr!("{}{}{}{}", "{}{}{}{}", label, test, separator, finding)
    };
    Self::NoiRisks(findings) =>
        ("At NOI (--rules noi) it would lose marks: {}.",
         Vec::from_iter(findings.iter().map(Message::en)).join("; ")),
        ("在 NOI 赛场上（--rules noi）会丢分：{}。",
         Vec::from_iter(findings.iter().map(Message::zh)).join("；"));
    Self::FirstFailure(failure) =>
        "First failure, on {}: {}",
        "第一个未通过的测试点是 {}，{}", failure.name, failure.explanation.symptom;
    Self::Cause(finding) if finding.kind() == Kind::Mistake =>
        "The mistake: {}.", "错因：{}。", finding;
    Self::Cause(finding) => "The likely cause: {}", "可能的原因：{}", finding;
    Self::Effect(finding) =>
        "On the same input it also has this fault: {}", "在同一组输入上还出现了这个错误：{}", finding;
    Self::NextSteps { reproduce, stress } =>
        "To get its input: {reproduce}\nTo look for a smaller one: {stress}",
        "获取这组输入：{reproduce}\n对拍找更小的输入：{stress}";
    Self::NoFault { tests } =>
        ("The checked build found no fault on {}.", counted(tests, "test")),
        "检查版程序跑了 {tests} 个测试点，没有发现错误。";
    Self::FullMarksButFault =>
        "The score is 100, but the program has a real fault:", "虽然得了 100 分，但程序确实有错：";
    Self::FullMarksButDoubt =>
        "The score is 100, but the program may have a fault:", "虽然得了 100 分，但程序可能有错：";
    Self::SmallFailure(failing) =>
        "It also gets {} on this small input.",
        "下面这组小数据也能让它 {}。", failing.verdict.code();
    Self::Input => "Input:", "输入：";
    Self::YourOutput => "Your output:", "你的输出：";
    Self::RightOutput => "Right output:", "正确输出：";
    Self::NoOutput => "(nothing)", "（没有输出）";
});

message!(Column {
    Self::Test => "test", "测试点";
    Self::Verdict => "verdict", "结果";
    Self::Time => "CPU time", "CPU 时间";
    Self::Memory => "memory", "内存";
    Self::About => "about", "说明";
});

message!(StressSentence<'_> {
    Self::NothingFound { tried, time } =>
        ("Nothing found in {:.1} s: tried {}, {} and {}, with up to {}.",
         time.as_secs_f64(), counted(tried.corners, "corner case"), counted(tried.random, "random network"), counted(tried.large, "large one"), counted(tried.most_roads, "road")),
        ("对拍 {:.1} 秒，没有发现错误：试了 {} 组边界数据、{} 组随机数据和 {} 组大数据，最多 {} 条道路。",
         time.as_secs_f64(), tried.corners, tried.random, tried.large, tried.most_roads);
    Self::NoFault { inputs } =>
        "The checked build found no fault on {inputs} of them.",
        "检查版程序跑了其中 {inputs} 组，也没有发现错误。";
    Self::TryMore =>
        "A longer --budget or another --seed tries more.",
        "加大 --budget 或换一个 --seed 可以多试一些。";
    Self::Found { found, tries } =>
        {
            let what = if found.is_fault { "a fault".into() } else { found.failing.verdict.code() };
            match (found.first_roads, found.sizes.m as usize) {
                (first, roads) if first > roads => {
                    format!("Found {what} on try {tries}, shrunk from {first} roads to {roads}.")
                }
                (_, roads) => {
                    format!("Found {what} on try {tries}, with {}.", counted(roads, "road"))
                }
            }
        },
        {
            let what = if found.is_fault {
                "了隐藏的错误".into()
            } else {
                format!("了 {}", found.failing.verdict.code())
            };
            match (found.first_roads, found.sizes.m as usize) {
                (first, roads) if first > roads => {
                    format!("第 {tries} 组数据拍出{what}，已从 {first} 条道路缩小到 {roads} 条。")
                }
                (_, roads) => format!("第 {tries} 组数据拍出{what}，共 {roads} 条道路。"),
            }
        };
    Self::OutOfTime =>
        "The budget ended while shrinking; a longer --budget may get further.",
        "还没缩到最小，时间就用完了；加大 --budget 也许能缩得更小。";
    Self::Unsteady(Found { failures, runs, .. }) =>
        "The program fails only sometimes: {failures} of {runs} runs on this input failed.",
        "程序时对时错：这组输入运行了 {runs} 次，错了 {failures} 次。";
    Self::TimeVaries =>
        "Its time is close to the limit, or varies from run to run.",
        "它的用时接近时间限制，或者每次运行的用时不同。";
    Self::LookForChance =>
        "Look for uninitialised memory, an index out of range, or randomness.",
        "请检查未初始化的内存、下标越界和随机数。";
    Self::TooLarge(Found { sizes, highest_degree, .. }) =>
        "The input is too large to print: n = {}, m = {}, k = {}, highest degree {highest_degree}.",
        "输入太大，不在这里显示：n = {}，m = {}，k = {}，最大出度 {highest_degree}。",
        sizes.n, sizes.m, sizes.k;
    Self::RightByLuck =>
        "The output is right only by luck. The checked build fails:",
        "输出只是碰巧正确。检查版程序发现了错误：";
    Self::Saved(path) => "The input is saved in {}", "输入已保存到 {}", path;
});
