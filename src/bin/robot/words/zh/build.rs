//! Building a program, and refusing one.

use crate::base::message::Chinese;
use crate::judge::build::{
    Advice, BuildError, BuildFailure, BuildNote, Check, CompileError, Excess, NoiBreach, Reason,
    Summary,
};
use crate::judge::rules::NOI_SOURCE_KB;

impl Chinese for BuildFailure {
    fn zh(&self) -> String {
        let mut text = format!("{} {}{}", self.name, self.reason.zh(), detail(&self.reason));
        if !self.errors.is_empty() {
            text += if self.reason == Reason::CompileError { "：\n" } else { "\n" };
            text += &self.errors;
        }
        if self.more_errors > 0 {
            text += &format!("\n……另有 {} 处错误", self.more_errors);
        }
        text + &ending(self.advice.as_ref())
    }
}

impl Chinese for Summary<'_> {
    fn zh(&self) -> String {
        let BuildFailure { reason, first_error, advice, .. } = self.0;
        let rest = match first_error {
            Some(CompileError { line: Some(line), message }) => {
                format!("：第 {line} 行：{message}")
            }
            Some(CompileError { line: None, message }) => format!("：{message}"),
            None => format!("{}{}", detail(reason), ending(advice.as_ref())),
        };
        format!("提交的文件{}{rest}", reason.zh())
    }
}

impl Chinese for Reason {
    fn zh(&self) -> String {
        match self {
            Self::Folder => "是一个文件夹".into(),
            Self::SpecialFile => "不是普通文件".into(),
            Self::WindowsProgram => "是 Windows 程序".into(),
            Self::SourceAsCommand => "是源文件，不是命令".into(),
            Self::UnknownKind => "既不是可执行文件，也不是 C++、C、Rust 或 Python 源文件".into(),
            Self::NotProgram { kind } => format!("是{}，不是程序", kind.zh()),
            Self::NotSource { kind, language } => {
                format!("是{}，不是 {} 源代码", kind.zh(), language.name())
            }
            Self::HugeSource { mib } => format!("超过 {mib} MiB，作为源代码太大了"),
            Self::NoPermission => "没有执行权限".into(),
            Self::WindowsLineEnds => {
                "使用 Windows 换行符（CR LF），系统找不到 #! 行里的解释器".into()
            }
            Self::NoInterpreter { interpreter } => {
                format!("需要解释器 {interpreter}，但本机没有安装")
            }
            Self::Noi(NoiBreach::Language(language)) => {
                format!("是 {} 程序，而 NOI 只接受 C++", language.name())
            }
            Self::Noi(NoiBreach::Size { kb }) => {
                format!("有 {kb} KB（NOI 的代码长度限制是 {NOI_SOURCE_KB} KB）")
            }
            Self::Noi(NoiBreach::Encoding) => "不是 UTF-8 编码，NOI 的编译器无法读取".into(),
            Self::CompileError | Self::CompilerStopped(_) => "编译失败".into(),
            Self::ArrayTooLarge => "编译失败：数组开得太大".into(),
        }
    }
}

/// What follows the few words of a reason, where there is room.
fn detail(reason: &Reason) -> &'static str {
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

fn ending(advice: Option<&Advice>) -> String {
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

impl Chinese for BuildNote {
    fn zh(&self) -> String {
        match self {
            Self::NoStaticLibraries => "注意：本机没有静态库，编译时省略了 -static".into(),
            Self::MissingCheck(check) => missing(*check).into(),
            Self::DroppedFlags(flags) => {
                format!("注意：--flags 会替换默认的编译选项，所以这次编译没有 {}", flags.join("、"))
            }
        }
    }
}

fn missing(check: Check) -> &'static str {
    match check {
        Check::UnsetVariables => {
            "注意：这个编译器不能给新变量填上垃圾值（GCC 12 起才支持），未初始化的变量可能查不出来"
        }
        Check::Cin => "注意：使用 libc++ 时，cin 读入时的数组越界可能查不出来",
        Check::Library => {
            "注意：加上对标准库的额外检查后程序无法编译，所以 cin 读入时的数组越界、vector<bool> 的下标越界\
             和 vector 的迭代器越界可能查不出来"
        }
        Check::RedirectedStderr => {
            "注意：如果程序把标准错误重定向到文件，此后的错误在本机上查不出来"
        }
    }
}

impl Chinese for BuildError {
    fn zh(&self) -> String {
        match self {
            Self::CannotOpen { name } => format!("无法打开 {name}"),
            Self::CannotRead { name } => format!("无法读取 {name}"),
            Self::NoCompiler { name, compiler } => {
                format!("无法编译 {name}：{compiler} 装好了吗？可以用 --compiler 指定别的编译器")
            }
        }
    }
}
