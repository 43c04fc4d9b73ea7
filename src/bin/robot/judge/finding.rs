//! One thing that is wrong with a program.

use serde::{Deserialize, Serialize};

use super::build::{Fault, NoiBreach, Program, Reason, Warning};
use super::rules::{INPUT_FILE, OUTPUT_FILE};
use super::trial::Verdict;
use crate::base::{Text, excerpt, message};
use crate::contest::test_set::Purpose;
use crate::judge::mistakes::Mistake;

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
    /// The sanitizer build stopped, or the program reported a panic or a traceback.
    Fault(Fault),
    WrongFile(WrongFile),
    FailsExtraTest {
        purpose: Purpose,
        symptom: Text,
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
    /// The name is right, but the call is miswritten.
    Slip(Text),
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

    /// Whether a run has shown it to be wrong, and not merely simple.
    pub fn is_a_proven_bug(&self) -> bool {
        self.kind() <= Kind::Undefined
            && !self.mistake().is_some_and(Mistake::is_a_choice_of_method)
    }

    /// Whether it is about where the input comes from, or where the output goes.
    pub fn is_about_files(&self) -> bool {
        use NoiViolation::{NoFileIo, ReadsStdin, WritesStdout};
        matches!(self.fact, Fact::WrongFile(_) | Fact::Noi(NoFileIo | ReadsStdin | WritesStdout))
    }

    pub fn fault(&self) -> Option<&Fault> {
        let Fact::Fault(fault) = &self.fact else { return None };
        Some(fault)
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

message!(Finding {
    Self { line: Some(line), fact, .. } => "line {line}: {}", "第 {line} 行：{}", fact;
    Self { fact, .. } => fact;
});

message!(Fact {
    Self::Mistake(mistake) => mistake;
    Self::Fault(fault) => fault;
    Self::WrongFile(file) => file;
    Self::FailsExtraTest { purpose, symptom } =>
        "it fails an extra test ({}): {}", "没有通过附加测试点（{}）：{}", purpose, symptom;
    Self::Warning(warning) => warning;
    Self::Noi(risk) => risk;
});

message!(WrongFile {
    Self::Reads(name) =>
        "it reads the file {name}, not {INPUT_FILE}", "读的文件是 {name}，而不是 {INPUT_FILE}";
    Self::Writes(name) =>
        "it writes the file {name}, not {OUTPUT_FILE}", "写的文件是 {name}，而不是 {OUTPUT_FILE}";
    Self::Slip(slip) => slip;
});

message!(NoiViolation {
    Self::Source(breach) => "it {}", "源文件{}", Reason::Noi(*breach);
    Self::NotCpp14(error) =>
        "it does not compile as one C++14 file with -std=c++14 ({error})",
        "作为单个文件用 -std=c++14 编译时无法通过（{error}）";
    Self::NotBuilt(reason) => "with NOI's flags it {}", "用 NOI 的编译选项时{}", reason;
    Self::WrongFile(file) => file;
    Self::NotCollected =>
        "the file would not be collected (it must be NAME/robot/robot.cpp)",
        "源程序不会被收取（必须是 考号/robot/robot.cpp）";
    Self::Pause =>
        "it calls system(\"pause\"), but a program may not run another at NOI",
        "调用了 system(\"pause\")，而 NOI 不允许程序运行别的程序";
    Self::NoFileIo =>
        "it has no file I/O (it must read {INPUT_FILE} and write {OUTPUT_FILE})",
        "没有写文件输入输出（必须读 {INPUT_FILE}、写 {OUTPUT_FILE}）";
    Self::ReadsStdin =>
        "it reads standard input (it must read {INPUT_FILE})",
        "从标准输入读入（必须读 {INPUT_FILE}）";
    Self::WritesStdout =>
        "it writes to standard output (it must write {OUTPUT_FILE})",
        "写到了标准输出（必须写 {OUTPUT_FILE}）";
    Self::Fails(verdict) =>
        "it gets {} when it is built with NOI's flags, without -DONLINE_JUDGE",
        "用 NOI 的编译选项（没有 -DONLINE_JUDGE）编译后结果是 {}", verdict.code();
    Self::Declares { mib, limit_mib } =>
        "it declares {mib} MiB of memory (the limit is {limit_mib} MiB, used or not)",
        "开了 {mib} MiB 内存（限制是 {limit_mib} MiB，没用到的也算）";
});
