//! The flags and settings of a sanitizer build, which stops at the first fault.
//!
//! Whatever a right contest program does on purpose is left unchecked: leaks, unaligned reads in fast
//! input, a pointer just before an array, shifts into the sign bit, and arrays of no length.

use std::ffi::OsString;
use std::fs;

use super::blame::COMPILER_LIMITS;
use super::diagnostics::contains_any;
use super::executable;
use super::failure::Built;
use super::recipe::{Compiled, Recipe};
use crate::base::{Result, Text, Words, tr};
use crate::files::Language;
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

/// With `-Wp,` the checks are inserted, but the library that MinGW lacks is not linked.
const MINGW_FLAGS: [&str; 9] = [
    "-O1",
    "-g",
    "-w",
    "-fno-omit-frame-pointer",
    "-Wp,-fsanitize=signed-integer-overflow",
    "-Wp,-fsanitize=integer-divide-by-zero",
    "-Wp,-fsanitize=return",
    "-D_GLIBCXX_ASSERTIONS",
    "$SUPPORT/mingw_runtime.c",
];
/// How a frame starts in the report of that file.
const RAW_FRAME: &str = "    #0 0x";

const KEEP_STDERR: [&str; 2] = ["-Wl,--wrap=freopen", "$SUPPORT/keep_stderr.c"];
/// A variable that is never given a value then holds garbage for sure, not by chance.
const FILL_VARIABLES: &str = "-ftrivial-auto-var-init=pattern";
/// How GCC and Clang are told to check an array at the end of a struct. Before version 15, Clang knows
/// neither flag and always does.
const CHECK_LAST_MEMBER: [&str; 2] = ["-fsanitize=bounds-strict", "-fstrict-flex-arrays=1"];

/// Older sanitizers crash now and then if a program is loaded at a very random address. Up to this size,
/// it fits below their own memory at a fixed one.
const FIXED_ADDRESS_KIB: u64 = 1800 << 10;

/// How the namespace of Clang's own library is spelled in a program.
const LIBCXX_NAMESPACE: &str = "St3__1";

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

/// Flags that a build can do without, and a note of the check that it then lacks.
type Extra = (&'static [&'static str], Option<Words>);

const NO_LIBRARY_CHECKS: Words = [
    "note: this program does not compile with the added checks of the standard library, so an \
     overrun by cin, or in a vector, may go unnoticed",
    "注意：加上对标准库的额外检查后程序无法编译，所以 cin 读入时的越界和 vector 的越界可能查不出来",
];
const NO_STDERR: Words = [
    "note: the sanitizer build cannot keep hold of standard error here, so it sees no fault after \
     the program sends that to a file",
    "注意：如果程序把标准错误重定向到文件，此后的错误在本机上查不出来",
];
const NO_FILLING: Words = [
    "note: this compiler cannot fill new variables with garbage (GCC can from version 12), so a \
     variable that is never given a value may go unnoticed",
    "注意：这个编译器不能给新变量填上垃圾值（GCC 12 起才支持），未初始化的变量可能查不出来",
];
const NO_BOUNDS: Words = [
    "note: this g++ cannot check the index of an array (GCC can from version 5); the g++ of Red Panda C++ can",
    "注意：这个 g++ 不能检查数组下标（GCC 5 起才支持）；小熊猫 C++ 自带的 g++ 可以",
];

/// Builds `recipe` with checks, and notes those that it lacks.
pub fn compile(
    runner: &mut Runner,
    recipe: &Recipe,
    static_kib: u64,
) -> Result<Built<(Compiled, Vec<Text>)>> {
    let mut recipe = recipe.clone();
    let conflicts =
        |flag: &String| flag == "-s" || CONFLICTING_FLAGS.iter().any(|it| flag.starts_with(it));
    recipe.flags.retain(|flag| !conflicts(flag));
    let (base, mut extras): (&[&str], _) = match recipe.source.language {
        Language::Rust => (&RUST_FLAGS, Vec::new()),
        _ if is_mingw(&recipe) => (&MINGW_FLAGS, extras(&recipe, static_kib)),
        _ => (&SANITIZER_FLAGS, extras(&recipe, static_kib)),
    };
    let mut notes = Vec::from_iter(is_mingw(&recipe).then(|| tr!(
        "note: MinGW has no address sanitizer, so an overrun through a pointer, as by memset or scanf, may go unnoticed",
        "注意：MinGW 没有 AddressSanitizer，通过指针（如 memset、scanf）发生的越界可能查不出来"
    )));
    let mut build = loop {
        let flags = base.iter().chain(extras.iter().flat_map(|extra| extra.0));
        let failure = match recipe.compile(runner, &Vec::from_iter(flags.copied()))? {
            Ok(build) => break build,
            Err(failure) => failure,
        };
        let errors = &failure.errors;
        let lacks_sanitizers =
            contains_any(errors, &["-lasan", "libasan", "-lubsan", "libclang_rt"]);
        if !failure.is_compile_error || lacks_sanitizers || extras.is_empty() {
            return Ok(Err(failure));
        }
        let is_named = |(flags, _): &Extra| {
            errors.contains(flags[0].rsplit("-fsanitize=").next().unwrap_or(flags[0]))
        };
        let named = extras.iter().position(is_named);
        // This source needs other flags than the rest of its class.
        recipe.may_use_precompiled &= named.is_some();
        let (flags, note) = extras.remove(named.unwrap_or(0));
        notes.extend(note.as_ref().map(Text::of));
        if flags[0] == CHECK_LAST_MEMBER[0] {
            extras.push((&CHECK_LAST_MEMBER[1..], None));
        }
    };
    // Our headers stand before the streams of libstdc++ only.
    if recipe.source.find("cin").is_some()
        && executable::contains(build.command.words[0].as_ref(), &[LIBCXX_NAMESPACE])
    {
        notes.push(tr!(
            "note: with libc++, the sanitizer build may not see cin read past the end of an array",
            "注意：使用 libc++ 时，cin 读入时的数组越界可能查不出来"
        ));
    }
    build.command.environment.extend(ENVIRONMENT.map(|(name, value)| (name.into(), value.into())));
    Ok(Ok((build, notes)))
}

fn is_mingw(recipe: &Recipe) -> bool {
    let has = |name| recipe.compiler.value_of(name).is_some();
    has("__MINGW32__") && !has("__clang__")
}

/// In the order in which they are given up, if an error names none of them.
fn extras(recipe: &Recipe, static_kib: u64) -> Vec<Extra> {
    let (is_cpp, is_mingw) = (recipe.source.language == Language::Cpp, is_mingw(recipe));
    let library: &[&str] = match recipe.compiler.value_of("__GNUC__") {
        Some(..8) if is_mingw => &["-isystem", "$SUPPORT/.", "-D_GLIBCXX_DEBUG"],
        _ => &["-isystem", "$SUPPORT/.", "-D_GLIBCXX_SANITIZE_VECTOR"],
    };
    let all: [(bool, Extra); 7] = [
        (is_cpp, (&["-DROBOT_FEWER_HEADERS"], None)),
        (is_cpp, (library, Some(NO_LIBRARY_CHECKS))),
        (cfg!(target_os = "linux"), (&KEEP_STDERR, Some(NO_STDERR))),
        (true, (&[FILL_VARIABLES], Some(NO_FILLING))),
        (is_mingw, (&["-Wp,-fsanitize=bounds"], Some(NO_BOUNDS))),
        (!is_mingw && static_kib <= FIXED_ADDRESS_KIB, (&["-no-pie"], None)),
        (!is_mingw, (&CHECK_LAST_MEMBER[..1], None)),
    ];
    all.into_iter().filter_map(|(is_wanted, extra)| is_wanted.then_some(extra)).collect()
}

/// A `report` from MinGW, with places in the source for the offsets of its frames.
pub fn symbolize(runner: &mut Runner, build: &Compiled, report: &str) -> Option<String> {
    let (start, _) = report.split_once(RAW_FRAME).filter(|_| is_mingw(&build.recipe))?;
    let mut command = build.command.clone();
    let addr2line = build.recipe.compiler.folder()?.join("addr2line.exe");
    command.words.splice(..0, [addr2line.into(), "-i".into(), "-j.text".into(), "-e".into()]);
    let offsets = report.lines().filter_map(|it| it.strip_prefix(RAW_FRAME));
    command.words.extend(offsets.map(OsString::from));
    let places = fs::read(&runner.run_tool(&command, COMPILER_LIMITS).ok()?.stdout).ok()?;
    // It mixes the two separators.
    let places = String::from_utf8_lossy(&places).replace('\\', "/");
    let places = places.replace(&build.source_path.replace('\\', "/"), &build.source_path);
    Some(start.to_owned() + &String::from_iter(places.lines().map(|it| format!("    #0 {it}\n"))))
}
