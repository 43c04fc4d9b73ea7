//! Finding a compiler, and giving it what it needs to build as a judge's would.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use super::blame::COMPILER_LIMITS;
use crate::base::{Result, split_words};
use crate::files::Language;
use crate::process::{CommandLine, Runner, StartError, find_program};

/// Where Windows installers put g++ without adding it to `PATH`, the newest compilers first.
const INSTALL_FOLDERS: [&str; 11] = [
    r"RedPanda-Cpp\mingw64",
    r"msys64\ucrt64",
    r"msys64\mingw64",
    r"CodeBlocks\MinGW",
    r"Embarcadero\Dev-Cpp\TDM-GCC-64",
    r"Dev-Cpp\TDM-GCC-64",
    r"Dev-Cpp\MinGW64",
    r"mingw64",
    r"RedPanda-Cpp\mingw32",
    r"Dev-Cpp\MinGW32",
    r"MinGW",
];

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
            // On Windows, python3 and python may only open the Store.
            Language::Python if cfg!(windows) && find_program("py".as_ref()).is_some() => "py",
            Language::Python if cfg!(windows) => "python",
            Language::Python => "python3",
        }));
        let words = match name.to_str().and_then(split_words) {
            _ if find_program(name).is_some() => vec![name.into()],
            Some(words) if words.len() > 1 => words.into_iter().map(OsString::from).collect(),
            _ => vec![outside_path(name).map_or(name.into(), OsString::from)],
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
        let command = self.with_libraries(CommandLine::new(words.collect()));
        // A compiler's messages are read, so they must be in English.
        if self.language == Language::Python {
            command
        } else {
            command.with_variable("LC_ALL", "C")
        }
    }

    /// On Windows, the parts of a compiler and its programs load the DLLs that lie beside it.
    pub fn with_libraries(&self, command: CommandLine) -> CommandLine {
        let Some(folder) = self.folder().filter(|_| cfg!(windows)) else { return command };
        let mut path = folder.into_os_string();
        path.extend([";".into(), env::var_os("PATH").unwrap_or_default()]);
        command.with_variable("PATH", path)
    }

    pub fn folder(&self) -> Option<PathBuf> {
        std::path::absolute(find_program(&self.words[0])?.parent()?).ok()
    }

    /// The number that a predefined macro stands for.
    pub fn value_of(&self, name: &str) -> Option<u32> {
        let (_, rest) = self.macros.split_once(&format!("#define {name} "))?;
        rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
    }

    /// What goes before the user's `flags`.
    pub fn base_flags(&self, flags: &[String], stack_kib: u64) -> Vec<String> {
        let mut base = Vec::new();
        let has = |start: &str| {
            let words = self.words.iter().filter_map(|word| word.to_str());
            words.chain(flags.iter().map(String::as_str)).any(|word| word.starts_with(start))
        };
        if self.value_of("__cplusplus").is_some_and(|date| date < 201402) && !has("-std=") {
            let knows_the_name =
                (self.value_of("__GNUC__"), self.value_of("__GNUC_MINOR__")) != (Some(4), Some(8));
            base.push(if knows_the_name { "-std=c++14" } else { "-std=c++1y" }.into());
        }
        if cfg!(windows) && self.value_of("__MINGW32__").is_some() {
            // The linker takes no more, and a 32-bit program needs its 2 GiB for its data too.
            let most_mib = if self.value_of("_WIN64").is_some() { 2047 } else { 256 };
            base.push(format!("-Wl,--stack,{}", (stack_kib << 10).min(most_mib << 20)));
            base.extend((!has("-static") && !has("-fsanitize")).then(|| "-static".into()));
        }
        base
    }
}

fn outside_path(name: &OsStr) -> Option<PathBuf> {
    let variables = ["ProgramFiles", "ProgramFiles(x86)"].into_iter().filter_map(env::var_os);
    let mut roots = Vec::from_iter(variables.map(PathBuf::from));
    roots.extend(env::var_os("LOCALAPPDATA").map(|folder| Path::new(&folder).join("Programs")));
    for drive in [r"C:\", r"D:\", r"E:\"].map(Path::new) {
        roots.extend(["", "Program Files", "Program Files (x86)"].map(|it| drive.join(it)));
    }
    let folders = INSTALL_FOLDERS.iter().filter(|_| cfg!(windows));
    let mut paths = folders.flat_map(|folder| roots.iter().map(move |root| root.join(folder)));
    paths.find_map(|folder| find_program(folder.join("bin").join(name).as_ref()))
}
