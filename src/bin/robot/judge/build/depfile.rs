//! Reading the rule for `make` in which a compiler lists the files that it has read.

use std::path::PathBuf;

use crate::process::os_string;

/// The files after the first rule's colon.
pub fn parse(rule: &[u8]) -> Vec<PathBuf> {
    let mut rest = memchr::memmem::find(rule, b": ").map_or(&[][..], |colon| &rule[colon + 1..]);
    let mut names = vec![Vec::new()];
    loop {
        let byte;
        (byte, rest) = match rest {
            [] | [b'\n' | b'\r', ..] => break,
            [b'\\', b'\r', b'\n', rest @ ..] | [b'\\', b'\n', rest @ ..] | [b' ', rest @ ..] => {
                (None, rest)
            }
            [b'\\', byte @ (b' ' | b'#'), rest @ ..]
            | [b'$', byte @ b'$', rest @ ..]
            | [byte, rest @ ..] => (Some(*byte), rest),
        };
        match (byte, names.last_mut()) {
            (Some(byte), Some(name)) => name.push(byte),
            _ => names.push(Vec::new()),
        }
    }
    names.into_iter().filter(|name| !name.is_empty()).map(|name| os_string(name).into()).collect()
}
