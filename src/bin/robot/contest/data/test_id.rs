//! One of our fixed tests, scored or extra, as `gen` and the packages name it.

use super::aim::Aim;
use super::draft::Input;
use super::extra::{EXTRA_TESTS, Extra};
use super::suite;
use crate::base::Result;
use crate::contest::limits::{POINTS_PER_TEST, TESTS};

#[derive(Clone, Copy)]
pub enum TestId {
    /// From 1 to [`TESTS`].
    Scored(u32),
    Extra(&'static Extra),
}

/// Which tests to write.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    Scored,
    WithExtra,
}

impl Selection {
    pub fn tests(self) -> Vec<TestId> {
        let mut tests: Vec<TestId> = (1..=TESTS).map(TestId::Scored).collect();
        if self == Self::WithExtra {
            tests.extend(EXTRA_TESTS.iter().map(TestId::Extra));
        }
        tests
    }
}

impl TestId {
    /// The test with this number, or with this name for its files.
    pub fn named(name: &str) -> Option<Self> {
        if let Ok(number @ 1..=TESTS) = name.parse() {
            return Some(Self::Scored(number));
        }
        Selection::WithExtra.tests().into_iter().find(|test| test.file_stem() == name)
    }

    /// The name of its files, without the extension.
    pub fn file_stem(self) -> String {
        match self {
            Self::Scored(number) => format!("robot{number}"),
            Self::Extra(extra) => extra.name.into(),
        }
    }

    pub fn aim(self) -> Aim {
        match self {
            Self::Scored(number) => suite::aim(number),
            Self::Extra(extra) => extra.aim,
        }
    }

    pub fn points(self) -> u32 {
        match self {
            Self::Scored(_) => POINTS_PER_TEST,
            Self::Extra(_) => 0,
        }
    }

    pub fn input(self) -> Result<Input> {
        let draft = match self {
            Self::Scored(number) => suite::draft(number)?,
            Self::Extra(extra) => extra.draft()?,
        };
        Ok(draft.build()?)
    }
}
