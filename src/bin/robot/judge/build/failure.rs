//! Why a program cannot be judged at all.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::base::{Text, counted, message, tr};
use crate::files::Cannot;

/// The outcome of a build. An error around it is the user's or the machine's.
pub type Built<T> = Result<T, Box<BuildFailure>>;

/// The program itself is at fault: at a contest it would score 0.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct BuildFailure {
    pub name: String,
    /// It follows the program's name, as in "does not compile".
    pub reason: Text,
    /// Whether the compiler ran to its end, and refused the source.
    pub is_compile_error: bool,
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

/// What could not be done, through no fault of the program.
pub enum BuildError {
    Unreadable(Cannot),
    NoCompiler { name: String, compiler: String },
}

impl BuildFailure {
    pub(super) fn new(name: &Path, reason: Text) -> Box<Self> {
        Box::new(Self { name: name.display().to_string(), reason, ..Self::default() })
    }

    /// One line, without the program's name.
    pub fn summary(&self) -> Text {
        let error = self.first_error.as_ref().map(|CompileError { line, message }| {
            let line = line.map(|line| tr!(": line {line}", "：第 {line} 行"));
            match &self.advice {
                Some(advice) => tr!("{}: {} ({message})", "{}：{}（{message}）", line, advice),
                None => tr!("{}: {message}", "{}：{message}", line),
            }
        });
        tr!("the program {}{}", "提交的文件{}{}", self.reason, error)
    }
}

message!(BuildFailure {
    Self { name, reason, errors, more_errors: more, advice, .. } => {
        let errors = (!errors.is_empty()).then(|| tr!(":\n{errors}", "：\n{errors}"));
        let count = counted(more, "more error");
        let more = (*more > 0).then(|| tr!("\n... and {count}", "\n……另有 {more} 处错误"));
        let advice = advice.as_ref().map(|advice| tr!("\nhint: {}", "\n提示：{}", advice));
        tr!("{name} {}{}{}{}", "{name} {}{}{}{}", reason, errors, more, advice)
    };
});

message!(BuildError {
    Self::Unreadable(what) => what;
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
