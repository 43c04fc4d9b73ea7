//! The faults that a run reports, and those that a compiler suspects.

use crate::base::message::English;
use crate::judge::build::{
    Array, Cause, Container, Fault, Owner, Size, Suspicion, Target, Warning,
};
use crate::process::Access;

impl English for Fault {
    fn en(&self) -> String {
        match self.caller {
            Some(caller) => format!("{}; called from line {caller}", self.cause.en()),
            None => self.cause.en(),
        }
    }
}

impl English for Cause {
    fn en(&self) -> String {
        match self {
            Self::Index { index, size, container } => bad_index(*index, *size, *container),
            Self::UnknownIndex => "an index is out of range".into(),
            Self::StringIndex => "an index is past the end of a string".into(),
            Self::UnsetIndex => {
                "an index comes from a variable that was never given a value".into()
            }
            Self::EmptyContainer => "it takes an element from a container that is empty".into(),
            Self::Memory { function, access, target } => {
                let verb = match access {
                    Access::Read => "reads",
                    Access::Write => "writes",
                };
                format!("{} {verb} {}", function.as_deref().unwrap_or("it"), memory(target))
            }
            Self::UnsetVariable => "it uses a variable that was never given a value".into(),
            Self::OtherAnswer => "the answer turns wrong when new variables hold garbage, so it \
                seems to use one that was never given a value (or to depend on chance)"
                .into(),
            Self::SignedOverflow { sum, type_name } => {
                format!("{sum} does not fit in the type {type_name} (signed overflow)")
            }
            Self::DivisionByZero => "it divides by zero".into(),
            Self::MissingReturn => "this function reaches its end without returning a value".into(),
            Self::BadFree => "it frees memory twice, or memory that it did not allocate".into(),
            Self::NegativeSize => "a range ends before it starts, or a size is negative".into(),
            Self::OverlappingCopy => "memcpy copies between ranges that overlap".into(),
            Self::StackOverflow => {
                "the stack overflows: the recursion does not end, or a local array is too large"
                    .into()
            }
            Self::HugeAllocation => "it asks for more memory than there is".into(),
            Self::OtherUndefined { message } => message.clone(),
            Self::Exception { message } => format!("an exception is not caught: {message}"),
            Self::Assertion { condition } => format!("assert({condition}) fails"),
            Self::LibraryAssertion { condition } => {
                format!("the standard library is used wrongly: it needs {condition}")
            }
            Self::Abort => "it is stopped by a call of abort".into(),
            Self::Trap => {
                "it is stopped by a trap, or by an instruction that this CPU lacks".into()
            }
            Self::RustOverflow { message } => {
                format!("the result does not fit in its type ({message})")
            }
            Self::Panic { message } => format!("it panics: {message}"),
            Self::PythonException { message } => format!("it stops with {message}"),
        }
    }
}

fn bad_index(index: i64, size: Option<i64>, container: Container) -> String {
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

fn side(is_before: bool) -> &'static str {
    if is_before { "before the start" } else { "past the end" }
}

fn memory(target: &Target) -> String {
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

impl English for Warning {
    fn en(&self) -> String {
        match &self.suspicion {
            Suspicion::MissingReturn => "this function can end without returning a value".into(),
            Suspicion::FormatType { format, expected, given } => {
                let format = format.as_deref().unwrap_or("it");
                format!("wrong format: {format} expects {expected}, but gets {given}")
            }
            Suspicion::WindowsFormat => {
                "wrong format: %I64d works only on Windows; use %lld".into()
            }
            Suspicion::OtherFormat { message } => format!("wrong format: {message}"),
            Suspicion::Unset { name } => {
                format!("{name} is used before it is given a value (uninitialised)")
            }
            Suspicion::MaybeUnset { name } => {
                let name = name.as_deref().unwrap_or("a member or an element");
                format!("{name} may be used before it is given a value (uninitialised)")
            }
        }
    }
}
