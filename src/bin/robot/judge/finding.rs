//! One thing that is wrong with a program.

use serde::{Deserialize, Serialize};

use super::build::{Fault, Program};
use super::rules::{INPUT_FILE, OUTPUT_FILE};
use crate::base::{Text, excerpt, message};
use crate::judge::mistakes::Mistake;
use crate::process::Access;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub fact: Fact,
    /// The test on which it shows.
    pub test: Option<String>,
    pub line: Option<u32>,
    /// The text of that line of the source.
    pub code: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Fact {
    /// The misreading or slip behind a failure.
    Mistake(Mistake),
    /// The sanitizer build stopped, or the program reported a panic or a traceback.
    Fault(Fault),
    /// It uses the file of this name in place of robot.in or robot.out.
    WrongFile(Access, String),
    /// It uses a standard stream where NOI wants a file.
    NoFileIo(Text),
    Other(Kind, Text),
}

/// The sorts of fact, in order of importance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Mistake,
    Undefined,
    Files,
    /// It fails an extra test.
    Extra,
    /// The compiler suspects a real bug.
    Warning,
    /// It would lose marks under NOI's rules.
    Noi,
}

impl Finding {
    pub fn new(fact: Fact) -> Self {
        Self { fact, test: None, line: None, code: None }
    }

    pub fn of(kind: Kind, words: Text) -> Self {
        Self::new(Fact::Other(kind, words))
    }

    pub fn at_line(self, line: Option<u32>, program: &Program) -> Self {
        let code = line.zip(program.source()).and_then(|(line, source)| source.line(line));
        Self { line, code: code.map(|code| excerpt(code.as_bytes(), 160)), ..self }
    }

    pub fn on_test(self, name: &str) -> Self {
        Self { test: Some(name.into()), ..self }
    }

    pub fn mistake(&self) -> Option<Mistake> {
        let Fact::Mistake(mistake) = self.fact else { return None };
        Some(mistake)
    }

    /// Whether a run has shown it to be wrong, and not merely simple.
    pub fn is_a_proven_bug(&self) -> bool {
        self.kind() <= Kind::Undefined
            && !self.mistake().is_some_and(Mistake::is_a_choice_of_method)
    }

    /// Whether it is about where the input comes from, or where the output goes.
    pub fn is_about_files(&self) -> bool {
        self.kind() == Kind::Files || matches!(self.fact, Fact::NoFileIo(_))
    }

    pub fn fault(&self) -> Option<&Fault> {
        let Fact::Fault(fault) = &self.fact else { return None };
        Some(fault)
    }

    pub fn kind(&self) -> Kind {
        match self.fact {
            Fact::Mistake(_) => Kind::Mistake,
            Fact::Fault(_) => Kind::Undefined,
            Fact::WrongFile(..) => Kind::Files,
            Fact::NoFileIo(_) => Kind::Noi,
            Fact::Other(kind, _) => kind,
        }
    }
}

message!(Finding {
    Self { line: Some(line), fact, .. } => "line {line}: {}", "第 {line} 行：{}", fact;
    Self { fact, .. } => fact;
});

message!(Fact {
    Self::Mistake(mistake) => mistake;
    Self::Fault(fault) => fault;
    Self::WrongFile(Access::Read, name) =>
        "it reads the file {name}, not {INPUT_FILE}", "读的文件是 {name}，而不是 {INPUT_FILE}";
    Self::WrongFile(Access::Write, name) =>
        "it writes the file {name}, not {OUTPUT_FILE}", "写的文件是 {name}，而不是 {OUTPUT_FILE}";
    Self::NoFileIo(words) | Self::Other(_, words) => words;
});
