//! Talking to the user: messages, colour and progress.

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::base::encoding::encode_gbk;
use crate::base::{Charset, Locale, Message, Result, printable, tr};
use crate::files::output;

/// A line on standard error. Names of files may be in it, so control characters are spelled out.
pub fn say(message: impl Message) {
    print_to_stderr(&(shown(message) + "\n"));
}

pub fn print_to_stderr(text: &str) {
    let _nowhere_to_report = io::stderr().write_all(&encode(text));
}

/// `message` in the user's language, safe to put on a terminal.
pub fn shown(message: impl Message) -> String {
    printable(&message.text(Locale::for_people()))
}

/// What a person reads, in the terminal's encoding.
pub fn print(text: impl AsRef<str>) -> Result<()> {
    print_data(encode(text.as_ref()))
}

pub fn is_gbk() -> bool {
    Charset::of_terminal() == Charset::Gbk
}

fn encode(text: &str) -> Cow<'_, [u8]> {
    if is_gbk() { encode_gbk(text) } else { text.as_bytes().into() }
}

/// JSON, CSV or code, which is UTF-8 whatever the terminal's encoding.
pub fn print_data(text: impl AsRef<[u8]>) -> Result<()> {
    output::write_stdout(|stdout| stdout.write_all(text.as_ref()))
}

pub fn wants_colour(stream: impl IsTerminal) -> bool {
    // An old console of Windows shows escape sequences as text until it is told not to.
    is_interactive(stream) && anstyle_query::windows::enable_ansi_colors().unwrap_or(true)
}

/// Whether `stream` may have colour and progress.
fn is_interactive(stream: impl IsTerminal) -> bool {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    stream.is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
}

/// The progress line of a judge, which starts by building. `prefix` stands before each message.
pub fn spinner(prefix: &str) -> ProgressBar {
    progress(0, tr!("building", "正在编译")).with_prefix(prefix.to_owned())
}

/// A bar on standard error that counts to `steps`, and goes away when it is dropped. With no
/// steps it is a spinner. Pass a later message through [`shown`].
pub fn progress(steps: u32, message: impl Message) -> ProgressBar {
    // The bar writes UTF-8.
    let bar = if is_interactive(io::stderr()) && !is_gbk() {
        ProgressBar::new(steps.into())
    } else {
        ProgressBar::hidden()
    };
    let template =
        if steps > 0 { "{msg} [{bar:30}] {pos}/{len}" } else { "{spinner} {prefix}{wide_msg}" };
    let style = ProgressStyle::with_template(template)
        .expect("the template is valid")
        .progress_chars("=> ");
    bar.with_style(style).with_message(shown(message)).with_finish(ProgressFinish::AndClear)
}
