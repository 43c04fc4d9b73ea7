//! Asking a compiler which files a source uses.

use std::fs;
use std::path::{Path, PathBuf};

use super::blame::COMPILER_LIMITS;
use super::depfile;
use super::recipe::{Recipe, Toolchain};
use super::source::Source;
use crate::base::Result;
use crate::files::Language;
use crate::process::{Ending, HostError, Runner, os_string};

/// The headers or modules that the source at `path` names, with those that are missing. None if the
/// compiler cannot tell.
pub fn dependencies(
    runner: &mut Runner,
    path: &Path,
    language: Language,
    toolchain: &Toolchain,
) -> Result<Option<Vec<PathBuf>>> {
    let source = Source::read(path, language)?;
    if source.flaw.is_some() {
        return Ok(Some(Vec::new()));
    }
    let recipe = Recipe { may_use_precompiled: false, ..Recipe::new(runner, source, toolchain)? };
    match language {
        Language::Python => imports(runner, &recipe),
        Language::Rust => listed_by(runner, &recipe, &["--emit=dep-info"]),
        Language::Cpp | Language::C => {
            // Reading the system's headers takes ten times as long. It can only make a difference to
            // a source with conditions or with headers of its own.
            let alone =
                listed_by(runner, &recipe, &["-w", "-M", "-MG", "-nostdinc", "-idirafter-"])?;
            if !recipe.source.text().replace([' ', '\t'], "").contains("#if")
                && alone.as_ref().is_some_and(|files| !files.iter().any(|it| it.is_file()))
            {
                return Ok(alone);
            }
            listed_by(runner, &recipe, &["-w", "-M", "-MG"])
        }
    }
}

/// With `flags`, the compiler writes the list in place of the program.
fn listed_by(runner: &mut Runner, recipe: &Recipe, flags: &[&str]) -> Result<Option<Vec<PathBuf>>> {
    let Ok(build) = recipe.compile(runner, flags)? else { return Ok(None) };
    let files = depfile::parse(&fs::read(&build.command.words[0])?);
    // The first is the source itself.
    Ok(files
        .get(1..)
        .map(|files| files.iter().map(|it| recipe.working_folder().join(it)).collect()))
}

fn imports(runner: &mut Runner, recipe: &Recipe) -> Result<Option<Vec<PathBuf>>> {
    let folder = runner.new_folder()?;
    let [script, copy] = ["imports.py", "source"].map(|name| folder.0.join(name));
    fs::write(&script, include_str!("imports.py")).map_err(HostError::of_writing)?;
    fs::write(&copy, &recipe.source.bytes).map_err(HostError::of_writing)?;
    let command = recipe.compiler.command(&[&script, &copy, recipe.source.folder()]);
    let run = runner.run_tool(&command, COMPILER_LIMITS)?;
    let paths = fs::read(&run.stdout)?;
    let paths = paths.split(|&byte| byte == 0).map(|path| os_string(path.into()).into());
    Ok((run.report.ending == Ending::Exited(0)).then(|| paths.skip(1).collect()))
}
