//! Looking at a file before it is run as it is.

use std::fs::{self, File};
use std::io::Read;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};

use super::failure::{Advice, BuildFailure, Reason};
use crate::base::error::Result;
use crate::base::text::shell_word;
use crate::files::kind::{FileKind, HEAD_BYTES};
use crate::files::source::Language;

/// Refuses a file that the system cannot run. On some drives every file has its execute bit, and the
/// system would hand any of them to the shell.
pub fn check(path: &Path) -> Result<()> {
    let Some((reason, advice)) = not_judged(path) else { return Ok(()) };
    Err(BuildFailure::new(path, reason, Some(advice)).into())
}

fn not_judged(path: &Path) -> Option<(Reason, Advice)> {
    let head = read_start(path, HEAD_BYTES);
    let kind = FileKind::of(path, &head);
    let may_run = fs::metadata(path).is_ok_and(|file| file.permissions().mode() & 0o111 != 0);
    let is_java_class = path.extension().is_some_and(|extension| extension == "class");
    let is_program = kind == Some(FileKind::Program) && !is_java_class;
    if head.starts_with(b"MZ") && head.contains(&0) {
        return Some((Reason::WindowsProgram, Advice::GiveSource));
    } else if let Some(script) = String::from_utf8_lossy(&head).strip_prefix("#!") {
        let line = script.split('\n').next().unwrap_or_default();
        if line.ends_with('\r') {
            return Some((Reason::WindowsLineEnds, Advice::SaveWithLf));
        }
        if let Some(lost) = line.split_whitespace().next().filter(|it| !Path::new(it).exists()) {
            return Some((
                Reason::NoInterpreter { interpreter: lost.into() },
                Advice::CorrectInterpreter,
            ));
        }
    } else if !(is_program || may_run && is_shell_script(path, kind)) {
        let reason = match kind {
            Some(FileKind::Source(Some(_))) => Reason::SourceAsCommand,
            Some(FileKind::Source(None) | FileKind::Program) | None => Reason::UnknownKind,
            Some(kind) => Reason::NotProgram { kind },
        };
        return Some((reason, advice(path)));
    }
    (!may_run)
        .then(|| (Reason::NoPermission, Advice::AllowRunning { quoted_path: shell_word(path) }))
}

fn read_start(path: &Path, most: usize) -> Vec<u8> {
    let mut head = Vec::new();
    if let Ok(file) = File::open(path) {
        let _may_be_short = file.take(most as u64).read_to_end(&mut head);
    }
    head
}

/// A script without a `#!` line must be named like one, and the shell must be able to parse it.
fn is_shell_script(path: &Path, kind: Option<FileKind>) -> bool {
    let mut parse_only = Command::new("sh");
    parse_only.args(["-n", "--"]).arg(path).stdin(Stdio::null()).stderr(Stdio::null());
    kind.is_none()
        && path.extension().is_none_or(|extension| extension == "sh")
        && parse_only.status().is_ok_and(|status| status.success())
}

fn advice(path: &Path) -> Advice {
    let stem = path.with_extension("");
    match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        _ if Language::of(path).is_some() => Advice::LeaveOutDashes,
        _ if Language::of(&stem).is_some() => Advice::Rename { name: stem.display().to_string() },
        "in" => Advice::GiveAsTest,
        "java" | "class" => Advice::GiveAsJavaCommand,
        "txt" => Advice::UseSourceExtension,
        _ => Advice::GiveAsCommand,
    }
}

pub fn has_sanitizer(path: &Path) -> bool {
    // Spelled out, these names would be found in `robot` itself.
    has_symbol(path, &["asan", "tsan", "msan", "lsan", "hwasan"].map(|it| format!("__{it}_init\0")))
}

/// Whether it uses the namespace of Clang's own library.
pub fn has_libcxx(path: &Path) -> bool {
    has_symbol(path, &["St3__1".into()])
}

fn has_symbol(path: &Path, names: &[String]) -> bool {
    let bytes = read_start(path, 16 << 20);
    names.iter().any(|name| memchr::memmem::find(&bytes, name.as_bytes()).is_some())
}

/// The memory that a program has before it starts: its code and its global variables. It is 0 for
/// anything but a 64-bit little-endian ELF file.
pub fn static_kib(path: &Path) -> u64 {
    loaded_bytes(&read_start(path, HEAD_BYTES)).unwrap_or(0) / 1024
}

/// The offsets are those of `Elf64_Ehdr` and `Elf64_Phdr` in elf(5).
fn loaded_bytes(head: &[u8]) -> Option<u64> {
    const LOADED: [u8; 4] = 1u32.to_le_bytes();
    const SEGMENT_BYTES: usize = 56;
    let number = |bytes: &[u8], offset: usize| {
        Some(u64::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
    };
    if !head.starts_with(b"\x7fELF\x02\x01") {
        return None;
    }
    let table = head.get(number(head, 32)? as usize..)?;
    let count = number(head, 56)? as u16;
    let segments = table.chunks_exact(SEGMENT_BYTES).take(count.into());
    let loaded = segments.filter(|segment| segment.starts_with(&LOADED));
    loaded.filter_map(|segment| number(segment, 40)).reduce(u64::saturating_add)
}
