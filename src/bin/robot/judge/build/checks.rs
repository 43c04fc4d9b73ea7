//! The flags and settings of a checked build, which stops at the first fault.
//!
//! Whatever a right contest program does on purpose is left unchecked: leaks, unaligned reads in fast
//! input, a pointer just before an array, shifts into the sign bit, and arrays of no length.

use std::ffi::OsString;

use super::diagnostics::contains_any;
use super::executable;
use super::failure::{Built, Reason};
use super::headers::KEEP_STDERR;
use super::message::{BuildNote, Check};
use super::recipe::{Compiled, Recipe};
use crate::base::error::Result;
use crate::files::source::Language;
use crate::process::Runner;

const SANITIZER_FLAGS: [&str; 11] = [
    "-O1",
    "-g1",
    "-w",
    "-fsanitize=address,undefined",
    "-fno-sanitize=alignment,nonnull-attribute,pointer-overflow,shift-base,vla-bound,vptr",
    // The address sanitizer finds the same faults as the first two. With all three a run takes twice
    // as long.
    "-fno-sanitize=null,object-size",
    "-fno-sanitize-address-use-after-scope",
    "-fno-sanitize-recover=all",
    "-U_FORTIFY_SOURCE",
    "-D_GLIBCXX_ASSERTIONS",
    "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
];

/// A variable that is never given a value then holds garbage for sure, not by chance.
const FILL_VARIABLES: &str = "-ftrivial-auto-var-init=pattern";
/// How GCC and Clang are told to check an array at the end of a struct. Before version 15, Clang knows
/// neither flag and always does.
const CHECK_LAST_MEMBER: [&str; 2] = ["-fsanitize=bounds-strict", "-fstrict-flex-arrays=1"];

/// Older sanitizers crash now and then if a program is loaded at a very random address. Up to this size,
/// it fits below their own memory at a fixed one.
const FIXED_ADDRESS_KIB: u64 = 1800 << 10;

const RUST_FLAGS: [&str; 3] = ["-Coverflow-checks=on", "-Cdebuginfo=1", "-Cstrip=none"];

/// The starts of flags that would hide a report, or that the sanitizers cannot be combined with.
const CONFLICTING_FLAGS: [&str; 5] = ["-static", "--static", "-fsanitize", "-flto", "-Werror"];

/// The empty ones are taken away: with the user's values, a report could be lost or wait for a server.
const ENVIRONMENT: [(&str, &str); 7] = [
    (
        "ASAN_OPTIONS",
        "detect_leaks=0:alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:detect_odr_violation=0:\
         detect_stack_use_after_return=0:verify_asan_link_order=0:handle_abort=1:handle_sigill=1:\
         handle_sigtrap=1:malloc_context_size=2:quarantine_size_mb=16:malloc_fill_byte=254:\
         max_malloc_fill_size=16777216:allow_addr2line=1:color=never",
    ),
    ("UBSAN_OPTIONS", "print_stacktrace=1:allow_addr2line=1:color=never"),
    ("RUST_BACKTRACE", "1"),
    ("LSAN_OPTIONS", ""),
    ("ASAN_SYMBOLIZER_PATH", ""),
    ("LLVM_SYMBOLIZER_OPTS", ""),
    ("DEBUGINFOD_URLS", ""),
];

/// Flags that a build can do without, and the check that it then lacks.
struct Extra {
    flags: Vec<OsString>,
    check: Option<Check>,
}

impl Extra {
    fn new(flag: impl Into<OsString>, check: Option<Check>) -> Self {
        Self { flags: vec![flag.into()], check }
    }

    fn is_named_in(&self, errors: &str) -> bool {
        errors.contains(self.flags[0].to_string_lossy().trim_start_matches("-fsanitize="))
    }
}

/// A build, and notes of the checks that it lacks.
type Checked = (Compiled, Vec<BuildNote>);

/// Builds `recipe` with checks.
pub fn compile(runner: &mut Runner, recipe: &Recipe, static_kib: u64) -> Result<Built<Checked>> {
    let mut recipe = recipe.clone();
    let conflicts =
        |flag: &String| flag == "-s" || CONFLICTING_FLAGS.iter().any(|it| flag.starts_with(it));
    recipe.flags.retain(|flag| !conflicts(flag));
    let mut built = if recipe.source.language == Language::Rust {
        recipe.compile(runner, &RUST_FLAGS.map(OsString::from))?.map(|build| (build, Vec::new()))
    } else {
        compile_with_sanitizers(runner, recipe, static_kib)?
    };
    if let Ok((build, _)) = &mut built {
        build
            .command
            .environment
            .extend(ENVIRONMENT.map(|(name, value)| (name.into(), value.into())));
    }
    Ok(built)
}

fn compile_with_sanitizers(
    runner: &mut Runner,
    mut recipe: Recipe,
    static_kib: u64,
) -> Result<Built<Checked>> {
    let mut extras = extras(&recipe, static_kib)?;
    let mut missing = Vec::new();
    let compiled = loop {
        let mut flags = Vec::from(SANITIZER_FLAGS.map(OsString::from));
        flags.extend(extras.iter().flat_map(|extra| extra.flags.clone()));
        let failure = match recipe.compile(runner, &flags)? {
            Ok(compiled) => break compiled,
            Err(failure) => failure,
        };
        let errors = &failure.errors;
        let lacks_sanitizers =
            contains_any(errors, &["-lasan", "libasan", "-lubsan", "libclang_rt"]);
        if failure.reason != Reason::CompileError || lacks_sanitizers || extras.is_empty() {
            return Ok(Err(failure));
        }
        let named = extras.iter().position(|extra| extra.is_named_in(errors));
        // This source needs other flags than the rest of its class.
        recipe.may_use_precompiled &= named.is_some();
        let dropped = extras.remove(named.unwrap_or(0));
        missing.extend(dropped.check);
        if dropped.flags[0] == CHECK_LAST_MEMBER[0] {
            extras.push(Extra::new(CHECK_LAST_MEMBER[1], None));
        }
    };
    // Our headers stand before the streams of libstdc++ only.
    if recipe.source.find("cin").is_some()
        && executable::has_libcxx(compiled.command.words[0].as_ref())
    {
        missing.push(Check::Cin);
    }
    Ok(Ok((compiled, missing.into_iter().map(BuildNote::MissingCheck).collect())))
}

/// In the order in which they are given up, if an error names none of them.
fn extras(recipe: &Recipe, static_kib: u64) -> Result<Vec<Extra>> {
    let support = recipe.headers.folder()?;
    let mut extras = Vec::new();
    if recipe.source.language == Language::Cpp {
        extras.push(Extra::new("-DROBOT_FEWER_HEADERS", None));
        let mut include = OsString::from("-isystem");
        include.push(&support);
        let flags = vec![include, "-D_GLIBCXX_SANITIZE_VECTOR".into()];
        extras.push(Extra { flags, check: Some(Check::Library) });
    }
    if cfg!(target_os = "linux") {
        let flags = vec!["-Wl,--wrap=freopen".into(), support.join(KEEP_STDERR).into()];
        extras.push(Extra { flags, check: Some(Check::RedirectedStderr) });
    }
    if static_kib <= FIXED_ADDRESS_KIB {
        extras.push(Extra::new("-no-pie", None));
    }
    extras.push(Extra::new(FILL_VARIABLES, Some(Check::UnsetVariables)));
    extras.push(Extra::new(CHECK_LAST_MEMBER[0], None));
    Ok(extras)
}
