//! The inputs and outputs that are named on the command line.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

use same_file::Handle;

use super::terminal::say;
use crate::base::{Context, Result, Text, bail, tr};
use crate::contest::data::Input;
use crate::contest::input;
use crate::files::{Cannot, HEAD_BYTES, InputName, output};

/// A file named on the command line. None, or `-`, is the standard stream.
pub fn named(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != "-")
}

pub fn input_name(path: Option<&Path>) -> InputName {
    named(path).map_or(InputName::StandardInput, InputName::from)
}

pub fn open(path: Option<&Path>) -> Result<Box<dyn Read + Send>> {
    let Some(path) = named(path) else {
        if io::stdin().is_terminal() {
            say(tr!(
                "Reading from the terminal; end with Ctrl-D (Ctrl-Z on Windows).",
                "正在从终端读入；按 Ctrl-D 结束（Windows 上按 Ctrl-Z）。"
            ));
        }
        return Ok(Box::new(io::stdin()));
    };
    let file = File::open(path).context(|| Cannot::Open(path.into()))?;
    Ok(Box::new(file))
}

/// Reads an input, and passes on each note about it.
pub fn read(path: Option<&Path>, note: impl FnMut(Text)) -> Result<Input> {
    Ok(input::read(&input_name(path), open(path)?, HEAD_BYTES, note)?.0)
}

/// As [`check_writable`], and refuses an output that would replace `input`.
pub fn check_output(input: Option<&Path>, output: Option<&Path>) -> Result<()> {
    // Opening anything but a plain file could wait for ever.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    if let Some(path) = named(output)
        && let Some(old) = open(path)
        && Some(old) == named(input).map_or_else(|| Handle::stdin().ok(), open)
    {
        bail!(
            "{} is also the input, and would be lost; choose another name",
            "{} 同时也是输入文件，会被覆盖；请换一个文件名",
            path
        );
    }
    check_writable(output)
}

/// Fails if [`write`] could not write to `path`, so that no long work is wasted. It changes nothing.
pub fn check_writable(path: Option<&Path>) -> Result<()> {
    named(path).map_or(Ok(()), output::check_writable)
}

/// Has `contents` write to a file or standard output. See [`output`] for what is promised.
pub fn write(
    path: Option<&Path>,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    match named(path) {
        Some(path) => output::write_file(path, contents),
        None => output::write_stdout(contents),
    }
}
