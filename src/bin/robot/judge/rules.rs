//! Whose rules a program is built and run under.

use crate::files::Language;
use crate::process::MemoryCount;

pub const INPUT_FILE: &str = "robot.in";
pub const OUTPUT_FILE: &str = "robot.out";
pub const NOI_SOURCE_KB: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Rules {
    /// An online judge's: -DONLINE_JUDGE, and only memory that is used counts
    /// zh: 在线评测：定义 ONLINE_JUDGE，只算实际用到的内存
    Online,
    /// The contest's: C++14, robot.in and robot.out only, and all declared memory counts
    /// zh: NOI 赛场：C++14，只能用文件读写，申请的内存都算
    Noi,
}

impl Rules {
    pub fn default_flags(self, language: Language) -> Vec<String> {
        let flags: &[&str] = match (language, self) {
            (Language::Cpp, Self::Noi) => &["-O2", "-std=c++14", "-static"],
            (Language::Cpp | Language::C, _) => &["-O2", "-DONLINE_JUDGE"],
            (Language::Rust, _) => &["-O", "--edition=2021"],
            (Language::Python, _) => &[],
        };
        flags.iter().map(|&flag| flag.into()).collect()
    }

    pub fn memory_count(self) -> MemoryCount {
        match self {
            Self::Online => MemoryCount::Touched,
            Self::Noi => MemoryCount::Declared,
        }
    }
}
