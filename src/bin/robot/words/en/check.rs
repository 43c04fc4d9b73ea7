//! What is wrong with an output.

use super::counted;
use crate::base::message::English;
use crate::contest::check::{
    Advice, Hint, LayoutFault, Malformed, Outcome, WrongJuryAnswer, WrongNumbers,
};

impl English for Outcome {
    fn en(&self) -> String {
        match self {
            Self::Right => "ok".into(),
            Self::Wrong(wrong) => format!("wrong answer: {}", wrong.en()),
            Self::Malformed(fault) => format!("wrong output format: {}", fault.en()),
        }
    }
}

impl English for WrongJuryAnswer {
    fn en(&self) -> String {
        let Self(name, outcome) = self;
        let fault = match outcome {
            Outcome::Right => outcome.en(),
            Outcome::Wrong(wrong) => wrong.en(),
            Outcome::Malformed(fault) => fault.en(),
        };
        let advice = outcome.advice().map_or(String::new(), |advice| format!("\n{}", advice.en()));
        format!("the jury's answer {} is wrong: {fault}{advice}", name.en())
    }
}

impl English for WrongNumbers {
    fn en(&self) -> String {
        let Self { count, n, intersection, claimed, answer, .. } = self;
        let numbers = counted(n, "number");
        let differ = if *count == 1 { "differs" } else { "differ" };
        format!(
            "{count} of {numbers} {differ}; for intersection {intersection} the output says \
             {claimed}, but the answer is {answer}"
        )
    }
}

impl English for Advice {
    fn en(&self) -> String {
        match &self.hint {
            Some(hint) => format!("{}\nHint: {}", self.route.en(), hint.en()),
            None => self.route.en(),
        }
    }
}

impl English for Hint {
    fn en(&self) -> String {
        match self {
            Self::DescentOnStopping { claimed, descent, from, to, intersection } => format!(
                "{claimed} is the answer plus {descent}, the descent from p = {from} to {to} at \
                 intersection {intersection}. The robot pays that to go on, but not to stop there."
            ),
            Self::Overflow { claimed } => format!(
                "{claimed} matches the answer modulo 2^32, so a sum has probably overflowed 32 bits."
            ),
        }
    }
}

impl English for Malformed {
    fn en(&self) -> String {
        let numbers = |n| counted(n, "number");
        match self {
            Self::NotANumber { position, word } => {
                format!("item {position} is not a whole number: \"{word}\"")
            }
            Self::TooLong { n } => format!("the output is far too long for {}", numbers(n)),
            Self::Empty { n } => {
                format!("the output is empty; expected {}, one for each intersection", numbers(n))
            }
            Self::WrongCount { n, found } => {
                format!("expected {}, one for each intersection, but found {found}", numbers(n))
            }
            Self::Layout(faults) => {
                let faults = Vec::from_iter(faults.iter().map(English::en));
                format!("the numbers are right, but {}", faults.join("; and "))
            }
        }
    }
}

impl English for LayoutFault {
    fn en(&self) -> String {
        match self {
            Self::ByteOrderMark => "the file starts with a byte-order mark".into(),
            Self::Utf16 => {
                "the file is in UTF-16 (PowerShell's > writes that), and judges read ASCII".into()
            }
            Self::Utf32 => "the file is in UTF-32, and judges read ASCII".into(),
            Self::EmptyLineBefore => "an empty line comes before them".into(),
            Self::LeadingBlank => "the line starts with a blank".into(),
            Self::OnePerLine => "they are one per line, and must all be on one line".into(),
            Self::SeveralLines(lines) => {
                format!("they are on {lines} lines, and must all be on one line")
            }
            Self::DoubledSpace => "there is a doubled space between them".into(),
            Self::Tab => "a tab is used in place of a space".into(),
            Self::OtherBlank(c) => {
                format!("the blank U+{:04X} is used in place of a space", u32::from(*c))
            }
            Self::NeedlessPrefix(word) => format!("\"{word}\" has a needless sign or leading zero"),
        }
    }
}
