//! The library's errors and notes about an input. The library has their English, and this is their Chinese.

// The library's enums may grow, so each match needs a last arm. This keeps it from matching any variant.
#![deny(clippy::wildcard_enum_match_arm)]

use std::ops::RangeInclusive;

use noi_robot::diagnostic::{Expected, Fault, Flaw, Found, Line, Note};
use noi_robot::{Error, TextError};

use crate::base::message;

message!(Error {
    Self::Text(error) => error;
    Self::Io(error) => error;
    error @ Self::OutOfRange { name, value, min, max } =>
        "{error}", "参数“{name}”为 {value}，但应在 {min} 到 {max} 之间";
    error @ Self::PriceCounts { raise, lower } =>
        "{error}", "增大 p 的费用有 {raise} 个，减小 p 的费用有 {lower} 个，都应为 k - 1 个";
    error @ Self::OutOfMemory => "{error}", "内存不足：可用内存放不下这么大的图";
    error => "{error}", "{error}";
});

message!(Note {
    note @ Self::Title(line, text) => "{note}", "跳过了第 {line} 行的标题“{text}”";
    note @ Self::CodeFence(line, text) => "{note}", "跳过了第 {line} 行的代码块标记“{text}”";
    note @ Self::MoreSkipped(lines) => "{note}", "另外还跳过了 {lines} 行文字";
    note @ Self::IrregularLines(line) =>
        "{note}", "从第 {line} 行起，换行与输入格式不符；已像选手程序那样按顺序读入各个数";
    note => "{note}", "{note}";
});

message!(TextError {
    error => "{error}", {
        let excerpt = error.excerpt().map_or(String::new(), |excerpt| format!("\n{excerpt}"));
        format!("第 {} 行第 {} 列：{}{excerpt}", error.line(), error.column(), error.fault().zh())
    };
});

/// A part of the library's sentence about a fault.
trait Chinese {
    fn zh(&self) -> String;
}

impl Chinese for Fault {
    fn zh(&self) -> String {
        match self {
            Self::Empty => "输入为空；这里应为测试点编号".into(),
            Self::NoNumbers => "输入只有文字，没有一行是数字；这里应为测试点编号".into(),
            Self::EndsEarly(expected) => format!("输入提前结束，缺少{}", expected.zh()),
            Self::Unexpected { expected, range, found } => {
                let (expected, found) = (expected.zh(), found.zh());
                match range.clone().map(RangeInclusive::into_inner) {
                    Some((min, max)) => {
                        format!("这里应为{expected}（{min} 到 {max}），却读到{found}")
                    }
                    None => format!("{expected}，却又读到{found}"),
                }
            }
            Self::TooFewRoads { m, listed } => {
                format!("道路数 m = {m}，但各路口一共只列出了 {listed} 条道路")
            }
            Self::WrongCount { line, expected, found } => wrong_count(*line, *expected, *found),
            _ => self.to_string(),
        }
    }
}

fn wrong_count(line: Line, expected: u32, found: u32) -> String {
    match line {
        Line::TestNumber if found == 3 => {
            "这一行有 3 个数，像是漏了测试点编号：请在它上面加一行 0".into()
        }
        Line::TestNumber => format!("这一行有 {found} 个数，应只有测试点编号"),
        Line::Sizes => format!("这一行有 {found} 个数，应为 n、m、k 三个数"),
        Line::Raise => format!("这一行有 {found} 个增大 p 的费用，应为 k - 1 = {expected} 个"),
        Line::Lower => format!("这一行有 {found} 个减小 p 的费用，应为 k - 1 = {expected} 个"),
        Line::Roads { intersection, degree } => format!(
            "这一行有 {found} 个数，而路口 {intersection} 应有 {expected} 个：\
             先是道路数 {degree}，再是每条道路的终点和长度"
        ),
    }
}

impl Chinese for Expected {
    fn zh(&self) -> String {
        match self {
            Self::TestNumber => "测试点编号".into(),
            Self::N => "路口数 n".into(),
            Self::M => "道路数 m".into(),
            Self::K => "参数上限 k".into(),
            Self::Raise(p) => format!("把 p 从 {p} 增大的费用 v_{p}"),
            Self::Lower(p) => format!("把 p 从 {p} 减小的费用 w_{p}"),
            Self::Degree { intersection } => format!("路口 {intersection} 的道路数"),
            Self::Target { road, intersection } => {
                format!("路口 {intersection} 的第 {road} 条道路的终点")
            }
            Self::Length { road, intersection } => {
                format!("路口 {intersection} 的第 {road} 条道路的长度")
            }
            Self::End => "输入应在最后一个路口之后结束".into(),
        }
    }
}

/// It follows 读到, so a number brings its own space.
impl Chinese for Found {
    fn zh(&self) -> String {
        match self {
            Self::Zero => " 0".into(),
            Self::IntersectionZero => " 0；路口从 1 开始编号".into(),
            Self::AboveLimit(value) => format!(" {value}，超过了上限"),
            Self::BeyondN { value, n } => format!(" {value}；开头给出 n = {n}"),
            Self::BeyondM { value, m, listed } => {
                format!(" {value}；开头给出 m = {m}，而前面各行已经列出了 {listed} 条道路")
            }
            Self::Word(word, flaw) => format!("“{word}”，{}", flaw.zh()),
            _ => self.to_string(),
        }
    }
}

impl Chinese for Flaw {
    fn zh(&self) -> String {
        match self {
            Self::AboveLimit => "超过了上限".into(),
            Self::Endless => "它有上百万位".into(),
            Self::Grouped => "数的中间有逗号".into(),
            Self::Negative => "这是负数".into(),
            Self::NotPlainDigits => "应写成只由数字组成的整数".into(),
            Self::Character(c) => format!("其中含有字符 U+{:04X}", u32::from(*c)),
            Self::NotText => "它不是 UTF-8 或 UTF-16 文本".into(),
            Self::NotANumber => "它不是数".into(),
            _ => self.to_string(),
        }
    }
}
