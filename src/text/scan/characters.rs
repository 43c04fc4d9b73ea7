//! What each character means in a saved file.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Digit(u8),
    Blank,
    Comma,
    LineEnd,
    Other,
}

/// The first character of `bytes` and its width. CR LF is one character. Where the bytes are not
/// UTF-8, the blanks and digits of GBK and Latin-1 are still understood.
#[inline]
pub(crate) fn decode(bytes: &[u8]) -> (char, usize) {
    match *bytes {
        [b'\r', b'\n', ..] => ('\n', 2),
        [byte @ ..0x80, ..] => (byte.into(), 1),
        [0xa1, 0xa1, ..] => ('\u{3000}', 2),
        [0xa3, byte @ (0xac | 0xb0..=0xb9 | 0xbb), ..] => ((byte - 0x80).into(), 2),
        [0xa0, ..] => ('\u{a0}', 1),
        _ => {
            let chunk = bytes[..bytes.len().min(4)].utf8_chunks().next();
            let c = chunk.and_then(|chunk| chunk.valid().chars().next());
            c.map_or((char::REPLACEMENT_CHARACTER, 1), |c| (c, c.len_utf8()))
        }
    }
}

#[inline]
pub(crate) fn kind(c: char) -> Kind {
    match c {
        '0'..='9' => Kind::Digit(c as u8 - b'0'),
        '０'..='９' => Kind::Digit((c as u32 - '０' as u32) as u8),
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Kind::LineEnd,
        ',' | '，' => Kind::Comma,
        // Semicolons, Ctrl-Z, and marks of no width, the byte-order mark among them.
        ';' | '；' | '、' | '\u{1a}' | '\u{200b}' | '\u{2060}' | '\u{feff}' => Kind::Blank,
        _ if c.is_whitespace() => Kind::Blank,
        _ => Kind::Other,
    }
}

pub(crate) fn separates(c: char) -> bool {
    !matches!(kind(c), Kind::Digit(_) | Kind::Other)
}

/// `c`, or a stand-in if a terminal might act on it or not show it.
pub(crate) fn shown(c: char) -> char {
    match c {
        '\u{3000}' | '\'' | '"' | '\\' => c,
        _ if c.is_whitespace() || c == '\u{feff}' => ' ',
        _ if c.escape_debug().len() > 1 => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
