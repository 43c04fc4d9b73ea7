//! The one-file solutions. They live among the examples, where they are linted like other code.

use clap::ValueEnum;

const RUST: &str = include_str!("../../../../examples/submission.rs");
const RUST_STREAMS: &str = "(io::stdin(), io::stdout())";
const RUST_FILES: &str = r#"(File::open("robot.in")?, File::create("robot.out")?)"#;

const CPP: &str = include_str!("../../../../examples/submission.cpp");
const CPP_MAIN: &str = "int main() {\n";
const CPP_MAIN_WITH_FILES: &str = r#"int main() {
    if (!freopen("robot.in", "r", stdin) || !freopen("robot.out", "w", stdout)) return 1;
"#;

#[derive(Debug, Clone, Copy, ValueEnum)]
pub enum Submission {
    /// Rust, in any edition
    /// zh: Rust，任何 edition 均可
    Rust,
    /// C++14, as NOI requires
    /// zh: C++14，符合 NOI 的要求
    #[value(alias = "c++")]
    Cpp,
}

impl Submission {
    /// With `uses_files` it reads robot.in and writes robot.out, as at the contest.
    pub fn source(self, uses_files: bool) -> String {
        match self {
            Self::Rust if uses_files => RUST
                .replacen("use std::io", "use std::fs::File;\nuse std::io", 1)
                .replacen(RUST_STREAMS, RUST_FILES, 1),
            Self::Cpp if uses_files => CPP.replacen(CPP_MAIN, CPP_MAIN_WITH_FILES, 1),
            Self::Rust => RUST.into(),
            Self::Cpp => CPP.into(),
        }
    }
}
