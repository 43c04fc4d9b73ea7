//! The calls of `freopen` in a source, and the slips in them.

use crate::base::{Text, excerpt, tr};
use crate::files::tokens;
use crate::judge::build::Program;
use crate::judge::diagnose::dead_code::lines_never_called;
use crate::judge::rules::{INPUT_FILE, OUTPUT_FILE};

/// The file, the start of the mode and the stream of the two right calls.
const RIGHT: [[&str; 3]; 2] = [[INPUT_FILE, "r", "stdin"], [OUTPUT_FILE, "w", "stdout"]];

pub struct Call<'a> {
    pub line: u32,
    pub file: &'a str,
    pub mode: &'a str,
    stream: &'a str,
}

/// Those with plain arguments that the build has kept, so that the file's name is in the executable.
pub fn calls(program: &Program) -> Vec<Call<'_>> {
    let Some(source) = program.source() else { return Vec::new() };
    let (tokens, dead) =
        (tokens(source.text(), source.language), lines_never_called(source.text()));
    let calls = tokens.array_windows().filter_map(|window| {
        let [(line, "freopen"), _, (_, file), _, (_, mode), _, (_, stream @ ("stdin" | "stdout"))] =
            *window
        else {
            return None;
        };
        let [file, mode] = [file, mode].map(|it| it.strip_prefix('"')?.strip_suffix('"'));
        Some(Call { line, file: file?.trim_start_matches("./"), mode: mode?, stream })
    });
    let is_kept =
        |call: &Call| program.has_string(call.file.rsplit('\\').next().unwrap_or_default());
    calls.filter(|call| !dead.iter().any(|it| it.contains(&call.line)) && is_kept(call)).collect()
}

/// A call that names one of the two files, but with the wrong mode or stream, and the right one.
pub fn slip(calls: &[Call]) -> Option<(u32, Text)> {
    let is_like = |call: &Call, [file, mode, stream]: [&str; 3]| {
        let has_mode = call.mode.starts_with(mode) || mode == "w" && call.mode.starts_with('a');
        call.file == file && has_mode && call.stream == stream
    };
    let missing =
        Vec::from_iter(RIGHT.into_iter().filter(|&it| !calls.iter().any(|call| is_like(call, it))));
    let mut wrong = calls.iter().filter(|call| !RIGHT.into_iter().any(|it| is_like(call, it)));
    let Call { line, file, mode, stream } =
        *wrong.find(|call| RIGHT.iter().any(|it| [call.file, call.mode].contains(&it[0])))?;
    let likeness =
        |right: &&[&str; 3]| right.iter().filter(|it| [file, mode, stream].contains(it)).count();
    let [right_file, right_mode, right_stream] = missing.iter().rev().max_by_key(likeness)?;
    let wrong = excerpt(format!("freopen(\"{file}\", \"{mode}\", {stream})").as_bytes(), 80);
    let right = format!("freopen(\"{right_file}\", \"{right_mode}\", {right_stream})");
    Some((line, tr!("{wrong} should be {right}", "{wrong} 写错了，应为 {right}")))
}

/// Once it is not in step with stdio, `cout` holds its text until the program ends.
pub fn early_close(program: &Program) -> Option<(u32, Text)> {
    let source = program.source()?;
    let line = source
        .find("sync_with_stdio")
        .and(source.find("cout"))
        .and(source.find("fclose(stdout)"))?;
    Some((
        line,
        tr!(
            "after sync_with_stdio(false), fclose(stdout) loses what cout has not yet written; delete the fclose",
            "关闭同步流之后，fclose(stdout) 会丢掉 cout 还没写出的内容；请删掉 fclose"
        ),
    ))
}

pub fn commented_out(program: &Program) -> Option<u32> {
    let is_comment = |line: &str| line.replace([' ', '\t'], "").starts_with("//freopen(");
    Some(program.source()?.text().lines().position(is_comment)? as u32 + 1)
}
