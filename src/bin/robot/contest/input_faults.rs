//! The library's errors and notes about an input. The library has their English, and this is their Chinese.

// The library's enums may grow, so each match needs a last arm. This keeps it from matching any variant.
#![deny(clippy::wildcard_enum_match_arm)]

use noi_robot::diagnostic::{Expected, Fault, Flaw, Found, Line, Note};
use noi_robot::{Error, TextError};

use crate::base::message;

/// Words a type that has its own English.
macro_rules! chinese {
    ($type:ty, $it:ident => $chinese:expr) => {
        message!($type { $it => { $it.to_string() }, { $chinese }; });
    };
}

chinese!(Error, it => match it {
    Self::Text(error) => error.zh(),
    Self::Io(error) => error.zh(),
    Self::OutOfRange { name, value, min, max } => format!("参数“{name}”为 {value}，但应在 {min} 到 {max} 之间"),
    Self::PriceCounts { raise, lower } =>
        format!("增大 p 的费用有 {raise} 个，减小 p 的费用有 {lower} 个，都应为 k - 1 个"),
    Self::OutOfMemory => "内存不足：可用内存放不下这么大的图".into(),
    _ => it.to_string(),
});

chinese!(Note, it => match it {
    Self::Title(line, text) => format!("跳过了第 {line} 行的标题“{text}”"),
    Self::CodeFence(line, text) => format!("跳过了第 {line} 行的代码块标记“{text}”"),
    Self::MoreSkipped(lines) => format!("另外还跳过了 {lines} 行文字"),
    Self::IrregularLines(line) => format!("从第 {line} 行起，换行与输入格式不符；已像选手程序那样按顺序读入各个数"),
    _ => it.to_string(),
});

chinese!(TextError, it => {
    let excerpt = it.excerpt().map_or(String::new(), |excerpt| format!("\n{excerpt}"));
    format!("第 {} 行第 {} 列：{}{excerpt}", it.line(), it.column(), it.fault().zh())
});

chinese!(Fault, it => match it {
    Self::Empty => "输入为空；这里应为测试点编号".into(),
    Self::NoNumbers => "输入只有文字，没有一行是数字；这里应为测试点编号".into(),
    Self::EndsEarly(expected) => format!("输入提前结束，缺少{}", expected.zh()),
    Self::Unexpected { expected, range, found } => match range {
        Some(it) => format!("这里应为{}（{} 到 {}），却读到{}", expected.zh(), it.start(), it.end(), found.zh()),
        None => format!("{}，却又读到{}", expected.zh(), found.zh()),
    },
    Self::TooFewRoads { m, listed } => format!("道路数 m = {m}，但各路口一共只列出了 {listed} 条道路"),
    Self::WrongCount { line, expected, found } => match line {
        Line::TestNumber if *found == 3 => "这一行有 3 个数，像是漏了测试点编号：请在它上面加一行 0".into(),
        Line::TestNumber => format!("这一行有 {found} 个数，应只有测试点编号"),
        Line::Sizes => format!("这一行有 {found} 个数，应为 n、m、k 三个数"),
        Line::Raise => format!("这一行有 {found} 个增大 p 的费用，应为 k - 1 = {expected} 个"),
        Line::Lower => format!("这一行有 {found} 个减小 p 的费用，应为 k - 1 = {expected} 个"),
        Line::Roads { intersection, degree } => format!(
            "这一行有 {found} 个数，而路口 {intersection} 应有 {expected} 个：\
             先是道路数 {degree}，再是每条道路的终点和长度"
        ),
    },
    _ => it.to_string(),
});

chinese!(Expected, it => match it {
    Self::TestNumber => "测试点编号".into(),
    Self::N => "路口数 n".into(),
    Self::M => "道路数 m".into(),
    Self::K => "参数上限 k".into(),
    Self::Raise(p) => format!("把 p 从 {p} 增大的费用 v_{p}"),
    Self::Lower(p) => format!("把 p 从 {p} 减小的费用 w_{p}"),
    Self::Degree { intersection } => format!("路口 {intersection} 的道路数"),
    Self::Target { road, intersection } => format!("路口 {intersection} 的第 {road} 条道路的终点"),
    Self::Length { road, intersection } => format!("路口 {intersection} 的第 {road} 条道路的长度"),
    Self::End => "输入应在最后一个路口之后结束".into(),
});

// It follows 读到, so a number brings its own space.
chinese!(Found, it => match it {
    Self::Zero => " 0".into(),
    Self::IntersectionZero => " 0；路口从 1 开始编号".into(),
    Self::AboveLimit(value) => format!(" {value}，超过了上限"),
    Self::BeyondN { value, n } => format!(" {value}；开头给出 n = {n}"),
    Self::BeyondM { value, m, listed } => format!(" {value}；开头给出 m = {m}，而前面各行已经列出了 {listed} 条道路"),
    Self::Word(word, flaw) => format!("“{word}”，{}", flaw.zh()),
    _ => it.to_string(),
});

chinese!(Flaw, it => match it {
    Self::AboveLimit => "超过了上限".into(),
    Self::Endless => "它有上百万位".into(),
    Self::Grouped => "数的中间有逗号".into(),
    Self::Negative => "这是负数".into(),
    Self::NotPlainDigits => "应写成只由数字组成的整数".into(),
    Self::Character(c) => format!("其中含有字符 U+{:04X}", u32::from(*c)),
    Self::NotText => "它不是 UTF-8 或 UTF-16 文本".into(),
    Self::NotANumber => "它不是数".into(),
    _ => it.to_string(),
});
