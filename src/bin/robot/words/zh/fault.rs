//! The faults that a run reports, and those that a compiler suspects.

use crate::base::message::Chinese;
use crate::judge::build::{
    Array, Cause, Container, Fault, Owner, Size, Suspicion, Target, Warning,
};
use crate::process::Access;

impl Chinese for Fault {
    fn zh(&self) -> String {
        match self.caller {
            Some(caller) => format!("{}；由第 {caller} 行调用", self.cause.zh()),
            None => self.cause.zh(),
        }
    }
}

impl Chinese for Cause {
    fn zh(&self) -> String {
        match self {
            Self::Index { index, size, container } => bad_index(*index, *size, *container),
            Self::UnknownIndex => "下标越界".into(),
            Self::StringIndex => "下标越界，超出了字符串的末尾".into(),
            Self::UnsetIndex => "用未初始化的变量作下标".into(),
            Self::EmptyContainer => "从空的容器里取元素".into(),
            Self::Memory { function, access, target } => {
                let verb = match access {
                    Access::Read => "读取",
                    Access::Write => "写入",
                };
                match function {
                    Some(function) => format!("{function} {}", memory(verb, target)),
                    None => memory(verb, target),
                }
            }
            Self::UnsetVariable => "使用了未初始化的变量".into(),
            Self::OtherAnswer => {
                "把新变量填上垃圾值后答案就错了，很可能使用了未初始化的变量（或者结果带有随机性）"
                    .into()
            }
            Self::SignedOverflow { sum, type_name } => {
                format!("{sum} 超出了 {type_name} 的范围（有符号整数溢出）")
            }
            Self::DivisionByZero => "除数为 0".into(),
            Self::MissingReturn => "这个函数执行到末尾也没有返回值".into(),
            Self::BadFree => "重复释放内存，或释放了不是自己申请的内存".into(),
            Self::NegativeSize => "区间的终点在起点之前，或长度为负数".into(),
            Self::OverlappingCopy => "memcpy 的源区间和目标区间有重叠".into(),
            Self::StackOverflow => "栈溢出：递归没有终止，或局部数组太大".into(),
            Self::HugeAllocation => "申请的内存太大，无法分配".into(),
            Self::OtherUndefined { message } => format!("未定义行为：{message}"),
            Self::Exception { message } => format!("抛出的异常没有被捕获：{message}"),
            Self::Assertion { condition } => format!("断言 assert({condition}) 不成立"),
            Self::LibraryAssertion { condition } => format!("标准库用法有误：必须满足 {condition}"),
            Self::Abort => "程序因调用 abort 而终止".into(),
            Self::Trap => "程序执行了陷阱指令，或本机 CPU 不支持的指令".into(),
            Self::RustOverflow { message } => format!("运算结果超出了类型的范围（{message}）"),
            Self::Panic { message } => format!("程序发生 panic：{message}"),
            Self::PythonException { message } => format!("程序因异常而终止：{message}"),
        }
    }
}

fn bad_index(index: i64, size: Option<i64>, container: Container) -> String {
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

fn memory(verb: &str, target: &Target) -> String {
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

impl Chinese for Warning {
    fn zh(&self) -> String {
        match &self.suspicion {
            Suspicion::MissingReturn => "这个函数可能没有返回值就结束".into(),
            Suspicion::FormatType { format, expected, given } => {
                let format = format.as_ref().map_or("这里".into(), |format| format!("{format} "));
                format!("格式符有误：{format}需要 {expected}，传入的却是 {given}")
            }
            Suspicion::WindowsFormat => "格式符有误：%I64d 只能在 Windows 上用，请改用 %lld".into(),
            Suspicion::OtherFormat { message } => format!("格式符有误：{message}"),
            Suspicion::Unset { name } => format!("变量 {name} 未初始化就被使用"),
            Suspicion::MaybeUnset { name: Some(name) } => {
                format!("变量 {name} 可能未初始化就被使用")
            }
            Suspicion::MaybeUnset { name: None } => "某个成员或元素可能未初始化就被使用".into(),
        }
    }
}
