//! A source with its compiler and flags, and one run of that compiler.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::blame::{self, COMPILER_LIMITS};
use super::compiler::Compiler;
use super::diagnostics::{Diagnostics, without_colours};
use super::failure::{BuildError, Built};
use super::header_cache::{self, Header};
use super::source::Source;
use super::{command, support};
use crate::base::encoding::utf8_or_gbk;
use crate::base::{Context, Result};
use crate::files::Language;
use crate::judge::Rules;
use crate::process::{self, CommandLine, Ending, HostError, Run, Runner, Scratch, StartError};

const MOST_MESSAGE_BYTES: u64 = 8 << 20;
/// The starts of flags that change only the form of messages, which must be one that can be read.
const MESSAGE_FLAGS: [&str; 5] =
    ["-fdiagnostics-", "-fno-diagnostics-", "-fmessage-length", "-fno-show-", "--error-format="];
/// The starts of flags that name no file, and mean the same for a header as for a source.
const PLAIN_FLAGS: [&str; 11] =
    ["-O", "-D", "-U", "-W", "-w", "-g", "-f", "-m", "-std", "-static", "-l"];
/// Checks the syntax, and names the interpreter itself: a version manager's stand-in starts slowly.
const PYTHON_CHECK: &str = "import os, sys; sys.tracebacklimit = 0; \
    compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec'); \
    os.write(1, os.fsencode(sys.executable))";
/// Precompiling takes GCC about as long as it saves in five builds.
const FEWEST_PROGRAMS: usize = 6;

/// The user's choices. Without them, the rules decide.
#[derive(Clone)]
pub struct Toolchain {
    pub rules: Rules,
    pub compiler: Option<OsString>,
    pub flags: Option<Vec<String>>,
    /// On Windows it is the linker that sets the size of the stack.
    pub stack_kib: u64,
    /// See [`Self::expect`].
    pub has_many_programs: Arc<AtomicBool>,
}

#[derive(Clone)]
pub struct Recipe {
    pub source: Arc<Source>,
    pub toolchain: Toolchain,
    pub compiler: Compiler,
    pub flags: Vec<String>,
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
    /// For a language that the user's compiler and flags are not meant for.
    pub fn with_defaults(&self) -> Self {
        Self { compiler: None, flags: None, ..self.clone() }
    }

    /// Tells it of all the programs that it is about to build. If enough of them start with
    /// `bits/stdc++.h`, that is precompiled for every build, and not only for the scored one.
    pub fn expect(&self, paths: &[impl AsRef<Path>]) {
        let is_cpp = |path: &&Path| Language::of(path) == Some(Language::Cpp) && path.is_file();
        let paths = paths.iter().map(AsRef::as_ref).filter(is_cpp);
        let sources = paths.flat_map(|path| Source::read(path, Language::Cpp));
        let count = sources.filter(header_cache::suits).count();
        self.has_many_programs.store(count >= FEWEST_PROGRAMS, Ordering::Relaxed);
    }

    pub fn flags_for(&self, language: Language) -> Vec<String> {
        self.flags.clone().unwrap_or_else(|| self.rules.default_flags(language))
    }

    pub fn compiler_for(&self, language: Language) -> Compiler {
        Compiler::find(self.compiler.as_deref(), language)
    }
}

impl Recipe {
    pub fn new(runner: &mut Runner, source: Source, toolchain: &Toolchain) -> Result<Self> {
        let compiler = toolchain.compiler_for(source.language).with_macros(runner)?;
        let flags = toolchain.flags_for(source.language);
        let (source, toolchain) = (Arc::new(source), toolchain.clone());
        Ok(Self { source, toolchain, compiler, flags, may_use_precompiled: true })
    }

    /// The build as the user would type it.
    pub fn line(&self) -> String {
        let flags = self.all_flags(&[]);
        let words = self.compiler.words.iter().map(OsString::as_os_str);
        let words = words.chain(flags.iter().map(OsStr::new));
        command::shell_line(words.chain([self.source.name.as_os_str()]))
    }

    /// Builds with `extra_flags` after the recipe's own.
    pub fn compile(&self, runner: &mut Runner, extra_flags: &[&str]) -> Result<Built<Compiled>> {
        let mut flags = self.all_flags(extra_flags);
        flags.retain(|flag| !starts_with_any(flag, &MESSAGE_FLAGS));
        let header = self.header(extra_flags).filter(|header| {
            if self.toolchain.has_many_programs.load(Ordering::Relaxed) {
                header.precompile(runner);
            }
            header.is_ready()
        });
        let Some(header) = header else { return self.compile_with(runner, &flags, None) };
        match self.compile_with(runner, &flags, Some(&header)) {
            Ok(Err(failure)) if failure.is_compile_error => {}
            Err(_) => {}
            built => return built,
        }
        // An error is told as an ordinary build gives it. If that has none, the header is at fault.
        Ok(self.compile_with(runner, &flags, None)?.inspect(|_| header.give_up()))
    }

    /// The precompiled header of a build, if one is sure to leave the source's meaning as it is.
    pub fn header(&self, extra_flags: &[&str]) -> Option<Header> {
        let suits =
            self.may_use_precompiled && self.has_plain_flags() && header_cache::suits(&self.source);
        suits.then(|| Header::new(&self.compiler, self.all_flags(extra_flags)))?
    }

    /// Fails if the compiler cannot build the least of programs, with the user's flags or without.
    pub fn check_compiler(&self, runner: &mut Runner) -> Result<()> {
        let text = match self.source.language {
            Language::Cpp => "#include <cstdio>\nint main() {}\n",
            Language::C => "#include <stdio.h>\nint main(void) { return 0; }\n",
            Language::Rust => "fn main() {}\n",
            Language::Python => "pass\n",
        };
        let least = Self { source: self.source.with_text(text).into(), ..self.clone() };
        if matches!(least.compile_with(runner, &[], None), Ok(Ok(_))) {
            return Ok(());
        }
        let Err(failure) = least.compile(runner, &[])? else { return Ok(()) };
        Err(blame::compiler_failed(failure.first_error.map(|error| error.message)).into())
    }

    /// The user's own, so that relative paths in flags mean what they would mean in the shell. But
    /// where MinGW could not be told the source's folder, it finds the headers there by starting in it.
    pub fn working_folder(&self) -> &Path {
        let is_movable = self.has_plain_flags()
            && self.toolchain.compiler.as_ref().is_none_or(|it| Path::new(it).is_absolute());
        if is_movable && self.source.has_hard_path() {
            self.source.folder()
        } else {
            Path::new(".")
        }
    }

    fn has_plain_flags(&self) -> bool {
        self.flags.iter().all(|flag| starts_with_any(flag, &PLAIN_FLAGS))
    }

    fn all_flags(&self, extra_flags: &[&str]) -> Vec<String> {
        let flags =
            [self.flags.clone(), extra_flags.iter().map(|&it| it.into()).collect()].concat();
        [self.compiler.base_flags(&flags, self.toolchain.stack_kib), flags].concat()
    }

    fn compile_with(
        &self,
        runner: &mut Runner,
        flags: &[String],
        header: Option<&Header>,
    ) -> Result<Built<Compiled>> {
        let folder = runner.new_folder()?;
        // At NOI the file is alone, without the headers beside it.
        let is_alone = self.toolchain.rules == Rules::Noi;
        let is_copied = is_alone || self.source.is_converted || self.source.has_hard_path();
        let path =
            if is_copied { self.source.copy_to(&folder.0)? } else { self.source.path.clone() };
        let binary = folder.0.join("program").with_extension(std::env::consts::EXE_EXTENSION);
        let mut flags = support::provide(&folder.0, flags).map_err(HostError::of_writing)?;
        flags.extend(header.iter().flat_map(|header| ["-include".into(), header.path().into()]));
        if is_copied && !is_alone && self.compiler.c_family().is_some() {
            let home = self.source.folder();
            let home = if home.starts_with(self.working_folder()) { Path::new(".") } else { home };
            flags.extend(["-iquote".into(), home.into()]);
        }
        let run = self.run_compiler(runner, &self.arguments(&path, &binary, flags))?;
        let messages = read_messages(&run, &path)?;
        let source_path = path.to_string_lossy().into_owned();
        if run.report.ending != Ending::Exited(0) {
            let diagnostics = Diagnostics::new(&messages, &source_path);
            return Ok(Err(blame::failure(&self.source, &folder.0, &run.report, &diagnostics)?));
        }
        let size = blame::check_size(&self.source, &binary);
        let command = match self.source.language {
            Language::Python => self.python_command(&run, path)?,
            _ => self.compiler.with_libraries(CommandLine::new(vec![binary.into()])),
        };
        let recipe = self.clone();
        Ok(size.map(|()| Compiled { recipe, command, source_path, messages, _folder: folder }))
    }

    fn arguments(&self, source: &Path, binary: &Path, flags: Vec<OsString>) -> Vec<OsString> {
        let input: Vec<OsString> = match self.compiler.c_family() {
            Some(language) => vec!["-x".into(), language.into(), source.into(), "-xnone".into()],
            None if self.source.language == Language::Rust => {
                vec!["--crate-name=program".into(), source.into()]
            }
            None => return vec!["-c".into(), PYTHON_CHECK.into(), source.into()],
        };
        let maths = Vec::from_iter((self.source.language == Language::C).then(|| "-lm".into()));
        [input, vec!["-o".into(), binary.into()], flags, maths].concat()
    }

    fn run_compiler(&self, runner: &mut Runner, arguments: &[OsString]) -> Result<Run> {
        let command = self.compiler.command(arguments);
        match runner.run_tool_in(self.working_folder(), &command, COMPILER_LIMITS) {
            Err(error) if error.find::<StartError>().is_some() => Err(error).context(|| {
                let name = self.source.name.display().to_string();
                BuildError::NoCompiler { name, compiler: command.words[0].display().to_string() }
            }),
            run => run,
        }
    }

    fn python_command(&self, check: &Run, source_path: PathBuf) -> Result<CommandLine> {
        let interpreter = fs::read(&check.stdout)?;
        let mut words = self.compiler.words.clone();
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

fn starts_with_any(flag: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| flag.starts_with(start))
}

/// Without colours. Code that they quote may be in GBK, on the same line as the source's path.
fn read_messages(run: &Run, source_path: &Path) -> Result<String> {
    let streams = File::open(&run.stderr)?.chain(File::open(&run.stdout)?);
    let mut bytes = Vec::new();
    streams.take(MOST_MESSAGE_BYTES).read_to_end(&mut bytes)?;
    let path = source_path.as_os_str().as_encoded_bytes();
    let decode = |line| {
        let start = memchr::memmem::find(line, path).map_or(0, |start| start + path.len());
        String::from_utf8_lossy(&line[..start]) + utf8_or_gbk(&line[start..], false)
    };
    let text = String::from_iter(bytes.split_inclusive(|&byte| byte == b'\n').map(decode));
    Ok(without_colours(&text))
}
