//! What the commands other than `judge` and `stress` say themselves.

use std::path::PathBuf;

use crate::base::error::Error;
use crate::contest::check::{Malformed, WrongJuryAnswer, WrongNumbers};
use crate::contest::limits::{Property, Sizes};
use crate::contest::validate::Violation;
use crate::files::error::InputName;
use crate::files::kind::FileKind;

/// An error that ends a command.
pub struct Fatal(pub Error);

pub enum Status {
    ReadingTerminal,
    WritingTests,
    PackingTests,
    WroteTests {
        count: usize,
        folder: PathBuf,
    },
    WrotePackage {
        path: PathBuf,
        bytes: usize,
    },
    /// The test whose number starts a legal file, but whose limits it does not keep.
    OutsideOwnLimits(u32),
    UsesStandardStreams,
}

pub enum Refused {
    OutputIsInput(PathBuf),
    Exists(PathBuf),
    NoSuchTarget { target: i128, n: u32 },
    Illegal(InputName, Violation),
}

/// What `validate` says of a legal file.
pub struct Legal {
    pub sizes: Sizes,
    pub highest_degree: usize,
    pub properties: Vec<Property>,
    /// For each subtask that it fits, the tests as in `3-5`.
    pub tests: Vec<String>,
}

/// What `check` says. Its first words are testlib's in every language.
pub enum CheckVerdict {
    Right {
        n: u32,
    },
    Wrong(WrongNumbers),
    Malformed(Malformed),
    /// The output is malformed, and looks like an input.
    Swapped(Malformed, InputName),
    OutputIsProgram(InputName, FileKind),
    OutputIsPacked(InputName, FileKind),
    /// As in testlib, a missing output is the contestant's fault.
    Unreadable(Error),
    JuryFault(Error),
}

/// Faults in the arguments of `check`.
pub enum CheckUsage {
    TwoStandardInputs,
    InputSwapped {
        given: InputName,
        real: InputName,
    },
    /// The answer is wrong, but this output is right.
    AnswerSwapped(WrongJuryAnswer, InputName),
}
