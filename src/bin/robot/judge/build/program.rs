//! From what the user named to a command that runs in any folder.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, absolute};

use super::diagnostics::contains_any;
use super::failure::{BuildError, BuildFailure, Built};
use super::fault::{self, Fault};
use super::recipe::{Compiled, Recipe, Toolchain};
use super::source::Source;
use super::warnings::{self, Topic, Warning};
use super::{command, executable, sanitizers, standard};
use crate::base::{Context, Result, Text, clauses, joined, tr};
use crate::files::{Cannot, Language};
use crate::judge::Rules;
use crate::process::{CommandLine, Runner, find_program};

/// What a linker says where the libraries for `-static` are not installed.
const NO_STATIC_LIBRARIES: [&str; 4] =
    ["cannot find -lc", "cannot find -lm", "cannot find -lstdc++", "crt0.o"];

pub struct Program {
    pub command: CommandLine,
    pub rules: Rules,
    /// Whether its file I/O has been put right, so that NOI's rules no longer apply to it.
    pub is_repaired: bool,
    /// The size of its code and global variables, or 0 if that is not known.
    pub static_kib: u64,
    pub notes: Vec<Text>,
    pub warnings: Vec<Warning>,
    /// None for an executable or a command.
    build: Option<Compiled>,
}

impl Program {
    /// A command of one word or more, as typed in the user's folder.
    pub fn from_command(words: &[OsString], rules: Rules) -> Result<Built<Self>> {
        let mut words = words.to_vec();
        let first = Path::new(&words[0]);
        if first.is_file() && (first.components().count() > 1 || find_program(&words[0]).is_none())
        {
            if let Err(failure) = executable::check(first) {
                return Ok(Err(failure));
            }
            words[0] = absolute(first)?.into();
        }
        Ok(Ok(Self::new(command::relocate(&words)?, rules)))
    }

    /// This solver, to compare times with.
    pub fn reference() -> Result<Self> {
        Ok(Self::new(CommandLine::new(vec![std::env::current_exe()?.into()]), Rules::Online))
    }

    /// Builds a source file, or takes an executable as it is. Messages call the source `name`.
    pub fn from_file(
        runner: &mut Runner,
        path: &Path,
        name: &Path,
        toolchain: &Toolchain,
    ) -> Result<Built<Self>> {
        let refuse = |reason| Ok(Err(BuildFailure::new(path, reason)));
        let metadata =
            fs::metadata(path).context(|| BuildError::Unreadable(Cannot::Open(path.into())))?;
        if !metadata.is_file() {
            let what = match metadata.is_dir() {
                true => tr!("is a folder", "是一个文件夹"),
                false => tr!("is no ordinary file", "不是普通文件"),
            };
            let advice = tr!("give a source file or an executable", "请给出源文件或可执行文件");
            return refuse(clauses([what, advice]));
        }
        let Some(language) = Language::of(path) else {
            let command = CommandLine::new(vec![absolute(path)?.into()]);
            return Ok(executable::check(path).map(|()| Self::new(command, toolchain.rules)));
        };
        let mut source = Source::read(path, language)?;
        source.name = name.into();
        let breach = source.breach_of_noi().filter(|_| toolchain.rules == Rules::Noi);
        if let Some(reason) = source.flaw.clone().or(breach) {
            return refuse(reason);
        }
        let recipe = Recipe::new(runner, source, toolchain)?;
        let mut built = Self::from_recipe(runner, recipe.clone())?;
        if let Err(failure) = &mut built {
            let lacks_file = contains_any(&failure.errors, &["No such file", "file not found"]);
            if lacks_file || failure.first_error.as_ref().is_none_or(|error| error.line.is_none()) {
                recipe.check_compiler(runner)?;
            }
            if let Some(standard) = standard::advice(runner, &recipe, failure) {
                // A name that a later standard has taken is better changed. Any other hint was a guess.
                let clash =
                    failure.advice.take().filter(|_| failure.errors.contains("is ambiguous"));
                failure.advice =
                    Some(joined(clash.into_iter().chain([standard]), "; also, ", "；另外，"));
            }
        }
        Ok(built)
    }

    fn new(mut command: CommandLine, rules: Rules) -> Self {
        let path = Path::new(&command.words[0]);
        let mut static_kib = 0;
        if path.is_absolute() {
            static_kib = executable::static_kib(path);
            command.has_sanitizer = executable::has_sanitizer(path);
        }
        let (is_repaired, notes, warnings, build) = Default::default();
        Self { command, rules, is_repaired, static_kib, notes, warnings, build }
    }

    fn from_recipe(runner: &mut Runner, mut recipe: Recipe) -> Result<Built<Self>> {
        let mut notes = Vec::from_iter(dropped_flags_note(&recipe));
        let mut built = recipe.compile(runner, warning_flags(&recipe))?;
        if recipe.flags.iter().any(|flag| flag == "-static")
            && built.as_ref().is_err_and(|it| contains_any(&it.errors, &NO_STATIC_LIBRARIES))
        {
            notes.push(tr!(
                "note: this machine has no static libraries, so -static is left out",
                "注意：本机没有静态库，编译时省略了 -static"
            ));
            recipe.flags.retain(|flag| flag != "-static");
            built = recipe.compile(runner, warning_flags(&recipe))?;
        }
        Ok(built.map(|build| {
            let warnings =
                warnings::parse(&build.messages, &build.source_path, recipe.source.text());
            Self::from_build(build, notes, warnings)
        }))
    }

    fn from_build(build: Compiled, notes: Vec<Text>, warnings: Vec<Warning>) -> Self {
        let program = Self::new(build.command.clone(), build.recipe.toolchain.rules);
        Self { notes, warnings, build: Some(build), ..program }
    }

    /// The same source, built to stop at the first fault. Its notes say which checks it lacks. Python
    /// has no such build, since it always checks.
    pub fn with_sanitizers(&self, runner: &mut Runner) -> Result<Built<Option<Self>>> {
        let build = self.build.as_ref().filter(|it| it.recipe.source.language != Language::Python);
        let Some(build) = build else { return Ok(Ok(None)) };
        let built = sanitizers::compile(runner, &build.recipe, self.static_kib)?;
        let program = |(build, notes)| Self::from_build(build, notes, self.warnings.clone());
        Ok(built.map(|built| Some(Self { rules: self.rules, ..program(built) })))
    }

    /// The same source, built with NOI's flags in place of the user's.
    pub fn for_noi(&self, runner: &mut Runner) -> Result<Built<Self>> {
        let mut recipe = self.recipe();
        recipe.toolchain.rules = Rules::Noi;
        recipe.flags = Rules::Noi.default_flags(recipe.source.language);
        Self::from_recipe(runner, recipe)
    }

    /// The same build of `text` in place of the source.
    pub fn edited(&self, runner: &mut Runner, text: &str) -> Result<Built<Self>> {
        let mut recipe = self.recipe();
        recipe.source = recipe.source.with_text(text).into();
        Self::from_recipe(runner, recipe)
    }

    fn recipe(&self) -> Recipe {
        self.build.as_ref().expect("only a source is built again").recipe.clone()
    }

    /// Makes the next build of this source quicker. The first time, it takes some seconds.
    pub fn precompile_header(&self, runner: &mut Runner) {
        let recipe = self.build.as_ref().map(|build| &build.recipe);
        if let Some(header) = recipe.and_then(|recipe| recipe.header(warning_flags(recipe))) {
            header.precompile(runner);
        }
    }

    /// A sanitizer build's report with lines for its frames, where it cannot give those itself.
    pub fn symbolize(&self, runner: &mut Runner, report: &str) -> Option<String> {
        sanitizers::symbolize(runner, self.build.as_ref()?, report)
    }

    /// The fault that a run of this program has reported on standard error.
    pub fn fault_in(&self, stderr: &str) -> Option<Fault> {
        let build = self.build.as_ref()?;
        fault::parse(stderr, build.recipe.source.language, &build.source_path)
    }

    /// Whether its language has variables without a value, which a sanitizer build fills with garbage.
    pub fn fills_new_variables(&self) -> bool {
        self.source().is_some_and(Source::is_c_family)
    }

    /// The compiler's best guess.
    pub fn line_of_unset_variable(&self) -> Option<u32> {
        let best = self.warnings.iter().min_by_key(|warning| warning.topic)?;
        (best.topic != Topic::MissingReturn).then_some(best.line)
    }

    /// Whether one of its string literals ends with `text`.
    pub fn has_string(&self, text: &str) -> bool {
        executable::contains(self.command.words[0].as_ref(), &[format!("{text}\0")])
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
fn warning_flags(recipe: &Recipe) -> &'static [&'static str] {
    let is_strict = recipe.flags.iter().any(|flag| flag == "-Werror");
    if recipe.compiler.c_family().is_none() || is_strict { &[] } else { &warnings::FLAGS }
}

fn dropped_flags_note(recipe: &Recipe) -> Option<Text> {
    // Another level of optimisation or another standard is a choice, not an oversight.
    let is_replaced = |default: &str| {
        let mut families = ["-O", "-std=", "--edition"].into_iter();
        let family = families.find(|start| default.starts_with(start)).unwrap_or(default);
        recipe.flags.iter().any(|flag| flag.starts_with(family))
    };
    let defaults = recipe.toolchain.rules.default_flags(recipe.source.language);
    let dropped = Vec::from_iter(defaults.into_iter().filter(|flag| !is_replaced(flag)));
    (!dropped.is_empty()).then(|| {
        tr!(
            "note: --flags replaces the default flags, so this build has no {}",
            "注意：--flags 会替换默认的编译选项，所以这次编译没有 {}",
            joined(&dropped, " and no ", "、")
        )
    })
}
