//! The `robot` command, from outside.

#[cfg(target_os = "linux")]
mod browser;
mod catalogue;
mod check;
mod generate;
#[cfg(target_os = "linux")]
mod judge;
mod lesson;
mod locale;
mod messages;
#[cfg(windows)]
mod mingw;
#[cfg(target_os = "linux")]
mod output;
mod package;
#[cfg(target_os = "linux")]
mod readme;
mod route;
mod solve;
#[cfg(target_os = "linux")]
mod stress;
mod submission;
mod support;
#[cfg(target_os = "linux")]
mod test_sets;
mod validate;
#[cfg(windows)]
mod windows;
mod wrong_files;
