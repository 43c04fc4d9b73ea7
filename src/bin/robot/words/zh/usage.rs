//! Mistakes on the command line.

use std::num::{IntErrorKind, ParseIntError};

use clap::error::{ContextKind, ContextValue, ErrorKind};

use crate::base::message::Chinese;
use crate::cli::usage_hints::NotAClass;
use crate::cli::usage_hints::{Tip, UsageError};
use crate::cli::values::BadValue;
use crate::contest::data::extra::EXTRA_TESTS;
use crate::contest::limits::TESTS;

impl Chinese for UsageError {
    fn zh(&self) -> String {
        let error = &self.error;
        let mut paragraphs = vec![format!("错误：{}", problem(error))];
        let mut tips = similar_words(error);
        tips.extend(self.tip.as_ref().map(Tip::zh).or_else(|| parser_tip(error)));
        paragraphs.extend(tips.iter().map(|tip| format!("  提示：{tip}")));
        if let Some(usage) = error.get(ContextKind::Usage) {
            paragraphs.push(usage.to_string().replacen("Usage:", "用法：", 1));
        }
        paragraphs.push("加上 --help 可查看详细说明。".into());
        paragraphs.join("\n\n")
    }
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

fn listed(value: &ContextValue) -> String {
    match value {
        ContextValue::Strings(words) => words.join("、"),
        other => other.to_string(),
    }
}

fn reason(error: &clap::Error) -> String {
    let cause = std::error::Error::source(error);
    let ours = cause.and_then(|cause| cause.downcast_ref::<BadValue>());
    let number = cause.and_then(|cause| cause.downcast_ref::<ParseIntError>());
    ours.map(BadValue::zh).or(number.map(not_a_number)).unwrap_or("超出了允许的范围".into())
}

fn not_a_number(error: &ParseIntError) -> String {
    match error.kind() {
        IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => "超出了允许的范围".into(),
        _ => "应为非负整数".into(),
    }
}

fn similar_words(error: &clap::Error) -> Vec<String> {
    let kinds =
        [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let words = kinds.into_iter().filter_map(|kind| error.get(kind));
    words.map(|words| format!("是不是想写 {}？", listed(words))).collect()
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

impl Chinese for Tip {
    fn zh(&self) -> String {
        match self {
            Self::SimilarCommands(commands) => format!("提示：相近的命令有 {commands}"),
            Self::CompilerFlag(flag) => format!(
                "编译选项要用引号括起来写在 --flags 后面，例如 --flags '-O2 -DONLINE_JUDGE {flag}'"
            ),
            Self::OneProgram => "一次只能给一个程序".into(),
            Self::TestAfter(option) => {
                format!("测试点要写在 {option} 后面，带参数的命令要写在 -- 后面")
            }
            Self::BuildsItself { subcommand } => format!(
                "robot 会自己编译源代码，直接运行 robot {subcommand} mine.cpp 即可；\
                 另见 --compiler 和 --flags"
            ),
            Self::CommandAfterDashes { subcommand, command } => {
                format!("命令要写在 -- 后面，例如 robot {subcommand} -- {command}")
            }
            Self::CommandWithoutQuotes(command) => {
                format!("命令要写在 -- 后面，不加引号：-- {command}")
            }
            Self::DidYouMean(path) => format!("是不是想写 {}？", path.display()),
        }
    }
}

impl Chinese for NotAClass {
    fn zh(&self) -> String {
        match self {
            Self::Command(path, tip) => format!("{} 不是程序文件；{}", path.display(), tip.zh()),
            Self::Test(path, tip) => format!("{} 不是程序；{}", path.display(), tip.zh()),
        }
    }
}

impl Chinese for BadValue {
    fn zh(&self) -> String {
        match self {
            Self::Seconds => "应为 0.001 到 1000000 之间的秒数，例如 2、0.5 或 1500ms".into(),
            Self::Mebibytes => "应至少为 1 MiB，例如 512、512MB 或 1GB".into(),
            Self::Test => {
                format!("应为 1 到 {TESTS} 的编号，或 extra1 到 extra{}", EXTRA_TESTS.len())
            }
            Self::NotANumber(error) => not_a_number(error),
            Self::NotUpTo { most, .. } => format!("应在 1 到 {most} 之间"),
        }
    }
}
