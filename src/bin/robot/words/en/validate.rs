//! How a file is not a legal test.

use crate::base::message::English;
use crate::contest::limits::{HUB_DEGREE, MAX_HUBS, Property};
use crate::contest::validate::{Breach, Field, Seen, Violation, Wanted};

impl English for Violation {
    fn en(&self) -> String {
        match self {
            Self::At { line, column, breach } => {
                format!("line {line}, column {column}: {}", breach.en())
            }
            Self::TooFewRoads { m, roads } => {
                format!("line 2: m = {m}, but the numbers of roads add up to {roads}")
            }
        }
    }
}

impl English for Breach {
    fn en(&self) -> String {
        match self {
            Self::Unexpected(wanted, seen) => {
                format!("expected {}, found {}", wanted.en(), seen.en())
            }
            Self::LeadingZero(field, word) => format!("{} has a leading zero: {word}", field.en()),
            Self::OutOfRange { field, min, max, word } => {
                format!("{} must be from {min} to {max}, but is {word}", field.en())
            }
            Self::TooManyRoads { m, roads } => format!("this makes {roads} roads, but m = {m}"),
            Self::Property { test, property } => {
                format!("test {test} has property {}", property.en())
            }
        }
    }
}

impl English for Field {
    fn en(&self) -> String {
        match self {
            Self::TestNumber => "the test number".into(),
            Self::Size { letter, test: None } => letter.to_string(),
            Self::Size { letter, test: Some(test) } => format!("{letter} in test {test}"),
            Self::Price { letter, p } => format!("the price {letter}_{p}"),
            Self::Degree { x } => format!("the number of roads of intersection {x} (at most k)"),
            Self::Target { road, x } => format!("the target of road {road} of intersection {x}"),
            Self::Length { road, x } => format!("the length of road {road} of intersection {x}"),
        }
    }
}

impl English for Wanted {
    fn en(&self) -> String {
        match self {
            Self::SpaceAnd(field) => format!("a space and {}", field.en()),
            Self::Digits(field) => format!("{} in plain digits", field.en()),
            Self::EndOfTestNumber => "a line feed after the test number".into(),
            Self::EndOfSizes => "a line feed after n, m and k".into(),
            Self::EndOfPrices { letter, count } => {
                format!("a line feed after k - 1 = {count} prices {letter}")
            }
            Self::EndOfRoads { x } => format!("a line feed after the roads of intersection {x}"),
            Self::EndOfFile => "the end of the file after the last intersection".into(),
        }
    }
}

impl English for Seen {
    fn en(&self) -> String {
        match self {
            Self::EndOfFile => "the end of the file".into(),
            Self::EmptyLine => "an empty line".into(),
            Self::EndOfLine => "the end of the line".into(),
            Self::CarriageReturn => {
                "a carriage return (lines must end in LF alone, not CRLF)".into()
            }
            Self::Tab => "a tab".into(),
            Self::TrailingSpace => "a trailing space".into(),
            Self::MoreNumbers => "more numbers".into(),
            Self::ExtraSpace => "an extra space".into(),
            Self::ByteOrderMark => "a byte-order mark".into(),
            Self::Word(word) => format!("\"{word}\""),
        }
    }
}

impl English for Property {
    fn en(&self) -> String {
        match self {
            Self::A => "A (every price is 0)".into(),
            Self::B => "B (every length is 1)".into(),
            Self::C => {
                format!("C (at most {MAX_HUBS} intersections have {HUB_DEGREE} roads or more)")
            }
        }
    }
}
