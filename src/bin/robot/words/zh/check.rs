//! What is wrong with an output.

use crate::base::message::Chinese;
use crate::contest::check::{
    Advice, Hint, LayoutFault, Malformed, Outcome, WrongJuryAnswer, WrongNumbers,
};

impl Chinese for Outcome {
    fn zh(&self) -> String {
        match self {
            Self::Right => "答案正确".into(),
            Self::Wrong(wrong) => format!("答案错误：{}", wrong.zh()),
            Self::Malformed(fault) => format!("格式错误：{}", fault.zh()),
        }
    }
}

impl Chinese for WrongJuryAnswer {
    fn zh(&self) -> String {
        let Self(name, outcome) = self;
        let fault = match outcome {
            Outcome::Right => outcome.zh(),
            Outcome::Wrong(wrong) => wrong.zh(),
            Outcome::Malformed(fault) => fault.zh(),
        };
        let advice = outcome.advice().map_or(String::new(), |advice| format!("\n{}", advice.zh()));
        format!("答案文件 {} 有误：{fault}{advice}", name.zh())
    }
}

impl Chinese for WrongNumbers {
    fn zh(&self) -> String {
        let Self { count, n, intersection, claimed, answer, .. } = self;
        format!(
            "{n} 个数中有 {count} 个不对；路口 {intersection} 输出了 {claimed}，正确答案是 {answer}"
        )
    }
}

impl Chinese for Advice {
    fn zh(&self) -> String {
        match &self.hint {
            Some(hint) => format!("{}\n提示：{}", self.route.zh(), hint.zh()),
            None => self.route.zh(),
        }
    }
}

impl Chinese for Hint {
    fn zh(&self) -> String {
        match self {
            Self::DescentOnStopping { claimed, descent, from, to, intersection } => format!(
                "{claimed} 比答案多 {descent}，正好是在路口 {intersection} 把 p 从 {from} 减小到 {to} 的费用。\
                 继续往前走才要付这笔费用，停在这里不用付。"
            ),
            Self::Overflow { claimed } => {
                format!("{claimed} 与答案模 2^32 同余，很可能是求和时爆了 32 位整数。")
            }
        }
    }
}

impl Chinese for Malformed {
    fn zh(&self) -> String {
        match self {
            Self::NotANumber { position, word } => format!("第 {position} 项“{word}”不是整数"),
            Self::TooLong { n } => format!("输出太长，远远超过 {n} 个数的长度"),
            Self::Empty { n } => format!("输出为空；应有 {n} 个数，每个路口一个"),
            Self::WrongCount { n, found } => {
                format!("应有 {n} 个数，每个路口一个，实际有 {found} 个")
            }
            Self::Layout(faults) => {
                let faults = Vec::from_iter(faults.iter().map(Chinese::zh));
                format!("数值都对，但{}", faults.join("；而且"))
            }
        }
    }
}

impl Chinese for LayoutFault {
    fn zh(&self) -> String {
        match self {
            Self::ByteOrderMark => "文件开头有 BOM（字节顺序标记）".into(),
            Self::Utf16 => {
                "文件是 UTF-16 编码（PowerShell 的 > 会这样写），评测机只认 ASCII".into()
            }
            Self::Utf32 => "文件是 UTF-32 编码，评测机只认 ASCII".into(),
            Self::EmptyLineBefore => "前面多了空行".into(),
            Self::LeadingBlank => "行首多了空格".into(),
            Self::OnePerLine => "每个数各占了一行，应全部输出在同一行".into(),
            Self::SeveralLines(lines) => format!("分成了 {lines} 行，应全部输出在同一行"),
            Self::DoubledSpace => "数之间有连续的空格".into(),
            Self::Tab => "用制表符代替了空格".into(),
            Self::OtherBlank(c) => format!("用空白字符 U+{:04X} 代替了空格", u32::from(*c)),
            Self::NeedlessPrefix(word) => format!("“{word}”有多余的正负号或前导零"),
        }
    }
}
