//! Sets of tests: our own, or a user's in one file, a folder or a zip.
//!
//! [`listing`] finds the files, [`pairing`] sorts them into inputs and answers by their [`names`] or
//! contents, and [`review`] looks each test over. A set may be shared between threads.

mod file;
mod listing;
mod names;
mod notes;
mod pairing;
mod purpose;
mod review;
mod test;

use std::fs;
use std::path::Path;

use crate::base::error::{Context, Result};
use crate::contest::data::extra::EXTRA_TESTS;
use crate::contest::data::test_id::TestId;
use crate::contest::limits::TESTS;
use crate::files::error::Cannot;
use crate::files::kind::{FileKind, HEAD_BYTES};
use file::UserFile;
use listing::Listing;
pub use notes::{TestNote, Unusable};
pub use purpose::Purpose;
use review::Review;
pub use test::{Test, TestData};

pub struct TestSet {
    /// There is at least one.
    pub scored: Vec<Test>,
    /// They are worth no points, and are run only after full marks.
    pub extra: Vec<Test>,
    /// What the user should be told before the first run.
    pub notes: Vec<TestNote>,
}

impl TestSet {
    pub fn ours() -> Self {
        Self {
            scored: (1..=TESTS).map(TestId::Scored).map(Test::ours).collect(),
            extra: EXTRA_TESTS.iter().map(TestId::Extra).map(Test::ours).collect(),
            notes: Vec::new(),
        }
    }

    /// The tests in a file, a folder or a zip, all looked over. Our extra tests are run only if they
    /// are among them.
    pub fn find(path: &Path) -> Result<Self> {
        let metadata = fs::metadata(path).context(|| Cannot::Open(path.into()))?;
        let file = UserFile::alone(path.into());
        let (pairs, notes) = if metadata.is_dir() {
            pairing::find_pairs(Listing::of_folder(path)?)
        } else if metadata.is_file() && is_zip(&file)? {
            pairing::find_pairs(Listing::of_zip(path)?)
        } else {
            (vec![pairing::pair_alone(file, listing::files_beside(path))], Vec::new())
        };
        if pairs.is_empty() {
            return Err(Unusable::NoTests { path: path.into(), notes }.into());
        }
        let Review { scored, extra, notes, .. } = Review::of(&pairs, notes)?;
        Ok(Self { scored, extra, notes })
    }

    pub fn all(&self) -> impl Iterator<Item = &Test> {
        self.scored.iter().chain(&self.extra)
    }
}

/// Not for a pipe, which can be read only once.
fn is_zip(file: &UserFile) -> Result<bool> {
    Ok(FileKind::of(&file.path(), &file.head(HEAD_BYTES)?) == Some(FileKind::Zip))
}
