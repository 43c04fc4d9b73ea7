//! Views of a report. They choose what to say and in which order, and `words` has the sentences.

pub mod class;
pub mod failing;
pub mod findings;
pub mod json;
pub mod lesson;
pub mod picture;
pub mod program;
pub mod score_table;
mod sentence;
pub mod stress;

pub use sentence::{Column, Sentence};
