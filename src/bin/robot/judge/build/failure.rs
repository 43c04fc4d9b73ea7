//! Why a program cannot be judged at all.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::files::kind::FileKind;
use crate::files::source::Language;

/// The program itself is at fault, unlike in any other error: at a contest it would score 0.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildFailure {
    pub name: String,
    pub reason: Reason,
    pub first_error: Option<CompileError>,
    /// The compiler's first few errors, with the code that they quote.
    pub errors: String,
    /// How many errors are not among those.
    pub more_errors: usize,
    pub advice: Option<Advice>,
}

/// A refusal on one line, without the program's name.
pub struct Summary<'a>(pub &'a BuildFailure);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CompileError {
    pub line: Option<u32>,
    /// In the compiler's words.
    pub message: String,
}

/// Its few words follow the program's name, as in "does not compile".
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    Folder,
    SpecialFile,
    WindowsProgram,
    SourceAsCommand,
    UnknownKind,
    NotProgram { kind: FileKind },
    NotSource { kind: FileKind, language: Language },
    HugeSource { mib: u64 },
    NoPermission,
    WindowsLineEnds,
    NoInterpreter { interpreter: String },
    Noi(NoiBreach),
    CompileError,
    CompilerStopped(Excess),
    ArrayTooLarge,
}

/// What a source made the compiler take too much of.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Excess {
    TimeOrMemory,
    Disk,
    Waiting,
}

/// Why NOI would not take a source.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NoiBreach {
    Language(Language),
    Size { kb: usize },
    Encoding,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Advice {
    GiveProgram,
    GiveSource,
    AllowRunning { quoted_path: String },
    SaveWithLf,
    SaveAsText,
    CorrectInterpreter,
    Rename { name: String },
    UseSourceExtension,
    LeaveOutDashes,
    GiveAsTest,
    GiveAsCommand,
    GiveAsJavaCommand,
    OtherStandard { year: u32, flags: String },
    NotNoiStandard { year: u32 },
}

impl BuildFailure {
    pub(super) fn new(name: &Path, reason: Reason, advice: Option<Advice>) -> Self {
        let name = name.display().to_string();
        Self { name, reason, first_error: None, errors: String::new(), more_errors: 0, advice }
    }

    /// The line of the first error.
    pub(super) fn line(&self) -> Option<u32> {
        self.first_error.as_ref()?.line
    }

    pub fn summary(&self) -> Summary<'_> {
        Summary(self)
    }
}
