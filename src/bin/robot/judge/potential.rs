//! Putting a program's file I/O right, to learn what it would score and what else is wrong with it.

use super::build::Program;
use super::conclusion::Conclusion;
use super::finding::{Fact, Finding};
use super::judging::Judge;
use super::report::Report;
use super::rules::{INPUT_FILE, OUTPUT_FILE, Rules};
use crate::base::Result;
use crate::process::{Access, Runner};

/// A wrong name for the input may hide one for the output.
const MOST_REPAIRS: usize = 2;

impl Judge<'_> {
    /// None unless its files are what costs `program` its marks, and they can be put right.
    pub(super) fn potential(
        &self,
        runner: &mut Runner,
        mut program: Program,
        real: &Report,
    ) -> Result<Option<Report>> {
        let mut repaired: Option<Report> = None;
        for repairs in 0.. {
            let Report { conclusion, first_failure, .. } = repaired.as_ref().unwrap_or(real);
            if first_failure.is_none()
                || !conclusion.cause.as_ref().is_some_and(Finding::is_about_files)
            {
                break;
            }
            let source = program.source().map(|source| source.text());
            let text = source.map(|it| with_right_files(it, conclusion));
            match text.filter(|text| Some(&**text) != source) {
                _ if repairs == MOST_REPAIRS => return Ok(None),
                Some(text) => match program.edited(runner, &text)? {
                    Ok(edited) => program = edited,
                    Err(_) => return Ok(None),
                },
                None if program.rules == Rules::Noi => {}
                None => return Ok(None),
            }
            (program.rules, program.is_repaired) = (Rules::Online, true);
            repaired = Some(self.judge(runner, &program, Vec::new(), &mut |_| Ok(()))?);
        }
        Ok(repaired)
    }
}

/// `source` as it would run on the standard streams, or on files with the right names. No line moves.
fn with_right_files(source: &str, conclusion: &Conclusion) -> String {
    // Without its name, a call is a comma expression that leaves the stream as it is.
    let mut text = source
        .replace("std::freopen", "freopen")
        .replace("freopen (", "(")
        .replace("freopen(", "(");
    for finding in conclusion.findings() {
        let (wrong, right) = match &finding.fact {
            Fact::WrongFile(Access::Read, name) => (name, INPUT_FILE),
            Fact::WrongFile(Access::Write, name) if finding.test.is_some() => (name, OUTPUT_FILE),
            _ => continue,
        };
        for spelling in [wrong.clone(), format!("./{wrong}"), wrong.replace('\\', r"\\")] {
            for quote in ['"', '\''] {
                text = text.replace(
                    &format!("{quote}{spelling}{quote}"),
                    &format!("{quote}{right}{quote}"),
                );
            }
        }
    }
    text
}
