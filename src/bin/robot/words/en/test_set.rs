//! A user's tests.

use super::some_of;
use crate::base::error::Error;
use crate::base::message::English;
use crate::contest::limits::{Sizes, TESTS};
use crate::contest::test_set::{BrokenRule, BrokenRules, Purpose, Reason, TestNote, Unusable};

impl English for Purpose {
    fn en(&self) -> String {
        match self {
            Self::Ours(aim) => aim.en(),
            Self::Users { sizes: Sizes { n, m, k }, broken_rules: None } => {
                format!("n = {n}, m = {m}, k = {k}")
            }
            Self::Users { sizes: Sizes { n, m, k }, broken_rules: Some(rules) } => {
                format!("n = {n}, m = {m}, k = {k} (breaks the contest's rules: {})", rules.en())
            }
        }
    }
}

impl English for BrokenRules {
    fn en(&self) -> String {
        Vec::from_iter(self.0.iter().map(English::en)).join("; ")
    }
}

impl English for BrokenRule {
    fn en(&self) -> String {
        match self {
            Self::TooLarge { letter, most } => format!("{letter} is above {most}"),
            Self::NoRoads => "there are no roads".into(),
            Self::DegreeAboveK { intersection } => {
                format!("intersection {intersection} has more than k roads")
            }
            Self::Length(length) => format!("a road has length {length}"),
            Self::TestNumberTooLarge => format!("the test number is above {TESTS}"),
            Self::LimitsOfTest(test) => {
                format!("it says it is test {test}, but does not keep that test's limits")
            }
        }
    }
}

impl English for TestNote {
    fn en(&self) -> String {
        match self {
            Self::Input(note) => note.en(),
            Self::Skipped(reason, names) => {
                format!("note: skipped {} ({})", some_of(names), reason.en())
            }
            Self::OwnOutput(path) => format!(
                "note: {} is not the right answer; it is ignored, as an old output of your own program",
                path.display()
            ),
            Self::Cleaned(names) => format!(
                "note: programs get a clean copy of {} (the encoding, spaces or line ends are not \
                 in the contest's exact form)",
                some_of(names)
            ),
            Self::Illegal(names) => format!(
                "note: a right program may fail a test that breaks the contest's rules: {}",
                some_of(names)
            ),
            Self::HasExtraTests => {
                "note: extra tests are worth no points, and run only after full marks".into()
            }
        }
    }
}

impl English for Reason {
    fn en(&self) -> String {
        match self {
            Self::Unreadable => "cannot be read".into(),
            Self::UnreadableFolder(kind) => format!("cannot be read: {kind}"),
            Self::Packed => "packed; unpack it to run its tests".into(),
            Self::NoInput => "not a valid input; robot FILE says why".into(),
            Self::AnswerWithoutInput => "an answer without an input".into(),
            Self::Backup => "a backup copy".into(),
            Self::Hidden => "hidden".into(),
            Self::NotPlain => "a broken link, or not a plain file".into(),
            Self::LinkBack => "a link to a folder that was already searched".into(),
        }
    }
}

impl English for Unusable {
    fn en(&self) -> String {
        let mut lines = Vec::new();
        match self {
            Self::NoTests { path, notes } => {
                lines.push(format!("there are no .in files or other tests in {}", path.display()));
                lines.extend(notes.iter().map(English::en));
            }
            Self::BadTests { names, errors } => {
                lines.push(format!("{} tests cannot be used: {}", names.len(), some_of(names)));
                lines.extend(errors.iter().map(Error::en));
            }
        }
        lines.join("\n")
    }
}
