//! Every sentence that `robot` says, in one module for each language.
//!
//! Both have the same files, one for each part of the command. A file words that part's facts in
//! exhaustive matches, so a message without its translation does not compile.

mod en;
mod zh;

pub use zh::help::translate as help_in_chinese;

/// A longer list of names is cut short.
const MOST_NAMED: usize = 10;
