//! A digest of all that a result depends on. While it stays the same, the result is kept.
//!
//! It goes by contents, never by times or places, so a class may be copied, moved or zipped.

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::digest::Digest;
use super::includes::files_used_by;
use super::roster::Submission;
use crate::base::error::{Context, Result};
use crate::files::error::Cannot;
use crate::files::source::Language;
use crate::judge::build::Toolchain;
use crate::judge::judging::Judge;
use crate::judge::rules::Rules;
use crate::process::Runner;

pub struct Fingerprints {
    /// Of `robot` itself, the options and the tests.
    shared: Digest,
    compilers: HashMap<Vec<OsString>, String>,
}

impl Fingerprints {
    pub fn new(judge: &Judge) -> Result<Self> {
        let robot = env::current_exe()?;
        let options = (judge.limits, judge.is_quick, judge.toolchain.rules == Rules::Noi);
        let mut shared = Digest::default().and(serde_json::to_vec(&options)?);
        shared = shared.and_file(&robot).context(|| Cannot::Open(robot))?;
        for test in judge.tests.all() {
            shared = shared.and(serde_json::to_vec(&(&test.name, &test.purpose))?);
            // Our own tests are part of `robot`, and take a while to generate.
            if !test.is_generated() {
                shared = shared.and(&test.load()?.input);
            }
        }
        Ok(Self { shared, compilers: HashMap::new() })
    }

    /// None if one of its files cannot be read.
    pub fn of(&mut self, program: &Submission, toolchain: &Toolchain) -> Result<Option<String>> {
        let is_missed = toolchain.rules == Rules::Noi && program.is_missed_at_noi;
        let mut digest = self.shared.clone().and([u8::from(is_missed)]);
        let mut flags = Vec::new();
        if let Some(language) = Language::of(&program.path) {
            let compiler = toolchain.compiler_for(language).words;
            flags.extend(compiler[1..].iter().map(|word| word.to_string_lossy().into_owned()));
            flags.extend(toolchain.flags.iter().flatten().cloned());
            if !self.compilers.contains_key(&compiler) {
                self.compilers.insert(compiler.clone(), identity(toolchain, language)?);
            }
            digest = digest.and(&self.compilers[&compiler]);
            digest = digest.and(serde_json::to_vec(&toolchain.flags)?);
        }
        let add = |digest: Digest, path: &PathBuf| {
            digest.and(path.file_name()?.as_encoded_bytes()).and_file(path).ok()
        };
        Ok(files_used_by(&program.path, &flags).iter().try_fold(digest, add).map(Digest::hex))
    }
}

/// A compiler may be a script that calls another, so both its file and its own account of it count.
fn identity(toolchain: &Toolchain, language: Language) -> Result<String> {
    let words = toolchain.compiler_for(language).words;
    let mut digest = Digest::default()
        .and(toolchain.compiler_for(language).output(&mut Runner::open()?, &["--version"])?);
    for word in &words {
        digest = digest.and(word.as_encoded_bytes());
        let contents = find_command(word.as_ref()).and_then(|path| fs::read(path).ok());
        digest = digest.and(contents.unwrap_or_default());
    }
    Ok(digest.hex())
}

fn find_command(word: &Path) -> Option<PathBuf> {
    let folders = env::var_os("PATH").filter(|_| word.components().count() == 1);
    let in_folders = folders.iter().flat_map(env::split_paths).map(|folder| folder.join(word));
    in_folders.chain([word.into()]).find(|path| path.is_file())
}
