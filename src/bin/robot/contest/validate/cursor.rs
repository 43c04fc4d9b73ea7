//! Reads numbers and line ends in the exact layout, and says where the layout is broken.

use std::ops::RangeInclusive;

use super::violation::{Breach, Field, Seen, Violation, Wanted};
use crate::base::{encoding, excerpt};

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

    pub fn is_at_end(&self) -> bool {
        self.offset == self.text.len()
    }

    /// Reads a number, after a single space unless it starts its line.
    pub fn number(&mut self, field: Field, range: RangeInclusive<u32>) -> Result<u32, Violation> {
        if self.offset > self.line_start && !self.skip(b' ') {
            return Err(self.unexpected(Wanted::SpaceAnd(field)));
        }
        let word = self.word();
        if word.is_empty() || !word.iter().all(u8::is_ascii_digit) {
            return Err(self.unexpected(Wanted::Digits(field)));
        }
        self.number_start = self.offset;
        self.offset += word.len();
        if word.len() > 1 && word[0] == b'0' {
            return Err(self.fault_in_number(Breach::LeadingZero(field, excerpt(word, SHOWN))));
        }
        let value = str::from_utf8(word).ok().and_then(|word| word.parse().ok());
        if let Some(value) = value.filter(|value| range.contains(value)) {
            return Ok(value);
        }
        let (min, max) = range.into_inner();
        Err(self.fault_in_number(Breach::OutOfRange {
            field,
            min,
            max,
            word: excerpt(word, SHOWN),
        }))
    }

    /// The bytes up to the next blank.
    fn word(&self) -> &'a [u8] {
        self.text[self.offset..].split(u8::is_ascii_whitespace).next().unwrap_or_default()
    }

    pub fn end_line(&mut self, wanted: Wanted) -> Result<(), Violation> {
        if !self.skip(b'\n') {
            return Err(self.unexpected(wanted));
        }
        self.line += 1;
        self.line_start = self.offset;
        Ok(())
    }

    fn skip(&mut self, byte: u8) -> bool {
        let found = self.text.get(self.offset) == Some(&byte);
        self.offset += usize::from(found);
        found
    }

    pub fn unexpected(&self, wanted: Wanted) -> Violation {
        self.fault(self.offset, Breach::Unexpected(wanted, self.next()))
    }

    fn next(&self) -> Seen {
        let follows_number = self.offset > self.line_start && self.text[self.offset - 1] != b' ';
        match &self.text[self.offset..] {
            [] => Seen::EndOfFile,
            [b'\n', ..] if self.offset == self.line_start => Seen::EmptyLine,
            [b'\n', ..] => Seen::EndOfLine,
            [b'\r', ..] => Seen::CarriageReturn,
            [b'\t', ..] => Seen::Tab,
            [b' '] | [b' ', b'\n' | b'\r', ..] => Seen::TrailingSpace,
            [b' ', b'0'..=b'9', ..] if follows_number => Seen::MoreNumbers,
            [b' ', ..] => Seen::ExtraSpace,
            rest if encoding::starts_with_mark(rest) => Seen::ByteOrderMark,
            _ => Seen::Word(excerpt(self.word(), SHOWN)),
        }
    }

    pub fn fault_in_number(&self, breach: Breach) -> Violation {
        self.fault(self.number_start, breach)
    }

    fn fault(&self, offset: usize, breach: Breach) -> Violation {
        Violation::At { line: self.line, column: offset - self.line_start + 1, breach }
    }
}
