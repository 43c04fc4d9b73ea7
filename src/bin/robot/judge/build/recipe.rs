//! A source with its compiler and flags, and one run of that compiler.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::blame::{self, COMPILER_LIMITS};
use super::command;
use super::diagnostics::{Diagnostics, without_colours};
use super::failure::{Built, Reason};
use super::headers::{self, Headers};
use super::message::BuildError;
use super::source::{self, Source};
use crate::base::error::{Context, Result};
use crate::base::text::split_words;
use crate::files::source::Language;
use crate::judge::rules::Rules;
use crate::process::{self, CommandLine, Ending, HostError, Run, Runner, Scratch, StartError};

const MOST_MESSAGE_BYTES: u64 = 8 << 20;
/// The starts of flags that change only the form of messages, which must be one that can be read.
const MESSAGE_FLAGS: [&str; 5] =
    ["-fdiagnostics-", "-fno-diagnostics-", "-fmessage-length", "-fno-show-", "--error-format="];
/// Checks the syntax, and names the interpreter itself: a version manager's stand-in starts slowly.
const PYTHON_CHECK: &str = "import sys; sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec'); sys.stdout.write(sys.executable)";

/// The user's choices. Without them, the rules decide. Its clones share their precompiled headers.
#[derive(Clone)]
pub struct Toolchain {
    pub rules: Rules,
    pub compiler: Option<OsString>,
    pub flags: Option<Vec<String>>,
    headers: Arc<Headers>,
}

#[derive(Clone)]
pub struct Recipe {
    pub source: Arc<Source>,
    pub rules: Rules,
    /// The program, and any words that the user gave with it.
    compiler: Vec<OsString>,
    pub flags: Vec<String>,
    pub headers: Arc<Headers>,
    pub may_use_precompiled: bool,
}

/// What a compiler made of a recipe.
pub struct Compiled {
    pub recipe: Recipe,
    pub command: CommandLine,
    /// The source or its copy, as reports will name it.
    pub source_path: String,
    pub messages: String,
    _folder: Scratch,
}

impl Toolchain {
    pub fn new(rules: Rules, compiler: Option<OsString>, flags: Option<Vec<String>>) -> Self {
        Self { rules, compiler, flags, headers: Arc::default() }
    }

    /// Tells it of all the programs that it is about to build. Call this once before building a class,
    /// and then build with this toolchain or its clones, on any threads and runners.
    ///
    /// If enough of them start with `bits/stdc++.h`, that is precompiled for each set of flags, within
    /// the first build that has them. The files go when the last clone and program are dropped.
    pub fn expect(&self, paths: &[impl AsRef<Path>]) {
        self.headers.expect(paths);
    }

    pub fn compiler_for(&self, language: Language) -> Vec<OsString> {
        compiler_words(self.compiler.as_ref(), language)
    }

    /// What the compiler says of itself. It is empty if the compiler cannot be run.
    pub fn version(&self, runner: &mut Runner, language: Language) -> Result<String> {
        let words = [self.compiler_for(language), vec!["--version".into()]].concat();
        let command = CommandLine::new(words).with_variable("LC_ALL", "C");
        match runner.run_tool(&command, COMPILER_LIMITS) {
            Err(error) if error.find::<StartError>().is_some() => Ok(String::new()),
            run => Ok(String::from_utf8_lossy(&fs::read(&run?.stdout)?).into()),
        }
    }
}

impl Recipe {
    pub fn new(source: Source, toolchain: &Toolchain) -> Self {
        let flags =
            toolchain.flags.clone().unwrap_or_else(|| default_flags(toolchain.rules, &source));
        Self {
            compiler: compiler_words(toolchain.compiler.as_ref(), source.language),
            may_use_precompiled: headers::may_be_precompiled(&source, &flags),
            flags,
            rules: toolchain.rules,
            source: Arc::new(source),
            headers: toolchain.headers.clone(),
        }
    }

    /// The same source and compiler, with the default flags of `rules`.
    pub fn with_rules(&self, rules: Rules) -> Self {
        Self { rules, flags: default_flags(rules, &self.source), ..self.clone() }
    }

    /// The build as the user would type it.
    pub fn line(&self) -> String {
        let flags = self.flags.iter().map(OsStr::new);
        let words = self.compiler.iter().map(OsString::as_os_str).chain(flags);
        command::shell_line(words.chain([self.source.name.as_os_str()]))
    }

    /// Builds with `extra_flags` after the recipe's own. The compiler runs in the user's folder, so
    /// relative paths in flags mean what they would mean in the shell.
    pub fn compile(
        &self,
        runner: &mut Runner,
        extra_flags: &[OsString],
    ) -> Result<Built<Compiled>> {
        let is_kept = |flag: &&String| !MESSAGE_FLAGS.iter().any(|start| flag.starts_with(start));
        let mut flags = Vec::from_iter(self.flags.iter().filter(is_kept).map(OsString::from));
        flags.extend_from_slice(extra_flags);
        if self.may_use_precompiled
            && let Some(header) = self.headers.precompiled(runner, &self.compiler, &flags)
        {
            let flags = [&flags[..], &["-include".into(), header.into()]].concat();
            match self.compile_with(runner, &flags) {
                // An error is told as an ordinary build gives it.
                Ok(Err(failure)) if failure.reason == Reason::CompileError => {}
                Err(_) => {}
                built => return built,
            }
        }
        self.compile_with(runner, &flags)
    }

    /// Fails if the compiler cannot build the least of programs, with the user's flags or without.
    pub fn check_compiler(&self, runner: &mut Runner) -> Result<()> {
        let folder = runner.new_folder()?;
        let (name, text) = match self.source.language {
            Language::Cpp => ("least.cpp", "#include <cstdio>\nint main() {}\n"),
            Language::C => ("least.c", "#include <stdio.h>\nint main(void) { return 0; }\n"),
            Language::Rust => ("least.rs", "fn main() {}\n"),
            Language::Python => ("least.py", "pass\n"),
        };
        fs::write(folder.0.join(name), text).map_err(HostError::of_writing)?;
        let source = Arc::new(Source::read(&folder.0.join(name), self.source.language)?);
        let least = Self { source, may_use_precompiled: false, ..self.clone() };
        if matches!(least.compile_with(runner, &[]), Ok(Ok(_))) {
            return Ok(());
        }
        let Err(failure) = least.compile(runner, &[])? else { return Ok(()) };
        let message = failure.first_error.map(|error| error.message);
        Err(HostError::CompilerFailed { message }.into())
    }

    fn compile_with(&self, runner: &mut Runner, flags: &[OsString]) -> Result<Built<Compiled>> {
        let folder = runner.new_folder()?;
        // At NOI the file is alone, without the headers beside it.
        let path = if self.source.is_converted || self.rules == Rules::Noi {
            self.source.copy_to(&folder.0)?
        } else {
            self.source.path.clone()
        };
        let binary = folder.0.join("program").with_extension(std::env::consts::EXE_EXTENSION);
        let run = self.run_compiler(runner, self.arguments(&path, &binary, flags))?;
        let messages = read_messages(&run, &path)?;
        let source_path = path.to_string_lossy().into_owned();
        if run.report.ending != Ending::Exited(0) {
            let diagnostics = Diagnostics::new(&messages, &source_path);
            let name = &self.source.name;
            return Ok(Err(blame::failure(name, &folder.0, &run.report, &diagnostics)?));
        }
        let command = match self.source.language {
            Language::Python => self.python_command(&run, path)?,
            _ => CommandLine::new(vec![binary.into()]),
        };
        Ok(Ok(Compiled { recipe: self.clone(), command, source_path, messages, _folder: folder }))
    }

    fn arguments(&self, source: &Path, binary: &Path, flags: &[OsString]) -> Vec<OsString> {
        let mut arguments: Vec<OsString> = match self.source.language {
            Language::Python => return vec!["-c".into(), PYTHON_CHECK.into(), source.into()],
            Language::Rust => vec!["--crate-name=program".into(), source.into()],
            Language::Cpp => self.c_family_input("c++", source),
            Language::C => self.c_family_input("c", source),
        };
        arguments.extend(["-o".into(), binary.into()]);
        arguments.extend_from_slice(flags);
        if self.source.language == Language::C {
            arguments.push("-lm".into());
        }
        arguments
    }

    fn c_family_input(&self, language: &str, source: &Path) -> Vec<OsString> {
        let mut words = vec!["-x".into(), language.into(), source.into(), "-xnone".into()];
        if self.source.is_converted && self.rules == Rules::Online {
            words.extend(["-iquote".into(), self.source.folder().into()]);
        }
        words
    }

    fn run_compiler(&self, runner: &mut Runner, arguments: Vec<OsString>) -> Result<Run> {
        let mut command = CommandLine::new([self.compiler.clone(), arguments].concat());
        if self.source.language != Language::Python {
            // Its messages are read, so they must be in English.
            command = command.with_variable("LC_ALL", "C");
        }
        match runner.run_tool(&command, COMPILER_LIMITS) {
            Err(error) if error.find::<StartError>().is_some() => Err(error).context(|| {
                let name = self.source.name.display().to_string();
                BuildError::NoCompiler { name, compiler: self.compiler[0].display().to_string() }
            }),
            run => run,
        }
    }

    fn python_command(&self, check: &Run, source_path: PathBuf) -> Result<CommandLine> {
        let interpreter = fs::read(&check.stdout)?;
        let mut words = self.compiler.clone();
        if !interpreter.is_empty() && words.len() == 1 {
            words[0] = process::os_string(interpreter);
        }
        words.extend(self.flags.iter().map(OsString::from));
        words.push(source_path.into());
        let mut command = command::relocate(&words)?;
        if self.source.is_converted {
            command = command.with_variable("PYTHONPATH", self.source.folder());
        }
        Ok(command)
    }
}

fn default_flags(rules: Rules, source: &Source) -> Vec<String> {
    rules.default_flags(source.language).iter().map(|&flag| flag.into()).collect()
}

/// `--compiler` may hold several words, such as `ccache g++`.
fn compiler_words(choice: Option<&OsString>, language: Language) -> Vec<OsString> {
    let Some(choice) = choice else {
        let default = match language {
            Language::Cpp => "g++",
            Language::C => "gcc",
            Language::Rust => "rustc",
            Language::Python => "python3",
        };
        return vec![default.into()];
    };
    match choice.to_str().and_then(split_words) {
        Some(words) if words.len() > 1 && process::find_program(choice).is_none() => {
            words.into_iter().map(OsString::from).collect()
        }
        _ => vec![choice.clone()],
    }
}

/// Without colours. Code that they quote may be in GBK, on the same line as the source's path.
fn read_messages(run: &Run, source_path: &Path) -> Result<String> {
    let streams = File::open(&run.stderr)?.chain(File::open(&run.stdout)?);
    let mut bytes = Vec::new();
    streams.take(MOST_MESSAGE_BYTES).read_to_end(&mut bytes)?;
    let path = source_path.as_os_str().as_encoded_bytes();
    let decode = |line| {
        let start = memchr::memmem::find(line, path).map_or(0, |start| start + path.len());
        String::from_utf8_lossy(&line[..start]) + source::decode(&line[start..])
    };
    let text = String::from_iter(bytes.split_inclusive(|&byte| byte == b'\n').map(decode));
    Ok(without_colours(&text))
}
