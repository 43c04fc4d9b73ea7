//! The form of an output: its encoding, its layout and its count of numbers.

use serde::{Deserialize, Serialize};

use crate::base::encoding::{Decoded, Encoding};
use crate::base::message::{counted, joined, message};
use crate::base::text::excerpt;

/// How an output is not one line of `n` numbers.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Malformed {
    /// `position` counts words from 1.
    NotANumber {
        position: usize,
        word: String,
    },
    TooLong {
        n: usize,
    },
    Empty {
        n: usize,
    },
    WrongCount {
        n: usize,
        found: usize,
    },
    /// The numbers are right, but are written in another way.
    Layout(Vec<LayoutFault>),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LayoutFault {
    ByteOrderMark,
    Utf16,
    Utf32,
    EmptyLineBefore,
    LeadingBlank,
    OnePerLine,
    SeveralLines(usize),
    DoubledSpace,
    Tab,
    OtherBlank(char),
    /// A number such as `+5`, `05` or `-0`.
    NeedlessPrefix(String),
}

/// The `n` whole numbers of `text`, or why it is something else. `is_cut` says that `text` is only
/// the start of a much longer output.
pub fn numbers(text: &str, n: usize, is_cut: bool) -> Result<Vec<&str>, Malformed> {
    let mut numbers = Vec::new();
    let mut count = 0;
    for word in text.split_whitespace() {
        count += 1;
        if !is_whole_number(word) {
            return Err(Malformed::NotANumber { position: count, word: quote(word) });
        }
        if count <= n {
            numbers.push(word);
        }
    }
    if is_cut {
        Err(Malformed::TooLong { n })
    } else if count == 0 {
        Err(Malformed::Empty { n })
    } else if count != n {
        Err(Malformed::WrongCount { n, found: count })
    } else {
        Ok(numbers)
    }
}

fn is_whole_number(word: &str) -> bool {
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Every way in which `output` differs from its `numbers` on one line with single spaces.
pub fn faults(output: &Decoded, numbers: &[&str]) -> Vec<LayoutFault> {
    let text = output.text.trim_end_matches([' ', '\t', '\r', '\n']);
    let mut faults = Vec::from_iter(encoding_fault(output.encoding));
    faults.extend(spacing_faults(text, numbers.len()));
    faults.extend(unusual_blank(text));
    if let Some(word) = numbers.iter().find(|word| has_needless_prefix(word)) {
        faults.push(LayoutFault::NeedlessPrefix(quote(word)));
    }
    faults
}

fn encoding_fault(encoding: Encoding) -> Option<LayoutFault> {
    match encoding {
        Encoding::Plain => None,
        Encoding::Utf8WithMark => Some(LayoutFault::ByteOrderMark),
        Encoding::Utf16 => Some(LayoutFault::Utf16),
        Encoding::Utf32 => Some(LayoutFault::Utf32),
    }
}

fn spacing_faults(text: &str, number_count: usize) -> Vec<LayoutFault> {
    let body = text.trim_start();
    let before_body = &text[..text.len() - body.len()];
    let line_count = body.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).count();
    let mut faults = Vec::new();
    if before_body.contains('\n') {
        faults.push(LayoutFault::EmptyLineBefore);
    }
    if before_body.ends_with([' ', '\r']) {
        faults.push(LayoutFault::LeadingBlank);
    }
    if line_count > 1 && line_count == number_count {
        faults.push(LayoutFault::OnePerLine);
    } else if line_count > 1 {
        faults.push(LayoutFault::SeveralLines(line_count));
    } else if body.contains("  ") {
        faults.push(LayoutFault::DoubledSpace);
    }
    faults
}

fn unusual_blank(text: &str) -> Option<LayoutFault> {
    let blank = text.chars().find(|&c| c.is_whitespace() && !matches!(c, ' ' | '\n' | '\r'))?;
    Some(if blank == '\t' { LayoutFault::Tab } else { LayoutFault::OtherBlank(blank) })
}

/// Whether a whole number starts as `+5`, `05` or `-0` do.
fn has_needless_prefix(word: &str) -> bool {
    word.starts_with('+') || word.starts_with("-0") || (word.starts_with('0') && word != "0")
}

/// The plain character for one that an editor or an input method may have put in its place.
pub fn to_ascii(c: char) -> char {
    match c {
        '０'..='９' => char::from(b'0' + (u32::from(c) - u32::from('０')) as u8),
        '－' | '−' => '-',
        // Ctrl-Z, and marks of no width.
        '\u{1a}' | '\u{200b}' | '\u{feff}' => ' ',
        _ => c,
    }
}

/// As much of a word of the output as a message shows.
pub fn quote(word: &str) -> String {
    excerpt(word.as_bytes(), 32)
}

message!(Malformed {
    Self::NotANumber { position, word } =>
        "item {position} is not a whole number: \"{word}\"", "第 {position} 项“{word}”不是整数";
    Self::TooLong { n } =>
        ("the output is far too long for {}", counted(n, "number")), "输出太长，远远超过 {n} 个数的长度";
    Self::Empty { n } =>
        ("the output is empty; expected {}, one for each intersection", counted(n, "number")),
        "输出为空；应有 {n} 个数，每个路口一个";
    Self::WrongCount { n, found } =>
        ("expected {}, one for each intersection, but found {found}", counted(n, "number")),
        "应有 {n} 个数，每个路口一个，实际有 {found} 个";
    Self::Layout(faults) =>
        "the numbers are right, but {}", "数值都对，但{}", joined(faults, "; and ", "；而且");
});

message!(LayoutFault {
    Self::ByteOrderMark =>
        "the file starts with a byte-order mark", "文件开头有 BOM（字节顺序标记）";
    Self::Utf16 =>
        "the file is in UTF-16 (PowerShell's > writes that), and judges read ASCII",
        "文件是 UTF-16 编码（PowerShell 的 > 会这样写），评测机只认 ASCII";
    Self::Utf32 =>
        "the file is in UTF-32, and judges read ASCII", "文件是 UTF-32 编码，评测机只认 ASCII";
    Self::EmptyLineBefore => "an empty line comes before them", "前面多了空行";
    Self::LeadingBlank => "the line starts with a blank", "行首多了空格";
    Self::OnePerLine =>
        "they are one per line, and must all be on one line",
        "每个数各占了一行，应全部输出在同一行";
    Self::SeveralLines(lines) =>
        "they are on {lines} lines, and must all be on one line",
        "分成了 {lines} 行，应全部输出在同一行";
    Self::DoubledSpace => "there is a doubled space between them", "数之间有连续的空格";
    Self::Tab => "a tab is used in place of a space", "用制表符代替了空格";
    Self::OtherBlank(c) =>
        ("the blank U+{:04X} is used in place of a space", u32::from(*c)),
        ("用空白字符 U+{:04X} 代替了空格", u32::from(*c));
    Self::NeedlessPrefix(word) =>
        "\"{word}\" has a needless sign or leading zero", "“{word}”有多余的正负号或前导零";
});
