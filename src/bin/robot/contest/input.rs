//! Reading a user's input file, with errors that name the file and the cause.

use std::io::{self, Read};

use noi_robot::{Error, Network};

use crate::base::{Context, Result, Text, bail, tr};
use crate::contest::data::Input;
use crate::files::{Cannot, FileKind, InputName};

/// Reads the input in `source`, which the user knows as `name`, and keeps up to `most` of its bytes.
pub fn read(
    name: &InputName,
    source: impl Read + Send,
    most: usize,
    mut note: impl FnMut(Text),
) -> Result<(Input, Vec<u8>)> {
    let mut source = Copying { source, copy: Vec::new(), most };
    let mut notes = Vec::new();
    let result = Network::read_with_diagnostics(&mut source, |it| notes.push(it));
    // Only now: a title may look like anything, so what a file starts with cannot refuse it.
    if let Err(Error::Text(_)) = result {
        refuse_other_kind(name, &source.copy)?;
    }
    notes.iter().for_each(|it| note(tr!("note: {}: {}", "注意：{}：{}", name, it)));
    match result {
        Ok((test, network)) => Ok((Input { test, network }, source.copy)),
        Err(Error::Text(fault)) => bail!("{}, {}", "{}，{}", name, fault),
        Err(error) => Err(error).context(|| Cannot::Read(name.clone())),
    }
}

/// Fails if a file that starts with `head` is clearly something other than an input.
pub fn refuse_other_kind(name: &InputName, head: &[u8]) -> Result<()> {
    let Some(kind) = FileKind::of(name.path(), head) else { return Ok(()) };
    let tip = match kind {
        FileKind::Zip => tr!(
            "unzip it and use one of its files, or give it to robot judge --tests",
            "解压后使用其中的文件，或把它交给 robot judge --tests"
        ),
        FileKind::Gzip => tr!("unpack it first, with gunzip", "请先用 gunzip 解压"),
        FileKind::Archive(_) => tr!("unpack it first", "请先解压"),
        FileKind::Program | FileKind::Source(_) => tr!(
            "to test a program, use robot judge or robot stress",
            "测试程序请用 robot judge 或 robot stress"
        ),
        FileKind::Document(_) => {
            tr!("put the numbers in a plain text file", "请把数据放进纯文本文件")
        }
        FileKind::Utf32 => tr!("save it as UTF-8", "请另存为 UTF-8"),
        FileKind::Binary => tr!("use a plain text file of numbers", "请使用只含数字的纯文本文件"),
    };
    bail!("{} is {}, not an input (tip: {})", "{} 是{}，不是输入数据（提示：{}）", name, kind, tip)
}

/// Keeps the bytes that pass through, since a pipe cannot be read again. Unlike reading them all
/// first, it stops at the first fault.
struct Copying<R> {
    source: R,
    copy: Vec<u8>,
    most: usize,
}

impl<R: Read> Read for Copying<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.source.read(buffer)?;
        let wanted = count.min(self.most - self.copy.len());
        self.copy.try_reserve(wanted)?;
        self.copy.extend(&buffer[..wanted]);
        Ok(count)
    }
}
