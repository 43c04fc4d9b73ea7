//! Tips for ordinary mistakes on the command line, where the parser's own would mislead.

use std::ffi::{OsStr, OsString};
use std::num::ParseIntError;
use std::path::{Path, PathBuf};

use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::values::not_a_number;
use crate::base::{Message, Result, Text, bail, printable, shell_word, tr};
use crate::class::roster;
use crate::files::{Language, folder_of, paths_in};

const COMPILERS: [&str; 7] = ["g++", "gcc", "c++", "cc", "clang++", "clang", "rustc"];

/// The best error in place of `usage`, and our own tip in it. `parser` is the whole command line's.
pub fn clarify(
    mut usage: clap::Error,
    parser: &clap::Command,
    words: &[OsString],
) -> (clap::Error, Option<Text>) {
    let first = words.first().map_or(OsStr::new(""), OsString::as_os_str);
    if first == "judge" || first == "stress" {
        let tip = program_tip(&usage, parser, words);
        if let Some(tip) = &tip {
            let tips = vec![printable(&tip.en()).into()];
            usage.insert(ContextKind::Suggested, ContextValue::StyledStrs(tips));
        }
        return (usage, tip);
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
    (clearer.unwrap_or(usage), None)
}

/// The command that `first` may have been meant as, once it has failed as an input.
pub fn similar_commands(first: &OsStr, parser: &clap::Command) -> Option<Text> {
    let error = unknown_command(parser, &[first.into()]).filter(|_| could_be_a_command(first))?;
    let commands = error.get(ContextKind::SuggestedSubcommand)?;
    Some(tr!("tip: similar commands: {commands}", "提示：相近的命令有 {commands}"))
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
fn program_tip(usage: &clap::Error, parser: &clap::Command, words: &[OsString]) -> Option<Text> {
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
        Some(tr!(
            "flags for the compiler go in one word after --flags, as in: \
             --flags '-O2 -DONLINE_JUDGE {culprit}'",
            "编译选项要用引号括起来写在 --flags 后面，例如 --flags '-O2 -DONLINE_JUDGE {culprit}'"
        ))
    } else if Language::of(Path::new(culprit)).is_some() {
        Some(tr!("give one program at a time", "一次只能给一个程序"))
    } else {
        Some(test_after("--from"))
    }
}

fn test_after(option: &str) -> Text {
    tr!(
        "a test goes after {option}, and a command with its arguments after --",
        "测试点要写在 {option} 后面，带参数的命令要写在 -- 后面"
    )
}

/// For a command line that was typed where the program belongs, such as `python3 mine.py`.
fn misplaced_command(subcommand: &str, first: &Path, rest: &[impl AsRef<OsStr>]) -> Option<Text> {
    if COMPILERS.iter().any(|compiler| first == *compiler) {
        return Some(tr!(
            "robot builds the source itself: robot {subcommand} mine.cpp; see --compiler and --flags",
            "robot 会自己编译源代码，直接运行 robot {subcommand} mine.cpp 即可；另见 --compiler 和 --flags"
        ));
    }
    (!first.exists() && Language::of(first).is_none()).then(|| {
        let words = [first].into_iter().chain(rest.iter().map(Path::new));
        let command = Vec::from_iter(words.map(shell_word)).join(" ");
        tr!(
            "a command goes after --, as in: robot {subcommand} -- {command}",
            "命令要写在 -- 后面，例如 robot {subcommand} -- {command}"
        )
    })
}

/// Fails if several words after `robot judge` were not meant as a class.
pub fn refuse_other_than_class(paths: &[PathBuf]) -> Result<()> {
    let [first, second, ..] = paths else { return Ok(()) };
    if let Some(tip) = misplaced_command("judge", first, &paths[1..]) {
        bail!("{} is not a program's file; {}", "{} 不是程序文件；{}", first, tip)
    } else if first.is_file() && !paths[1..].iter().any(|path| roster::may_hold_program(path)) {
        let tip = test_after("--tests");
        bail!("{} is not a program; {}", "{} 不是程序；{}", second, tip)
    } else {
        Ok(())
    }
}

/// What may have been meant by a program that does not exist.
pub fn missing_program(path: &Path) -> Option<Text> {
    let name = path.to_string_lossy();

    let is_its_source =
        |file: &PathBuf| file.file_stem() == path.file_stem() && Language::of(file).is_some();
    if let Some(source) = paths_in(folder_of(path)).find(is_its_source) {
        let meant = path.with_file_name(source.file_name()?);
        return Some(tr!("did you mean {}?", "是不是想写 {}？", meant));
    }
    let is_command_line = name.contains(' ') && !name.split(' ').next()?.contains(['.', '/']);
    is_command_line.then(|| {
        tr!(
            "a command goes after --, without quotes: -- {name}",
            "命令要写在 -- 后面，不加引号：-- {name}"
        )
    })
}

/// Our `tip` takes the place of the parser's own.
pub fn in_chinese(error: &clap::Error, tip: Option<Text>) -> String {
    let mut paragraphs = vec![format!("错误：{}", problem(error))];
    let tip = tip.map(|tip| tip.zh()).or_else(|| parser_tip(error));
    paragraphs.extend(similar_words(error).iter().chain(&tip).map(|tip| format!("  提示：{tip}")));
    let usage = error.get(ContextKind::Usage);
    paragraphs.extend(usage.map(|usage| usage.to_string().replacen("Usage:", "用法：", 1)));
    paragraphs.join("\n\n") + "\n\n加上 --help 可查看详细说明。"
}

/// The parser gives these tips only as English sentences, with their facts in quotes.
fn parser_tip(error: &clap::Error) -> Option<String> {
    let tip = error.get(ContextKind::Suggested)?.to_string();
    let quoted = tip.split('\'').nth(1)?;
    Some(if tip.starts_with("to pass") {
        format!("如果“{quoted}”是取值而不是选项，请写成 -- {quoted}")
    } else if tip.starts_with("subcommand") {
        format!("要使用 {quoted} 命令，请去掉它前面的 --")
    } else {
        format!("是不是想写 {quoted}？")
    })
}

fn problem(error: &clap::Error) -> String {
    let context = |kind| error.get(kind).map_or(String::new(), listed);
    let argument = context(ContextKind::InvalidArg);
    let value = context(ContextKind::InvalidValue);
    let command = context(ContextKind::InvalidSubcommand);
    let earlier = context(ContextKind::PriorArg);
    let choices = match context(ContextKind::ValidValue) {
        values if values.is_empty() => values,
        values => format!("\n  [可选值：{values}]"),
    };
    match error.kind() {
        ErrorKind::UnknownArgument => format!("无法识别参数“{argument}”"),
        ErrorKind::InvalidSubcommand => format!("没有“{command}”这个命令"),
        ErrorKind::MissingRequiredArgument => format!("缺少必需的参数：{argument}"),
        ErrorKind::InvalidValue if value.is_empty() => format!("{argument} 缺少取值{choices}"),
        ErrorKind::InvalidValue => format!("{argument} 不能取“{value}”{choices}"),
        ErrorKind::ValueValidation => format!("{argument} 不能取“{value}”：{}", reason(error)),
        ErrorKind::TooManyValues => format!("{argument} 后面多了“{value}”"),
        ErrorKind::ArgumentConflict if argument == earlier => format!("{argument} 只能用一次"),
        ErrorKind::ArgumentConflict if earlier.is_empty() => {
            format!("{argument}{command} 不能与其他参数同时使用")
        }
        ErrorKind::ArgumentConflict => format!("{argument}{command} 不能与 {earlier} 同时使用"),
        ErrorKind::InvalidUtf8 => "有参数不是合法的 UTF-8 文本".into(),
        // The parser has more kinds, for features that we do not use.
        _ => "命令行参数有误".into(),
    }
}

fn similar_words(error: &clap::Error) -> Vec<String> {
    let kinds =
        [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let words = kinds.into_iter().filter_map(|kind| error.get(kind));
    words.map(|words| format!("是不是想写 {}？", listed(words))).collect()
}

fn listed(value: &ContextValue) -> String {
    match value {
        ContextValue::Strings(words) => words.join("、"),
        other => other.to_string(),
    }
}

fn reason(error: &clap::Error) -> String {
    let cause = std::error::Error::source(error);
    let ours = cause.and_then(|cause| cause.downcast_ref::<Text>());
    let number = cause.and_then(|cause| cause.downcast_ref::<ParseIntError>());
    ours.cloned()
        .or(number.map(not_a_number))
        .map_or("超出了允许的范围".into(), |it| it.zh())
}
