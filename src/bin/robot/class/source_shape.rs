//! What is left of a source without its names, spacing and comments. Two sources have the same
//! shape only if one becomes the other by renaming each name throughout.

use std::collections::HashMap;
use std::iter;

use super::digest::Digest;
use crate::files::{Language, tokens};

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
    let (lines, mut tokens) = (Vec::from_iter(text.split('\n')), tokens(text, language));
    tokens.retain(|(_, token)| !token.trim().is_empty());
    if language == Language::Python {
        tokens = with_depths(tokens, &lines);
    }
    // A long list of headers and macros does not make a program less trivial.
    let is_code = |(line, _): &&(u32, _)| !lines[*line as usize - 1].trim_start().starts_with('#');
    tokens.iter().filter(is_code).nth(LEAST_TOKENS - 1)?;

    let tokens = Vec::from_iter(tokens.into_iter().map(|(_, token)| token));
    let is_among = |words: &str, token: &str| words.split(' ').any(|word| word == token);
    let starts_name = |c: char| c.is_alphabetic() || c == '_';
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
    Some(digest.hex())
}

/// In Python the depth of each line counts too, but not the width of its indent.
fn with_depths<'a>(tokens: Vec<(u32, &'a str)>, lines: &[&str]) -> Vec<(u32, &'a str)> {
    let (mut all, mut indents, mut open_brackets) = (Vec::<(u32, &str)>::new(), Vec::new(), 0);
    for (line, token) in tokens {
        if open_brackets == 0 && all.last().is_some_and(|&(last, _)| last < line) {
            let indent = lines[line as usize - 1].chars().take_while(|c| c.is_whitespace()).count();
            indents.retain(|&outer| outer < indent);
            all.extend(iter::once("\n").chain(indents.iter().map(|_| "\t")).map(|it| (line, it)));
            indents.push(indent);
        }
        open_brackets += i32::from("([{".contains(token)) - i32::from(")]}".contains(token));
        all.push((line, token));
    }
    all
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
