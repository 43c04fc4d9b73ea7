//! What a fault is.

use serde::{Deserialize, Serialize};

use crate::base::message::message;
use crate::process::Access;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fault {
    pub line: Option<u32>,
    /// The line that called the function with the fault.
    pub caller: Option<u32>,
    pub cause: Cause,
}

/// A `message`, `condition` or `sum` is quoted from the program's own report, and a `function` is the
/// library's that made an access for it. An unset value is the filling that a checked build puts in new
/// variables. `OtherAnswer` is a wrong one from that build, where the ordinary one was right.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Cause {
    Index { index: i64, size: Option<i64>, container: Container },
    UnknownIndex,
    StringIndex,
    UnsetIndex,
    EmptyContainer,
    Memory { function: Option<String>, access: Access, target: Target },
    UnsetVariable,
    OtherAnswer,
    SignedOverflow { sum: String, type_name: String },
    DivisionByZero,
    MissingReturn,
    BadFree,
    NegativeSize,
    OverlappingCopy,
    StackOverflow,
    HugeAllocation,
    OtherUndefined { message: String },
    Exception { message: String },
    Assertion { condition: String },
    LibraryAssertion { condition: String },
    Abort,
    Trap,
    RustOverflow { message: String },
    Panic { message: String },
    PythonException { message: String },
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

/// The memory that a wrong access has reached.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Target {
    Outside { array: Array, is_before: bool, size: Option<Size> },
    PastElements(Owner),
    Freed(Owner),
    EndedLocal,
    Null,
    Invalid,
}

/// What some memory was allocated for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Owner {
    Vector,
    /// An element of a set, a map or a list.
    Node,
    Other,
}

/// With its name, if it has one.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Array {
    Global(Option<String>),
    Local(Option<String>),
    Allocated(Owner),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Size {
    Bytes(u64),
    Numbers(u64),
}

impl Cause {
    /// A checked build needs more room than an ordinary one, so these alone prove nothing.
    pub fn is_lack_of_room(&self) -> bool {
        matches!(self, Self::StackOverflow | Self::HugeAllocation)
    }
}

message!(Fault {
    this =>
        {
            match this.caller {
                Some(caller) => format!("{}; called from line {caller}", this.cause.en()),
                None => this.cause.en(),
            }
        },
        {
            match this.caller {
                Some(caller) => format!("{}；由第 {caller} 行调用", this.cause.zh()),
                None => this.cause.zh(),
            }
        };
});

message!(Cause {
    Self::Index { index, size, container } =>
        { bad_index_en(*index, *size, *container) }, { bad_index_zh(*index, *size, *container) };
    Self::UnknownIndex => "an index is out of range", "下标越界";
    Self::StringIndex => "an index is past the end of a string", "下标越界，超出了字符串的末尾";
    Self::UnsetIndex =>
        "an index comes from a variable that was never given a value", "用未初始化的变量作下标";
    Self::EmptyContainer =>
        "it takes an element from a container that is empty", "从空的容器里取元素";
    Self::Memory { function, access, target } =>
        {
            let verb = match access {
                Access::Read => "reads",
                Access::Write => "writes",
            };
            format!("{} {verb} {}", function.as_deref().unwrap_or("it"), memory_en(target))
        },
        {
            let verb = match access {
                Access::Read => "读取",
                Access::Write => "写入",
            };
            match function {
                Some(function) => format!("{function} {}", memory_zh(verb, target)),
                None => memory_zh(verb, target),
            }
        };
    Self::UnsetVariable =>
        "it uses a variable that was never given a value", "使用了未初始化的变量";
    Self::OtherAnswer =>
        "the answer turns wrong when new variables hold garbage, so it \
         seems to use one that was never given a value (or to depend on chance)",
        "把新变量填上垃圾值后答案就错了，很可能使用了未初始化的变量（或者结果带有随机性）";
    Self::SignedOverflow { sum, type_name } =>
        "{sum} does not fit in the type {type_name} (signed overflow)",
        "{sum} 超出了 {type_name} 的范围（有符号整数溢出）";
    Self::DivisionByZero => "it divides by zero", "除数为 0";
    Self::MissingReturn =>
        "this function reaches its end without returning a value", "这个函数执行到末尾也没有返回值";
    Self::BadFree =>
        "it frees memory twice, or memory that it did not allocate",
        "重复释放内存，或释放了不是自己申请的内存";
    Self::NegativeSize =>
        "a range ends before it starts, or a size is negative",
        "区间的终点在起点之前，或长度为负数";
    Self::OverlappingCopy =>
        "memcpy copies between ranges that overlap", "memcpy 的源区间和目标区间有重叠";
    Self::StackOverflow =>
        "the stack overflows: the recursion does not end, or a local array is too large",
        "栈溢出：递归没有终止，或局部数组太大";
    Self::HugeAllocation => "it asks for more memory than there is", "申请的内存太大，无法分配";
    Self::OtherUndefined { message } => { message.clone() }, "未定义行为：{message}";
    Self::Exception { message } =>
        "an exception is not caught: {message}", "抛出的异常没有被捕获：{message}";
    Self::Assertion { condition } => "assert({condition}) fails", "断言 assert({condition}) 不成立";
    Self::LibraryAssertion { condition } =>
        "the standard library is used wrongly: it needs {condition}",
        "标准库用法有误：必须满足 {condition}";
    Self::Abort => "it is stopped by a call of abort", "程序因调用 abort 而终止";
    Self::Trap =>
        "it is stopped by a trap, or by an instruction that this CPU lacks",
        "程序执行了陷阱指令，或本机 CPU 不支持的指令";
    Self::RustOverflow { message } =>
        "the result does not fit in its type ({message})", "运算结果超出了类型的范围（{message}）";
    Self::Panic { message } => "it panics: {message}", "程序发生 panic：{message}";
    Self::PythonException { message } => "it stops with {message}", "程序因异常而终止：{message}";
});

fn bad_index_en(index: i64, size: Option<i64>, container: Container) -> String {
    let container = match container {
        Container::Array => "an array",
        Container::Vector => "a vector",
        Container::Deque => "a deque",
        Container::Slice => "an array or Vec",
        Container::Unknown => "a container",
    };
    let start = format!("index {index} is {} of {container}", side(index < 0));
    match size {
        Some(0) => format!("{start} that is empty"),
        Some(size) => format!("{start} of {size}"),
        None => start,
    }
}

fn bad_index_zh(index: i64, size: Option<i64>, container: Container) -> String {
    let container = match container {
        Container::Array => "数组",
        Container::Vector => "vector ",
        Container::Deque => "deque ",
        Container::Slice => "数组或 Vec ",
        Container::Unknown => "容器",
    };
    match size {
        Some(0) => format!("{container}越界：里面没有元素，却访问了下标 {index}"),
        Some(size) => format!("{container}越界：只有 {size} 个元素，却访问了下标 {index}"),
        None => format!("{container}越界：访问了下标 {index}"),
    }
}

fn memory_en(target: &Target) -> String {
    match target {
        Target::Outside { array, is_before, size } => {
            let array = match array {
                Array::Global(Some(name)) => &format!("the array {name}"),
                Array::Global(None) => "a global array",
                Array::Local(Some(name)) => &format!("the local variable {name}"),
                Array::Local(None) => "a local array",
                Array::Allocated(Owner::Vector) => "a vector or other allocated array",
                Array::Allocated(Owner::Node | Owner::Other) => "an allocated array",
            };
            let size = match size {
                Some(Size::Numbers(count)) => &format!(", which has room for {count} such numbers"),
                Some(Size::Bytes(count)) => &format!(", which has {count} bytes"),
                None => "",
            };
            format!("{} of {array}{size}", side(*is_before))
        }
        Target::PastElements(Owner::Vector) => "past the end of a vector".into(),
        Target::PastElements(Owner::Node | Owner::Other) => "past the end of a container".into(),
        Target::Freed(Owner::Other) => "memory that was freed".into(),
        Target::Freed(Owner::Node) => {
            "an element of a set, map or list that was erased; its iterators end with it".into()
        }
        Target::Freed(Owner::Vector) => {
            "memory that was freed; a vector frees its old memory when it grows".into()
        }
        Target::EndedLocal => "a local variable that no longer exists".into(),
        Target::Null => "through a null pointer".into(),
        Target::Invalid => {
            "an invalid address: an index is far out of range, or a pointer is wrong".into()
        }
    }
}

fn memory_zh(verb: &str, target: &Target) -> String {
    match target {
        Target::Outside { array, is_before, size } => {
            let array = match array {
                Array::Global(Some(name)) => &format!("数组 {name} "),
                Array::Global(None) => "某个全局数组",
                Array::Local(Some(name)) => &format!("局部变量 {name} "),
                Array::Local(None) => "某个局部数组",
                Array::Allocated(Owner::Vector) => "某个 vector ",
                Array::Allocated(Owner::Node | Owner::Other) => "某个动态数组",
            };
            let side = if *is_before { "开头之前" } else { "末尾之后" };
            let size = match size {
                Some(Size::Numbers(count)) => &format!("，它只能存 {count} 个这样的数"),
                Some(Size::Bytes(count)) => &format!("，它只有 {count} 字节"),
                None => "",
            };
            format!("越界{verb}了{array}{side}的位置{size}")
        }
        Target::PastElements(Owner::Vector) => format!("越界{verb}了 vector 末尾之后的位置"),
        Target::PastElements(Owner::Node | Owner::Other) => {
            format!("越界{verb}了容器末尾之后的位置")
        }
        Target::Freed(Owner::Other) => format!("{verb}了已释放的内存"),
        Target::Freed(Owner::Node) => {
            format!("{verb}了 set、map 或 list 中已删除的元素；元素删除后，它的迭代器随即失效")
        }
        Target::Freed(Owner::Vector) => {
            format!("{verb}了已释放的内存；vector 扩容时会释放原来的内存")
        }
        Target::EndedLocal => format!("{verb}了已经不存在的局部变量"),
        Target::Null => format!("通过空指针{verb}内存"),
        Target::Invalid => format!("{verb}了非法地址：下标严重越界，或指针有误"),
    }
}

fn side(is_before: bool) -> &'static str {
    if is_before { "before the start" } else { "past the end" }
}
