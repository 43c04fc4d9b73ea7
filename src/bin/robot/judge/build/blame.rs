//! Deciding whether the source or the machine made a build fail.

use std::io::ErrorKind;
use std::path::Path;
use std::time::Duration;

use super::diagnostics::{Diagnostics, contains_any};
use super::failure::{BuildFailure, Built};
use super::hints::hint;
use super::source::Source;
use crate::base::{Text, tr};
use crate::process::{CrashKind, Ending, HostError, Limits, MemoryCount, Report, free_bytes};

pub const COMPILER_LIMITS: Limits = Limits {
    cpu: Duration::from_secs(30),
    overtime: Duration::ZERO,
    memory_kib: 2 << 20,
    memory_count: MemoryCount::Touched,
    stack_kib: 256 << 10,
    output_bytes: 1 << 30,
    watches_files: false,
};
/// More than building a contest program takes. A machine that cannot give this much is at fault, and
/// so is a source that needs more than this and than the machine has.
const FAIR_MEMORY_KIB: u64 = 700 << 10;
const FAIR_BYTES: u64 = 64 << 20;

/// Why `source` was not built in `folder`.
pub fn failure(
    source: &Source,
    folder: &Path,
    report: &Report,
    diagnostics: &Diagnostics,
) -> Result<Box<BuildFailure>, HostError> {
    let name = &source.name;
    if let Some(excess) = excess(folder, report, diagnostics) {
        return Ok(BuildFailure::new(name, because(excess)));
    }
    if !diagnostics.blames_source() {
        check_machine(folder, report, diagnostics.complaint_about_machine())?;
    }
    let mut failure = BuildFailure::new(name, tr!("does not compile", "编译失败"));
    failure.is_compile_error = !diagnostics.says_array_is_too_large();
    let first_error = diagnostics.first_error();
    let advice = hint(source, diagnostics);
    if !failure.is_compile_error {
        failure.reason = because(tr!(
            "an array is too large (global arrays must stay under 2 GiB in all)",
            "数组开得太大（全局数组合计必须小于 2 GiB）"
        ));
        // What a linker says of a large array would only confuse.
        if first_error.as_ref().is_none_or(|error| error.line.is_none()) {
            return Ok(failure);
        }
    }
    let (errors, more_errors) = diagnostics.errors();
    let errors = errors.replace(diagnostics.source_path, &failure.name);
    Ok(Box::new(BuildFailure { first_error, errors, more_errors, advice, ..*failure }))
}

/// What the source made the compiler take too much of.
fn excess(folder: &Path, report: &Report, diagnostics: &Diagnostics) -> Option<Text> {
    // On a full disk the compiler cannot even write why it failed.
    let ran_out = diagnostics.complaint_about_machine().is_some()
        || diagnostics.first_error().is_none()
        || report.ending == Ending::OutOfSystemMemory;
    // An assembler skips over zeros, so it can reach the limit on a file's size with little written.
    let is_too_long = diagnostics
        .complaint_about_machine()
        .is_some_and(|it| contains_any(&it, &["File size limit", "File too large"]))
        && HostError::check_space(folder, FAIR_BYTES as usize).is_ok();
    if report.ending == Ending::Stalled {
        Some(tr!(
            "the compiler kept waiting; does the source include a pipe or a device?",
            "编译器一直在等待；源文件是不是包含了管道或设备文件？"
        ))
    } else if report.ending == Ending::Stopped || ran_out && report.memory_kib > FAIR_MEMORY_KIB {
        Some(tr!("the compiler took too much time or memory", "编译用时过长或占用内存过多"))
    } else if is_too_long || ran_out && report.written_bytes > FAIR_BYTES {
        Some(too_much_written())
    } else {
        None
    }
}

/// Fails if the `program` that was built is so large that it leaves no room for its runs.
pub fn check_size(source: &Source, program: &Path) -> Built<()> {
    let is_huge = program.metadata().is_ok_and(|file| file.len() > FAIR_BYTES);
    if is_huge && free_bytes(program).is_some_and(|bytes| bytes < 2 * FAIR_BYTES) {
        return Err(BuildFailure::new(&source.name, because(too_much_written())));
    }
    Ok(())
}

fn because(why: Text) -> Text {
    tr!("does not compile: {}", "编译失败：{}", why)
}

fn too_much_written() -> Text {
    tr!(
        "the compiler wrote too much; is a large global array given initial values?",
        "编译生成的文件太大；是不是给很大的全局数组赋了初值？"
    )
}

fn check_machine(
    folder: &Path,
    report: &Report,
    complaint: Option<String>,
) -> Result<(), HostError> {
    HostError::check_run(report, COMPILER_LIMITS)?;
    // The compiler has removed its files, so there is room for those again.
    HostError::check_space(folder, report.written_bytes.min(FAIR_BYTES) as usize + (8 << 20))?;
    match &complaint {
        Some(line) if line.contains("No space left") => {
            return Err(HostError::of_writing(ErrorKind::StorageFull.into()));
        }
        Some(line) if line.contains("memory") || line.contains("failed to map") => {
            HostError::check_address_space(COMPILER_LIMITS)?
        }
        Some(_) => {}
        None if report.ending.crash_kind() == Some(CrashKind::Killed) => {}
        None => return Ok(()),
    }
    Err(compiler_failed(complaint))
}

/// A part of it is missing, is killed or runs out of something. The `message` is its own.
pub fn compiler_failed(message: Option<String>) -> HostError {
    let message = message.map(|message| tr!(": {message}", "：{message}"));
    HostError(tr!(
        "the compiler fails on this machine, through no fault of the program{}",
        "本机的编译器无法正常工作，这不是程序的问题{}",
        message
    ))
}
