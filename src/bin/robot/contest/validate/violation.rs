//! The ways in which a file is not a legal test.

use crate::base::{Message, message};
use crate::contest::limits::Property;

pub enum Violation {
    /// Lines and columns count from 1.
    At {
        line: u32,
        column: usize,
        breach: Breach,
    },
    TooFewRoads {
        m: u32,
        roads: u32,
    },
}

pub enum Breach {
    Unexpected(Wanted, Seen),
    LeadingZero(Field, String),
    OutOfRange { field: Field, min: u32, max: u32, word: String },
    TooManyRoads { m: u32, roads: u32 },
    Property { test: u32, property: Property },
}

/// A number of the format.
#[derive(Clone, Copy)]
pub enum Field {
    TestNumber,
    /// `n`, `m` or `k`, and the test whose limit it must keep.
    Size {
        letter: char,
        test: Option<u32>,
    },
    Price {
        letter: char,
        p: u32,
    },
    Degree {
        x: u32,
    },
    Target {
        road: u32,
        x: u32,
    },
    Length {
        road: u32,
        x: u32,
    },
}

pub enum Wanted {
    SpaceAnd(Field),
    Digits(Field),
    EndOfTestNumber,
    EndOfSizes,
    EndOfPrices { letter: char, count: u32 },
    EndOfRoads { x: u32 },
    EndOfFile,
}

pub enum Seen {
    EndOfFile,
    EmptyLine,
    EndOfLine,
    CarriageReturn,
    Tab,
    TrailingSpace,
    MoreNumbers,
    ExtraSpace,
    ByteOrderMark,
    Word(String),
}

message!(Violation {
    Self::At { line, column, breach } =>
        "line {line}, column {column}: {}", "第 {line} 行第 {column} 列：{}", breach;
    Self::TooFewRoads { m, roads } =>
        "line 2: m = {m}, but the numbers of roads add up to {roads}",
        "第 2 行：m = {m}，但各路口的道路数之和为 {roads}";
});

message!(Breach {
    Self::Unexpected(wanted, seen) => "expected {}, found {}", "{}，却遇到{}", wanted, seen;
    Self::LeadingZero(field, word) =>
        ("{} has a leading zero: {word}", field.en()), ("{}有前导零：{word}", subject(field));
    Self::OutOfRange { field, min, max, word } =>
        ("{} must be from {min} to {max}, but is {word}", field.en()),
        ("{}应在 {min} 到 {max} 之间，实际为 {word}", subject(field));
    Self::TooManyRoads { m, roads } =>
        "this makes {roads} roads, but m = {m}", "到这里已有 {roads} 条道路，但 m = {m}";
    Self::Property { test, property } =>
        "test {test} has property {}", "测试点 {test} 应满足特殊性质 {}", property;
});

/// `field` in front of more Chinese, from which a letter or a digit is set apart.
fn subject(field: &Field) -> String {
    let name = field.zh();
    if name.ends_with(|c: char| c.is_ascii()) { name + " " } else { name }
}

message!(Field {
    Self::TestNumber => "the test number", "测试点编号";
    Self::Size { letter, test: None } => { letter.to_string() }, "数据规模 {letter}";
    Self::Size { letter, test: Some(test) } =>
        "{letter} in test {test}", "测试点 {test} 的 {letter}";
    Self::Price { letter, p } => "the price {letter}_{p}", "费用 {letter}_{p}";
    Self::Degree { x } =>
        "the number of roads of intersection {x} (at most k)", "路口 {x} 的道路数（不超过 k）";
    Self::Target { road, x } =>
        "the target of road {road} of intersection {x}", "路口 {x} 的第 {road} 条道路的终点";
    Self::Length { road, x } =>
        "the length of road {road} of intersection {x}", "路口 {x} 的第 {road} 条道路的长度";
});

message!(Wanted {
    Self::SpaceAnd(field) => "a space and {}", "这里应为一个空格和{}", field;
    Self::Digits(field) => "{} in plain digits", "这里应为{}（只能由数字组成）", field;
    Self::EndOfTestNumber => "a line feed after the test number", "测试点编号之后应换行";
    Self::EndOfSizes => "a line feed after n, m and k", "n、m、k 之后应换行";
    Self::EndOfPrices { letter, count } =>
        "a line feed after k - 1 = {count} prices {letter}",
        "k - 1 = {count} 个费用 {letter} 之后应换行";
    Self::EndOfRoads { x } =>
        "a line feed after the roads of intersection {x}", "路口 {x} 的道路之后应换行";
    Self::EndOfFile =>
        "the end of the file after the last intersection", "文件应在最后一个路口之后结束";
});

message!(Seen {
    Self::EndOfFile => "the end of the file", "文件末尾";
    Self::EmptyLine => "an empty line", "空行";
    Self::EndOfLine => "the end of the line", "行末";
    Self::CarriageReturn =>
        "a carriage return (lines must end in LF alone, not CRLF)",
        "回车符（换行只能用 LF，不能用 CRLF）";
    Self::Tab => "a tab", "制表符";
    Self::TrailingSpace => "a trailing space", "行末空格";
    Self::MoreNumbers => "more numbers", "更多的数";
    Self::ExtraSpace => "an extra space", "多余的空格";
    Self::ByteOrderMark => "a byte-order mark", "字节顺序标记（BOM）";
    Self::Word(word) => "\"{word}\"", "“{word}”";
});
