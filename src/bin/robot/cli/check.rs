//! `robot check`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use noi_robot::Network;

use super::files;
use super::terminal::say;
use crate::base::{Context, Result, Text, bail, counted, encoding, lines, tr};
use crate::contest::check::{Checker, Outcome, Output};
use crate::files::{Cannot, FileKind, InputName};
use crate::judge::mistakes::evidence::fitting_mistake;
use crate::judge::mistakes::{Mistake, Rule};

// The exit statuses of testlib.
const RIGHT: u8 = 0;
const WRONG_ANSWER: u8 = 1;
const WRONG_FORMAT: u8 = 2;
pub const JURY_FAULT: u8 = 3;

/// Compare an output as the judges do, and explain what is wrong
/// zh: 像评测机一样比较输出，并说明错在哪里
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot check robot.in robot.out
  ./mine < robot.in | robot check robot.in -

The verdict goes to standard error. Exit status, as in testlib: 0 right, 1 wrong answer,
2 wrong format, 3 a fault in INPUT, ANSWER or the arguments.
zh: 结果写到标准错误。退出码与 testlib 相同：
0 正确，1 答案错误，2 格式错误，3 INPUT、ANSWER 或参数有误。")]
pub struct Args {
    /// The input file; standard input if -
    /// zh: 输入文件；写 - 则读标准输入
    input: PathBuf,
    /// The output to check; standard input if -
    /// zh: 要检查的输出文件；写 - 则读标准输入
    output: PathBuf,
    /// The jury's answer; it is checked too
    /// zh: 答案文件；它本身也会被检查
    answer: Option<PathBuf>,
}

/// An exit status, and what to say after testlib's words for it.
type Verdict = (u8, Text);

impl Args {
    pub fn run(self) -> u8 {
        let (mut notes, mut fit) = (Vec::new(), None);
        let verdict = self.check(&mut notes, &mut fit);
        let (status, why) = verdict.unwrap_or_else(|error| (JURY_FAULT, Text::of(&error)));
        // Judges read the start of standard error, so these words come first, in every language.
        let testlib = ["ok", "wrong answer", "wrong output format", "FAIL"][usize::from(status)];
        say(tr!("{testlib} {}", "{testlib} {}", why));
        if let Some(mistake) = fit {
            say(tr!(
                "This is exactly the output of a program with this mistake: {}. One output cannot \
                 prove that; robot judge can test the program.",
                "这份输出与下面这种错误的结果完全一致：{}。仅凭一份输出不能断定原因，可以用 robot judge 评测程序。",
                mistake
            ));
            say(Rule(mistake));
            mistake.example().into_iter().for_each(say);
        }
        notes.into_iter().for_each(say);
        status
    }

    fn check(&self, notes: &mut Vec<Text>, fit: &mut Option<Mistake>) -> Result<Verdict> {
        let paths = [&self.input, &self.output].into_iter().chain(&self.answer);
        if paths.filter(|path| *path == "-").count() > 1 {
            bail!("only one of the files can be standard input", "只能有一个文件来自标准输入");
        }
        let checker = Checker::new(self.read_input(notes)?)?;
        self.check_answer(&checker)?;
        let output = match read(&checker, &self.output) {
            Ok(output) => output,
            // As in testlib, a missing output is the contestant's fault.
            Err(error) => return Ok((WRONG_FORMAT, Text::of(&error))),
        };
        if !checker.accepts(&output) {
            *fit = fitting_mistake(&output.head, &checker);
        }
        let n = checker.network.intersection_count();
        Ok(match checker.judge(&output)? {
            Outcome::Right => (RIGHT, tr!({ counted(n, "number") }, "{n} 个数全部正确")),
            Outcome::Malformed(fault) => (WRONG_FORMAT, self.malformed(fault, &output)),
            Outcome::Wrong(wrong) => (WRONG_ANSWER, wrong.in_full()),
        })
    }

    fn read_input(&self, notes: &mut Vec<Text>) -> Result<Network> {
        let input = files::read(Some(&self.input), |note| notes.push(note));
        let mut later_paths = [&self.output].into_iter().chain(&self.answer);
        if let Err(fault) = &input
            && !matches!(fault.find(), Some(Cannot::Open(_)))
            && let Some(real) = later_paths.find(|path| holds_an_input(path))
        {
            notes.clear();
            return Err(with_order(tr!(
                "the arguments seem to be swapped: {} is an input, and {} is not",
                "参数像是写反了：{} 是输入数据，而 {} 不是",
                name(real),
                name(&self.input)
            ))
            .into());
        }
        Ok(input?.network)
    }

    /// Fails if the jury's answer is wrong.
    fn check_answer(&self, checker: &Checker) -> Result<()> {
        let Some(path) = &self.answer else { return Ok(()) };
        let answer = read(checker, path)?;
        let Some(wrong) = checker.fault_in_answer(&name(path), &answer)? else { return Ok(()) };
        let is_output_right = !is_typed(&self.output)
            && read(checker, &self.output).is_ok_and(|output| checker.accepts(&output));
        let doubt = tr!(
            "{} is right, so the last two arguments may be swapped",
            "{} 是对的，后两个参数可能写反了",
            name(&self.output)
        );
        Err(lines([wrong].into_iter().chain(is_output_right.then(|| with_order(doubt)))).into())
    }

    /// An output that is some other file gets a clearer reason than `fault`.
    fn malformed(&self, fault: Text, output: &Output) -> Text {
        let name = name(&self.output);
        let kind = FileKind::of(&self.output, &output.head);
        let tip = match kind {
            Some(FileKind::Program | FileKind::Source(_)) => {
                tr!("to test a program, use robot judge", "测试程序请用 robot judge")
            }
            Some(FileKind::Zip | FileKind::Gzip | FileKind::Archive(_)) => {
                tr!("unpack it first", "请先解压")
            }
            _ if looks_like_an_input(&output.head) => {
                let doubt = tr!(
                    "{} looks like an input, so the arguments may be swapped",
                    "{} 像是输入数据，参数可能写反了",
                    name
                );
                return lines([fault, with_order(doubt)]);
            }
            _ => return fault,
        };
        tr!(
            "{} is {}, not an output (tip: {})",
            "{} 是{}，不是程序的输出（提示：{}）",
            name,
            kind,
            tip
        )
    }
}

fn with_order(doubt: Text) -> Text {
    tr!(
        "{}; the order is robot check INPUT OUTPUT [ANSWER]",
        "{}；正确的顺序是 robot check 输入文件 输出文件 [答案文件]",
        doubt
    )
}

fn name(path: &Path) -> InputName {
    files::input_name(Some(path))
}

fn read(checker: &Checker, path: &Path) -> Result<Output> {
    checker.read(files::open(Some(path))?).context(|| Cannot::Read(name(path)))
}

/// Whether reading `path` would wait for the user to type it.
fn is_typed(path: &Path) -> bool {
    path == "-" && io::stdin().is_terminal()
}

fn holds_an_input(path: &Path) -> bool {
    !is_typed(path) && files::read(Some(path), drop).is_ok()
}

/// Costs can be a network by chance, so the second line must also be `n m k`.
fn looks_like_an_input(bytes: &[u8]) -> bool {
    let text = encoding::decode(bytes).text;
    let second_line = text.lines().nth(1).unwrap_or_default();
    second_line.split_whitespace().count() == 3 && Network::read(bytes).is_ok()
}
