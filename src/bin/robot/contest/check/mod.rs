//! Comparing an output as the judges do, and explaining what is wrong with it.
//!
//! NOI, Luogu and Hydro compare the whole text, except for blanks at line ends and empty lines at the
//! end. The answer is one line, so an output is right exactly if it is that line followed by blanks.

mod form;
mod values;

use std::io::{self, Read};

use noi_robot::{Costs, Network};

use crate::base::{Result, Text, encoding, message, tr};
use crate::files::InputName;
pub use values::WrongNumbers;

/// Room for one number in any layout or encoding.
const BYTES_PER_NUMBER: u64 = 72;
const CHUNK_BYTES: u64 = 1 << 16;
/// An output that ends in more blanks than this counts as too long.
const MOST_BLANKS: u64 = 1 << 28;

/// It is worded in one line, without the advice.
pub enum Outcome {
    Right,
    Wrong(WrongNumbers),
    Malformed(Text),
}

/// A network with its answer.
pub struct Checker {
    pub network: Network,
    pub costs: Costs,
    /// The answer, without its line feed.
    pub answer_line: Vec<u8>,
}

/// The start of an untrusted output.
#[derive(Clone, Default)]
pub struct Output {
    pub head: Vec<u8>,
    /// More than blanks follows the head.
    is_cut: bool,
}

impl Checker {
    pub fn new(network: Network) -> Result<Self> {
        let costs = network.costs()?;
        let mut answer_line = Vec::new();
        costs.write(&mut answer_line)?;
        answer_line.pop();
        Ok(Self { network, costs, answer_line })
    }

    /// Keeps as much of `source` as n numbers could take.
    pub fn read(&self, mut source: impl Read) -> io::Result<Output> {
        let room = BYTES_PER_NUMBER * u64::from(self.network.intersection_count()) + CHUNK_BYTES;
        let mut head = Vec::new();
        source.by_ref().take(room).read_to_end(&mut head)?;
        let is_cut = head.len() as u64 == room && !has_only_blanks(source)?;
        Ok(Output { head, is_cut })
    }

    pub fn accepts(&self, output: &Output) -> bool {
        !output.is_cut && output.head.strip_prefix(&self.answer_line[..]).is_some_and(is_blank)
    }

    /// Whether an output is n numbers, some of them wrong. It is quicker than [`Self::judge`].
    pub fn has_wrong_value(&self, output: &Output) -> bool {
        let decoded = encoding::decode(&output.head);
        let Ok(numbers) = self.numbers(&decoded.text, output) else { return false };
        values::wrong_intersections(&self.costs, &numbers).next().is_some()
    }

    pub fn judge(&self, output: &Output) -> Result<Outcome> {
        if self.accepts(output) {
            return Ok(Outcome::Right);
        }
        let decoded = encoding::decode(&output.head);
        let numbers = match self.numbers(&decoded.text, output) {
            Ok(numbers) => numbers,
            Err(fault) => return Ok(Outcome::Malformed(fault)),
        };
        let wrong = values::compare(self, &numbers)?.map(Outcome::Wrong);
        Ok(wrong.unwrap_or_else(|| Outcome::Malformed(form::faults(&decoded, &numbers))))
    }

    /// Why the numbers in the answer file `name` are not the right ones, if they are not. Its encoding
    /// and layout do not matter, because outputs are compared with our own answer.
    pub fn fault_in_answer(&self, name: &InputName, answer: &Output) -> Result<Option<Text>> {
        if self.accepts(answer) {
            return Ok(None);
        }
        let text: String =
            encoding::decode(&answer.head).text.chars().map(form::to_ascii).collect();
        let fault = match self.numbers(&text, answer) {
            Ok(numbers) => values::compare(self, &numbers)?.map(|wrong| wrong.in_full()),
            Err(fault) => Some(fault),
        };
        Ok(fault
            .map(|it| tr!("the jury's answer {} is wrong: {}", "答案文件 {} 有误：{}", name, it)))
    }

    /// The n numbers in the `text` of `output`, or why it holds something else.
    fn numbers<'t>(&self, text: &'t str, output: &Output) -> Result<Vec<&'t str>, Text> {
        form::numbers(text, self.network.intersection_count() as usize, output.is_cut)
    }
}

fn has_only_blanks(mut source: impl Read) -> io::Result<bool> {
    let mut chunk = Vec::new();
    let mut blanks = 0;
    while blanks <= MOST_BLANKS && is_blank(&chunk) {
        chunk.clear();
        let count = source.by_ref().take(CHUNK_BYTES).read_to_end(&mut chunk)?;
        if count == 0 {
            return Ok(true);
        }
        blanks += count as u64;
    }
    Ok(false)
}

/// Without an early exit, so that the compiler can use vectors.
fn is_blank(bytes: &[u8]) -> bool {
    bytes.iter().fold(true, |blank, byte| blank & matches!(byte, b' ' | b'\t' | b'\r' | b'\n'))
}

message!(Outcome {
    Self::Right => "ok", "答案正确";
    Self::Wrong(wrong) => "wrong answer: {}", "答案错误：{}", wrong.summary;
    Self::Malformed(fault) => "wrong output format: {}", "格式错误：{}", fault;
});
