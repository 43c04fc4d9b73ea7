//! What there is to tell about a build, short of refusing the program.

use serde::{Deserialize, Serialize};

use crate::base::message::message;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum BuildNote {
    NoStaticLibraries,
    /// Default flags that `--flags` has taken the place of.
    DroppedFlags(Vec<String>),
    MissingCheck(Check),
}

/// What a checked build may have to do without.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Check {
    UnsetVariables,
    /// The element that `cin` reads into.
    Cin,
    /// That, and the indexes and iterators that libstdc++ does not check itself.
    Library,
    RedirectedStderr,
}

/// What could not be done, through no fault of the program.
pub enum BuildError {
    CannotOpen { name: String },
    CannotRead { name: String },
    NoCompiler { name: String, compiler: String },
}

message!(BuildNote {
    Self::NoStaticLibraries =>
        "note: this machine has no static libraries, so -static is left out",
        "注意：本机没有静态库，编译时省略了 -static";
    Self::MissingCheck(check) => { missing_en(*check).into() }, { missing_zh(*check).into() };
    Self::DroppedFlags(flags) =>
        ("note: --flags replaces the default flags, so this build has no {}",
         flags.join(" and no ")),
        ("注意：--flags 会替换默认的编译选项，所以这次编译没有 {}", flags.join("、"));
});

fn missing_en(check: Check) -> &'static str {
    match check {
        Check::UnsetVariables => {
            "note: this compiler cannot fill new variables with garbage (GCC can from version 12), \
             so a variable that is never given a value may go unnoticed"
        }
        Check::Cin => {
            "note: with libc++, the checked build may not see cin read past the end of an array"
        }
        Check::Library => {
            "note: this program does not compile with the added checks of the standard library, so \
             the checked build may not see cin read past the end of an array, a wrong index into \
             a vector<bool>, or an iterator past the end of a vector"
        }
        Check::RedirectedStderr => {
            "note: the checked build cannot keep hold of standard error here, so it sees no \
             fault after the program sends that to a file"
        }
    }
}

fn missing_zh(check: Check) -> &'static str {
    match check {
        Check::UnsetVariables => {
            "注意：这个编译器不能给新变量填上垃圾值（GCC 12 起才支持），未初始化的变量可能查不出来"
        }
        Check::Cin => "注意：使用 libc++ 时，cin 读入时的数组越界可能查不出来",
        Check::Library => {
            "注意：加上对标准库的额外检查后程序无法编译，所以 cin 读入时的数组越界、vector<bool> 的下标越界\
             和 vector 的迭代器越界可能查不出来"
        }
        Check::RedirectedStderr => {
            "注意：如果程序把标准错误重定向到文件，此后的错误在本机上查不出来"
        }
    }
}

message!(BuildError {
    Self::CannotOpen { name } => "cannot open {name}", "无法打开 {name}";
    Self::CannotRead { name } => "cannot read {name}", "无法读取 {name}";
    Self::NoCompiler { name, compiler } =>
        "cannot build {name}: is {compiler} installed? --compiler names another",
        "无法编译 {name}：{compiler} 装好了吗？可以用 --compiler 指定别的编译器";
});
