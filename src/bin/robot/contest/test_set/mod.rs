//! Sets of tests: our own, or a user's in one file, a folder or a zip.
//!
//! [`listing`] finds the files, [`pairing`] sorts them into inputs and answers by their [`names`] or
//! contents, and [`review`] looks each test over. A set may be shared between threads.

mod listing;
mod names;
mod pairing;
mod purpose;
mod review;
mod test;

use std::path::Path;

use crate::base::{Context, Result, Text, lines, tr};
use crate::contest::data::TestId;
use crate::contest::limits::TESTS;
use crate::files::{Archive, Cannot, Entry, FileKind, Hidden};
use listing::Listing;
pub use purpose::Purpose;
pub use test::{Test, TestData};

#[derive(Default)]
pub struct TestSet {
    /// There is at least one.
    pub scored: Vec<Test>,
    /// They are worth no points, and are run only after full marks.
    pub extra: Vec<Test>,
    /// Whether the user chose them by their numbers.
    pub is_chosen: bool,
    /// What the user should be told before the first run.
    pub notes: Vec<Text>,
}

impl TestSet {
    /// Those of our tests that have these `numbers`, or all of them and the extra ones.
    pub fn ours(numbers: Option<&[u32]>) -> Self {
        let scored = numbers.map_or((1..=TESTS).collect(), Vec::from);
        let scored = scored.into_iter().map(TestId).map(Test::ours).collect();
        let extra = TestId::extra().filter(|_| numbers.is_none()).map(Test::ours).collect();
        Self { scored, extra, is_chosen: numbers.is_some(), notes: Vec::new() }
    }

    /// The tests in a file, a folder or a zip, all looked over. Our extra tests are run only if they
    /// are among them.
    pub fn find(path: &Path) -> Result<Self> {
        let metadata = path.metadata().context(|| Cannot::Open(path.into()))?;
        let mut root = Entry::named(path, false);
        let (pairs, mut notes) = if metadata.is_dir() {
            path.read_dir().context(|| Cannot::List(path.into()))?;
            pairing::find_pairs(Listing::of(&root.walk(Hidden::Keep)))
        } else if metadata.is_file() && root.kind() == Some(FileKind::Zip) {
            let archive = Archive::open(path).and_then(Archive::checked);
            let archive = archive.context(|| tr!("cannot use {}", "无法使用 {}", path))?;
            root.open_zip(archive, Hidden::Keep);
            pairing::find_pairs(Listing::of(&root))
        } else {
            // It may be a pipe, which can be read only once.
            (vec![pairing::pair_alone(root, listing::files_beside(path))], Vec::new())
        };
        if pairs.is_empty() {
            let none = tr!(
                "there are no .in files or other tests in {}",
                "{} 中没有 .in 文件，也没有其他测试点",
                path
            );
            notes.insert(0, none);
            return Err(lines(&notes).into());
        }
        review::look_over(&pairs, notes)
    }

    pub fn all(&self) -> impl Iterator<Item = &Test> {
        self.scored.iter().chain(&self.extra)
    }
}
