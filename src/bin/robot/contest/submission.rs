//! The one-file solution. It lives among the examples, where it is built and linted like other code.

const SOURCE: &str = include_str!("../../../../examples/submission.rs");
const STREAMS: &str = "(io::stdin(), io::stdout())";
const FILES: &str = r#"(File::open("robot.in")?, File::create("robot.out")?)"#;

/// The source. With `file_io` it uses robot.in and robot.out, as at the contest.
pub fn source(file_io: bool) -> String {
    if !file_io {
        return SOURCE.into();
    }
    SOURCE.replacen(STREAMS, FILES, 1).replacen("use std::io", "use std::fs::File;\nuse std::io", 1)
}
