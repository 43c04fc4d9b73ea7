//! The help of every command. Its English is in the doc comments of `cli`, from which the parser is
//! derived. The Chinese for a new command, flag or value goes in [`texts`]; a test asks for it.

mod texts;

use clap::builder::PossibleValue;
use clap::{Arg, Command};

/// `parser` with all of its help in Chinese.
pub fn translate(mut parser: Command) -> Command {
    // Only now does it have its own -h, -V and help command.
    parser.build();
    translate_command(parser)
}

fn translate_command(command: Command) -> Command {
    let name = command.get_name().to_owned();
    let template = template(&command);
    let mut command = command.help_template(template);
    if let Some(about) = texts::about(&name) {
        command = command.about(about).long_about(None);
    }
    if command.get_after_help().is_some()
        && let Some(after) = texts::after_help(&name)
    {
        command = command.after_help(after);
    }
    command.mut_args(|arg| translate_argument(&name, arg)).mut_subcommands(translate_command)
}

/// The parser's own headings cannot be changed, so we write them.
fn template(command: &Command) -> String {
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

/// The parser would add the default and the possible values in English.
fn translate_argument(command: &str, arg: Arg) -> Arg {
    let Some(help) = texts::argument(command, arg.get_id().as_str()) else { return arg };
    if !arg.get_action().takes_values() {
        return arg.help(help).long_help(None);
    }
    let mut help = help.to_owned();
    if let [default] = arg.get_default_values() {
        help += &format!(" [默认：{}]", default.display());
    }
    let values = arg.get_possible_values();
    let names = Vec::from_iter(values.iter().map(PossibleValue::get_name));
    let short = if names.is_empty() {
        help.clone()
    } else {
        format!("{help} [可选值：{}]", names.join(", "))
    };
    let width = names.iter().map(|name| name.len()).max().unwrap_or(0);
    let explain = |value: &PossibleValue| {
        let (name, english) = (value.get_name(), value.get_help()?);
        let meaning = texts::value(name).map_or(english.to_string(), String::from);
        Some(format!("\n  {name:width$}  {meaning}"))
    };
    let explained = String::from_iter(values.iter().filter_map(explain));
    let long = if explained.is_empty() {
        short.clone()
    } else {
        format!("{help}\n\n可选值：{explained}")
    };
    arg.help(short).long_help(long).hide_default_value(true).hide_possible_values(true)
}
