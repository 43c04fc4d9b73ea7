//! What a fault is.

use serde::{Deserialize, Serialize};

use crate::base::{Text, message, tr};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    pub line: Option<u32>,
    /// The line that called the function with the fault.
    pub caller: Option<u32>,
    pub cause: Cause,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    Index {
        index: i64,
        size: Option<i64>,
        container: Container,
    },
    /// An access past the end of a global or local array, by an index that is not known.
    Overrun(Text),
    DivisionByZero,
    StackOverflow,
    HugeAllocation,
    Other(Text),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Container {
    Array,
    Vector,
    Deque,
    Slice,
    Unknown,
}

message!(Fault {
    Self { caller: Some(line), cause, .. } => "{}; called from line {line}", "{}；由第 {line} 行调用", cause;
    Self { cause, .. } => cause;
});

message!(Cause {
    Self::Index { index, size: Some(0), container } =>
        "index {index} is {} of {} that is empty", "{1}越界：里面没有元素，却访问了下标 {index}{0}",
        side(*index), container;
    Self::Index { index, size: Some(size), container } =>
        "index {index} is {} of {} of {size}", "{1}越界：只有 {size} 个元素，却访问了下标 {index}{0}",
        side(*index), container;
    Self::Index { index, container, .. } =>
        "index {index} is {} of {}", "{1}越界：访问了下标 {index}{0}", side(*index), container;
    Self::DivisionByZero => "it divides by zero", "除数为 0";
    Self::StackOverflow =>
        "the stack overflows: the recursion does not end, or a local array is too large",
        "栈溢出：递归没有终止，或局部数组太大";
    Self::HugeAllocation => "it asks for more memory than there is", "申请的内存太大，无法分配";
    Self::Overrun(words) | Self::Other(words) => words;
});

message!(Container {
    Self::Array => "an array", "数组";
    Self::Vector => "a vector", "vector ";
    Self::Deque => "a deque", "deque ";
    Self::Slice => "an array or Vec", "数组或 Vec ";
    Self::Unknown => "a container", "容器";
});

fn side(index: i64) -> Text {
    if index < 0 { tr!("before the start", "（负数）") } else { tr!("past the end", "") }
}
