//! `robot check`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use noi_robot::Network;

use super::files;
use super::messages::{CheckUsage, CheckVerdict};
use super::terminal::say;
use crate::base::encoding;
use crate::base::error::{Context, Result};
use crate::contest::check::{Checker, Malformed, Outcome, Output, WrongJuryAnswer};
use crate::contest::input::InputNote;
use crate::files::error::{Cannot, InputName};
use crate::files::kind::FileKind;
use crate::judge::mistakes::Rule;
use crate::judge::mistakes::evidence::Fit;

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
zh: 示例：
  robot check robot.in robot.out
  ./mine < robot.in | robot check robot.in -

结果写到标准错误。退出码与 testlib 相同：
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

impl Args {
    pub fn run(self) -> u8 {
        let (mut notes, mut fit) = (Vec::new(), None);
        let verdict = self.check(&mut notes, &mut fit).unwrap_or_else(CheckVerdict::JuryFault);
        // Judges read the start of standard error, so the verdict comes first.
        say(&verdict);
        if let Some(Fit(mistake)) = fit {
            say(Fit(mistake));
            say(Rule(mistake));
            mistake.example().into_iter().for_each(say);
        }
        notes.into_iter().for_each(say);
        match verdict {
            CheckVerdict::Right { .. } => RIGHT,
            CheckVerdict::Wrong(_) => WRONG_ANSWER,
            CheckVerdict::JuryFault(_) => JURY_FAULT,
            _ => WRONG_FORMAT,
        }
    }

    fn check(&self, notes: &mut Vec<InputNote>, fit: &mut Option<Fit>) -> Result<CheckVerdict> {
        let paths = [&self.input, &self.output].into_iter().chain(&self.answer);
        if paths.filter(|path| *path == "-").count() > 1 {
            return Err(CheckUsage::TwoStandardInputs.into());
        }
        let checker = Checker::new(self.read_input(notes)?)?;
        self.check_answer(&checker)?;
        let output = match read(&checker, &self.output) {
            Ok(output) => output,
            Err(error) => return Ok(CheckVerdict::Unreadable(error)),
        };
        if !checker.accepts(&output) {
            *fit = Fit::of(&output.head, &checker);
        }
        Ok(match checker.judge(&output)? {
            Outcome::Right => CheckVerdict::Right { n: checker.network.intersection_count() },
            Outcome::Wrong(wrong) => CheckVerdict::Wrong(wrong),
            Outcome::Malformed(fault) => self.malformed(fault, &output),
        })
    }

    fn read_input(&self, notes: &mut Vec<InputNote>) -> Result<Network> {
        let network = files::read_with_notes(Some(&self.input), |note| notes.push(note));
        let mut later_paths = [&self.output].into_iter().chain(&self.answer);
        if let Err(fault) = &network
            && !matches!(fault.find(), Some(Cannot::Open(_)))
            && let Some(real) = later_paths.find(|path| holds_an_input(path))
        {
            notes.clear();
            return Err(
                CheckUsage::InputSwapped { given: name(&self.input), real: name(real) }.into()
            );
        }
        network
    }

    /// Fails if the jury's answer is wrong.
    fn check_answer(&self, checker: &Checker) -> Result<()> {
        let Some(path) = &self.answer else { return Ok(()) };
        let Some(fault) = checker.fault_in_answer(&read(checker, path)?)? else { return Ok(()) };
        let wrong = WrongJuryAnswer(name(path), fault);
        let is_output_right = !is_typed(&self.output)
            && read(checker, &self.output).is_ok_and(|output| checker.accepts(&output));
        if is_output_right {
            return Err(CheckUsage::AnswerSwapped(wrong, name(&self.output)).into());
        }
        Err(wrong.into())
    }

    /// An output that is some other file gets a clearer reason than `fault`.
    fn malformed(&self, fault: Malformed, output: &Output) -> CheckVerdict {
        let name = name(&self.output);
        match FileKind::of(&self.output, &output.head) {
            Some(kind @ (FileKind::Program | FileKind::Source(_))) => {
                CheckVerdict::OutputIsProgram(name, kind)
            }
            Some(kind @ (FileKind::Zip | FileKind::Gzip | FileKind::Archive(_))) => {
                CheckVerdict::OutputIsPacked(name, kind)
            }
            _ if looks_like_an_input(&output.head) => CheckVerdict::Swapped(fault, name),
            _ => CheckVerdict::Malformed(fault),
        }
    }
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
    !is_typed(path) && files::read_with_notes(Some(path), drop).is_ok()
}

/// Costs can be a network by chance, so the second line must also be `n m k`.
fn looks_like_an_input(bytes: &[u8]) -> bool {
    let text = encoding::decode(bytes).text;
    let second_line = text.lines().nth(1).unwrap_or_default();
    second_line.split_whitespace().count() == 3 && Network::read(bytes).is_ok()
}
