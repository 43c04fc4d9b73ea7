//! Looking at a file before it is run as it is.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};

use super::failure::{BuildFailure, Built};
use crate::base::{Text, shell_word, tr};
use crate::files::{FileKind, HEAD_BYTES, Language};
use crate::process::may_run;

/// Refuses a file that the system cannot run. On some drives every file has its execute bit, and the
/// system would hand any of them to the shell.
pub fn check(path: &Path) -> Built<()> {
    why_not_runnable(path).map_or(Ok(()), |why| Err(BuildFailure::new(path, why)))
}

fn why_not_runnable(path: &Path) -> Option<Text> {
    let head = read_start(path, HEAD_BYTES);
    let kind = FileKind::of(path, &head);
    let is_java_class = path.extension().is_some_and(|extension| extension == "class");
    let is_program = kind == Some(FileKind::Program) && !is_java_class;
    if cfg!(windows) {
        return (!may_run(path)).then(|| not_a_program(path, kind));
    } else if head.starts_with(b"MZ") && head.contains(&0) {
        return Some(tr!(
            "is a Windows program; give its source file instead",
            "是 Windows 程序；请改用它的源文件"
        ));
    } else if let Some(script) = String::from_utf8_lossy(&head).strip_prefix("#!") {
        let line = script.split('\n').next().unwrap_or_default();
        if line.ends_with('\r') {
            return Some(tr!(
                "has Windows line ends (CR LF), so its #! line names no interpreter; save it with LF line ends",
                "使用 Windows 换行符（CR LF），系统找不到 #! 行里的解释器；请改用 LF 换行符保存"
            ));
        }
        if let Some(lost) = line.split_whitespace().next().filter(|it| !Path::new(it).exists()) {
            return Some(tr!(
                "needs the interpreter {lost}, which is not installed; correct its #! line",
                "需要解释器 {lost}，但本机没有安装；请修改它的 #! 行"
            ));
        }
    } else if !(is_program || may_run(path) && is_shell_script(path, kind)) {
        return Some(not_a_program(path, kind));
    }
    let command = format!("chmod +x {}", shell_word(path));
    (!may_run(path)).then(|| {
        tr!("has no permission to run; allow it with {command}", "没有执行权限；请先执行 {command}")
    })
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

fn not_a_program(path: &Path, kind: Option<FileKind>) -> Text {
    let what = match kind {
        Some(FileKind::Source(Some(_))) => {
            tr!("is a source file, not a command", "是源文件，不是命令")
        }
        Some(FileKind::Source(None) | FileKind::Program) | None => tr!(
            "is neither an executable nor a C++, C, Rust or Python file",
            "既不是可执行文件，也不是 C++、C、Rust 或 Python 源文件"
        ),
        Some(kind) => tr!("is {}, not a program", "是{}，不是程序", kind),
    };
    let stem = path.with_extension("");
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let advice = match extension.as_str() {
        _ if Language::of(path).is_some() => {
            tr!("give it without -- before it", "请去掉它前面的 --")
        }
        _ if Language::of(&stem).is_some() => tr!("rename it to {}", "请把它改名为 {}", stem),
        "in" => tr!(
            "a test goes after --tests (judge) or --from (stress)",
            "测试点要写在 --tests（judge）或 --from（stress）之后"
        ),
        "java" | "class" => tr!(
            "a command goes after --, as in: -- java -cp . Main",
            "命令要写在 -- 之后，例如：-- java -cp . Main"
        ),
        "txt" => tr!(
            "give a source file its usual extension, such as .cpp",
            "源文件请使用通常的扩展名，如 .cpp"
        ),
        _ => tr!("a command goes after --", "命令要写在 -- 之后"),
    };
    tr!("{}; {}", "{}；{}", what, advice)
}

pub fn has_sanitizer(path: &Path) -> bool {
    // Spelled out, these names would be found in `robot` itself.
    contains(path, &["asan", "tsan", "msan", "lsan", "hwasan"].map(|it| format!("__{it}_init\0")))
}

/// Whether the program has one of these symbols or strings.
pub fn contains(path: &Path, texts: &[impl AsRef<[u8]>]) -> bool {
    let bytes = read_start(path, 16 << 20);
    texts.iter().any(|text| memchr::memmem::find(&bytes, text.as_ref()).is_some())
}

/// The memory that a program has before it starts: its code and its global variables. It is 0 for
/// anything but a 64-bit little-endian ELF file or a Windows program.
pub fn static_kib(path: &Path) -> u64 {
    loaded_bytes(&read_start(path, HEAD_BYTES)).unwrap_or(0) / 1024
}

/// The offsets are those of `Elf64_Ehdr` and `Elf64_Phdr` in elf(5), and of `e_lfanew` and
/// `SizeOfImage` in Microsoft's PE format.
fn loaded_bytes(head: &[u8]) -> Option<u64> {
    const LOADED: [u8; 4] = 1u32.to_le_bytes();
    const SEGMENT_BYTES: usize = 56;
    let number = |bytes: &[u8], offset: usize| {
        Some(u64::from_le_bytes(*bytes.get(offset..)?.first_chunk()?))
    };
    if head.starts_with(b"MZ") {
        let signature = number(head, 60)? as u32 as usize;
        return Some((number(head, signature + 80)? as u32).into());
    } else if !head.starts_with(b"\x7fELF\x02\x01") {
        return None;
    }
    let table = head.get(number(head, 32)? as usize..)?;
    let count = number(head, 56)? as u16;
    let segments = table.chunks_exact(SEGMENT_BYTES).take(count.into());
    let loaded = segments.filter(|segment| segment.starts_with(&LOADED));
    loaded.filter_map(|segment| number(segment, 40)).reduce(u64::saturating_add)
}
