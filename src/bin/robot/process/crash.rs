//! Why the system ended a program: a signal on Unix, an exception on Windows.

use crate::base::message;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(windows, allow(dead_code))]
pub enum CrashKind {
    InvalidMemory,
    /// Only Windows tells this apart from another invalid use of memory.
    StackOverflow,
    Abort,
    DivisionByZero,
    Killed,
    FileTooLarge,
    CpuLimit,
}

/// The codes of ntstatus.h that a contest program is likely to end with.
const EXCEPTIONS: [(u32, &str, Option<CrashKind>); 11] = [
    (0xC000_0005, "STATUS_ACCESS_VIOLATION", Some(CrashKind::InvalidMemory)),
    (0xC000_0017, "STATUS_NO_MEMORY", Some(CrashKind::InvalidMemory)),
    (0xC000_001D, "STATUS_ILLEGAL_INSTRUCTION", None),
    (0xC000_008E, "STATUS_FLOAT_DIVIDE_BY_ZERO", Some(CrashKind::DivisionByZero)),
    (0xC000_0094, "STATUS_INTEGER_DIVIDE_BY_ZERO", Some(CrashKind::DivisionByZero)),
    (0xC000_0095, "STATUS_INTEGER_OVERFLOW", None),
    (0xC000_00FD, "STATUS_STACK_OVERFLOW", Some(CrashKind::StackOverflow)),
    (0xC000_0135, "STATUS_DLL_NOT_FOUND", None),
    (0xC000_0139, "STATUS_ENTRYPOINT_NOT_FOUND", None),
    (0xC000_0374, "STATUS_HEAP_CORRUPTION", Some(CrashKind::InvalidMemory)),
    (0xC000_0409, "STATUS_STACK_BUFFER_OVERRUN", Some(CrashKind::Abort)),
];

impl CrashKind {
    /// The code of an exception is negative, so stored results mean the same on every system.
    pub fn of(signal: i32) -> Option<Self> {
        #[cfg(unix)]
        match signal {
            libc::SIGSEGV | libc::SIGBUS => return Some(Self::InvalidMemory),
            libc::SIGABRT => return Some(Self::Abort),
            libc::SIGFPE => return Some(Self::DivisionByZero),
            libc::SIGKILL | libc::SIGTERM => return Some(Self::Killed),
            libc::SIGXFSZ => return Some(Self::FileTooLarge),
            libc::SIGXCPU => return Some(Self::CpuLimit),
            _ => {}
        }
        EXCEPTIONS.iter().find(|(code, ..)| code.cast_signed() == signal)?.2
    }
}

/// An exception comes with the number that Dev-C++ shows as the return value.
pub fn signal_name(signal: i32) -> Option<String> {
    #[cfg(unix)]
    if signal >= 0 {
        return signal_hook::low_level::signal_name(signal).map(String::from);
    }
    let code = signal.cast_unsigned();
    match EXCEPTIONS.iter().find(|known| known.0 == code) {
        Some((_, name, _)) => Some(format!("{name} ({code})")),
        None => (signal < 0).then(|| format!("{code:#X} ({code})")),
    }
}

message!(CrashKind {
    Self::InvalidMemory => "an invalid use of memory", "非法访问内存";
    Self::StackOverflow => "a stack overflow", "栈溢出";
    Self::Abort => "it or a library stopped on an error", "程序或某个库遇到错误后主动终止";
    Self::DivisionByZero => "a division by zero", "除数为 0";
    Self::Killed => "it was told to stop", "被强行结束";
    Self::FileTooLarge => "it wrote too much to a file", "写入文件的内容太多";
    Self::CpuLimit => "it used too much CPU time", "CPU 时间用得太多";
});

#[test]
fn an_exception_is_known_on_every_system() {
    let overflow = 0xC000_00FD_u32.cast_signed();
    assert_eq!(CrashKind::of(overflow), Some(CrashKind::StackOverflow));
    assert_eq!(signal_name(overflow).unwrap(), "STATUS_STACK_OVERFLOW (3221225725)");
    assert_eq!(signal_name(0xC000_0096_u32.cast_signed()).unwrap(), "0xC0000096 (3221225622)");
}
