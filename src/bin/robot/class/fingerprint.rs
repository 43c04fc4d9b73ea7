//! A digest of all that a result depends on. While it stays the same, the result is kept.
//!
//! It goes by contents, never by times or places, so a class may be copied, moved or zipped.

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::{env, fs};

use super::digest::Digest;
use super::roster::Submission;
use crate::base::{Context, Result};
use crate::files::{Cannot, Language};
use crate::judge::build::{Toolchain, dependencies};
use crate::judge::{Judge, Rules};
use crate::process::{Runner, find_program};

pub struct Fingerprints {
    /// Of `robot` itself, the options and the tests.
    shared: Digest,
    tests: String,
    /// What each compiler says of itself, and a digest of that and of its files.
    compilers: HashMap<Vec<OsString>, (String, String)>,
    runner: Runner,
}

impl Fingerprints {
    pub fn new(judge: &Judge) -> Result<Self> {
        let mut tests = Digest::default();
        for test in judge.tests.all() {
            tests = tests.and(&test.name);
            // Our own tests are part of `robot`, and take a while to generate.
            if !test.is_generated() {
                tests = tests.and(&test.load()?.input);
            }
        }
        let (robot, tests) = (env::current_exe()?, tests.hex());
        let options = (judge.limits, judge.is_quick, judge.toolchain.rules == Rules::Noi, &tests);
        let shared = Digest::default().and(serde_json::to_vec(&options)?);
        let shared = shared.and_file(&robot).context(|| Cannot::Open(robot))?;
        Ok(Self { shared, tests, compilers: HashMap::new(), runner: Runner::open()? })
    }

    /// A digest of the tests alone. It is stored, so it must be the same in every release.
    pub fn tests(&self) -> &str {
        &self.tests
    }

    /// The name and version of the program's compiler.
    pub fn compiler(&mut self, program: &Submission, toolchain: &Toolchain) -> Option<String> {
        let (version, _) = self.identity(toolchain, Language::of(&program.path)?).ok()?;
        version.lines().next().map(String::from)
    }

    /// None if one of its files cannot be read, or if the compiler cannot tell which they are.
    pub fn of(&mut self, program: &Submission, toolchain: &Toolchain) -> Result<Option<String>> {
        let is_missed = toolchain.rules == Rules::Noi && program.is_missed_at_noi;
        let mut digest = self.shared.clone().and([u8::from(is_missed)]);
        let mut files = vec![program.path.clone()];
        if let Some(language) = Language::of(&program.path) {
            digest = digest.and(&self.identity(toolchain, language)?.1);
            digest = digest.and(serde_json::to_vec(&toolchain.flags)?);
            // Whatever went wrong is told when the program is judged.
            let used = dependencies(&mut self.runner, &program.path, language, toolchain);
            let Ok(Some(used)) = used else { return Ok(None) };
            files.extend(used);
            let flags = toolchain.flags.iter().flatten();
            files.extend(flags.map(|flag| PathBuf::from(flag.trim_start_matches('@'))));
        }
        let add = |digest: Digest, path: &PathBuf| {
            digest.and(path.file_name()?.as_encoded_bytes()).and_file(path).ok()
        };
        Ok(files.iter().filter(|path| path.is_file()).try_fold(digest, add).map(Digest::hex))
    }

    /// A compiler may be a script that calls another, so both its file and its own account of it count.
    fn identity(&mut self, toolchain: &Toolchain, language: Language) -> Result<&(String, String)> {
        let compiler = toolchain.compiler_for(language);
        if !self.compilers.contains_key(&compiler.words) {
            let version = compiler.output(&mut self.runner, &["--version"])?;
            let mut digest = Digest::default().and(&version);
            for word in &compiler.words {
                let path = find_program(word).unwrap_or(word.into());
                let contents = path.is_file().then(|| fs::read(path).ok()).flatten();
                digest = digest.and(word.as_encoded_bytes()).and(contents.unwrap_or_default());
            }
            self.compilers.insert(compiler.words.clone(), (version, digest.hex()));
        }
        Ok(&self.compilers[&compiler.words])
    }
}
