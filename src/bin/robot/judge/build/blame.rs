//! Deciding whether the source or the machine made a build fail.

use std::io::ErrorKind;
use std::path::Path;
use std::time::Duration;

use super::diagnostics::Diagnostics;
use super::failure::{BuildFailure, Excess, Reason};
use crate::process::{Ending, HostError, Limits, MemoryCount, Report};

pub const COMPILER_LIMITS: Limits = Limits {
    cpu: Duration::from_secs(30),
    overtime: Duration::ZERO,
    memory_kib: 2 << 20,
    memory_count: MemoryCount::Touched,
    stack_kib: 256 << 10,
    output_bytes: 1 << 30,
};
/// More than building a contest program takes. A machine that cannot give this much is at fault, and
/// so is a source that needs more than this and than the machine has.
const FAIR_MEMORY_KIB: u64 = 700 << 10;
const FAIR_BYTES: u64 = 64 << 20;

/// Why the source with this `name` was not built in `folder`.
pub fn failure(
    name: &Path,
    folder: &Path,
    report: &Report,
    diagnostics: &Diagnostics,
) -> Result<BuildFailure, HostError> {
    let failure = |reason| BuildFailure::new(name, reason, None);
    if let Some(excess) = excess(report, diagnostics) {
        return Ok(failure(Reason::CompilerStopped(excess)));
    }
    if !diagnostics.blames_source() {
        check_machine(folder, report, diagnostics.complaint_about_machine())?;
    }
    let first_error = diagnostics.first_error();
    let is_too_large = diagnostics.says_array_is_too_large();
    let failure = failure(if is_too_large { Reason::ArrayTooLarge } else { Reason::CompileError });
    // What a linker says of a large array would only confuse.
    if is_too_large && first_error.as_ref().is_none_or(|error| error.line.is_none()) {
        return Ok(failure);
    }
    let (errors, more_errors) = diagnostics.errors();
    let errors = errors.replace(diagnostics.source_path, &failure.name);
    Ok(BuildFailure { first_error, errors, more_errors, ..failure })
}

fn excess(report: &Report, diagnostics: &Diagnostics) -> Option<Excess> {
    // On a full disk the compiler cannot even write why it failed.
    let ran_out = diagnostics.complaint_about_machine().is_some()
        || diagnostics.first_error().is_none()
        || report.ending == Ending::OutOfSystemMemory;
    match report.ending {
        Ending::Stalled => Some(Excess::Waiting),
        _ if ran_out && report.memory_kib > FAIR_MEMORY_KIB => Some(Excess::TimeOrMemory),
        Ending::Stopped => Some(Excess::TimeOrMemory),
        _ if ran_out && report.written_bytes > FAIR_BYTES => Some(Excess::Disk),
        _ => None,
    }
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
        None if matches!(report.ending, Ending::Signalled(libc::SIGKILL | libc::SIGTERM)) => {}
        None => return Ok(()),
    }
    Err(HostError::CompilerFailed { message: complaint })
}
