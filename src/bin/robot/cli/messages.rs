//! What the commands other than `judge` and `stress` say themselves.

use std::path::PathBuf;

use crate::base::error::Error;
use crate::base::message::{Message, counted, message};
use crate::contest::check::{Malformed, WrongJuryAnswer, WrongNumbers};
use crate::contest::limits::{Property, Sizes};
use crate::contest::validate::Violation;
use crate::files::error::InputName;
use crate::files::kind::FileKind;

/// An error that ends a command.
pub struct Fatal(pub Error);

pub enum Status {
    ReadingTerminal,
    WritingTests,
    PackingTests,
    WroteTests {
        count: usize,
        folder: PathBuf,
    },
    WrotePackage {
        path: PathBuf,
        bytes: usize,
    },
    /// The test whose number starts a legal file, but whose limits it does not keep.
    OutsideOwnLimits(u32),
    UsesStandardStreams,
}

pub enum Refused {
    OutputIsInput(PathBuf),
    Exists(PathBuf),
    NoSuchTarget { target: i128, n: u32 },
    Illegal(InputName, Violation),
}

/// What `validate` says of a legal file.
pub struct Legal {
    pub sizes: Sizes,
    pub highest_degree: usize,
    pub properties: Vec<Property>,
    /// For each subtask that it fits, the tests as in `3-5`.
    pub tests: Vec<String>,
}

/// What `check` says. Its first words are testlib's in every language.
pub enum CheckVerdict {
    Right {
        n: u32,
    },
    Wrong(WrongNumbers),
    Malformed(Malformed),
    /// The output is malformed, and looks like an input.
    Swapped(Malformed, InputName),
    OutputIsProgram(InputName, FileKind),
    OutputIsPacked(InputName, FileKind),
    /// As in testlib, a missing output is the contestant's fault.
    Unreadable(Error),
    JuryFault(Error),
}

/// Faults in the arguments of `check`.
pub enum CheckUsage {
    TwoStandardInputs,
    InputSwapped {
        given: InputName,
        real: InputName,
    },
    /// The answer is wrong, but this output is right.
    AnswerSwapped(WrongJuryAnswer, InputName),
}

message!(Fatal {
    this => "error: {}", "错误：{}", this.0;
});

message!(Status {
    Self::ReadingTerminal =>
        "Reading from the terminal; end with Ctrl-D (Ctrl-Z on Windows).",
        "正在从终端读入；按 Ctrl-D 结束（Windows 上按 Ctrl-Z）。";
    Self::WritingTests => "writing tests", "正在生成测试点";
    Self::PackingTests => "packing tests", "正在打包测试点";
    Self::WroteTests { count, folder } =>
        "Wrote {count} tests with their answers to {}",
        "已把 {count} 个测试点及其答案写入 {}", folder;
    Self::WrotePackage { path, bytes } =>
        ("Wrote {} ({:.1} MB)", path.display(), *bytes as f64 / 1e6),
        ("已写入 {}（{:.1} MB）", path.display(), *bytes as f64 / 1e6);
    Self::OutsideOwnLimits(test) =>
        "note: line 1 says test {test}, but the file does not keep that test's limits",
        "注意：第 1 行写的是测试点 {test}，但文件不满足该测试点的限制";
    Self::UsesStandardStreams =>
        "note: this is for an online judge, and would score 0 at NOI; \
         add --file-io to use robot.in and robot.out",
        "注意：这份代码用于在线评测，在 NOI 赛场上会得 0 分；\
         加上 --file-io 才会读写 robot.in 和 robot.out";
});

message!(Refused {
    Self::OutputIsInput(path) =>
        "{} is also the input, and would be lost; choose another name",
        "{} 同时也是输入文件，会被覆盖；请换一个文件名", path;
    Self::Exists(path) =>
        "{} exists; add --force to overwrite it", "{} 已存在；如要覆盖，请加上 --force", path;
    Self::NoSuchTarget { target, n } =>
        "there is no intersection {target}: the target must be from 1 to {n}",
        "没有路口 {target}：目标应在 1 到 {n} 之间";
    Self::Illegal(name, violation) => "{}, {}", "{}，{}", name, violation;
});

message!(Legal {
    Self { sizes: Sizes { n, m, k }, highest_degree, properties, tests } =>
        {
            let properties = match &properties[..] {
                [] => "none".into(),
                some => Vec::from_iter(some.iter().map(Message::en)).join(", "),
            };
            format!(
                "legal: n = {n}, m = {m}, k = {k}, highest degree {highest_degree}\n\
                 properties: {properties}\nfits tests: {}",
                tests.join(", ")
            )
        },
        {
            let properties = match &properties[..] {
                [] => "无".into(),
                some => Vec::from_iter(some.iter().map(Message::zh)).join("、"),
            };
            format!(
                "数据合法：n = {n}，m = {m}，k = {k}，最大出度 {highest_degree}\n\
                 特殊性质：{properties}\n符合的测试点：{}",
                tests.join("、")
            )
        };
});

message!(CheckVerdict {
    Self::Right { n } => ("ok {}", counted(n, "number")), "ok {n} 个数全部正确";
    Self::Wrong(wrong) =>
        {
            match &wrong.advice {
                Some(advice) => format!("wrong answer {}\n{}", wrong.en(), advice.en()),
                None => format!("wrong answer {}", wrong.en()),
            }
        },
        {
            match &wrong.advice {
                Some(advice) => format!("wrong answer {}\n{}", wrong.zh(), advice.zh()),
                None => format!("wrong answer {}", wrong.zh()),
            }
        };
    Self::Malformed(fault) => "wrong output format {}", "wrong output format {}", fault;
    Self::Swapped(fault, name) =>
        "wrong output format {}\n\
         {} looks like an input, so the arguments may be swapped; {ORDER_EN}",
        "wrong output format {}\n{} 像是输入数据，参数可能写反了；{ORDER_ZH}", fault, name;
    Self::OutputIsProgram(name, kind) =>
        "wrong output format {} is {}, not an output (tip: to test a program, use robot judge)",
        "wrong output format {} 是{}，不是程序的输出（提示：测试程序请用 robot judge）", name, kind;
    Self::OutputIsPacked(name, kind) =>
        "wrong output format {} is {}, not an output (tip: unpack it first)",
        "wrong output format {} 是{}，不是程序的输出（提示：请先解压）", name, kind;
    Self::Unreadable(error) => "wrong output format {}", "wrong output format {}", error;
    Self::JuryFault(error) => "FAIL {}", "FAIL {}", error;
});

const ORDER_EN: &str = "the order is robot check INPUT OUTPUT [ANSWER]";

const ORDER_ZH: &str = "正确的顺序是 robot check 输入文件 输出文件 [答案文件]";

message!(CheckUsage {
    Self::TwoStandardInputs =>
        "only one of the files can be standard input", "只能有一个文件来自标准输入";
    Self::InputSwapped { given, real } =>
        "the arguments seem to be swapped: {} is an input, and {} is not; {ORDER_EN}",
        "参数像是写反了：{} 是输入数据，而 {} 不是；{ORDER_ZH}", real, given;
    Self::AnswerSwapped(wrong, output) =>
        "{}\n{} is right, so the last two arguments may be swapped; {ORDER_EN}",
        "{}\n{} 是对的，后两个参数可能写反了；{ORDER_ZH}", wrong, output;
});
