//! Building a program, and refusing one.

use super::counted;
use crate::base::message::English;
use crate::judge::build::{
    Advice, BuildError, BuildFailure, BuildNote, Check, CompileError, Excess, NoiBreach, Reason,
    Summary,
};
use crate::judge::rules::NOI_SOURCE_KB;

impl English for BuildFailure {
    fn en(&self) -> String {
        let mut text = format!("{} {}{}", self.name, self.reason.en(), detail(&self.reason));
        if !self.errors.is_empty() {
            text += if self.reason == Reason::CompileError { ":\n" } else { "\n" };
            text += &self.errors;
        }
        if self.more_errors > 0 {
            text += &format!("\n... and {}", counted(self.more_errors, "more error"));
        }
        text + &ending(self.advice.as_ref())
    }
}

impl English for Summary<'_> {
    fn en(&self) -> String {
        let BuildFailure { reason, first_error, advice, .. } = self.0;
        let rest = match first_error {
            Some(CompileError { line: Some(line), message }) => format!(": line {line}: {message}"),
            Some(CompileError { line: None, message }) => format!(": {message}"),
            None => format!("{}{}", detail(reason), ending(advice.as_ref())),
        };
        format!("the program {}{rest}", reason.en())
    }
}

impl English for Reason {
    fn en(&self) -> String {
        match self {
            Self::Folder => "is a folder".into(),
            Self::SpecialFile => "is no ordinary file".into(),
            Self::WindowsProgram => "is a Windows program".into(),
            Self::SourceAsCommand => "is a source file, not a command".into(),
            Self::UnknownKind => {
                "is neither an executable nor a C++, C, Rust or Python file".into()
            }
            Self::NotProgram { kind } => format!("is {}, not a program", kind.en()),
            Self::NotSource { kind, language } => {
                format!("is {}, not {} source code", kind.en(), language.name())
            }
            Self::HugeSource { mib } => format!("has over {mib} MiB, too much for source code"),
            Self::NoPermission => "has no permission to run".into(),
            Self::WindowsLineEnds => {
                "has Windows line ends (CR LF), so its #! line names no interpreter".into()
            }
            Self::NoInterpreter { interpreter } => {
                format!("needs the interpreter {interpreter}, which is not installed")
            }
            Self::Noi(NoiBreach::Language(language)) => {
                format!("is {}, but NOI takes only C++", language.name())
            }
            Self::Noi(NoiBreach::Size { kb }) => {
                format!("has {kb} KB of source (NOI takes at most {NOI_SOURCE_KB} KB)")
            }
            Self::Noi(NoiBreach::Encoding) => {
                "is not saved as UTF-8, so NOI's compiler cannot read it".into()
            }
            Self::CompileError | Self::CompilerStopped(_) => "does not compile".into(),
            Self::ArrayTooLarge => "does not compile: an array is too large".into(),
        }
    }
}

/// What follows the few words of a reason, where there is room.
fn detail(reason: &Reason) -> &'static str {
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

fn ending(advice: Option<&Advice>) -> String {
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

impl English for BuildNote {
    fn en(&self) -> String {
        match self {
            Self::NoStaticLibraries => {
                "note: this machine has no static libraries, so -static is left out".into()
            }
            Self::MissingCheck(check) => missing(*check).into(),
            Self::DroppedFlags(flags) => format!(
                "note: --flags replaces the default flags, so this build has no {}",
                flags.join(" and no ")
            ),
        }
    }
}

fn missing(check: Check) -> &'static str {
    match check {
        Check::UnsetVariables => {
            "note: this compiler cannot fill new variables with garbage (GCC can from version 12), \
             so a variable that is never given a value may go unnoticed"
        }
        Check::Cin => {
            "note: with libc++, the checked build may not see cin read past the end of an array"
        }
        Check::Library => {
            "note: this program does not compile with the added checks of the standard library, so \
             the checked build may not see cin read past the end of an array, a wrong index into \
             a vector<bool>, or an iterator past the end of a vector"
        }
        Check::RedirectedStderr => {
            "note: the checked build cannot keep hold of standard error here, so it sees no \
             fault after the program sends that to a file"
        }
    }
}

impl English for BuildError {
    fn en(&self) -> String {
        match self {
            Self::CannotOpen { name } => format!("cannot open {name}"),
            Self::CannotRead { name } => format!("cannot read {name}"),
            Self::NoCompiler { name, compiler } => {
                format!("cannot build {name}: is {compiler} installed? --compiler names another")
            }
        }
    }
}
