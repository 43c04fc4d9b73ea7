//! The command line: arguments, one file for each command, and exit statuses.

mod check;
pub mod class;
#[cfg(windows)]
mod drop;
mod files;
mod generate;
mod help;
mod judge;
mod lesson;
mod locale;
mod package;
mod prepare;
mod program;
mod route;
mod solve;
mod stress;
mod submission;
mod terminal;
pub mod usage_hints;
mod validate;
pub mod values;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal};

use clap::{CommandFactory, Parser, Subcommand};

use crate::base::{Error, Locale, Result, Text, tr};

use terminal::{print, print_data, say};
use usage_hints::with_name;

const FAILED: u8 = 1;
const WRONG_ARGUMENTS: u8 = 2;
/// For `judge` and `stress`, 1 means that the program is wrong.
const COULD_NOT_JUDGE: u8 = 2;
/// As with a testlib validator.
const INVALID_INPUT: u8 = 3;

/// Solver and workbench for "Robot" (NOI 2025, day 1)
/// zh: “机器人”（NOI 2025 第一试）的标程和评测工具
#[derive(Parser)]
#[command(
    name = "robot",
    bin_name = "robot",
    version,
    propagate_version = true,
    args_conflicts_with_subcommands = true,
    max_term_width = 100
)]
#[command(after_help = "\
Examples:
  robot < robot.in > robot.out    solve
  robot route robot.in 4          explain the cost of intersection 4
  robot judge mine.cpp            score a program on twenty tests
  robot stress mine.cpp           find a small input on which it fails
  robot lesson -o lesson.html     write a page that teaches the solution
zh: 示例：
  robot < robot.in > robot.out    求解
  robot route robot.in 4          解释路口 4 的答案是怎么来的
  robot judge mine.cpp            用 20 个测试点评测程序
  robot stress mine.cpp           对拍，找出让它出错的小数据
  robot lesson -o lesson.html     生成讲解本题的网页")]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    solve: solve::Args,
    /// The language of messages and help [default: the system's]
    /// zh: 提示和帮助的语言；默认跟随系统
    #[arg(long, global = true, value_enum, display_order = 100)]
    locale: Option<Locale>,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Args),
    Route(route::Args),
    Lesson(lesson::Args),
    Check(check::Args),
    Judge(program::JudgeArgs),
    Stress(program::StressArgs),
    Validate(validate::Args),
    Gen(generate::Args),
    Submission(submission::Args),
    Package(package::Args),
    /// Print completions for a shell
    /// zh: 输出 shell 的自动补全脚本
    #[command(after_help = "\
Examples:
  source <(robot completions bash)
  robot completions fish > ~/.config/fish/completions/robot.fish
zh: 示例：
  source <(robot completions bash)
  robot completions fish > ~/.config/fish/completions/robot.fish")]
    Completions {
        /// The shell
        /// zh: shell 的名称
        shell: clap_complete::Shell,
    },
}

/// Runs the command line, and returns the exit status.
pub fn run() -> u8 {
    let (words, locale) = locale::take(std::env::args_os().skip(1));
    if let Some(locale) = locale {
        locale.choose();
    }
    #[cfg(windows)]
    if drop::is_meant(&words) {
        return drop::run(&words, run_words);
    }
    run_words(&words)
}

fn run_words(words: &[OsString]) -> u8 {
    let Some(first) = words.first() else {
        if io::stdin().is_terminal() {
            return run_words(&["-h".into()]);
        }
        // The main job does not wait for the parser to be built.
        return status(solve::Args::default().run(), FAILED);
    };
    if let Some(served) = crate::process::serve_if_asked(words) {
        return status(served, FAILED);
    }
    match Cli::try_parse_from(with_name(words)) {
        Ok(cli) => cli.command.unwrap_or(Command::Solve(cli.solve)).run(first),
        Err(help) if !help.use_stderr() => {
            // Only help waits for the parser to be translated.
            let translated = parser(Locale::for_people()).try_get_matches_from(with_name(words));
            let help = translated.err().unwrap_or(help);
            let _nowhere_to_report =
                if terminal::is_gbk() { print(help.to_string()).ok() } else { help.print().ok() };
            0
        }
        Err(usage) => {
            let (usage, tip) = usage_hints::clarify(usage, &Cli::command(), words);
            match Locale::for_people() {
                // The parser has colours for its own words.
                Locale::En => drop(usage.print()),
                Locale::Zh => say(Text::of(&usage_hints::in_chinese(&usage, tip))),
            }
            // To a judge, a checker's status 2 would blame the contestant.
            if first == "check" { check::JURY_FAULT } else { WRONG_ARGUMENTS }
        }
    }
}

fn parser(locale: Locale) -> clap::Command {
    help::translate(Cli::command(), locale)
}

impl Command {
    fn run(self, first_word: &OsStr) -> u8 {
        match self {
            Self::Solve(args) => {
                let status = status(args.run(), FAILED);
                if status != 0
                    && let Some(tip) = usage_hints::similar_commands(first_word, &Cli::command())
                {
                    say(tip);
                }
                status
            }
            Self::Route(args) => status(args.run(), FAILED),
            Self::Lesson(args) => status(args.run(), FAILED),
            Self::Check(args) => args.run(),
            Self::Judge(args) => own_status(args.run(), COULD_NOT_JUDGE),
            Self::Stress(args) => own_status(args.run(), COULD_NOT_JUDGE),
            Self::Validate(args) => status(args.run(), INVALID_INPUT),
            Self::Gen(args) => status(args.run(), FAILED),
            Self::Submission(args) => status(args.run(), FAILED),
            Self::Package(args) => status(args.run(), FAILED),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                let parser = &mut parser(Locale::for_programs());
                clap_complete::generate(shell, parser, "robot", &mut script);
                status(print_data(script), FAILED)
            }
        }
    }
}

/// 0, or `on_error` once the error has been shown.
fn status(result: Result<(), impl Into<Error>>, on_error: u8) -> u8 {
    own_status(result.map(|()| 0), on_error)
}

/// The status in `result`, or `on_error` once the error has been shown.
fn own_status(result: Result<u8, impl Into<Error>>, on_error: u8) -> u8 {
    crate::process::pass_on_interrupt();
    result.unwrap_or_else(|error| {
        let error: Error = error.into();
        say(tr!("error: {}", "错误：{}", error));
        on_error
    })
}
