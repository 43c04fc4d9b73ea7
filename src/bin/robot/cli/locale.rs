//! `--locale`, which is taken out of the command line before the parser sees it. So it may stand
//! anywhere, and the parser's own help and errors can follow it.

use std::ffi::OsString;

use clap::ValueEnum;

use crate::base::Locale;

/// `words` without each valid `--locale`, and the last of those. A bad one is left to the parser.
pub fn take(words: impl IntoIterator<Item = OsString>) -> (Vec<OsString>, Option<Locale>) {
    let parse = |value: &str| Locale::from_str(value, true).ok();
    let mut words = words.into_iter().peekable();
    let mut rest = Vec::new();
    let mut locale = None;
    while let Some(word) = words.next() {
        let text = word.to_str().unwrap_or_default();
        if let Some(found) = text.strip_prefix("--locale=").and_then(parse) {
            locale = Some(found);
        } else if text == "--locale"
            && let Some(found) = words.peek().and_then(|value| parse(value.to_str()?))
        {
            locale = Some(found);
            words.next();
        } else {
            // What follows these belongs to another program.
            let foreign_words = match text {
                "--" => usize::MAX,
                "--flags" => 1,
                _ => 0,
            };
            rest.push(word);
            rest.extend(words.by_ref().take(foreign_words));
        }
    }
    (rest, locale)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_our_own_flag_is_taken() {
        for (line, rest, locale) in [
            ("--locale zh judge a.cpp", "judge a.cpp", Some(Locale::Zh)),
            ("judge --locale=zh a.cpp --locale en", "judge a.cpp", Some(Locale::En)),
            ("judge -- ./a --locale zh", "judge -- ./a --locale zh", None),
            ("judge --flags --locale=zh", "judge --flags --locale=zh", None),
            ("--locale fr --locale", "--locale fr --locale", None),
        ] {
            let words = |line: &str| Vec::from_iter(line.split(' ').map(OsString::from));
            assert_eq!(take(words(line)), (words(rest), locale), "{line}");
        }
    }
}
