//! Files, whatever they hold: telling their kind, walking folders and zips, and writing whole or not at all.

pub mod archive;
pub mod error;
pub mod kind;
pub mod output;
pub mod source;
pub mod tokens;
pub mod tree;
