//! The `robot` command: solver and workbench for "Robot" (NOI 2025, day 1).
//!
//! Each of these modules uses only those that are declared before it.

mod base;

mod files;

mod process;

mod contest;

mod judge;

mod class;

mod views;

mod cli;

fn main() -> std::process::ExitCode {
    cli::run().into()
}
