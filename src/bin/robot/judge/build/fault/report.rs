//! What the readers of reports share.

use super::cause::{Cause, Fault};
use crate::base::excerpt;
use crate::judge::build::diagnostics::{contains_any, line_in};

/// `frames` are lines of a report, the innermost call first. Those of libraries are passed over.
pub fn locate<'a>(cause: Cause, frames: impl Iterator<Item = &'a str>, source_path: &str) -> Fault {
    let mut lines = frames.filter_map(|frame| line_in(frame, source_path));
    let line = lines.next();
    let caller = lines.find(|&caller| Some(caller) != line);
    Fault { line, caller, cause }
}

/// What the innermost library header in a `trace` stands for, among those with these words in their names.
pub fn first_header<T: Copy>(trace: &str, headers: &[(T, &[&str])]) -> Option<T> {
    let paths = trace.split_whitespace().filter(|word| contains_any(word, &["/c++/", "/bits/"]));
    let mut names = paths.filter_map(|path| path.rsplit('/').next());
    names.find_map(|name| Some(headers.iter().find(|(_, words)| contains_any(name, words))?.0))
}

/// The text between the first `start` and the next `end`.
pub fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    let (_, rest) = text.split_once(start)?;
    Some(rest.split_once(end).map_or(rest, |(inside, _)| inside))
}

pub fn quote(text: &str) -> String {
    excerpt(text.as_bytes(), 200)
}
