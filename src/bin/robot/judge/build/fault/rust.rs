//! Rust's panics.

use super::cause::{Cause, Fault};
use super::report::{between, locate, quote};
use crate::base::tr;

pub fn parse(stderr: &str, source_path: &str) -> Option<Fault> {
    let Some((_, report)) = stderr.split_once(" panicked at ") else {
        let fault = Fault { line: None, caller: None, cause: Cause::stack_overflow() };
        return stderr.contains("has overflowed its stack").then_some(fault);
    };
    // A second panic only passes on the first, from the thread that waited for it.
    let report = report.split(" panicked at ").next()?;
    let message = report.lines().nth(1).unwrap_or_default();
    Some(locate(cause(message), report.lines(), source_path))
}

fn cause(message: &str) -> Cause {
    if let Some(index) = between(message, "but the index is ", "\n")
        && let Ok(index) = index.parse::<u64>()
    {
        let size = between(message, "the len is ", " ").and_then(|size| size.parse().ok());
        return Cause::index(index.cast_signed(), size, ["an array or Vec", "数组或 Vec "]);
    }
    let message = quote(message);
    Cause::Other(if message.starts_with("attempt to ") && message.ends_with(" with overflow") {
        tr!(
            "the result does not fit in its type ({message})",
            "运算结果超出了类型的范围（{message}）"
        )
    } else {
        tr!("it panics: {message}", "程序发生 panic：{message}")
    })
}
