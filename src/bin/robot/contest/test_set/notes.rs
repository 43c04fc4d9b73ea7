//! What the user is told about their tests, so that full marks never hide one.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::base::error::Error;
use crate::base::text::natural_order;
use crate::contest::input::InputNote;

pub enum TestNote {
    Input(InputNote),
    Skipped(Reason, Vec<String>),
    /// A wrong answer file, which is taken for an old output of the user's program.
    OwnOutput(PathBuf),
    /// The files that are not in the contest's exact form.
    Cleaned(Vec<String>),
    /// The tests that break the contest's rules.
    Illegal(Vec<String>),
    HasExtraTests,
}

pub enum Unusable {
    NoTests {
        path: PathBuf,
        notes: Vec<TestNote>,
    },
    /// The names of several bad tests, and the errors of the first few.
    BadTests {
        names: Vec<String>,
        errors: Vec<Error>,
    },
}

/// Why a file is not run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Unreadable,
    UnreadableFolder(ErrorKind),
    Packed,
    NoInput,
    AnswerWithoutInput,
    Backup,
    Hidden,
    NotPlain,
    LinkBack,
}

#[derive(Default)]
pub struct Skipped(BTreeMap<Reason, Vec<String>>);

impl Skipped {
    pub fn add(&mut self, reason: Reason, name: String) {
        self.0.entry(reason).or_default().push(name);
    }

    /// One note for each reason.
    pub fn into_notes(self) -> Vec<TestNote> {
        let note = |(reason, mut names): (Reason, Vec<String>)| {
            names.sort_by_cached_key(|name| natural_order(name));
            TestNote::Skipped(reason, names)
        };
        self.0.into_iter().map(note).collect()
    }
}
