//! The functions of a C or C++ source that nothing calls, told from their names alone.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use crate::files::{Language, tokens};

struct Function<'a> {
    name: &'a str,
    lines: RangeInclusive<u32>,
    words: Vec<&'a str>,
}

/// The lines of each function whose name cannot be reached from `main`, a macro or a global variable.
pub fn lines_never_called(source: &str) -> Vec<RangeInclusive<u32>> {
    let (mut functions, mut used) = parse(source);
    while let Some(index) = functions.iter().position(|function| used.contains(function.name)) {
        used.extend(functions.remove(index).words);
    }
    functions.into_iter().map(|function| function.lines).collect()
}

/// The functions, and the words that are used outside them.
fn parse(source: &str) -> (Vec<Function<'_>>, HashSet<&str>) {
    let mut functions = Vec::new();
    let mut used = HashSet::from(["main"]);
    let mut heading = Vec::new();
    let mut tokens = tokens(source, Language::Cpp).into_iter().peekable();
    while let Some((line, token)) = tokens.next() {
        match (token, declared_name(&heading)) {
            ("#", _) => {
                while let Some((_, word)) = tokens.next_if(|&(other, _)| other == line) {
                    used.insert(word);
                }
            }
            ("{", Some(name)) => {
                let mut function =
                    Function { name, lines: line..=line, words: std::mem::take(&mut heading) };
                let mut depth = 1;
                while let Some((last_line, word)) = tokens.next_if(|_| depth > 0) {
                    depth += i32::from(word == "{") - i32::from(word == "}");
                    function.lines = line..=last_line;
                    function.words.push(word);
                }
                functions.push(function);
            }
            // The members of a struct or a namespace are read like global ones.
            ("{" | "}" | ";", name) => {
                used.extend(heading.drain(..).filter(|&word| Some(word) != name))
            }
            _ => heading.push(token),
        }
    }
    (functions, used)
}

/// The name before the first bracket of a declaration. An operator is called without its name, so it
/// counts as `main` does.
fn declared_name<'a>(heading: &[&'a str]) -> Option<&'a str> {
    let start = &heading[..heading.iter().position(|&token| token == "(")?];
    if start.contains(&"operator") {
        return Some("main");
    }
    start.last().copied().filter(|_| !start.contains(&"="))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_main_cannot_reach_is_dead() {
        let source = "#include <cstdio>\n\
            #define SHOW() by_macro()\n\
            void unused(int);\n\
            void by_macro() { puts(\"unused() {\"); }\n\
            void by_unused() { by_unused(); }\n\
            void unused(int x) {\n by_unused(); if (x) { putchar('}'); }\n}\n\
            int by_global() { return 1'000; }\n\
            int global = by_global();\n\
            struct Heap { Heap() { } void push() { }\n void dump() const { }\n\
            bool operator<(Heap) { return by_operator(); } };\n\
            bool by_operator() { return 0; }\n\
            int main() { /* unused(1); */ Heap().push(); } // unused(2);\n";
        assert_eq!(lines_never_called(source), [5..=5, 6..=8, 12..=12]);
    }

    #[test]
    fn a_source_that_ends_anywhere_is_read() {
        for source in ["", "int f() {", "/*", "\"", "'\\", "最 ( {", "#"] {
            assert!(lines_never_called(source).len() <= 1, "{source}");
        }
    }
}
