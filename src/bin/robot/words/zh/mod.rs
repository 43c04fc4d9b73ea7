//! The Chinese sentences, in the terms that Luogu and Chinese coaches use.

mod archive;
mod build;
mod check;
mod class;
mod commands;
mod data;
mod fault;
mod files;
pub mod help;
mod input;
mod judge;
mod mistakes;
mod process;
mod report;
mod roster;
mod route;
mod system;
mod test_set;
mod usage;
mod validate;

/// The first few of `names`, and how many there are in all.
fn some_of(names: &[String]) -> String {
    match names.split_at(names.len().min(super::MOST_NAMED)) {
        (named, []) => named.join("、"),
        (named, _) => format!("{} 等 {} 个", named.join("、"), names.len()),
    }
}
