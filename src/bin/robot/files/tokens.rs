//! Splitting a source into tokens, well enough to find a name or a call.

use super::source::Language;

/// Each word, quoted text and sign, with its line. Comments and ASCII blanks are left out.
pub fn tokens(mut rest: &str, language: Language) -> Vec<(u32, &str)> {
    let is_python = language == Language::Python;
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut tokens, mut line) = (Vec::new(), 1);
    while let Some(first) = rest.chars().next() {
        let (length, is_token) = match first {
            '#' if is_python => (rest.find('\n'), false),
            '/' if !is_python && rest.starts_with("//") => (rest.find('\n'), false),
            '/' if !is_python && rest.starts_with("/*") => {
                (rest[2..].find("*/").map(|end| end + 4), false)
            }
            '"' | '\'' => (quoted_length(rest, first), true),
            _ if is_in_word(first) => (rest.find(|c| !is_in_word(c)), true),
            _ => (Some(first.len_utf8()), !first.is_ascii_whitespace()),
        };
        let piece;
        (piece, rest) = rest.split_at(length.unwrap_or(rest.len()));
        tokens.extend(is_token.then_some((line, piece)));
        line += piece.matches('\n').count() as u32;
    }
    tokens
}

/// A quote that is not closed on its line, as in 1'000 or a lifetime, stands alone.
fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let mut characters = text.char_indices().skip(1).take_while(|&(_, c)| c != '\n');
    while let Some((index, c)) = characters.next() {
        if c == quote {
            return Some(index + 1);
        } else if c == '\\' {
            characters.next();
        }
    }
    Some(1)
}
