//! From what the user named to a command that runs in any folder.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, absolute};

use super::diagnostics::contains_any;
use super::failure::{Advice, BuildFailure, Reason};
use super::fault::{self, Fault};
use super::message::{BuildError, BuildNote};
use super::recipe::{Compiled, Recipe, Toolchain};
use super::source::Source;
use super::warnings::{self, Topic, Warning};
use super::{checks, command, executable, standard};
use crate::base::error::{Context, Error, Result};
use crate::files::source::Language;
use crate::judge::rules::Rules;
use crate::process::{CommandLine, Runner};

/// What a linker says where the libraries for `-static` are not installed.
const NO_STATIC_LIBRARIES: [&str; 4] =
    ["cannot find -lc", "cannot find -lm", "cannot find -lstdc++", "crt0.o"];

pub struct Program {
    pub command: CommandLine,
    pub rules: Rules,
    /// The size of its code and global variables, or 0 if that is not known.
    pub static_kib: u64,
    /// What the user should know about how it was built.
    pub notes: Vec<BuildNote>,
    pub warnings: Vec<Warning>,
    /// None for an executable or a command.
    build: Option<Compiled>,
}

impl Program {
    /// A command of one word or more, as typed in the user's folder.
    pub fn from_command(words: &[OsString], rules: Rules) -> Result<Self> {
        let first = Path::new(&words[0]);
        let has_folder = first.components().count() > 1;
        if first.is_file() && (has_folder || !command::is_installed(first.as_os_str())) {
            executable::check(first)?;
            let words = [&[absolute(first)?.into()], &words[1..]].concat();
            return Ok(Self::new(command::relocate(&words)?, rules));
        }
        Ok(Self::new(command::relocate(words)?, rules))
    }

    /// This solver, to compare times with.
    pub fn reference() -> Result<Self> {
        Ok(Self::new(CommandLine::new(vec![std::env::current_exe()?.into()]), Rules::Online))
    }

    /// Builds a source file, or takes an executable as it is. An error that is the program's own fault
    /// is a [`BuildFailure`].
    /// Messages call the source `name`.
    pub fn from_file(
        runner: &mut Runner,
        path: &Path,
        name: &Path,
        toolchain: &Toolchain,
    ) -> Result<Self> {
        let metadata = fs::metadata(path)
            .context(|| BuildError::CannotOpen { name: path.display().to_string() })?;
        if !metadata.is_file() {
            let reason = if metadata.is_dir() { Reason::Folder } else { Reason::SpecialFile };
            return Err(BuildFailure::new(path, reason, Some(Advice::GiveProgram)).into());
        }
        let Some(language) = Language::of(path) else {
            executable::check(path)?;
            return Ok(Self::new(CommandLine::new(vec![absolute(path)?.into()]), toolchain.rules));
        };
        let mut source = Source::read(path, language)?;
        source.name = name.into();
        if toolchain.rules == Rules::Noi
            && let Some(breach) = source.breach_of_noi()
        {
            return Err(BuildFailure::new(path, Reason::Noi(breach), None).into());
        }
        let recipe = Recipe::new(source, toolchain);
        Self::from_recipe(runner, recipe.clone())
            .or_else(|error| Err(look_into(error, runner, &recipe)?))
    }

    fn new(mut command: CommandLine, rules: Rules) -> Self {
        let path = Path::new(&command.words[0]);
        let mut static_kib = 0;
        if path.is_absolute() {
            static_kib = executable::static_kib(path);
            command.has_sanitizer = executable::has_sanitizer(path);
        }
        Self { command, rules, static_kib, notes: Vec::new(), warnings: Vec::new(), build: None }
    }

    fn from_recipe(runner: &mut Runner, mut recipe: Recipe) -> Result<Self> {
        let mut notes = Vec::from_iter(dropped_flags_note(&recipe));
        let warning_flags = warning_flags(&recipe);
        let mut compiled = recipe.compile(runner, &warning_flags);
        if recipe.flags.iter().any(|flag| flag == "-static")
            && compiled.as_ref().is_err_and(lacks_static_libraries)
        {
            notes.push(BuildNote::NoStaticLibraries);
            recipe.flags.retain(|flag| flag != "-static");
            compiled = recipe.compile(runner, &warning_flags);
        }
        let compiled = compiled?;
        let warnings =
            warnings::parse(&compiled.messages, &compiled.source_path, recipe.source.text());
        Ok(Self::from_build(compiled, notes, warnings))
    }

    fn from_build(build: Compiled, notes: Vec<BuildNote>, warnings: Vec<Warning>) -> Self {
        let program = Self::new(build.command.clone(), build.recipe.rules);
        Self { notes, warnings, build: Some(build), ..program }
    }

    /// The same source, built to stop at the first fault. None if there is no such build. Its notes
    /// say which checks it lacks.
    pub fn checked(&self, runner: &mut Runner) -> Result<Option<Self>> {
        let Some(build) = &self.build else { return Ok(None) };
        let checked = checks::compile(runner, &build.recipe, self.static_kib)?;
        Ok(checked.map(|(build, notes)| Self::from_build(build, notes, self.warnings.clone())))
    }

    /// The same source, built with NOI's flags in place of the user's.
    pub fn for_noi(&self, runner: &mut Runner) -> Result<Self> {
        let build = self.build.as_ref().expect("only a source is built again");
        Self::from_recipe(runner, build.recipe.with_rules(Rules::Noi))
    }

    /// The fault that a run of this program has reported on standard error.
    pub fn fault_in(&self, stderr: &str) -> Option<Fault> {
        let build = self.build.as_ref()?;
        fault::parse(stderr, build.recipe.source.language, &build.source_path)
    }

    /// Whether its language has variables without a value, which a checked build fills with garbage.
    pub fn fills_new_variables(&self) -> bool {
        self.source().is_some_and(|source| matches!(source.language, Language::Cpp | Language::C))
    }

    /// The compiler's best guess.
    pub fn line_of_unset_variable(&self) -> Option<u32> {
        let best = self.warnings.iter().min_by_key(|warning| warning.topic())?;
        (best.topic() != Topic::MissingReturn).then_some(best.line)
    }

    pub fn source(&self) -> Option<&Source> {
        Some(&self.build.as_ref()?.recipe.source)
    }

    /// How it was built, as the user would type it.
    pub fn build_line(&self) -> Option<String> {
        Some(self.build.as_ref()?.recipe.line())
    }
}

/// They change no code. With -Werror they would stop a build that the user's own flags allow.
fn warning_flags(recipe: &Recipe) -> Vec<OsString> {
    let is_c_family = matches!(recipe.source.language, Language::Cpp | Language::C);
    if !is_c_family || recipe.flags.iter().any(|flag| flag == "-Werror") {
        return Vec::new();
    }
    warnings::FLAGS.map(OsString::from).into()
}

fn lacks_static_libraries(error: &Error) -> bool {
    error.find::<BuildFailure>().is_some_and(|it| contains_any(&it.errors, &NO_STATIC_LIBRARIES))
}

/// A refusal may turn out to be the trouble of a broken compiler, or a matter of the standard.
fn look_into(error: Error, runner: &mut Runner, recipe: &Recipe) -> Result<Error> {
    let Some(failure) = error.find::<BuildFailure>() else { return Ok(error) };
    if failure.line().is_none()
        || contains_any(&failure.errors, &["No such file", "file not found"])
    {
        recipe.check_compiler(runner)?;
    }
    Ok(BuildFailure { advice: standard::advice(runner, recipe, failure), ..failure.clone() }.into())
}

fn dropped_flags_note(recipe: &Recipe) -> Option<BuildNote> {
    // Another level of optimisation or another standard is a choice, not an oversight.
    let is_replaced = |default: &str| {
        let mut families = ["-O", "-std=", "--edition"].into_iter();
        let family = families.find(|start| default.starts_with(start)).unwrap_or(default);
        recipe.flags.iter().any(|flag| flag.starts_with(family))
    };
    let defaults = recipe.rules.default_flags(recipe.source.language);
    let dropped =
        Vec::from_iter(defaults.iter().filter(|flag| !is_replaced(flag)).map(|&flag| flag.into()));
    (!dropped.is_empty()).then_some(BuildNote::DroppedFlags(dropped))
}
