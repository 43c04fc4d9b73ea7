//! What `robot judge` and `robot stress` say around the facts.

use crate::base::message::Chinese;
use crate::cli::judge_messages::{JudgeNote, JudgeUsage};
use crate::judge::finding::{Finding, Kind};
use crate::judge::report::{passed, score};
use crate::judge::score::NoVerdict;
use crate::judge::stress::Found;
use crate::judge::tester::Activity;
use crate::views::{Column, Sentence, StressSentence};

impl Chinese for Sentence<'_> {
    fn zh(&self) -> String {
        match self {
            Self::Build(line) => format!("编译命令：{line}"),
            Self::About(row) => match (row.purpose.zh(), row.reference_ms, row.crash) {
                (about, Some(ms), _) if row.was_stopped => {
                    format!("{about}（已强制终止；标程在本机用时 {ms} ms）")
                }
                (about, Some(ms), _) => format!("{about}（标程在本机用时 {ms} ms）"),
                (about, None, Some(exit)) => format!("{about}（{}）", exit.zh()),
                (about, None, None) => about,
            },
            Self::Score(rows) => {
                format!(
                    "得分：{} / 100（{} 个测试点通过了 {} 个）",
                    score(rows),
                    rows.len(),
                    passed(rows)
                )
            }
            Self::ExtraTests => "附加测试点（不计分）：".into(),
            Self::Summary(finding) => summary(finding),
            Self::Entry(finding) => {
                let label = match finding.kind() {
                    Kind::Mistake => "错因",
                    Kind::Undefined | Kind::Noi => "程序错误",
                    Kind::Files => "文件名错误",
                    Kind::Extra => "未通过",
                    Kind::Warning => "警告",
                };
                let test =
                    finding.test.as_ref().map_or(String::new(), |test| format!("（{test}）"));
                let separator = if finding.line.is_some() { "，" } else { "：" };
                format!("{label}{test}{separator}{}", summary(finding))
            }
            Self::NoiRisks(findings) => {
                let risks = Vec::from_iter(findings.iter().map(|finding| summary(finding)));
                format!("在 NOI 赛场上（--rules noi）会丢分：{}。", risks.join("；"))
            }
            Self::FirstFailure(failure) => {
                format!(
                    "第一个未通过的测试点是 {}，{}",
                    failure.name,
                    failure.explanation.symptom.zh()
                )
            }
            Self::Cause(finding) if finding.kind() == Kind::Mistake => {
                format!("\n错因：{}。", summary(finding))
            }
            Self::Effect(finding) => {
                format!("在同一组输入上还出现了这个错误：{}", summary(finding))
            }
            Self::Cause(finding) => format!("可能的原因：{}", summary(finding)),
            Self::NextSteps { reproduce, stress } => {
                format!("获取这组输入：{reproduce}\n对拍找更小的输入：{stress}")
            }
            Self::NoFault { tests } => format!("检查版程序跑了 {tests} 个测试点，没有发现错误。"),
            Self::FullMarksButFault => "虽然得了 100 分，但程序确实有错：".into(),
            Self::FullMarksButDoubt => "虽然得了 100 分，但程序可能有错：".into(),
            Self::ShortNoiRisk(finding) => format!("在 NOI 赛场上：{}", summary(finding)),
            Self::ShortFailure(failure) => {
                format!("{}：{}", failure.name, failure.explanation.symptom.zh())
            }
            Self::SmallFailure(failing) => {
                format!("下面这组小数据也能让它 {}。", failing.verdict.code())
            }
            Self::Input => "输入：".into(),
            Self::YourOutput => "你的输出：".into(),
            Self::RightOutput => "正确输出：".into(),
            Self::NoOutput => "（没有输出）".into(),
        }
    }
}

fn summary(finding: &Finding) -> String {
    match finding.line {
        Some(line) => format!("第 {line} 行：{}", finding.fact.zh()),
        None => finding.fact.zh(),
    }
}

impl Chinese for Column {
    fn zh(&self) -> String {
        let heading = match self {
            Self::Test => "测试点",
            Self::Verdict => "结果",
            Self::Time => "CPU 时间",
            Self::Memory => "内存",
            Self::About => "说明",
        };
        heading.into()
    }
}

impl Chinese for StressSentence<'_> {
    fn zh(&self) -> String {
        match self {
            Self::NothingFound { tried, time } => format!(
                "对拍 {:.1} 秒，没有发现错误：试了 {} 组边界数据、{} 组随机数据和 {} 组大数据，最多 {} 条道路。",
                time.as_secs_f64(),
                tried.corners,
                tried.random,
                tried.large,
                tried.most_roads,
            ),
            Self::NoFault { inputs } => format!("检查版程序跑了其中 {inputs} 组，也没有发现错误。"),
            Self::TryMore => "加大 --budget 或换一个 --seed 可以多试一些。".into(),
            Self::Found { found, tries } => {
                let what = if found.is_fault {
                    "了隐藏的错误".into()
                } else {
                    format!("了 {}", found.failing.verdict.code())
                };
                match (found.first_roads, found.sizes.m as usize) {
                    (first, roads) if first > roads => {
                        format!(
                            "第 {tries} 组数据拍出{what}，已从 {first} 条道路缩小到 {roads} 条。"
                        )
                    }
                    (_, roads) => format!("第 {tries} 组数据拍出{what}，共 {roads} 条道路。"),
                }
            }
            Self::OutOfTime => "还没缩到最小，时间就用完了；加大 --budget 也许能缩得更小。".into(),
            Self::Unsteady(Found { failures, runs, .. }) => {
                format!("程序时对时错：这组输入运行了 {runs} 次，错了 {failures} 次。")
            }
            Self::TimeVaries => "它的用时接近时间限制，或者每次运行的用时不同。".into(),
            Self::LookForChance => "请检查未初始化的内存、下标越界和随机数。".into(),
            Self::TooLarge(Found { sizes, highest_degree, .. }) => format!(
                "输入太大，不在这里显示：n = {}，m = {}，k = {}，最大出度 {highest_degree}。",
                sizes.n, sizes.m, sizes.k
            ),
            Self::RightByLuck => "输出只是碰巧正确。检查版程序发现了错误：".into(),
            Self::Saved(path) => format!("输入已保存到 {}", path.display()),
        }
    }
}

impl Chinese for Activity<'_> {
    fn zh(&self) -> String {
        match self {
            Self::Building => "正在编译".into(),
            Self::Running { test } => format!("正在运行 {test}"),
            Self::WatchingFiles => "正在查看程序打开了哪些文件".into(),
            Self::NamingMistake => "正在分析错因".into(),
            Self::Checking { done, total } => format!("正在查错：{total} 个测试点已完成 {done} 个"),
            Self::TryingNoi => "正在按 NOI 的规则试运行".into(),
            Self::Trying { number, roads } => format!("第 {number} 组数据：{roads} 条道路"),
            Self::Shrinking { roads } => format!("正在缩小输入：尝试 {roads} 条道路"),
        }
    }
}

impl Chinese for NoVerdict {
    fn zh(&self) -> String {
        format!("测试点 {} 无法评测", self.0)
    }
}

impl Chinese for JudgeUsage {
    fn zh(&self) -> String {
        match self {
            Self::UnclosedQuote => "--flags 里的引号没有配对".into(),
            Self::NoSuchProgram(path, tip) => {
                format!("无法打开 {}：文件不存在；{}", path.display(), tip.zh())
            }
            Self::NoFreeName => "找不到可用的文件名来保存输入；请用 --save 指定".into(),
        }
    }
}

impl Chinese for JudgeNote<'_> {
    fn zh(&self) -> String {
        match self {
            Self::IllegalStart(name, violation) => {
                format!(
                    "注意：{} 不符合数据范围，正确的程序也可能出错：{}",
                    name.zh(),
                    violation.zh()
                )
            }
            Self::PassesStart(path) => {
                format!("注意：程序通过了 {}，所以又试了别的输入", path.display())
            }
        }
    }
}
