//! The `robot` command: solver and workbench for "Robot" (NOI 2025, day 1).

mod cli;
mod contest;
#[cfg(unix)]
mod judge;
mod picture;
mod words;

fn main() -> std::process::ExitCode {
    cli::run().into()
}
