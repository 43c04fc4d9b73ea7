//! How a file is not a legal test.

use crate::base::message::Chinese;
use crate::contest::limits::{HUB_DEGREE, MAX_HUBS, Property};
use crate::contest::validate::{Breach, Field, Seen, Violation, Wanted};

impl Chinese for Violation {
    fn zh(&self) -> String {
        match self {
            Self::At { line, column, breach } => {
                format!("第 {line} 行第 {column} 列：{}", breach.zh())
            }
            Self::TooFewRoads { m, roads } => {
                format!("第 2 行：m = {m}，但各路口的道路数之和为 {roads}")
            }
        }
    }
}

impl Chinese for Breach {
    fn zh(&self) -> String {
        match self {
            Self::Unexpected(wanted, seen) => format!("{}，却遇到{}", wanted.zh(), seen.zh()),
            Self::LeadingZero(field, word) => format!("{}有前导零：{word}", subject(field)),
            Self::OutOfRange { field, min, max, word } => {
                format!("{}应在 {min} 到 {max} 之间，实际为 {word}", subject(field))
            }
            Self::TooManyRoads { m, roads } => format!("到这里已有 {roads} 条道路，但 m = {m}"),
            Self::Property { test, property } => {
                format!("测试点 {test} 应满足特殊性质 {}", property.zh())
            }
        }
    }
}

/// `field` in front of more Chinese, from which a letter or a digit is set apart.
fn subject(field: &Field) -> String {
    let name = field.zh();
    if name.ends_with(|c: char| c.is_ascii()) { name + " " } else { name }
}

impl Chinese for Field {
    fn zh(&self) -> String {
        match self {
            Self::TestNumber => "测试点编号".into(),
            Self::Size { letter, test: None } => format!("数据规模 {letter}"),
            Self::Size { letter, test: Some(test) } => format!("测试点 {test} 的 {letter}"),
            Self::Price { letter, p } => format!("费用 {letter}_{p}"),
            Self::Degree { x } => format!("路口 {x} 的道路数（不超过 k）"),
            Self::Target { road, x } => format!("路口 {x} 的第 {road} 条道路的终点"),
            Self::Length { road, x } => format!("路口 {x} 的第 {road} 条道路的长度"),
        }
    }
}

impl Chinese for Wanted {
    fn zh(&self) -> String {
        match self {
            Self::SpaceAnd(field) => format!("这里应为一个空格和{}", field.zh()),
            Self::Digits(field) => format!("这里应为{}（只能由数字组成）", field.zh()),
            Self::EndOfTestNumber => "测试点编号之后应换行".into(),
            Self::EndOfSizes => "n、m、k 之后应换行".into(),
            Self::EndOfPrices { letter, count } => {
                format!("k - 1 = {count} 个费用 {letter} 之后应换行")
            }
            Self::EndOfRoads { x } => format!("路口 {x} 的道路之后应换行"),
            Self::EndOfFile => "文件应在最后一个路口之后结束".into(),
        }
    }
}

impl Chinese for Seen {
    fn zh(&self) -> String {
        match self {
            Self::EndOfFile => "文件末尾".into(),
            Self::EmptyLine => "空行".into(),
            Self::EndOfLine => "行末".into(),
            Self::CarriageReturn => "回车符（换行只能用 LF，不能用 CRLF）".into(),
            Self::Tab => "制表符".into(),
            Self::TrailingSpace => "行末空格".into(),
            Self::MoreNumbers => "更多的数".into(),
            Self::ExtraSpace => "多余的空格".into(),
            Self::ByteOrderMark => "字节顺序标记（BOM）".into(),
            Self::Word(word) => format!("“{word}”"),
        }
    }
}

impl Chinese for Property {
    fn zh(&self) -> String {
        match self {
            Self::A => "A（修改 p 的费用全为 0）".into(),
            Self::B => "B（道路长度全为 1）".into(),
            Self::C => format!("C（至多 {MAX_HUBS} 个路口有 {HUB_DEGREE} 条或更多道路）"),
        }
    }
}
