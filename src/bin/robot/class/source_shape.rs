//! What is left of a source without its names, spacing and comments. Two sources have the same
//! shape only if one becomes the other by renaming each name throughout.

use std::collections::HashMap;
use std::iter;

use super::digest::Digest;
use crate::files::source::Language;

/// Shorter programs, such as one that prints -1, are often alike by chance.
const LEAST_TOKENS: usize = 150;

/// Keywords and library names. With another in its place, a program does something else.
const FIXED_WORDS: &str = "\
    and auto bool break case char const continue do double elif else false float fn for if in int \
    let long loop match mut not or return short signed static struct true unsigned void while \
    def False None True i32 i64 i128 u32 u64 u128 usize __int128 int32_t int64_t uint32_t \
    uint64_t size_t INT_MAX LLONG_MAX LONG_MAX cin cout cerr stdin stdout stderr min max greater \
    less lower_bound upper_bound deque multiset priority_queue unordered_map vector";
/// These are fixed only after a dot or an arrow, since students give them to variables too.
const FIXED_MEMBERS: &str = "\
    back begin empty end first front pop pop_back pop_front push_back push_front second size top";

/// A digest. None for a trivial program.
pub fn source_shape(text: &str, language: Language) -> Option<String> {
    let tokens = tokens(text, language);
    let is_among = |words: &str, token: &str| words.split(' ').any(|word| word == token);
    let mut numbers = HashMap::new();
    let mut digest = Digest::default().and(language.name());
    for (index, &token) in tokens.iter().enumerate() {
        let is_name = match tokens[..index] {
            [.., "#", "include", "<"] => false,
            [.., "."] | [.., "-", ">"] if is_among(FIXED_MEMBERS, token) => false,
            _ => token.starts_with(starts_name) && !is_among(FIXED_WORDS, token),
        };
        let next = numbers.len();
        digest = match is_name {
            true => digest.and(format!("name {}", numbers.entry(token).or_insert(next))),
            false => digest.and(token),
        };
    }
    (count_outside_directives(text, language) >= LEAST_TOKENS).then(|| digest.hex())
}

/// A long list of headers and macros does not make a program less trivial.
fn count_outside_directives(text: &str, language: Language) -> usize {
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim_start().starts_with('#')));
    tokens(&lines.join("\n"), language).len()
}

/// Without comments. In Python the depth of each line counts, but not the width of its indent.
fn tokens(text: &str, language: Language) -> Vec<&str> {
    let is_python = language == Language::Python;
    let comment_starts: &[_] = if is_python { &["#"] } else { &["//", "/*"] };
    let (mut tokens, mut indents, mut open_brackets) = (Vec::new(), Vec::new(), 0);
    let mut rest = text.trim_end();
    while !rest.is_empty() {
        let (space, code) = rest.split_at(rest.len() - rest.trim_start().len());
        let token;
        (token, rest) = code.split_at(token_length(code, is_python));
        if comment_starts.iter().any(|start| token.starts_with(start)) {
            continue;
        }
        if let Some((_, indent)) = space.rsplit_once('\n')
            && (is_python && open_brackets == 0 && !tokens.is_empty())
        {
            indents.retain(|&outer| outer < indent.len());
            tokens.extend(iter::once("\n").chain(indents.iter().map(|_| "\t")));
            indents.push(indent.len());
        }
        open_brackets += i32::from("([{".contains(token)) - i32::from(")]}".contains(token));
        tokens.push(token);
    }
    tokens
}

/// Of the comment, literal, word or sign with which `code` starts.
fn token_length(code: &str, is_python: bool) -> usize {
    let line = || code.find('\n').unwrap_or(code.len());
    let is_in_word = |c: char| starts_name(c) || c.is_ascii_digit();
    match code.as_bytes() {
        [b'#', ..] if is_python => line(),
        [b'/', b'/', ..] if !is_python => line(),
        [b'/', b'*', ..] if !is_python => code[2..].find("*/").map_or(code.len(), |end| end + 4),
        [b'"' | b'\'', ..] => quoted_length(code.as_bytes()).unwrap_or(1),
        _ => code.find(|c| !is_in_word(c)).unwrap_or(code.len()).max(code.ceil_char_boundary(1)),
    }
}

/// None if the quote is not closed on its line, as that of a Rust lifetime is not.
fn quoted_length(code: &[u8]) -> Option<usize> {
    let mut end = 1;
    loop {
        match *code.get(end)? {
            b'\n' => return None,
            b'\\' => end += 2,
            byte if byte == code[0] => return Some(end + 1),
            _ => end += 1,
        }
    }
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

#[cfg(test)]
mod tests {
    use super::*;

    const CPP: &str = include_str!("../../../../samples/mine.cpp");

    fn cpp(text: &str) -> Option<String> {
        source_shape(text, Language::Cpp)
    }

    #[test]
    fn names_spacing_and_comments_do_not_count() {
        let renamed = CPP.replace("heap", "size").replace("roads", "边").replace("cost", "top");
        let respaced = renamed.replace(", ", " /* it's */ ,").replace(") {", ") // \"\n\n\t{");
        assert!(cpp(CPP).is_some());
        assert_eq!(cpp(&respaced), cpp(CPP));
    }

    #[test]
    fn any_other_change_counts() {
        for (old, new) in [
            ("cost + up[p + 1]", "cost + down[p + 1]"),
            ("min(", "max("),
            ("long long", "unsigned long"),
            ("heap.top()", "heap.front()"),
            ("100005", "250005"),
            ("\"%lld%c\"", "\"%lld %c\""),
            ("<tuple>", "<map>"),
            ("p > 1", "p >= 1"),
        ] {
            assert_ne!(cpp(&CPP.replace(old, new)), cpp(CPP), "{new}");
        }
    }

    #[test]
    fn in_python_the_depth_of_a_line_counts() {
        let text = "for x in range(9):\n    y = max(x, 1) // 2\n    print(y)\n".repeat(9);
        let python = |text: &str| source_shape(text, Language::Python);
        let respaced = text.replace("    ", "\t").replace(", ", ", # it's\n").replace('y', "z");
        assert!(python(&text).is_some());
        assert_eq!(python(&format!("# Mine\n\n{respaced}")), python(&text));
        assert_ne!(python(&text.replace("    print", "print")), python(&text));
        assert_ne!(python(&text.replace("// 2", "// 3")), python(&text));
    }

    #[test]
    fn a_trivial_or_broken_program_has_no_shape() {
        let headers =
            "#include <cstdio>\n#define REP(i, n) for (int i = 0; i < n; i++)\n".repeat(20);
        assert_eq!(cpp(&format!("{headers}int main() {{ puts(\"-1\"); }}")), None);
        for text in ["", "/*", "/*/", "\"\\", "'\\张", "；\u{3000}", ")))"] {
            assert_eq!(cpp(text), None);
        }
    }
}
