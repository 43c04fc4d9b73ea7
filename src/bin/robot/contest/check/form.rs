//! The form of an output: its encoding, its layout and its count of numbers.

use crate::base::encoding::{Decoded, Encoding};
use crate::base::{Text, bail, counted, excerpt, joined, tr};

/// The `n` whole numbers of `text`, or why it is something else. `is_cut` says that `text` is only
/// the start of a much longer output.
pub fn numbers(text: &str, n: usize, is_cut: bool) -> Result<Vec<&str>, Text> {
    let (mut numbers, mut count) = (Vec::new(), 0);
    for word in text.split_whitespace() {
        count += 1;
        if !is_whole_number(word) {
            bail!(
                "item {count} is not a whole number: \"{}\"",
                "第 {count} 项“{}”不是整数",
                quote(word)
            );
        }
        numbers.extend((count <= n).then_some(word));
    }
    let expected = counted(n, "number");
    match count {
        _ if is_cut => {
            bail!("the output is far too long for {expected}", "输出太长，远远超过 {n} 个数的长度")
        }
        _ if count == n => Ok(numbers),
        0 => bail!(
            "the output is empty; expected {expected}, one for each intersection",
            "输出为空；应有 {n} 个数，每个路口一个"
        ),
        _ => bail!(
            "expected {expected}, one for each intersection, but found {count}",
            "应有 {n} 个数，每个路口一个，实际有 {count} 个"
        ),
    }
}

fn is_whole_number(word: &str) -> bool {
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Every way in which `output` differs from its `numbers` on one line with single spaces.
pub fn faults(output: &Decoded, numbers: &[&str]) -> Text {
    let text = output.text.trim_end_matches([' ', '\t', '\r', '\n']);
    let mut faults = Vec::from_iter(encoding_fault(output.encoding));
    faults.extend(spacing_faults(text, numbers.len()));
    faults.extend(unusual_blank(text));
    if let Some(word) = numbers.iter().find(|word| has_needless_prefix(word)) {
        faults.push(tr!(
            "\"{}\" has a needless sign or leading zero",
            "“{}”有多余的正负号或前导零",
            quote(word)
        ));
    }
    tr!("the numbers are right, but {}", "数值都对，但{}", joined(&faults, "; and ", "；而且"))
}

fn encoding_fault(encoding: Encoding) -> Option<Text> {
    Some(match encoding {
        Encoding::Plain => return None,
        Encoding::Utf8WithMark => {
            tr!("the file starts with a byte-order mark", "文件开头有 BOM（字节顺序标记）")
        }
        Encoding::Utf16 => tr!(
            "the file is in UTF-16 (PowerShell's > writes that), and judges read ASCII",
            "文件是 UTF-16 编码（PowerShell 的 > 会这样写），评测机只认 ASCII"
        ),
        Encoding::Utf32 => tr!(
            "the file is in UTF-32, and judges read ASCII",
            "文件是 UTF-32 编码，评测机只认 ASCII"
        ),
    })
}

fn spacing_faults(text: &str, number_count: usize) -> Vec<Text> {
    let body = text.trim_start();
    let before_body = &text[..text.len() - body.len()];
    let line_count = body.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).count();
    let mut faults = Vec::new();
    if before_body.contains('\n') {
        faults.push(tr!("an empty line comes before them", "前面多了空行"));
    }
    if before_body.ends_with([' ', '\r']) {
        faults.push(tr!("the line starts with a blank", "行首多了空格"));
    }
    if line_count > 1 {
        let layout = match line_count == number_count {
            true => tr!("one per line", "每个数各占了一行"),
            false => tr!("on {line_count} lines", "分成了 {line_count} 行"),
        };
        faults.push(tr!(
            "they are {}, and must all be on one line",
            "{}，应全部输出在同一行",
            layout
        ));
    } else if body.contains("  ") {
        faults.push(tr!("there is a doubled space between them", "数之间有连续的空格"));
    }
    faults
}

fn unusual_blank(text: &str) -> Option<Text> {
    let blank = text.chars().find(|&c| c.is_whitespace() && !matches!(c, ' ' | '\n' | '\r'))?;
    Some(match u32::from(blank) {
        9 => tr!("a tab is used in place of a space", "用制表符代替了空格"),
        code => tr!(
            "the blank U+{code:04X} is used in place of a space",
            "用空白字符 U+{code:04X} 代替了空格"
        ),
    })
}

/// Whether a whole number starts as `+5`, `05` or `-0` do.
fn has_needless_prefix(word: &str) -> bool {
    word.starts_with('+') || word.starts_with("-0") || (word.starts_with('0') && word != "0")
}

/// The plain character for one that an editor or an input method may have put in its place.
pub fn to_ascii(c: char) -> char {
    match c {
        '０'..='９' => char::from(b'0' + (u32::from(c) - u32::from('０')) as u8),
        '－' | '−' => '-',
        // Ctrl-Z, and marks of no width.
        '\u{1a}' | '\u{200b}' | '\u{feff}' => ' ',
        _ => c,
    }
}

/// As much of a word of the output as a message shows.
pub fn quote(word: &str) -> String {
    excerpt(word.as_bytes(), 32)
}
