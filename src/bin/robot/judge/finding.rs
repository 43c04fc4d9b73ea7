//! One thing that is wrong with a program.

use serde::{Deserialize, Serialize};

use super::build::{Fault, NoiBreach, Program, Reason, Warning};
use super::explanation::Symptom;
use super::trial::Verdict;
use crate::base::text::excerpt;
use crate::contest::test_set::Purpose;
use crate::judge::mistakes::{Example, Mistake};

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
#[serde(rename_all = "snake_case")]
pub enum Fact {
    /// The misreading or slip behind a failure.
    Mistake(Mistake),
    /// The checked build stopped, or the program reported a panic or a traceback.
    Fault(Fault),
    WrongFile(WrongFile),
    FailsExtraTest {
        purpose: Purpose,
        symptom: Symptom,
    },
    /// The compiler suspects a real bug.
    Warning(Warning),
    Noi(NoiViolation),
}

/// A file that it uses in place of robot.in or robot.out.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WrongFile {
    Reads(String),
    Writes(String),
}

/// What loses marks under NOI's rules.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NoiViolation {
    Source(NoiBreach),
    /// With the compiler's first complaint.
    NotCpp14(String),
    NotBuilt(Reason),
    WrongFile(WrongFile),
    /// A student's file is not `NAME/robot/robot.cpp`.
    NotCollected,
    /// It calls `system("pause")`.
    Pause,
    NoFileIo,
    ReadsStdin,
    WritesStdout,
    /// It fails an input that it passes with the user's flags.
    Fails(Verdict),
    Declares {
        mib: u64,
        limit_mib: u64,
    },
}

/// The sorts of fact, in order of importance.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Mistake,
    Undefined,
    Files,
    Extra,
    Warning,
    Noi,
}

impl Finding {
    pub fn new(fact: Fact) -> Self {
        Self { fact, test: None, line: None, code: None }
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

    pub fn example(&self) -> Option<Example> {
        self.mistake()?.example()
    }

    pub fn kind(&self) -> Kind {
        match self.fact {
            Fact::Mistake(_) => Kind::Mistake,
            Fact::Fault(_) => Kind::Undefined,
            Fact::WrongFile(_) => Kind::Files,
            Fact::FailsExtraTest { .. } => Kind::Extra,
            Fact::Warning(_) => Kind::Warning,
            Fact::Noi(_) => Kind::Noi,
        }
    }
}
