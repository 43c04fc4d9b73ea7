//! Decoding text that an editor or a shell has saved in its own way.

use std::borrow::Cow;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// ASCII, or UTF-8 without a byte-order mark.
    Plain,
    Utf8WithMark,
    Utf16,
    Utf32,
}

pub struct Decoded<'a> {
    /// Without a byte-order mark. What could not be decoded is U+FFFD.
    pub text: Cow<'a, str>,
    pub encoding: Encoding,
}

/// Without a byte-order mark, UTF-32 is known by the `0` that starts an answer. UTF-16 is known by
/// two ASCII characters or a full-width digit, which the library accepts too.
pub fn decode(bytes: &[u8]) -> Decoded<'_> {
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [b'0', 0, 0, 0, b' ' | b'\r' | b'\n', 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0, b'0', 0, 0, 0, b' ' | b'\r' | b'\n', ..] => utf32(bytes, u32::from_be_bytes),
        [1..=0x7f, 0, 1..=0x7f, 0, ..] | [0x10..=0x19, 0xff, ..] => {
            utf16(bytes, u16::from_le_bytes)
        }
        [0, 1..=0x7f, 0, 1..=0x7f, ..] | [0xff, 0x10..=0x19, ..] => {
            utf16(bytes, u16::from_be_bytes)
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => {
            Decoded { text: String::from_utf8_lossy(rest), encoding: Encoding::Utf8WithMark }
        }
        _ => Decoded { text: String::from_utf8_lossy(bytes), encoding: Encoding::Plain },
    }
}

pub fn starts_with_mark(bytes: &[u8]) -> bool {
    matches!(bytes, [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
}

/// Text in UTF-8, or else in GBK, as Windows saves it in China. A few words, such as 郑伟 in GBK,
/// are valid in both, and `is_among_gbk` decides those.
pub fn utf8_or_gbk(bytes: &[u8], is_among_gbk: bool) -> Cow<'_, str> {
    match str::from_utf8(bytes) {
        Ok(text) if !is_among_gbk || !may_be_gbk(text) => text.into(),
        _ => encoding_rs::GBK
            .decode_without_bom_handling_and_without_replacement(bytes)
            .unwrap_or_else(|| String::from_utf8_lossy(bytes)),
    }
}

/// Each part of a path by itself: a folder may be named in GBK below one that is named in UTF-8.
pub fn decode_name(path: &[u8], is_among_gbk: bool) -> String {
    let parts = path.split(|&byte| byte == b'/');
    Vec::from_iter(parts.map(|part| utf8_or_gbk(part, is_among_gbk))).join("/")
}

/// A common Chinese character in GBK is two bytes from 0xA1 up. Where those are valid UTF-8, they
/// are a character of two bytes, which a Chinese one never is. An accented letter in a word is meant.
fn may_be_gbk(name: &str) -> bool {
    let fits = |c: char| c.is_ascii() || c.len_utf8() == 2;
    let is_accent = |c: char| ('\u{c0}'..='\u{17f}').contains(&c);
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let is_latin = name.chars().all(|c| c.is_ascii() || is_accent(c))
        && stem.chars().any(|c| c.is_ascii_alphabetic());
    name.chars().all(fits) && name.bytes().all(|byte| byte.is_ascii() || byte >= 0xa1) && !is_latin
}

fn utf16(bytes: &[u8], code_unit: fn([u8; 2]) -> u16) -> Decoded<'static> {
    let (pairs, _odd_byte) = bytes.as_chunks();
    let units = Vec::from_iter(pairs.iter().copied().map(code_unit));
    Decoded { text: String::from_utf16_lossy(&units).into(), encoding: Encoding::Utf16 }
}

fn utf32(bytes: &[u8], code_point: fn([u8; 4]) -> u32) -> Decoded<'static> {
    let (quadruples, _odd_bytes) = bytes.as_chunks();
    let code_points = quadruples.iter().copied().map(code_point);
    let characters = code_points.map(|code| char::from_u32(code).unwrap_or('\u{fffd}'));
    Decoded { text: characters.collect(), encoding: Encoding::Utf32 }
}

/// As GB18030, which holds GBK and every other character.
pub fn encode_gbk(text: &str) -> Cow<'_, [u8]> {
    encoding_rs::GB18030.encode(text).0
}
