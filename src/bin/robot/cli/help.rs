//! The help of every command, in one language.
//!
//! The parser is derived from doc comments. Each holds the English, then `zh:` and the Chinese; so does
//! each `after_help`. The English examples serve both, unless the Chinese has its own. A test fails if
//! the Chinese is missing.

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr};
use clap::{Arg, Command};

use crate::base::Locale;

/// `parser` with its help in `locale` alone. It serves for help and completions, not for parsing.
pub fn translate(mut parser: Command, locale: Locale) -> Command {
    // Only now does it have its own -h, -V and help command.
    parser.build();
    translate_command(parser, locale)
}

fn half(both: &StyledStr, locale: Locale) -> String {
    let both = both.to_string();
    let Some((english, chinese)) = both.split_once("zh: ") else { return both };
    if locale == Locale::En {
        return english.trim_end().into();
    }
    let examples = english.strip_prefix("Examples:").filter(|_| !chinese.starts_with("示例："));
    let examples = examples.and_then(|it| Some(format!("示例：{}\n\n", it.split_once("\n\n")?.0)));
    // The parser joins a comment's lines with spaces, and wraps only there.
    let chinese = chinese.replace("； ", "；\n").replace("。 ", "。\n").replace(" （", "\n（");
    examples.unwrap_or_default() + &chinese.replace(" [默认：\"", "\n[默认：\"")
}

fn translate_command(mut command: Command, locale: Locale) -> Command {
    if command.get_name() == "help" && locale == Locale::Zh {
        command = command.about("显示本帮助，或某个命令的帮助");
    } else if let Some(about) = command.get_about().map(|both| half(both, locale)) {
        command = command.about(about);
    }
    if let Some(after) = command.get_after_help().map(|both| half(both, locale)) {
        command = command.after_help(after);
    }
    if locale == Locale::Zh {
        let template = chinese_template(&command);
        command = command.help_template(template);
    }
    command
        .mut_args(|arg| translate_argument(arg, locale))
        .mut_subcommands(|subcommand| translate_command(subcommand, locale))
}

/// The parser's own headings cannot be changed, so we write them.
fn chinese_template(command: &Command) -> String {
    let style = command.get_styles().get_header();
    let mut template = format!("{{about-with-newline}}\n{style}用法：{style:#} {{usage}}");
    for (heading, tag, is_needed) in [
        ("命令", "{subcommands}", command.has_subcommands()),
        ("参数", "{positionals}", command.get_positionals().next().is_some()),
        ("选项", "{options}", command.get_arguments().any(|arg| !arg.is_positional())),
    ] {
        if is_needed {
            template += &format!("\n\n{style}{heading}：{style:#}\n{tag}");
        }
    }
    template + "{after-help}"
}

fn translate_argument(mut arg: Arg, locale: Locale) -> Arg {
    let help = match (arg.get_id().as_str(), locale) {
        ("help" | "version", Locale::En) => return arg,
        ("help", Locale::Zh) => "显示帮助（-h 简略，--help 详细）".into(),
        ("version", Locale::Zh) => "显示版本".into(),
        _ => arg.get_help().map_or(String::new(), |both| half(both, locale)),
    };
    let translate = |value: PossibleValue| match value.get_help().map(|both| half(both, locale)) {
        Some(help) => value.help(help),
        None => value,
    };
    let values = Vec::from_iter(arg.get_possible_values().into_iter().map(translate));
    if !values.is_empty() {
        arg = arg.value_parser(PossibleValuesParser::new(values));
    }
    if locale == Locale::Zh && arg.get_action().takes_values() {
        return with_chinese_values(arg, help);
    }
    arg.help(help).long_help(None)
}

/// The parser would add the default and the possible values in English.
fn with_chinese_values(arg: Arg, mut help: String) -> Arg {
    if let [default] = arg.get_default_values() {
        help += &format!(" [默认：{}]", default.display());
    }
    let values = arg.get_possible_values();
    let names = Vec::from_iter(values.iter().map(PossibleValue::get_name));
    let choices = (!names.is_empty()).then(|| format!(" [可选值：{}]", names.join(", ")));
    let short = help.clone() + &choices.unwrap_or_default();
    let width = names.iter().map(|name| name.len()).max().unwrap_or(0);
    let explain = |value: &PossibleValue| {
        Some(format!("\n  {:width$}  {}", value.get_name(), value.get_help()?))
    };
    let explained = String::from_iter(values.iter().filter_map(explain));
    let long = (!explained.is_empty()).then(|| format!("{help}\n\n可选值：{explained}"));
    let arg = arg.help(short.clone()).long_help(long.unwrap_or(short));
    arg.hide_default_value(true).hide_possible_values(true)
}
