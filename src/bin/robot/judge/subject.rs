//! Making the builds of a program, on two cores: the scored one first, and the others after the score.

use std::ffi::OsString;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;

use super::build::{Built, Program, Toolchain};
use super::rules::Rules;
use super::sanitizer::SanitizerBuild;
use crate::base::Result;
use crate::contest::test_set::TestSet;
use crate::files::Language;
use crate::process::Runner;

/// What the user gave to be judged.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    /// A source or an executable, and the name that it is known by even if it was unpacked.
    File(&'a Path, &'a Path),
    Command(&'a [OsString]),
}

/// The builds that serve only to find faults.
pub struct OtherBuilds {
    pub sanitizer: SanitizerBuild,
    /// That of a C++ source with NOI's flags, unless those are the user's rules.
    pub noi: Option<Result<Built<Program>>>,
}

impl Subject<'_> {
    /// The build that is scored. While the compiler works, the other core generates `tests`.
    pub fn compile(
        self,
        runner: &mut Runner,
        toolchain: &Toolchain,
        tests: &TestSet,
    ) -> Result<Built<Program>> {
        let is_built = AtomicBool::new(false);
        thread::scope(|scope| {
            scope.spawn(|| {
                for test in tests.all().take_while(|_| !is_built.load(Ordering::Relaxed)) {
                    let _fails_again_when_it_is_run = test.load();
                }
            });
            let program = match self {
                Self::File(path, name) => Program::from_file(runner, path, name, toolchain),
                Self::Command(words) => Program::from_command(words, toolchain.rules),
            };
            is_built.store(true, Ordering::Relaxed);
            program
        })
    }
}

impl OtherBuilds {
    pub fn of(program: &Program, runner: &mut Runner) -> Result<Self> {
        let is_cpp = program.source().is_some_and(|source| source.language == Language::Cpp);
        thread::scope(|scope| {
            let sanitizer = scope.spawn(|| SanitizerBuild::new(program));
            let needs_noi = is_cpp && program.rules != Rules::Noi && !program.is_repaired;
            let noi = needs_noi.then(|| program.for_noi(runner));
            program.precompile_header(runner);
            Ok(Self { sanitizer: sanitizer.join().expect("building does not panic")?, noi })
        })
    }
}
