//! Reads numbers and line ends in the exact layout, and says where the layout is broken.
//!
//! A file has up to two million numbers, so what is expected is worded only once it is missing.

use std::ops::RangeInclusive;

use super::Result;
use crate::base::{Message, Text, encoding, excerpt, tr};

/// The most characters of a word that a message shows.
const SHOWN: usize = 24;

pub struct Cursor<'a> {
    text: &'a [u8],
    offset: usize,
    line: u32,
    line_start: usize,
    number_start: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, offset: 0, line: 1, line_start: 0, number_start: 0 }
    }

    /// Reads a number, after a single space unless it starts its line.
    pub fn number(&mut self, range: RangeInclusive<u32>, name: impl Fn() -> Text) -> Result<u32> {
        if self.offset > self.line_start && !self.skip(b' ') {
            return self.expected(tr!("a space and {}", "这里应为一个空格和{}", name()));
        }
        let word = self.word();
        if word.is_empty() || !word.iter().all(u8::is_ascii_digit) {
            return self.expected(tr!(
                "{} in plain digits",
                "这里应为{}（只能由数字组成）",
                name()
            ));
        }
        self.number_start = self.offset;
        self.offset += word.len();
        let has_leading_zero = word.len() > 1 && word[0] == b'0';
        let append =
            |value: u32, digit: &u8| value.checked_mul(10)?.checked_add((digit - b'0').into());
        let value = word.iter().try_fold(0, append);
        if let Some(value) = value.filter(|value| !has_leading_zero && range.contains(value)) {
            return Ok(value);
        }
        let (word, (min, max)) = (excerpt(word, SHOWN), range.into_inner());
        let fault = match has_leading_zero {
            true => tr!("has a leading zero: {word}", "有前导零：{word}"),
            false => tr!(
                "must be from {min} to {max}, but is {word}",
                "应在 {min} 到 {max} 之间，实际为 {word}"
            ),
        };
        // Chinese sets a letter or a digit apart.
        let space = if name().zh().ends_with(|c: char| c.is_ascii()) { " " } else { "" };
        self.refuse_number(tr!("{} {}", "{}{space}{}", name(), fault))
    }

    pub fn end_line(&mut self, expected: impl Fn() -> Text) -> Result<()> {
        if !self.skip(b'\n') {
            return self.expected(expected());
        }
        self.line += 1;
        self.line_start = self.offset;
        Ok(())
    }

    pub fn end_file(&self) -> Result<()> {
        if self.offset == self.text.len() {
            return Ok(());
        }
        self.expected(tr!(
            "the end of the file after the last intersection",
            "文件应在最后一个路口之后结束"
        ))
    }

    /// Fails at the last number.
    pub fn refuse_number<T>(&self, fault: Text) -> Result<T> {
        Err(self.at(self.number_start, fault))
    }

    /// The bytes up to the next blank.
    fn word(&self) -> &'a [u8] {
        self.text[self.offset..].split(u8::is_ascii_whitespace).next().unwrap_or_default()
    }

    fn skip(&mut self, byte: u8) -> bool {
        let found = self.text.get(self.offset) == Some(&byte);
        self.offset += usize::from(found);
        found
    }

    #[cold]
    fn expected<T>(&self, wanted: Text) -> Result<T> {
        let follows_number = self.offset > self.line_start && self.text[self.offset - 1] != b' ';
        let found = match &self.text[self.offset..] {
            [] => tr!("the end of the file", "文件末尾"),
            [b'\n', ..] if self.offset == self.line_start => tr!("an empty line", "空行"),
            [b'\n', ..] => tr!("the end of the line", "行末"),
            [b'\r', ..] => tr!(
                "a carriage return (lines must end in LF alone, not CRLF)",
                "回车符（换行只能用 LF，不能用 CRLF）"
            ),
            [b'\t', ..] => tr!("a tab", "制表符"),
            [b' '] | [b' ', b'\n' | b'\r', ..] => tr!("a trailing space", "行末空格"),
            [b' ', b'0'..=b'9', ..] if follows_number => tr!("more numbers", "更多的数"),
            [b' ', ..] => tr!("an extra space", "多余的空格"),
            rest if encoding::starts_with_mark(rest) => {
                tr!("a byte-order mark", "字节顺序标记（BOM）")
            }
            _ => tr!("\"{}\"", "“{}”", excerpt(self.word(), SHOWN)),
        };
        Err(self.at(self.offset, tr!("expected {}, found {}", "{}，却遇到{}", wanted, found)))
    }

    fn at(&self, offset: usize, fault: Text) -> Text {
        let (line, column) = (self.line, offset - self.line_start + 1);
        tr!("line {line}, column {column}: {}", "第 {line} 行第 {column} 列：{}", fault)
    }
}
