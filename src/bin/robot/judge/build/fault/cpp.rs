//! The reports of a sanitizer build of C or C++.

use super::address;
use super::cause::{ARRAY, Cause, Fault};
use super::report::{between, first_header, locate, quote};
use crate::base::{Words, excerpt, tr};

const UNDEFINED: &str = ": runtime error: ";
const ADDRESS: &str = "ERROR: AddressSanitizer: ";

pub fn parse(stderr: &str, source_path: &str) -> Option<Fault> {
    let start = stderr.find(UNDEFINED).or_else(|| stderr.find(ADDRESS))?;
    let line_start = stderr[..start].rfind('\n').map_or(0, |end| end + 1);
    let (before, report) = stderr.split_at(line_start);
    let first_line = report.lines().next()?;
    let cause = match first_line.split_once(UNDEFINED) {
        Some((place, what)) => undefined_behaviour(what, place.contains(source_path)),
        None if first_line.contains("ABRT") => abort(before, container(report)),
        None => address::cause(report)?,
    };
    // Later traces tell where the memory came from.
    let is_frame = |line: &&str| line.trim_start().starts_with('#');
    let frames = report.lines().skip_while(|line| !is_frame(line)).take_while(is_frame);
    // The first line may give a more exact place in the function of the first frame.
    let own_frames = frames.filter(|frame| frame.contains(source_path));
    let callers = own_frames.skip(usize::from(first_line.contains(source_path)));
    let fault = locate(cause, [first_line].into_iter().chain(callers), source_path);
    // A crash outside the program is the sanitizer's own, unless the report names some memory.
    (fault.line.is_some() || !first_line.contains("SEGV")).then_some(fault)
}

fn undefined_behaviour(what: &str, is_in_source: bool) -> Cause {
    let mut numbers = what.split([' ', ',']).filter_map(|word| word.parse().ok());
    Cause::Other(if let Some(index) = between(what, "index ", " out of bounds") {
        // Inside a library the index is one of its own, such as that of a word of a bitset.
        let cause = bad_index(index, between(what, "[", "]"), ARRAY);
        return cause.filter(|_| is_in_source).unwrap_or_else(unknown_index);
    } else if what == "division by zero" {
        return Cause::division_by_zero();
    } else if numbers.any(is_filling) || what.starts_with("load of value 254,") {
        tr!("it uses a variable that was never given a value", "使用了未初始化的变量")
    } else if let Some((sum, kind)) = what.split_once(" cannot be represented in type '") {
        let sum = sum.trim_start_matches("signed integer overflow: ");
        let kind = kind.split('\'').next().unwrap_or(kind).replace("long int", "long");
        tr!(
            "{sum} does not fit in the type {kind} (signed overflow)",
            "{sum} 超出了 {kind} 的范围（有符号整数溢出）"
        )
    } else if what.contains("without returning a value") {
        tr!(
            "this function reaches its end without returning a value",
            "这个函数执行到末尾也没有返回值"
        )
    } else {
        tr!("{}", "未定义行为：{}", quote(what))
    })
}

fn unknown_index() -> Cause {
    Cause::Other(tr!("an index is out of range", "下标越界"))
}

fn bad_index(index: &str, size: Option<&str>, container: Words) -> Option<Cause> {
    // An unsigned index that has gone below zero is shown as negative.
    let index = index.parse::<i128>().ok()? as i64;
    let size = size.and_then(|size| size.parse().ok());
    Some(if is_filling(index) {
        Cause::Other(tr!(
            "an index comes from a variable that was never given a value",
            "用未初始化的变量作下标"
        ))
    } else {
        Cause::index(index, size, container)
    })
}

/// GCC fills new variables with the byte 0xfe, and Clang with 0xaa. A counter may have moved on.
fn is_filling(value: i64) -> bool {
    let fillings = |byte| [i64::from_ne_bytes([byte; 8]), i32::from_ne_bytes([byte; 4]).into()];
    [0xfe, 0xaa].into_iter().flat_map(fillings).any(|filling| value.abs_diff(filling) < 1000)
}

fn container(report: &str) -> Words {
    let headers = [
        (["a vector", "vector "], &["vector"][..]),
        (ARRAY, &["array"]),
        (["a deque", "deque "], &["deque"]),
    ];
    first_header(report, &headers).unwrap_or(["a container", "容器"])
}

/// Why the program or a library called `abort`, from what it printed `before` that.
fn abort(before: &str, container: Words) -> Cause {
    let last_lines = Vec::from_iter(before.lines().rev().take(8));
    let after = |start: &str| Some(last_lines.iter().find_map(|line| line.split_once(start))?.1);
    let short = |text: &str| excerpt(text.trim_end_matches("' failed.").as_bytes(), 120);
    let by_brackets = || {
        let (index, size) = after("robot-check: index ")?.split_once(" of ")?;
        bad_index(index, Some(size), container)
    };
    let by_at = || {
        let (index, size) = after("__n (which is ")?.split_once(')')?;
        bad_index(index, between(size, "(which is ", ")"), container)
    };
    // _GLIBCXX_DEBUG wraps its sentence.
    let attempt = between(before, "error: attempt to ", ".").unwrap_or_default();
    let attempt = Vec::from_iter(attempt.split_whitespace()).join(" ");
    let by_debug_mode = || {
        bad_index(between(&attempt, " index ", ",")?, between(&attempt, "holds ", " "), container)
    };
    let has = |phrases: &[&str]| phrases.iter().any(|phrase| after(phrase).is_some());
    let exception =
        after("after throwing an instance of ").or(after("uncaught exception of type "));
    let of_libcxx = after(": assertion ").and_then(|it| it.split(" failed: ").next());
    Cause::Other(if let Some(cause) = by_brackets().or_else(by_at).or_else(by_debug_mode) {
        return cause;
    } else if has(&["empty()' failed", "empty() failed"]) || attempt.contains("empty container") {
        tr!("it takes an element from a container that is empty", "从空的容器里取元素")
    } else if has(&["'__pos <= size()' failed", "failed: string index out of"]) {
        tr!("an index is past the end of a string", "下标越界，超出了字符串的末尾")
    } else if has(&[" index out of bounds", "out-of-bounds access"]) {
        return unknown_index();
    } else if let Some(kind) = exception {
        let message = short(after("what():  ").unwrap_or(kind));
        tr!("an exception is not caught: {message}", "抛出的异常没有被捕获：{message}")
    } else if !attempt.is_empty() {
        tr!("it attempts to {}", "标准库用法有误：attempt to {}", short(&attempt))
    } else if let Some(condition) = after("Assertion `").or(after("Expression: ")) {
        tr!("assert({}) fails", "断言 assert({}) 不成立", short(condition))
    } else if let Some(need) = after("Assertion '").or(of_libcxx) {
        tr!(
            "the standard library is used wrongly: it needs {}",
            "标准库用法有误：必须满足 {}",
            short(need)
        )
    } else {
        tr!("it is stopped by a call of abort", "程序因调用 abort 而终止")
    })
}
