//! Python's tracebacks.

use super::cause::{Cause, Fault};
use super::report::{between, quote};
use crate::base::tr;

pub fn parse(stderr: &str, source_path: &str) -> Option<Fault> {
    let (_, traceback) = stderr.rsplit_once("Traceback (most recent call last):\n")?;
    let is_indented = |line: &&str| line.starts_with(' ');
    let exception = traceback.lines().find(|line| !is_indented(line))?;
    let place = format!("File \"{source_path}\", line ");
    let frames = traceback.lines().take_while(is_indented);
    let mut lines =
        Vec::from_iter(frames.filter_map(|frame| between(frame, &place, ",")?.parse().ok()));
    lines.dedup();
    let line = lines.pop();
    let cause = Cause::Other(tr!("it stops with {}", "程序因异常而终止：{}", quote(exception)));
    Some(Fault { line, caller: lines.pop(), cause })
}
