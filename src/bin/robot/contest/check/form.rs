//! The form of an output: its encoding, its layout and its count of numbers.

use std::borrow::Cow;

use crate::words::{counted, excerpt};

pub struct Text<'a> {
    text: Cow<'a, str>,
    /// What is wrong with the encoding.
    encoding: Option<&'static str>,
}

impl<'a> Text<'a> {
    pub fn decode(bytes: &'a [u8]) -> Self {
        let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
            let text = String::from_utf16_lossy(&Vec::from_iter(
                bytes.as_chunks().0.iter().copied().map(unit),
            ));
            let encoding =
                "the file is in UTF-16, as PowerShell's > writes it, and judges read ASCII";
            Self { text: text.into(), encoding: Some(encoding) }
        };
        match bytes {
            [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
            [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
            [b'0', 0, b' ' | b'\r' | b'\n', 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0, b'0', 0, b' ' | b'\r' | b'\n', ..] => utf16(bytes, u16::from_be_bytes),
            [0xef, 0xbb, 0xbf, rest @ ..] => Self {
                text: String::from_utf8_lossy(rest),
                encoding: Some("the file starts with a byte-order mark"),
            },
            _ => Self { text: String::from_utf8_lossy(bytes), encoding: None },
        }
    }

    /// The `n` whole numbers of the text, or why it is something else.
    pub fn numbers(&self, n: usize, overlong: bool) -> Result<Vec<&str>, String> {
        let mut numbers = Vec::new();
        let mut count = 0;
        for word in self.text.split_whitespace() {
            count += 1;
            let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(format!(
                    "item {count} is not a whole number: \"{}\"",
                    excerpt(word.as_bytes(), 32)
                ));
            }
            if count <= n {
                numbers.push(word);
            }
        }
        let due = counted(n, "number");
        match count {
            _ if overlong => Err(format!("the output is far too long for {due}")),
            0 => Err(format!("the output is empty; expected {due}, one for each intersection")),
            _ if count != n => {
                Err(format!("expected {due}, one for each intersection, but found {count}"))
            }
            _ => Ok(numbers),
        }
    }

    /// How the text differs from its `numbers` on one line with single spaces.
    pub fn departures(&self, numbers: &[&str]) -> String {
        let trimmed = self.text.trim_end_matches([' ', '\t', '\r', '\n']);
        let body = trimmed.trim_start();
        let lead = &trimmed[..trimmed.len() - body.len()];
        let lines = body.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).count();
        let odd_blank =
            trimmed.chars().find(|&c| c.is_whitespace() && !matches!(c, ' ' | '\n' | '\r'));
        let odd_number = numbers.iter().find(|word| **word != super::values::plain(word));
        let departures = [
            self.encoding.map(String::from),
            lead.contains('\n').then(|| "an empty line comes before them".into()),
            lead.ends_with([' ', '\r']).then(|| "the line starts with a blank".into()),
            (lines > 1).then(|| {
                let spread = if lines == numbers.len() {
                    "one per line".into()
                } else {
                    format!("on {lines} lines")
                };
                format!("they are {spread}, and must all be on one line")
            }),
            (lines == 1 && body.contains("  "))
                .then(|| "there is a doubled space between them".into()),
            odd_blank.map(|c| match c {
                '\t' => "a tab stands where a single space is due".into(),
                _ => format!("the blank U+{:04X} stands where only a plain space may", c as u32),
            }),
            odd_number.map(|word| {
                format!("\"{}\" has a needless sign or zero", excerpt(word.as_bytes(), 32))
            }),
        ];
        Vec::from_iter(departures.into_iter().flatten()).join("; and ")
    }
}
