//! Whose rules a program is built and run under.

use crate::files::source::Language;
use crate::process::MemoryCount;

pub const INPUT_FILE: &str = "robot.in";
pub const OUTPUT_FILE: &str = "robot.out";
pub const NOI_SOURCE_KB: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rules {
    /// An online judge's, but `robot.in` and `robot.out` may be used too.
    Online,
    /// The contest's: one short C++14 file, `robot.in` and `robot.out` only, and declared memory.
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
