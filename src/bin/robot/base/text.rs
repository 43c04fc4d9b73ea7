//! Making text safe to show, and lining it up and ordering it. Nothing here depends on a language.

use std::path::Path;

use unicode_width::UnicodeWidthStr;

use super::locale::Charset;

/// `text` with every character that a terminal might act on, or hide, spelled out. Line feeds stay.
pub fn printable(text: &str) -> String {
    let lines = text.split('\n').map(|line| printable_name(&line.replace('\t', " ")));
    Vec::from_iter(lines).join("\n")
}

/// As [`printable`], but on one line.
pub fn printable_name(name: &str) -> String {
    let mut shown = String::new();
    for c in name.chars() {
        if is_visible(c) { shown.push(c) } else { shown.extend(c.escape_debug()) }
    }
    shown
}

/// Accents count, and so does the wide space of Chinese name lists.
fn is_visible(c: char) -> bool {
    // After a letter, the standard library escapes only what cannot be seen.
    matches!(c, ' '..='~' | '\u{3000}') || format!("a{c}").escape_debug().count() == 2
}

/// The width on a terminal of a column with this heading and these cells.
pub fn column_width(heading: &str, cells: &[String]) -> usize {
    cells.iter().map(|cell| cell.width()).fold(heading.width(), usize::max)
}

/// `text` and the spaces that fill `width` on a terminal, where a Chinese character takes two places.
pub fn pad(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// As [`pad`], with the spaces in front.
pub fn pad_left(text: &str, width: usize) -> String {
    format!("{}{text}", " ".repeat(width.saturating_sub(text.width())))
}

/// At most the first `most` characters of untrusted bytes, on one line and safe to print.
pub fn excerpt(bytes: &[u8], most: usize) -> String {
    // A character takes up to four bytes, and one more shows that there are more.
    let head = &bytes[..bytes.len().min(4 * most + 4)];
    let mut shown = String::new();
    for c in String::from_utf8_lossy(head).chars() {
        // Among numbers, an accent or a wide space may be the very fault, so it is spelled out.
        match c {
            ' '..='~' => shown.push(c),
            '\t' => shown.push(' '),
            _ => shown.extend(c.escape_debug()),
        }
    }
    match shown.char_indices().nth(most) {
        Some((end, _)) => format!("{}...", &shown[..end]),
        None => shown,
    }
}

/// Increasing numbers with their runs joined: "1-3, 7".
pub fn number_ranges(numbers: &[u32]) -> String {
    let span = |run: &[u32]| match run {
        [first, .., last] => format!("{first}-{last}"),
        _ => run[0].to_string(),
    };
    let runs = numbers.chunk_by(|a, b| a + 1 == *b);
    Vec::from_iter(runs.map(span)).join(", ")
}

/// The values of each key, in the order in which the keys first come.
pub fn grouped<K: PartialEq, V>(pairs: impl Iterator<Item = (K, V)>) -> Vec<(K, Vec<V>)> {
    let mut groups: Vec<(K, Vec<V>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups
}

/// Sorts test 2 before test 10.
pub fn natural_order(name: &str) -> impl Ord + use<> {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    let key = |run: &[u8]| {
        let first = if run[0].is_ascii_digit() { b'0' } else { run[0] };
        (first, run.len(), run.to_vec())
    };
    Vec::from_iter(runs.map(key))
}

/// The words of a command line, or None if a quote is left open. On Windows a backslash is part of a
/// path, and escapes nothing.
pub fn split_words(line: &str) -> Option<Vec<String>> {
    if cfg!(windows) { shlex::split(&line.replace('\\', "\\\\")) } else { shlex::split(line) }
}

/// `path` as one word of a shell command. It is safe to print, and the shell reads it back exactly.
pub fn shell_word(path: &Path) -> String {
    if cfg!(windows) { windows_word(&path.to_string_lossy()) } else { posix_word(path) }
}

/// Double quotes suit both cmd and PowerShell, for most names. Any other is written for one of them,
/// in a way that the other finds nothing to run in.
fn windows_word(text: &str) -> String {
    if !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || r"\/:._-+".contains(c)) {
        return text.into();
    }
    if text.contains(['`', '“', '”', '„']) {
        let harmless = printable_name(text).replace(|c| "'‘’‚‛&|<>^%\"".contains(c), "?");
        return format!("'{harmless}'");
    }
    // Within the quotes, cmd would expand `%` and PowerShell `$`.
    let quoted = |part: &str| {
        let last_backslashes = &part[part.trim_end_matches('\\').len()..];
        format!("\"{}{last_backslashes}\"", part.replace('"', "\"\""))
    };
    let around_percents = |part: &str| Vec::from_iter(part.split('%').map(quoted)).join("^%");
    Vec::from_iter(printable_name(text).split('$').map(around_percents)).join("$")
}

fn posix_word(path: &Path) -> String {
    if let Some(text) = path.to_str().filter(|text| text.chars().all(is_visible))
        && (text.is_ascii() || Charset::of_terminal() == Charset::Utf8)
        && let Ok(quoted) = shlex::try_quote(text)
    {
        return quoted.into();
    }
    // Not every shell has $'...', but all have printf. Its last line feeds would be dropped.
    let bytes = path.as_os_str().as_encoded_bytes();
    let line_feeds = bytes.iter().rev().take_while(|&&byte| byte == b'\n').count();
    let escape = |&byte: &u8| match byte {
        b'.' | b'/' | b'_' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    let escaped = String::from_iter(bytes[..bytes.len() - line_feeds].iter().map(escape));
    format!("\"$(printf '{escaped}'){}\"", "\n".repeat(line_feeds))
}

#[cfg(all(test, unix))]
mod tests {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;
    use std::process::Command;

    use super::*;

    #[test]
    fn a_shell_reads_back_any_name_as_it_is_shown() {
        let texts = [
            "a b",
            "张\u{3000}三",
            "e\u{301}",
            "'\"$(x)\\%s!",
            "-\t\u{1b}[2J",
            "a\nb\n\n",
            "\u{202e}'",
        ];
        for name in texts.map(str::as_bytes).into_iter().chain([&b"\xd5\xc5.cpp"[..]]) {
            let shown = printable(&shell_word(OsStr::from_bytes(name).as_ref()));
            let printed = Command::new("sh").arg("-c").arg(format!("printf %s {shown}")).output();
            assert_eq!(printed.unwrap().stdout, name, "{shown}");
        }
        assert_eq!(
            printable(&shell_word("张\u{3000}三e\u{301}".as_ref())),
            "'张\u{3000}三e\u{301}'"
        );
    }
}
