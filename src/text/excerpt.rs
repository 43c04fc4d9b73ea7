//! Short pieces of the user's text, safe to print in a message.

use super::characters::{BYTE_ORDER_MARK, Kind, characters, decode, kind};

const MOST_CHARACTERS: usize = 32;

/// The start of the first line of `text`.
pub(super) fn line_start(text: &[u8]) -> String {
    let all = characters(text).map(|(_, c)| c);
    let mut line = all.take_while(|&c| kind(c) != Kind::LineEnd).fuse();
    let start: String = line.by_ref().take(MOST_CHARACTERS).map(printable).collect();
    if line.next().is_some() { start + "..." } else { start }
}

/// The end of the last line of `text`.
pub(super) fn line_end(text: &[u8]) -> String {
    let last_break = characters(text).filter(|&(_, c)| kind(c) == Kind::LineEnd).last();
    let line = last_break.map_or(text, |(at, _)| &text[at + decode(&text[at..]).1..]);
    let visible = || characters(line).map(|(_, c)| c).filter(|&c| c != BYTE_ORDER_MARK);
    let left_out = visible().count().saturating_sub(MOST_CHARACTERS);
    visible().skip(left_out).map(printable).collect()
}

/// `c`, or a stand-in if a terminal might act on it or not show it.
pub(super) fn printable(c: char) -> char {
    match c {
        '\u{3000}' | '\'' | '"' | '\\' => c,
        _ if c.is_whitespace() || c == BYTE_ORDER_MARK => ' ',
        _ if c.escape_debug().len() > 1 => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}
