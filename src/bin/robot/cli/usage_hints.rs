//! Tips for ordinary mistakes on the command line, where the parser's own would mislead.

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::path::PathBuf;

use clap::error::{ContextKind, ContextValue, ErrorKind};

use crate::base::message::English;
use crate::base::text::{printable, shell_word};
use crate::class::roster;
use crate::files::source::Language;

const COMPILERS: [&str; 7] = ["g++", "gcc", "c++", "cc", "clang++", "clang", "rustc"];

pub enum Tip {
    SimilarCommands(String),
    /// The flag that was found outside `--flags`.
    CompilerFlag(String),
    OneProgram,
    /// The option that takes a test.
    TestAfter(&'static str),
    BuildsItself {
        subcommand: String,
    },
    CommandAfterDashes {
        subcommand: String,
        command: String,
    },
    CommandWithoutQuotes(String),
    DidYouMean(PathBuf),
}

/// Why several words after `robot judge` were not meant as a class.
pub enum NotAClass {
    Command(PathBuf, Tip),
    Test(PathBuf, Tip),
}

/// The parser's error, and a tip that takes the place of its own.
pub struct UsageError {
    pub error: clap::Error,
    pub tip: Option<Tip>,
}

/// The best error in place of `usage`. `parser` is the whole command line's.
pub fn clarify(mut usage: clap::Error, parser: &clap::Command, words: &[OsString]) -> UsageError {
    let first = words.first().map_or(OsStr::new(""), OsString::as_os_str);
    if first == "judge" || first == "stress" {
        let tip = program_tip(&usage, parser, words);
        if let Some(tip) = &tip {
            let tips = vec![printable(&tip.en()).into()];
            usage.insert(ContextKind::Suggested, ContextValue::StyledStrs(tips));
        }
        return UsageError { error: usage, tip };
    }
    // Any first word passes for an input. So the parser blames what follows a mistyped command, and
    // takes a second file for a misplaced command. Reading the words in one way only finds the culprit.
    let clearer = if could_be_a_command(first) {
        unknown_command(parser, words)
    } else if usage.get(ContextKind::InvalidSubcommand).is_some() {
        parse_error(clap::Command::new("robot").args(parser.get_arguments()), words)
    } else {
        None
    };
    UsageError { error: clearer.unwrap_or(usage), tip: None }
}

/// The command that `first` may have been meant as, once it has failed as an input.
pub fn similar_commands(first: &OsStr, parser: &clap::Command) -> Option<Tip> {
    let error = unknown_command(parser, &[first.into()]).filter(|_| could_be_a_command(first))?;
    Some(Tip::SimilarCommands(error.get(ContextKind::SuggestedSubcommand)?.to_string()))
}

fn could_be_a_command(word: &OsStr) -> bool {
    word.as_encoded_bytes().iter().all(u8::is_ascii_alphabetic) && !Path::new(word).is_file()
}

fn unknown_command(parser: &clap::Command, words: &[OsString]) -> Option<clap::Error> {
    let error =
        parse_error(clap::Command::new("robot").subcommands(parser.get_subcommands()), words)?;
    (error.kind() == ErrorKind::InvalidSubcommand).then_some(error)
}

fn parse_error(parser: clap::Command, words: &[OsString]) -> Option<clap::Error> {
    parser.try_get_matches_from(with_name(words)).err()
}

/// A whole command line, as the parser takes it.
pub fn with_name(words: &[OsString]) -> impl Iterator<Item = OsString> {
    std::env::args_os().take(1).chain(words.iter().cloned())
}

/// For a word that `robot judge` or `robot stress` did not expect. `words` start with that command.
fn program_tip(usage: &clap::Error, parser: &clap::Command, words: &[OsString]) -> Option<Tip> {
    if usage.kind() != ErrorKind::UnknownArgument || usage.get(ContextKind::SuggestedArg).is_some()
    {
        return None;
    }
    let texts = Vec::from_iter(words.iter().map(|word| word.to_string_lossy().into_owned()));
    // Of a word like -std=c++14, the parser names only -s.
    let unexpected = usage.get(ContextKind::InvalidArg)?.to_string();
    let is_culprit =
        |&index: &usize| texts[index].starts_with(&unexpected) && texts[index - 1] != "--flags";
    let index = (1..texts.len()).find(is_culprit)?;
    let (command, culprit) = (&texts[0], &texts[index]);

    let lenient = parser.find_subcommand(command)?.clone().ignore_errors(true);
    let matches = lenient.try_get_matches_from(&words[..index]).ok()?;
    let program = matches.get_raw("program").and_then(|mut values| values.next()).map(Path::new);
    if let Some(tip) = program.and_then(|it| misplaced_command(command, it, &words[index..])) {
        return Some(tip);
    }
    if culprit.starts_with("--") && !culprit.starts_with("--std") {
        None
    } else if culprit.starts_with('-') {
        Some(Tip::CompilerFlag(culprit.clone()))
    } else if Language::of(Path::new(culprit)).is_some() {
        Some(Tip::OneProgram)
    } else {
        Some(Tip::TestAfter("--from"))
    }
}

/// For a command line that was typed where the program belongs, such as `python3 mine.py`.
fn misplaced_command(subcommand: &str, first: &Path, rest: &[impl AsRef<OsStr>]) -> Option<Tip> {
    let subcommand = subcommand.into();
    if COMPILERS.iter().any(|compiler| first == *compiler) {
        return Some(Tip::BuildsItself { subcommand });
    }
    (!first.exists() && Language::of(first).is_none()).then(|| {
        let words = [first].into_iter().chain(rest.iter().map(Path::new));
        let command = Vec::from_iter(words.map(shell_word)).join(" ");
        Tip::CommandAfterDashes { subcommand, command }
    })
}

/// Why several words after `robot judge` were not meant as a class, if they were not.
pub fn not_a_class(paths: &[PathBuf]) -> Option<NotAClass> {
    let [first, rest @ ..] = paths else { return None };
    let second = rest.first()?;
    if let Some(tip) = misplaced_command("judge", first, rest) {
        return Some(NotAClass::Command(first.clone(), tip));
    }
    (first.is_file() && !rest.iter().any(|path| roster::may_hold_program(path)))
        .then(|| NotAClass::Test(second.clone(), Tip::TestAfter("--tests")))
}

/// What may have been meant by a program that does not exist.
pub fn missing_program(path: &Path) -> Option<Tip> {
    let name = path.to_string_lossy();
    let folder = path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
    let mut files = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path());
    let is_its_source =
        |file: &PathBuf| file.file_stem() == path.file_stem() && Language::of(file).is_some();
    if let Some(source) = files.find(is_its_source) {
        let meant = path.with_file_name(source.file_name()?);
        return Some(Tip::DidYouMean(meant));
    }
    let is_command_line = name.contains(' ') && !name.split(' ').next()?.contains(['.', '/']);
    is_command_line.then(|| Tip::CommandWithoutQuotes(name.into()))
}
