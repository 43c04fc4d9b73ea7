//! Building a student's program, running it under limits, and finding inputs on which it fails.
//!
//! This runs one's own code, and is no sandbox.

mod build;
mod cases;
mod edits;
mod interrupt;
mod launcher;
mod processes;
mod shrink;
pub mod stress;
mod trial;
mod workshop;

pub use build::{Program, Toolchain};
pub use interrupt::pass_on_interrupt;
pub use launcher::{LAUNCHER, Limits, serve};
pub use trial::{Trial, Verdict};
pub use workshop::Workshop;
