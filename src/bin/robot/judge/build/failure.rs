//! Why a program cannot be judged at all.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::base::{Locale, Message, Text, counted, message, tr};
use crate::files::source::Language;
use crate::judge::rules::NOI_SOURCE_KB;

/// The outcome of a build. An error around it is the user's or the machine's.
pub type Built<T> = Result<T, Box<BuildFailure>>;

/// The program itself is at fault: at a contest it would score 0.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct BuildFailure {
    pub name: String,
    pub reason: Reason,
    pub first_error: Option<CompileError>,
    /// The compiler's first few errors, with the code that they quote.
    pub errors: String,
    /// How many errors are not among those.
    pub more_errors: usize,
    /// Our own sentence about the first error.
    pub advice: Option<Text>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CompileError {
    pub line: Option<u32>,
    /// In the compiler's words.
    pub message: String,
}

/// Its words follow the program's name, as in "does not compile".
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    CompileError,
    Noi(NoiBreach),
    Other(Text),
}

/// Why NOI would not take a source.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NoiBreach {
    Language(Language),
    Size { kb: usize },
    Encoding,
}

/// What could not be done, through no fault of the program.
pub enum BuildError {
    CannotOpen { name: String },
    CannotRead { name: String },
    NoCompiler { name: String, compiler: String },
}

impl BuildFailure {
    pub(super) fn new(name: &Path, reason: Reason) -> Box<Self> {
        let (name, errors) = (name.display().to_string(), String::new());
        Box::new(Self { name, reason, first_error: None, errors, more_errors: 0, advice: None })
    }

    /// One line, without the program's name.
    pub fn summary(&self) -> Text {
        let start = tr!("the program {}", "提交的文件{}", self.reason);
        let Some(CompileError { line, message }) = &self.first_error else { return start };
        let place = match line {
            Some(line) => tr!("{}: line {line}", "{}：第 {line} 行", start),
            None => start,
        };
        match &self.advice {
            Some(advice) => tr!("{}: {} ({message})", "{}：{}（{message}）", place, advice),
            None => tr!("{}: {message}", "{}：{message}", place),
        }
    }
}

impl Message for BuildFailure {
    fn text(&self, locale: Locale) -> String {
        let Self { name, reason, errors, more_errors: more, advice, .. } = self;
        let mut lines = vec![match errors.as_str() {
            "" => tr!("{name} {}", "{name} {}", reason),
            _ => tr!("{name} {}:\n{errors}", "{name} {}：\n{errors}", reason),
        }];
        if *more > 0 {
            lines.push(tr!(("... and {}", counted(more, "more error")), "……另有 {more} 处错误"));
        }
        lines.extend(advice.iter().map(|advice| tr!("hint: {}", "提示：{}", advice)));
        Vec::from_iter(lines.iter().map(|line| line.text(locale))).join("\n")
    }
}

message!(Reason {
    Self::CompileError => "does not compile", "编译失败";
    Self::Noi(NoiBreach::Language(language)) =>
        "is {}, but NOI takes only C++", "是 {} 程序，而 NOI 只接受 C++", language.name();
    Self::Noi(NoiBreach::Size { kb }) =>
        "has {kb} KB of source (NOI takes at most {NOI_SOURCE_KB} KB)",
        "有 {kb} KB（NOI 的代码长度限制是 {NOI_SOURCE_KB} KB）";
    Self::Noi(NoiBreach::Encoding) =>
        "is not saved as UTF-8, so NOI's compiler cannot read it",
        "不是 UTF-8 编码，NOI 的编译器无法读取";
    Self::Other(reason) => reason;
});

message!(BuildError {
    Self::CannotOpen { name } => "cannot open {name}", "无法打开 {name}";
    Self::CannotRead { name } => "cannot read {name}", "无法读取 {name}";
    Self::NoCompiler { name, compiler } if cfg!(windows) && compiler == "g++" =>
        "cannot build {name}: is g++ installed? It comes with Red Panda C++, Dev-C++, \
         Code::Blocks (the mingw setup) and MSYS2; --compiler gives the path of another g++.exe",
        "无法编译 {name}：g++ 装好了吗？小熊猫 C++、Dev-C++、Code::Blocks（mingw 版）和 MSYS2 都带有 g++；\
         装在别处时，用 --compiler 给出 g++.exe 的路径";
    Self::NoCompiler { name, compiler } if cfg!(target_os = "linux") && compiler == "g++" =>
        "cannot build {name}: is g++ installed? On Ubuntu, run sudo apt install g++; --compiler names another",
        "无法编译 {name}：g++ 装好了吗？Ubuntu 上可以执行 sudo apt install g++；也可以用 --compiler 指定别的编译器";
    Self::NoCompiler { name, compiler } =>
        "cannot build {name}: is {compiler} installed? --compiler names another",
        "无法编译 {name}：{compiler} 装好了吗？可以用 --compiler 指定别的编译器";
});
