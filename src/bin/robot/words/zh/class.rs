//! The table, the pages and the stored results of a class.

use super::some_of;
use crate::base::message::Chinese;
use crate::class::grading::CannotJudge;
use crate::class::store::{FolderFault, ResultsFault};
use crate::cli::class::ClassNote;
use crate::judge::trial::Verdict;
use crate::views::class::{ClassSentence, Label, Topic};

impl Chinese for Label {
    fn zh(&self) -> String {
        let text = match self {
            Self::Rank => "名次",
            Self::Name => "选手",
            Self::Score => "得分",
            Self::Tests | Self::ScoredTests => "测试点",
            Self::MainFinding => "主要问题",
            Self::Legend => {
                "A 通过，W 答案错误，P 格式错误，T 超时，M 超内存，O 输出超限，\nR 运行时错误，- 未运行。"
            }
            Self::ForDetails => "要看某个程序的详情，请用 robot judge 单独评测它。",
            Self::Problem => "NOI 2025 机器人",
            Self::ClassResults => "全班成绩",
            Self::Students => "选手人数",
            Self::FullMarks => "满分人数",
            Self::Mean => "平均分",
            Self::Median => "中位数",
            Self::Deviation => "标准差",
            Self::Range => "分数范围",
            Self::Spread => "各分数段的人数，每 10 分一段",
            Self::Ranking => "排名",
            Self::Mistakes => "常见错误（按人数排序）",
            Self::NoMistakes => "没有发现错误。",
            Self::Passes => "各测试点通过人数",
            Self::Findings => "发现的问题",
            Self::AllPassed => "所有测试点都通过了。",
            Self::FailingInput => "一组会出错的小数据",
            Self::Input => "输入",
            Self::YourOutput => "你的输出",
            Self::RightOutput => "正确输出",
            Self::RightRoute => "正确的路线",
            Self::ExtraTests => "附加测试点（不计分）",
            Self::Source => "源程序",
            Self::SourceCut => "源程序太长，其余部分不再显示。",
        };
        text.into()
    }
}

impl Chinese for ClassSentence<'_> {
    fn zh(&self) -> String {
        match self {
            Self::LetterForEach { first, last } => {
                format!("每个字母是一个测试点，从 {first} 到 {last}：")
            }
            Self::LetterForOne(test) => format!("字母是测试点 {test} 的结果："),
            Self::CountsOfLetters => "数字是每种结果的测试点个数：".into(),
            Self::IllegalTests(tests) => format!("不符合数据范围的测试点：{}。", some_of(tests)),
            Self::IllegalTestHeading(test) => format!("{test}（不符合数据范围）"),
            Self::InFull { names, finding } => format!("{}：{finding}", some_of(names)),
            Self::Unfinished { judged, total } => {
                format!("{total} 名选手只评测了 {judged} 名。再运行一次同样的命令，就会接着评测。")
            }
            Self::Students(count) => format!("{count} 人"),
        }
    }
}

impl Chinese for Topic {
    fn zh(&self) -> String {
        let text = match self {
            Self::Mistake(mistake) => return mistake.zh(),
            Self::NoProgram => "没有可评测的源程序",
            Self::NotRun => "编译错误，或程序无法运行",
            Self::Fault => "运行中出错，如数组越界",
            Self::WrongFile => "读写的文件不是 robot.in 和 robot.out",
            Self::Verdict(Verdict::Accepted | Verdict::WrongAnswer) => "答案错误，原因不明",
            Self::Verdict(Verdict::WrongFormat) => "输出格式错误",
            Self::Verdict(Verdict::TimeLimit) => "超出时间限制",
            Self::Verdict(Verdict::MemoryLimit) => "超出内存限制",
            Self::Verdict(Verdict::OutputLimit) => "输出超限",
            Self::Verdict(Verdict::Crash) => "运行时错误，原因不明",
            Self::FailsExtraTest => "得了满分，但没有通过附加测试点",
            Self::NoiRisk => "问题只在于不符合 NOI 的规则，如没有写文件输入输出",
        };
        text.into()
    }
}

impl Chinese for ClassNote<'_> {
    fn zh(&self) -> String {
        match self {
            Self::Progress { number, total, name, score } => {
                format!("[{number}/{total}] {name}  {score} 分")
            }
            Self::Kept { kept, left } => {
                format!("注意：沿用了之前的 {kept} 份结果，还有 {left} 份要评测")
            }
            Self::MissedAtNoi(files) => {
                format!("注意：NOI 只收取 考号/robot/robot.cpp，不会收取 {}", some_of(files))
            }
            Self::About { note, names } => format!("{note}（涉及 {}）", some_of(names)),
            Self::Unfinished { judged, total } => {
                format!("注意：{total} 名选手只评测了 {judged} 名")
            }
            Self::Written(index) => format!("报告已写入 {}", index.display()),
        }
    }
}

impl Chinese for CannotJudge {
    fn zh(&self) -> String {
        format!("无法评测 {}", self.0)
    }
}

impl Chinese for FolderFault {
    fn zh(&self) -> String {
        match self {
            Self::InUse(path) => format!(
                "另一个 robot judge 正在写入 {}；请等它结束，或给 --report 换一个文件夹",
                path.display()
            ),
            Self::InTheWay(files) => format!(
                "{} 不是 robot 写的，或者后来被改过，所以不会覆盖；请把它移走，或给 --report 换一个文件夹",
                some_of(files)
            ),
        }
    }
}

impl Chinese for ResultsFault {
    fn zh(&self) -> String {
        match self {
            Self::Damaged { path, line, column } => format!(
                "{} 已损坏，或不是 robot 写的（见第 {line} 行第 {column} 列），文件保持原样；\
                 把它移走即可全部重测，也可以给 --report 换一个文件夹",
                path.display()
            ),
            Self::Newer { path, format } => format!(
                "{} 的格式版本是 {format}，来自更新的 robot，文件保持原样；请用那个版本，或给 --report 换一个文件夹",
                path.display()
            ),
        }
    }
}
