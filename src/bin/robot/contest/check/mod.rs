//! Comparing an output as the judges do, and explaining a refusal.
//!
//! NOI, Luogu and Hydro compare the whole text, but for blanks at line ends and empty lines at the
//! end. The answer is one line, so an output is right exactly if it is that line followed by blanks.

mod form;
mod values;

use std::io::{self, Read};

use anyhow::Result;
use noi_robot::{Costs, Network};

/// Blanks past this many bytes are no longer read through.
const MOST_BLANKS: u64 = 1 << 28;

pub enum Outcome {
    Right,
    /// A number is wrong. The text starts with one line that sums it up.
    Wrong(String),
    /// The output is not one line of n numbers.
    Malformed(String),
}

/// A network with its answer.
pub struct Checker<'a> {
    network: &'a Network,
    costs: Costs,
    /// The answer, without its line feed.
    pub line: Vec<u8>,
}

/// The start of an untrusted output.
pub struct Output {
    pub head: Vec<u8>,
    /// More than blanks follows the head.
    overlong: bool,
}

impl<'a> Checker<'a> {
    pub fn new(network: &'a Network) -> Result<Self> {
        let (costs, mut line) = (network.costs()?, Vec::new());
        costs.write(&mut line)?;
        line.pop();
        Ok(Self { network, costs, line })
    }

    /// Keeps as much of `source` as n numbers could take in any layout or encoding.
    pub fn read(&self, mut source: impl Read) -> io::Result<Output> {
        let room = 48 * u64::from(self.network.intersection_count()) + (1 << 16);
        let mut head = Vec::new();
        source.by_ref().take(room).read_to_end(&mut head)?;
        let (mut blanks, mut chunk) = (0, Vec::new());
        let mut overlong = false;
        while !overlong && head.len() as u64 == room {
            chunk.clear();
            if source.by_ref().take(1 << 16).read_to_end(&mut chunk)? == 0 {
                break;
            }
            blanks += chunk.len() as u64;
            overlong = blanks > MOST_BLANKS || !is_blank(&chunk);
        }
        Ok(Output { head, overlong })
    }

    pub fn accepts(&self, output: &Output) -> bool {
        !output.overlong && output.head.strip_prefix(&self.line[..]).is_some_and(is_blank)
    }

    /// Whether a refused output is n numbers, some of them wrong. This spares [`Self::judge`]'s search.
    pub fn has_wrong_value(&self, output: &Output) -> bool {
        self.words(output, |words, _| values::differences(&self.costs, words).next().is_some())
            .unwrap_or(false)
    }

    pub fn judge(&self, output: &Output) -> Result<Outcome> {
        if self.accepts(output) {
            return Ok(Outcome::Right);
        }
        let explain = |words: &[&str], text: &form::Text| {
            Ok(match values::explain(self.network, &self.costs, words)? {
                Some(explanation) => Outcome::Wrong(explanation),
                None => Outcome::Malformed(format!(
                    "the numbers are right, but {}",
                    text.departures(words)
                )),
            })
        };
        self.words(output, explain).unwrap_or_else(|fault| Ok(Outcome::Malformed(fault)))
    }

    /// Passes the n numbers of `output` to `then`, or says why it has none such.
    fn words<R>(
        &self,
        output: &Output,
        then: impl FnOnce(&[&str], &form::Text) -> R,
    ) -> Result<R, String> {
        let n = self.network.intersection_count() as usize;
        let text = form::Text::decode(&output.head);
        let words = text.numbers(n, output.overlong)?;
        Ok(then(&words, &text))
    }
}

fn is_blank(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |blank, byte| blank & matches!(byte, b' ' | b'\t' | b'\r' | b'\n'))
}
