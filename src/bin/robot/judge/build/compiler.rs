//! Finding a compiler, and giving it what it needs to build as a judge's would.

use std::ffi::{OsStr, OsString};

use super::blame::COMPILER_LIMITS;
use crate::base::error::Result;
use crate::base::text::split_words;
use crate::files::source::Language;
use crate::process::{CommandLine, Runner, StartError, find_program};

#[derive(Clone)]
pub struct Compiler {
    /// The program, and any words that the user gave with it.
    pub words: Vec<OsString>,
    pub language: Language,
    /// The predefined macros of C or C++, once they have been asked for.
    pub macros: String,
}

impl Compiler {
    /// The user's `choice` may hold several words, such as `ccache g++`.
    pub fn find(choice: Option<&OsStr>, language: Language) -> Self {
        let name = choice.unwrap_or(OsStr::new(match language {
            Language::Cpp => "g++",
            Language::C => "gcc",
            Language::Rust => "rustc",
            Language::Python => "python3",
        }));
        let words = match name.to_str().and_then(split_words) {
            _ if find_program(name).is_some() => vec![name.into()],
            Some(words) if words.len() > 1 => words.into_iter().map(OsString::from).collect(),
            _ => vec![name.into()],
        };
        Self { words, language, macros: String::new() }
    }

    pub fn with_macros(mut self, runner: &mut Runner) -> Result<Self> {
        if let Some(language) = self.c_family() {
            self.macros = self.output(runner, &["-dM", "-E", "-x", language, "-"])?;
        }
        Ok(self)
    }

    /// How GCC and Clang name its language, if that is theirs.
    pub fn c_family(&self) -> Option<&'static str> {
        match self.language {
            Language::Cpp => Some("c++"),
            Language::C => Some("c"),
            Language::Rust | Language::Python => None,
        }
    }

    /// What it prints. That is nothing if it cannot be run.
    pub fn output(&self, runner: &mut Runner, arguments: &[&str]) -> Result<String> {
        match runner.run_tool(&self.command(arguments), COMPILER_LIMITS) {
            Err(error) if error.find::<StartError>().is_some() => Ok(String::new()),
            run => Ok(String::from_utf8_lossy(&std::fs::read(&run?.stdout)?).into()),
        }
    }

    pub fn command(&self, arguments: &[impl AsRef<OsStr>]) -> CommandLine {
        let words = self.words.iter().cloned().chain(arguments.iter().map(OsString::from));
        let command = CommandLine::new(words.collect());
        // A compiler's messages are read, so they must be in English.
        if self.language == Language::Python {
            command
        } else {
            command.with_variable("LC_ALL", "C")
        }
    }
}
