//! Why a program cannot be judged at all.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::base::message::{counted, message};
use crate::files::kind::FileKind;
use crate::files::source::Language;
use crate::judge::rules::NOI_SOURCE_KB;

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

message!(BuildFailure {
    this =>
        {
            let mut text = format!("{} {}{}", this.name, this.reason.en(), detail_en(&this.reason));
            if !this.errors.is_empty() {
                text += if this.reason == Reason::CompileError { ":\n" } else { "\n" };
                text += &this.errors;
            }
            if this.more_errors > 0 {
                text += &format!("\n... and {}", counted(this.more_errors, "more error"));
            }
            text + &ending_en(this.advice.as_ref())
        },
        {
            let mut text = format!("{} {}{}", this.name, this.reason.zh(), detail_zh(&this.reason));
            if !this.errors.is_empty() {
                text += if this.reason == Reason::CompileError { "：\n" } else { "\n" };
                text += &this.errors;
            }
            if this.more_errors > 0 {
                text += &format!("\n……另有 {} 处错误", this.more_errors);
            }
            text + &ending_zh(this.advice.as_ref())
        };
});

/// What follows the few words of a reason, where there is room.
fn detail_en(reason: &Reason) -> &'static str {
    if *reason == Reason::ArrayTooLarge {
        return ". Global arrays must stay under 2 GiB in all, or they cannot be linked.";
    }
    let Reason::CompilerStopped(excess) = reason else { return "" };
    match excess {
        Excess::TimeOrMemory => ": the compiler took too much time or memory",
        Excess::Disk => {
            ": the compiler wrote too much; is a large global array given initial values?"
        }
        Excess::Waiting => {
            ": the compiler kept waiting; does the source include a pipe or a device?"
        }
    }
}

/// What follows the few words of a reason, where there is room.
fn detail_zh(reason: &Reason) -> &'static str {
    if *reason == Reason::ArrayTooLarge {
        return "。全局数组合计必须小于 2 GiB，否则无法链接。";
    }
    let Reason::CompilerStopped(excess) = reason else { return "" };
    match excess {
        Excess::TimeOrMemory => "：编译用时过长或占用内存过多",
        Excess::Disk => "：编译生成的文件太大；是不是给很大的全局数组赋了初值？",
        Excess::Waiting => "：编译器一直在等待；源文件是不是包含了管道或设备文件？",
    }
}

fn ending_en(advice: Option<&Advice>) -> String {
    let Some(advice) = advice else { return String::new() };
    match advice {
        Advice::GiveProgram => "; give a source file or an executable".into(),
        Advice::GiveSource => "; give its source file instead".into(),
        Advice::AllowRunning { quoted_path } => format!("; allow it with chmod +x {quoted_path}"),
        Advice::SaveWithLf => "; save it with LF line ends".into(),
        Advice::SaveAsText => "; save the code as plain text".into(),
        Advice::CorrectInterpreter => "; correct its #! line".into(),
        Advice::Rename { name } => format!("; rename it to {name}"),
        Advice::UseSourceExtension => {
            "; give a source file its usual extension, such as .cpp".into()
        }
        Advice::LeaveOutDashes => "; give it without -- before it".into(),
        Advice::GiveAsTest => "; a test goes after --tests (judge) or --from (stress)".into(),
        Advice::GiveAsCommand => "; a command goes after --".into(),
        Advice::GiveAsJavaCommand => "; a command goes after --, as in: -- java -cp . Main".into(),
        Advice::OtherStandard { year, flags } => {
            format!("\nIt compiles as C++{year}. To build it so, add --flags '{flags}'")
        }
        Advice::NotNoiStandard { year } => {
            format!("\nIt compiles as C++{year}, but NOI uses C++14 (-std=c++14).")
        }
    }
}

fn ending_zh(advice: Option<&Advice>) -> String {
    let Some(advice) = advice else { return String::new() };
    match advice {
        Advice::GiveProgram => "；请给出源文件或可执行文件".into(),
        Advice::GiveSource => "；请改用它的源文件".into(),
        Advice::AllowRunning { quoted_path } => format!("；请先执行 chmod +x {quoted_path}"),
        Advice::SaveWithLf => "；请改用 LF 换行符保存".into(),
        Advice::SaveAsText => "；请把代码保存为纯文本".into(),
        Advice::CorrectInterpreter => "；请修改它的 #! 行".into(),
        Advice::Rename { name } => format!("；请把它改名为 {name}"),
        Advice::UseSourceExtension => "；源文件请使用通常的扩展名，如 .cpp".into(),
        Advice::LeaveOutDashes => "；请去掉它前面的 --".into(),
        Advice::GiveAsTest => "；测试点要写在 --tests（judge）或 --from（stress）之后".into(),
        Advice::GiveAsCommand => "；命令要写在 -- 之后".into(),
        Advice::GiveAsJavaCommand => "；命令要写在 -- 之后，例如：-- java -cp . Main".into(),
        Advice::OtherStandard { year, flags } => {
            format!("\n按 C++{year} 可以通过编译。要这样编译，请加上 --flags '{flags}'")
        }
        Advice::NotNoiStandard { year } => {
            format!("\n按 C++{year} 可以通过编译，但 NOI 使用 C++14（-std=c++14）。")
        }
    }
}

message!(Summary<'_> {
    this =>
        {
            let BuildFailure { reason, first_error, advice, .. } = this.0;
            let rest = match first_error {
                Some(CompileError { line: Some(line), message }) => {
                    format!(": line {line}: {message}")
                }
                Some(CompileError { line: None, message }) => format!(": {message}"),
                None => format!("{}{}", detail_en(reason), ending_en(advice.as_ref())),
            };
            format!("the program {}{rest}", reason.en())
        },
        {
            let BuildFailure { reason, first_error, advice, .. } = this.0;
            let rest = match first_error {
                Some(CompileError { line: Some(line), message }) => {
                    format!("：第 {line} 行：{message}")
                }
                Some(CompileError { line: None, message }) => format!("：{message}"),
                None => format!("{}{}", detail_zh(reason), ending_zh(advice.as_ref())),
            };
            format!("提交的文件{}{rest}", reason.zh())
        };
});

message!(Reason {
    Self::Folder => "is a folder", "是一个文件夹";
    Self::SpecialFile => "is no ordinary file", "不是普通文件";
    Self::WindowsProgram => "is a Windows program", "是 Windows 程序";
    Self::SourceAsCommand => "is a source file, not a command", "是源文件，不是命令";
    Self::UnknownKind =>
        "is neither an executable nor a C++, C, Rust or Python file",
        "既不是可执行文件，也不是 C++、C、Rust 或 Python 源文件";
    Self::NotProgram { kind } => "is {}, not a program", "是{}，不是程序", kind;
    Self::NotSource { kind, language } =>
        "is {}, not {} source code", "是{}，不是 {} 源代码", kind, language.name();
    Self::HugeSource { mib } =>
        "has over {mib} MiB, too much for source code", "超过 {mib} MiB，作为源代码太大了";
    Self::NoPermission => "has no permission to run", "没有执行权限";
    Self::WindowsLineEnds =>
        "has Windows line ends (CR LF), so its #! line names no interpreter",
        "使用 Windows 换行符（CR LF），系统找不到 #! 行里的解释器";
    Self::NoInterpreter { interpreter } =>
        "needs the interpreter {interpreter}, which is not installed",
        "需要解释器 {interpreter}，但本机没有安装";
    Self::Noi(NoiBreach::Language(language)) =>
        "is {}, but NOI takes only C++", "是 {} 程序，而 NOI 只接受 C++", language.name();
    Self::Noi(NoiBreach::Size { kb }) =>
        "has {kb} KB of source (NOI takes at most {NOI_SOURCE_KB} KB)",
        "有 {kb} KB（NOI 的代码长度限制是 {NOI_SOURCE_KB} KB）";
    Self::Noi(NoiBreach::Encoding) =>
        "is not saved as UTF-8, so NOI's compiler cannot read it",
        "不是 UTF-8 编码，NOI 的编译器无法读取";
    Self::CompileError | Self::CompilerStopped(_) => "does not compile", "编译失败";
    Self::ArrayTooLarge => "does not compile: an array is too large", "编译失败：数组开得太大";
});
