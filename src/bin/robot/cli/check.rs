//! `robot check`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::files;
use super::terminal::say;
use crate::contest::check::{Checker, Outcome, Output};
use crate::words::counted;

pub const OUR_FAULT: u8 = 3;

/// Compare an output as the judges do, and explain what is wrong
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  robot check robot.in robot.out
  ./mine < robot.in | robot check robot.in -

The verdict goes to standard error. Exit status, as in testlib: 0 right, 1 wrong answer,
2 wrong format, 3 a fault in INPUT, ANSWER or the arguments.")]
pub struct Args {
    /// The input file; standard input if -
    input: PathBuf,
    /// The output to check; standard input if -
    output: PathBuf,
    /// The jury's answer, which is itself checked
    answer: Option<PathBuf>,
}

impl Args {
    pub fn run(self) -> u8 {
        let mut notes = Vec::new();
        let (status, verdict) =
            self.verdict(&mut notes).unwrap_or_else(|error| (OUR_FAULT, format!("FAIL {error:#}")));
        // Judges read the start of standard error, so the verdict comes first.
        say(verdict);
        notes.into_iter().for_each(say);
        status
    }

    fn verdict(&self, notes: &mut Vec<String>) -> Result<(u8, String)> {
        let paths = [&self.input, &self.output].into_iter().chain(&self.answer);
        ensure!(
            paths.filter(|path| *path == "-").count() <= 1,
            "only one of the files can be standard input"
        );
        let network = files::read_with_notes(Some(&self.input), |note| notes.push(note))?;
        let checker = Checker::new(&network)?;
        if let Some(answer) = &self.answer {
            confirm_answer(&checker, answer)?;
        }
        // As in testlib, an output that is not there is the contestant's doing.
        let outcome = match read(&checker, &self.output) {
            Ok(output) => checker.judge(&output)?,
            Err(error) => Outcome::Malformed(format!("{error:#}")),
        };
        Ok(match outcome {
            Outcome::Right => {
                (0, format!("ok {}", counted(network.intersection_count(), "number")))
            }
            Outcome::Wrong(why) => (1, format!("wrong answer {why}")),
            Outcome::Malformed(why) => (2, format!("wrong output format {why}")),
        })
    }
}

/// Fails unless the jury's answer is right.
pub fn confirm_answer(checker: &Checker, answer: &Path) -> Result<()> {
    if let Outcome::Wrong(why) | Outcome::Malformed(why) = checker.judge(&read(checker, answer)?)? {
        bail!("the jury's answer {} is wrong: {why}", files::input_name(Some(answer)));
    }
    Ok(())
}

fn read(checker: &Checker, path: &Path) -> Result<Output> {
    checker
        .read(files::open(Some(path))?)
        .with_context(|| format!("cannot read {}", files::input_name(Some(path))))
}
