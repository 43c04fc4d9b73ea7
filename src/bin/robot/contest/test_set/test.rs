//! One test, ready to be run any number of times.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use super::purpose::Purpose;
use crate::base::{Result, Text};
use crate::contest::check::Checker;
use crate::contest::data::{Draft, Input, TestId};
use crate::contest::input;
use crate::files::{Entry, InputName};

#[derive(Clone)]
pub struct Test {
    pub name: String,
    /// That of one of ours, or the number on the first line of a user's.
    pub number: u32,
    pub purpose: Purpose,
    /// A shell command that gives the input.
    pub reproduce: String,
    /// Where the input is once `reproduce` has run, for `robot stress --from`.
    pub file: PathBuf,
    pub(super) origin: Origin,
}

#[derive(Clone)]
pub(super) enum Origin {
    /// Generated when it is first needed, and then kept.
    Ours(TestId, Arc<Mutex<Option<Arc<TestData>>>>),
    Kept(Arc<TestData>),
    /// Read again each time, because the set is too large to keep.
    File(Entry),
}

/// An input with its answer.
pub struct TestData {
    /// The number on its first line.
    pub number: u32,
    /// The bytes that a program is given, in the contest's exact form.
    pub input: Vec<u8>,
    pub checker: Checker,
}

impl TestData {
    pub fn new(input: Input) -> Result<Self> {
        Ok(Self { number: input.test, input: input.text()?, checker: Checker::new(input.network)? })
    }

    pub fn of(draft: &Draft) -> Result<Self> {
        Self::new(draft.build()?)
    }

    pub fn draft(&self) -> Draft {
        Draft::of(self.number, &self.checker.network)
    }
}

impl Test {
    pub(super) fn ours(id: TestId) -> Self {
        let name = id.file_stem();
        let reproduce =
            format!("robot gen --test {} -o {name}.in", name.trim_start_matches("robot"));
        let file = format!("{name}.in").into();
        let origin = Origin::Ours(id, Arc::default());
        let purpose = Purpose { about: Text::of(&id.aim()), broken_rules: None };
        Self { name, number: id.0, purpose, reproduce, file, origin }
    }

    /// An input of a search, which has no name and no file.
    pub fn of_draft(draft: &Draft) -> Result<Self> {
        let origin = Origin::Kept(Arc::new(TestData::of(draft)?));
        let (name, purpose, reproduce, file) = Default::default();
        Ok(Self { name, number: draft.test, purpose, reproduce, file, origin })
    }

    pub fn is_generated(&self) -> bool {
        matches!(self.origin, Origin::Ours(..))
    }

    /// Whether it keeps the contest's rules.
    pub fn is_legal(&self) -> bool {
        self.purpose.broken_rules.is_none()
    }

    /// It has nothing more to tell the user. A thread waits while another generates the same test.
    pub fn load(&self) -> Result<Arc<TestData>> {
        match &self.origin {
            Origin::Ours(id, kept) => {
                let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
                match &*kept {
                    Some(data) => Ok(data.clone()),
                    None => Ok(kept.insert(Arc::new(TestData::new(id.input()?)?)).clone()),
                }
            }
            Origin::Kept(data) => Ok(data.clone()),
            Origin::File(file) => Ok(Arc::new(TestData::new(read_input(file, drop)?.0)?)),
        }
    }
}

/// The input that `file` holds, and its own bytes.
pub fn read_input(file: &Entry, note: impl FnMut(Text)) -> Result<(Input, Vec<u8>)> {
    let name = InputName::File(file.path.clone());
    file.read_with(|source| input::read(&name, source, usize::MAX, note))
}
