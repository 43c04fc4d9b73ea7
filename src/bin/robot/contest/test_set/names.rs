//! What the name of a file says about it. A name here is a path with `/` between its parts.

use std::path::Path;

use crate::files::Language;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Input,
    Answer,
    /// Code, a statement or settings: no test, and not worth a note.
    Unrelated,
    /// An editor's copy of another file.
    Backup,
    /// Only its contents can tell.
    Unknown,
}

const INPUT_WORDS: [&str; 5] = ["in", "inp", "input", "inputs", "输入"];
/// Where a test has several answer files, the one whose word comes first is the jury's.
const ANSWER_WORDS: [&str; 10] =
    ["ans", "answer", "answers", "expected", "ok", "答案", "out", "output", "outputs", "输出"];
/// Polygon's extension for an answer. Anywhere else in a name, it is just a letter.
const SHORT_ANSWER_EXTENSION: &str = "a";
/// Extensions that say nothing, as in `1.in.txt`.
const NEUTRAL_EXTENSIONS: [&str; 2] = ["txt", "dat"];
const BACKUP_EXTENSIONS: [&str; 5] = ["bak", "old", "orig", "swp", "tmp"];
const UNRELATED_EXTENSIONS: [&str; 24] = [
    "bat", "cdf", "cfg", "class", "conf", "exe", "h", "hpp", "html", "ini", "java", "jpg", "json",
    "md", "o", "pas", "pdf", "png", "sh", "tex", "toml", "xml", "yaml", "yml",
];

pub fn role(name: &str) -> Role {
    let file = file_name(name).to_lowercase();
    let extension = extension(&file);
    if file.ends_with('~') || BACKUP_EXTENSIONS.contains(&extension) {
        return Role::Backup;
    }
    if UNRELATED_EXTENSIONS.contains(&extension) || Language::of(Path::new(&file)).is_some() {
        return Role::Unrelated;
    }
    if extension == SHORT_ANSWER_EXTENSION {
        return Role::Answer;
    }
    let telling_part = file.rsplit('.').find(|part| !is_neutral(part)).unwrap_or_default();
    match words(telling_part)[..] {
        [word] if INPUT_WORDS.contains(&word) => Role::Input,
        [word] if ANSWER_WORDS.contains(&word) => Role::Answer,
        _ => Role::Unknown,
    }
}

/// Whether a part of a file's name between dots says nothing about its role.
fn is_neutral(part: &str) -> bool {
    NEUTRAL_EXTENSIONS.contains(&part) || part.bytes().all(|byte| byte.is_ascii_digit())
}

/// How strongly `name` says "answer", if it does at all. The lowest rank is the strongest.
pub fn answer_rank(name: &str) -> Option<usize> {
    let name = name.to_lowercase();
    if extension(&name) == SHORT_ANSWER_EXTENSION {
        return Some(0);
    }
    let rank = |word: &&str| ANSWER_WORDS.iter().position(|known| known == word);
    words(&name).iter().rev().find_map(rank)
}

/// What an input's name shares with its answer's: `input/in1.txt` and `output/ans1.txt` both give
/// `*/*1`.
pub fn pattern(name: &str) -> String {
    let is_neutral = NEUTRAL_EXTENSIONS.contains(&extension(name).to_lowercase().as_str());
    let name = if is_neutral { without_extension(name) } else { name };
    let characters = Vec::from_iter(name.chars());
    let runs =
        characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic()).map(String::from_iter);
    let is_role_word = |word: &str| INPUT_WORDS.contains(&word) || ANSWER_WORDS.contains(&word);
    runs.map(|run| if is_role_word(&run.to_lowercase()) { "*".into() } else { run }).collect()
}

/// A program writes `robot.out` wherever it is run, so that file is the jury's only in a folder that
/// is named as a test, such as `01` or `test1`.
pub fn may_be_own_output(name: &str) -> bool {
    let name = name.to_lowercase();
    let mut parts = name.rsplit('/');
    if parts.next() != Some("robot.out") {
        return false;
    }
    let folder = parts.next().unwrap_or_default();
    let is_numbered = folder.contains(|c: char| c.is_ascii_digit());
    let is_test = is_numbered && matches!(words(folder)[..], [] | ["test" | "case" | "robot"]);
    !is_test
}

pub fn file_name(name: &str) -> &str {
    name.rsplit('/').next().unwrap_or(name)
}

pub fn extension(name: &str) -> &str {
    file_name(name).rsplit_once('.').map_or("", |(_, extension)| extension)
}

/// `name` without its extension. A numbered one, as in `robot.in1`, tells tests apart, and stays.
pub fn without_extension(name: &str) -> &str {
    let extension = extension(name);
    if extension.is_empty() || extension.contains(|c: char| c.is_ascii_digit()) {
        return name;
    }
    &name[..name.len() - extension.len() - 1]
}

/// The runs of letters in `text`.
fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect()
}
