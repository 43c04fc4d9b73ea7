//! What the commands other than `judge` and `stress` say themselves.

use crate::base::message::Chinese;
use crate::cli::messages::{CheckUsage, CheckVerdict, Fatal, Legal, Refused, Status};
use crate::contest::limits::Sizes;

const ORDER: &str = "正确的顺序是 robot check 输入文件 输出文件 [答案文件]";

impl Chinese for Fatal {
    fn zh(&self) -> String {
        format!("错误：{}", self.0.zh())
    }
}

impl Chinese for Status {
    fn zh(&self) -> String {
        match self {
            Self::ReadingTerminal => {
                "正在从终端读入；按 Ctrl-D 结束（Windows 上按 Ctrl-Z）。".into()
            }
            Self::WritingTests => "正在生成测试点".into(),
            Self::PackingTests => "正在打包测试点".into(),
            Self::WroteTests { count, folder } => {
                format!("已把 {count} 个测试点及其答案写入 {}", folder.display())
            }
            Self::WrotePackage { path, bytes } => {
                format!("已写入 {}（{:.1} MB）", path.display(), *bytes as f64 / 1e6)
            }
            Self::OutsideOwnLimits(test) => {
                format!("注意：第 1 行写的是测试点 {test}，但文件不满足该测试点的限制")
            }
            Self::UsesStandardStreams => "注意：这份代码用于在线评测，在 NOI 赛场上会得 0 分；\
                 加上 --file-io 才会读写 robot.in 和 robot.out"
                .into(),
        }
    }
}

impl Chinese for Refused {
    fn zh(&self) -> String {
        match self {
            Self::OutputIsInput(path) => {
                format!("{} 同时也是输入文件，会被覆盖；请换一个文件名", path.display())
            }
            Self::Exists(path) => format!("{} 已存在；如要覆盖，请加上 --force", path.display()),
            Self::NoSuchTarget { target, n } => {
                format!("没有路口 {target}：目标应在 1 到 {n} 之间")
            }
            Self::Illegal(name, violation) => format!("{}，{}", name.zh(), violation.zh()),
        }
    }
}

impl Chinese for Legal {
    fn zh(&self) -> String {
        let Self { sizes: Sizes { n, m, k }, highest_degree, properties, tests } = self;
        let properties = match &properties[..] {
            [] => "无".into(),
            some => Vec::from_iter(some.iter().map(Chinese::zh)).join("、"),
        };
        format!(
            "数据合法：n = {n}，m = {m}，k = {k}，最大出度 {highest_degree}\n\
             特殊性质：{properties}\n符合的测试点：{}",
            tests.join("、")
        )
    }
}

impl Chinese for CheckVerdict {
    fn zh(&self) -> String {
        match self {
            Self::Right { n } => format!("ok {n} 个数全部正确"),
            Self::Wrong(wrong) => match &wrong.advice {
                Some(advice) => format!("wrong answer {}\n{}", wrong.zh(), advice.zh()),
                None => format!("wrong answer {}", wrong.zh()),
            },
            Self::Malformed(fault) => format!("wrong output format {}", fault.zh()),
            Self::Swapped(fault, name) => format!(
                "wrong output format {}\n{} 像是输入数据，参数可能写反了；{ORDER}",
                fault.zh(),
                name.zh()
            ),
            Self::OutputIsProgram(name, kind) => format!(
                "wrong output format {} 是{}，不是程序的输出（提示：测试程序请用 robot judge）",
                name.zh(),
                kind.zh()
            ),
            Self::OutputIsPacked(name, kind) => format!(
                "wrong output format {} 是{}，不是程序的输出（提示：请先解压）",
                name.zh(),
                kind.zh()
            ),
            Self::Unreadable(error) => format!("wrong output format {}", error.zh()),
            Self::JuryFault(error) => format!("FAIL {}", error.zh()),
        }
    }
}

impl Chinese for CheckUsage {
    fn zh(&self) -> String {
        match self {
            Self::TwoStandardInputs => "只能有一个文件来自标准输入".into(),
            Self::InputSwapped { given, real } => {
                format!("参数像是写反了：{} 是输入数据，而 {} 不是；{ORDER}", real.zh(), given.zh())
            }
            Self::AnswerSwapped(wrong, output) => {
                format!("{}\n{} 是对的，后两个参数可能写反了；{ORDER}", wrong.zh(), output.zh())
            }
        }
    }
}
