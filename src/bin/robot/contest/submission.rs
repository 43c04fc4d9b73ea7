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

/// Where a solution reads and writes.
#[derive(Debug, Clone, Copy)]
pub enum Io {
    StandardStreams,
    /// robot.in and robot.out, as at the contest.
    Files,
}

impl Submission {
    pub fn source(self, io: Io) -> String {
        match (self, io) {
            (Self::Rust, Io::StandardStreams) => RUST.into(),
            (Self::Rust, Io::Files) => {
                let with_import =
                    RUST.replacen("use std::io", "use std::fs::File;\nuse std::io", 1);
                with_import.replacen(RUST_STREAMS, RUST_FILES, 1)
            }
            (Self::Cpp, Io::StandardStreams) => CPP.into(),
            (Self::Cpp, Io::Files) => CPP.replacen(CPP_MAIN, CPP_MAIN_WITH_FILES, 1),
        }
    }
}
