//! Making a command that was typed in the user's folder mean the same in any other.

use std::ffi::{OsStr, OsString};
use std::io::Result;
use std::path::{Component, Path, PathBuf, absolute, is_separator};

use crate::base::shell_word;
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE};
use crate::process::CommandLine;

/// What may stand beside a path inside one word: `--in=a`, `a:b`, or a line for a shell.
const SEPARATORS: [char; 13] = ['=', ':', ',', ' ', '\t', '\n', ';', '<', '>', '|', '&', '\'', '"'];

/// A word that is surely a path is made absolute. Any other name of something here, such as `classes`
/// in `java -cp classes`, may be no path at all. So it stays as typed, and a link makes it work.
pub fn relocate(words: &[OsString]) -> Result<CommandLine> {
    let mut command = CommandLine::default();
    for (index, word) in words.iter().enumerate() {
        let is_file_argument = index > 0 && Path::new(word).is_file();
        if (is_file_argument || is_existing_path(word)) && !is_test_file(word) {
            command.words.push(absolute(word)?.into());
        } else if let Some(text) = word.to_str().filter(|_| index > 0) {
            command.links.extend(mentioned_entries(text));
            command.words.push(with_absolute_dots(text)?);
        } else {
            command.words.push(word.clone());
        }
    }
    command.links.sort();
    command.links.dedup();
    Ok(command)
}

fn is_existing_path(word: &OsStr) -> bool {
    let is_path = word.to_string_lossy().contains(is_separator) || word == "." || word == "..";
    is_path && Path::new(word).exists()
}

/// These names mean the files of each run.
fn is_test_file(word: &OsStr) -> bool {
    let path = Path::new(word);
    let name = path.strip_prefix(".").unwrap_or(path);
    name == INPUT_FILE || name == OUTPUT_FILE
}

/// The entries of the user's folder with which a path in `word` starts.
fn mentioned_entries(word: &str) -> Vec<PathBuf> {
    let first_name = |piece: &str| {
        // A short option may be joined to its value, as in -Ilib.
        let path = if piece.starts_with('-') { piece.get(2..)? } else { piece };
        match Path::new(path).components().find(|part| *part != Component::CurDir)? {
            Component::Normal(name) => absolute(name).ok(),
            _ => None,
        }
    };
    word.split(SEPARATORS).filter_map(first_name).filter(|entry| entry.exists()).collect()
}

/// No link can stand for `.` or `..`, so they are spelled out in lists and values: `.:lib`, `--in=../a`.
fn with_absolute_dots(word: &str) -> Result<OsString> {
    if word.contains(char::is_whitespace) {
        return Ok(word.into());
    }
    let mut result = OsString::new();
    for piece in word.split_inclusive([':', '=']) {
        let path = piece.trim_end_matches([':', '=']);
        if path == "." || Path::new(path).starts_with("..") {
            result.push(absolute(path)?);
            result.push(&piece[path.len()..]);
        } else {
            result.push(piece);
        }
    }
    Ok(result)
}

/// `words` as one line that a shell would split into the same words.
pub fn shell_line<'a>(words: impl IntoIterator<Item = &'a OsStr>) -> String {
    let quote = |word: &OsStr| match word.to_str() {
        // A flag such as -std=c++14 reads better without the quotes that its sign would get.
        Some(flag) if flag.starts_with('-') && flag.bytes().all(is_plain) => flag.into(),
        _ => shell_word(Path::new(word)),
    };
    Vec::from_iter(words.into_iter().map(quote)).join(" ")
}

fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"-_+=.,/:".contains(&byte)
}
