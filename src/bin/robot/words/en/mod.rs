//! The English sentences.

mod archive;
mod build;
mod check;
mod class;
mod commands;
mod data;
mod fault;
mod files;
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

/// "1 road", "2 roads".
fn counted(count: impl std::fmt::Display, noun: &str) -> String {
    let count = count.to_string();
    let plural = if count == "1" { "" } else { "s" };
    format!("{count} {noun}{plural}")
}

/// The first few of `names`, and how many more there are: "a, b and 7 more".
fn some_of(names: &[String]) -> String {
    match names.split_at(names.len().min(super::MOST_NAMED)) {
        (named, []) => named.join(", "),
        (named, more) => format!("{} and {} more", named.join(", "), more.len()),
    }
}
