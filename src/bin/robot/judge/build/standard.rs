//! Finding out whether a source that does not compile is written for another standard of C++.

use std::thread;

use super::diagnostics::contains_any;
use super::failure::BuildFailure;
use super::recipe::Recipe;
use crate::base::{Text, shell_word, tr};
use crate::files::Language;
use crate::judge::Rules;
use crate::process::Runner;

/// Errors that no standard would forgive.
const SLIPS: [&str; 8] = [
    "expected ';'",
    "expected ',' or ';'",
    "expected '}' at end",
    "stray '",
    "extended character",
    "non-ASCII character",
    "No such file",
    "file not found",
];

pub fn advice(runner: &mut Runner, recipe: &Recipe, failure: &BuildFailure) -> Option<Text> {
    let error = failure.first_error.as_ref().filter(|error| error.line.is_some())?;
    if recipe.source.language != Language::Cpp || contains_any(&error.message, &SLIPS) {
        return None;
    }
    let flag = |year: u32| format!("-std=c++{year}");
    let mut recipe = recipe.clone();
    recipe.may_use_precompiled = false;
    let attempt = |runner: &mut Runner, year| {
        if recipe.flags.contains(&flag(year)) {
            return Err(Some(error.clone()));
        }
        let flags = [&flag(year), "-fsyntax-only", "-Wfatal-errors"];
        let built = recipe.compile(runner, &flags).map_err(|_| None)?;
        built.map(drop).map_err(|failure| failure.first_error)
    };
    let mut helper = Runner::open().ok()?;
    let (oldest, newest) = thread::scope(|scope| {
        let newest = scope.spawn(|| attempt(&mut helper, 20));
        (attempt(runner, 14), newest.join().expect("building does not panic"))
    });
    let year = match (oldest, newest) {
        (Ok(()), _) => 14,
        // An error that is the same before C++17 and after it is one in C++17 too.
        (Err(old), Err(new)) if old == new => return None,
        _ if attempt(runner, 17).is_ok() => 17,
        (_, newest) => newest.ok().map(|()| 20)?,
    };
    if recipe.toolchain.rules == Rules::Noi && year != 14 {
        return Some(tr!(
            "it compiles as C++{year}, but NOI uses C++14 (-std=c++14)",
            "按 C++{year} 可以通过编译，但 NOI 使用 C++14（-std=c++14）"
        ));
    }
    recipe.flags.retain(|flag| !flag.starts_with("-std="));
    recipe.flags.push(flag(year));
    let flags = shell_word(recipe.flags.join(" ").as_ref());
    Some(tr!(
        "it compiles as C++{year}; to build it so, add --flags {flags}",
        "按 C++{year} 可以通过编译；要这样编译，请加上 --flags {flags}"
    ))
}
