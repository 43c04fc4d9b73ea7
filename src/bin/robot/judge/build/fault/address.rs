//! The address sanitizer's reports.

use super::cause::Cause;
use super::report::{between, first_header};
use crate::base::{Text, tr};
use crate::judge::build::diagnostics::contains_any;

/// The library functions that a report may start in, by a part of their inner names.
const FUNCTIONS: [&str; 8] =
    ["scanf", "printf", "memset", "memcpy", "memmove", "fread", "fwrite", "fgets"];

/// What some memory was allocated for.
#[derive(Clone, Copy, PartialEq)]
enum Owner {
    Vector,
    /// An element of a set, a map or a list.
    Node,
    Other,
}

/// None if the report is about the sanitizer itself.
pub fn cause(report: &str) -> Option<Cause> {
    let function = library_function(report);
    let writes = report.contains("WRITE");
    let verb = if writes { tr!("writes", "写入") } else { tr!("reads", "读取") };
    let access = match function {
        Some(function) => tr!("{function} {}", "{function} {}", verb),
        None => tr!("it {}", "{}", verb),
    };
    let kind = between(report, "AddressSanitizer: ", " ")?.trim_end_matches(':');
    Some(Cause::Other(match (kind, owner(report)) {
        _ if kind.contains("-buffer-") => return Some(overrun(report, kind, access)),
        ("container-overflow", Owner::Vector) => {
            tr!("{} past the end of a vector", "{}了 vector 末尾之后的位置", access)
        }
        ("container-overflow", _) => {
            tr!("{} past the end of a container", "{}了容器末尾之后的位置", access)
        }
        ("heap-use-after-free", Owner::Vector) => tr!(
            "{} memory that was freed; a vector frees its old memory when it grows",
            "{}了已释放的内存；vector 扩容时会释放原来的内存",
            access
        ),
        ("heap-use-after-free", Owner::Node) => tr!(
            "{} an element of a set, map or list that was erased; its iterators end with it",
            "{}了 set、map 或 list 中已删除的元素；元素删除后，它的迭代器随即失效",
            access
        ),
        ("heap-use-after-free", _) => tr!("{} memory that was freed", "{}了已释放的内存", access),
        ("stack-use-after-scope" | "stack-use-after-return", _) => {
            tr!("{} a local variable that no longer exists", "{}了已经不存在的局部变量", access)
        }
        ("SEGV", _) if report.contains("points to the zero page") => {
            tr!("{} through a null pointer", "{}时用了空指针", access)
        }
        ("SEGV" | "BUS" | "unknown-crash", _) => tr!(
            "{} an invalid address: an index is far out of range, or a pointer is wrong",
            "{}了非法地址：下标严重越界，或指针有误",
            access
        ),
        ("ILL" | "TRAP", _) => tr!(
            "it is stopped by a trap, or by an instruction that this CPU lacks",
            "程序执行了陷阱指令，或本机 CPU 不支持的指令"
        ),
        ("attempting", _) => tr!(
            "it frees memory twice, or memory that it did not allocate",
            "重复释放内存，或释放了不是自己申请的内存"
        ),
        ("negative-size-param", _) => tr!(
            "a range ends before it starts, or a size is negative",
            "区间的终点在起点之前，或长度为负数"
        ),
        ("memcpy-param-overlap", _) => {
            tr!("memcpy copies between ranges that overlap", "memcpy 的源区间和目标区间有重叠")
        }
        ("FPE", _) => return Some(Cause::division_by_zero()),
        ("stack-overflow", _) => return Some(Cause::stack_overflow()),
        ("requested" | "allocator" | "out", _) => {
            return Some(Cause::NoRoom(tr!(
                "it asks for more memory than there is",
                "申请的内存太大，无法分配"
            )));
        }
        _ => return None,
    }))
}

fn library_function(report: &str) -> Option<&'static str> {
    let frame = report.lines().find(|frame| frame.contains("_interceptors"))?;
    let function = between(frame, " in ", " ")?;
    FUNCTIONS.into_iter().find(|name| function.contains(name))
}

/// From the trace of the call that freed the memory, or else of the one that allocated it.
fn owner(report: &str) -> Owner {
    let headers = [
        (Owner::Vector, &["vector"][..]),
        (Owner::Node, &["tree", "hash", "list"]),
        (Owner::Other, &["string", "deque"]),
    ];
    first_header(between(report, " here:\n", "\n\n").unwrap_or_default(), &headers)
        .unwrap_or(Owner::Other)
}

/// From the line that places the address, which has one of these forms:
///
/// ```text
/// 0x.. is located 0 bytes to the right of global variable 'a' defined in .. of size 20
/// [32, 52) 'a' (line 5) <== Memory access at offset 52 overflows this variable
/// 0x.. is located 0 bytes to the right of 20-byte region
/// ```
fn overrun(report: &str, kind: &str, access: Text) -> Cause {
    let is_before =
        |line: &str| contains_any(line, &[" to the left of ", " bytes before ", "underflows"]);
    let signs = ["global variable '", "<== Memory access", "-byte region"];
    // An address between two variables has a line for each, and overruns are the more common.
    let lines = report.lines().filter(|line| contains_any(line, &signs));
    let line = lines.min_by_key(|line| is_before(line)).unwrap_or_default();
    let number = |text, start, end| between(text, start, end)?.parse::<u64>().ok();
    let array = match (
        kind.split('-').next(),
        between(line, "'", "'").filter(|name| !name.starts_with(['*', '<'])),
    ) {
        (Some("global"), Some(name)) => tr!("the array {name}", "数组 {name} "),
        (Some("global"), None) => tr!("a global array", "某个全局数组"),
        (Some("heap"), _) if owner(report) == Owner::Vector => {
            tr!("a vector or other allocated array", "某个 vector ")
        }
        (Some("heap"), _) => tr!("an allocated array", "某个动态数组"),
        (_, Some(name)) => tr!("the local variable {name}", "局部变量 {name} "),
        (_, None) => tr!("a local array", "某个局部数组"),
    };
    if is_before(line) {
        return Cause::Other(tr!(
            "{} before the start of {}",
            "{}了{}开头之前的位置",
            access,
            array
        ));
    }
    let region = || line.split(' ').find_map(|word| word.strip_suffix("-byte")?.parse().ok());
    let local = || number(line, ", ", ")")?.checked_sub(number(line, "[", ",")?);
    let room = match (
        number(line, " of size ", " ").or_else(region).or_else(local),
        number(report, " of size ", " "),
    ) {
        (Some(all), Some(one @ (4 | 8))) if all % one == 0 => {
            tr!(", which has room for {} such numbers", "：只能存 {} 个数", all / one)
        }
        (Some(all), _) => tr!(", which has {all} bytes", "：只有 {all} 字节"),
        (None, _) => Text::default(),
    };
    let words = tr!("{} past the end of {}{}", "{}时越界，{}开小了{}", access, array, room);
    if kind.starts_with("heap") { Cause::Other(words) } else { Cause::Overrun(None, words) }
}
