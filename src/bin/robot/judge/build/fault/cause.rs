//! What a fault is.

use serde::{Deserialize, Serialize};

use crate::base::{Text, Words, message, tr};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    pub line: Option<u32>,
    /// The line that called the function with the fault.
    pub caller: Option<u32>,
    pub cause: Cause,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cause {
    /// An access past the end of a global or local array, with its index if that is known.
    Overrun(Option<i64>, Text),
    /// The stack or the heap is too small.
    NoRoom(Text),
    Other(Text),
}

pub const ARRAY: Words = ["an array", "数组"];

impl Cause {
    pub fn index(index: i64, size: Option<i64>, container: Words) -> Self {
        let (side, sign) =
            if index < 0 { ("before the start", "（负数）") } else { ("past the end", "") };
        let room = match size {
            Some(0) => tr!(" that is empty", "里面没有元素，却"),
            Some(size) => tr!(" of {size}", "只有 {size} 个元素，却"),
            None => Text::default(),
        };
        let words = tr!(
            "index {index} is {side} of {}{}",
            "{}越界：{}访问了下标 {index}{sign}",
            container,
            room
        );
        let is_overrun = container == ARRAY && size.is_some_and(|size| index >= size);
        if is_overrun { Self::Overrun(Some(index), words) } else { Self::Other(words) }
    }

    pub fn division_by_zero() -> Self {
        Self::Other(tr!("it divides by zero", "除数为 0"))
    }

    pub fn stack_overflow() -> Self {
        Self::NoRoom(tr!(
            "the stack overflows: the recursion does not end, or a local array is too large",
            "栈溢出：递归没有终止，或局部数组太大"
        ))
    }
}

message!(Fault {
    Self { caller, cause: Cause::Overrun(_, words) | Cause::NoRoom(words) | Cause::Other(words), .. } =>
        "{}{}", "{}{}", words, caller.map(|line| tr!("; called from line {line}", "；由第 {line} 行调用"));
});
