//! Scanning a clean block on any processor, eight digits at a time.

use super::clean::{Counts, STARTS_LINE, WINDOW};
use crate::network::MAX_VALUE;
use crate::text::blocks::{PADDING_BEFORE, Padded};

const EACH_BYTE: u64 = u64::from_le_bytes([1; 8]);

pub(super) fn scan(
    padded: &Padded,
    len: usize,
    _: &mut [u16],
    numbers: &mut [u32],
) -> Option<Counts> {
    let text = &padded[PADDING_BEFORE..];
    let mut counts = Counts { numbers: 0, line_ends: 0 };
    let mut at = 0;
    let mut last_end = 0;
    // For the next number.
    let mut flag = 0;
    while at < len {
        match text[at] {
            b'0'..=b'9' => {
                let (mut value, digits) = leading_digits(*text[at..].first_chunk()?);
                at += digits;
                while text[at].is_ascii_digit() && at - last_end <= WINDOW {
                    value = 10 * value + u64::from(text[at] - b'0');
                    at += 1;
                }
                if at - last_end > WINDOW || value > MAX_VALUE.into() {
                    return None;
                }
                numbers[counts.numbers] = value as u32 | flag;
                counts.numbers += 1;
                last_end = at;
                flag = 0;
                at += usize::from(text[at] == b' ');
                continue;
            }
            b'\n' => {
                counts.line_ends += 1;
                flag = STARTS_LINE;
            }
            b' ' | b'\t' => {}
            b'\r' if text[at + 1] == b'\n' => {}
            _ => return None,
        }
        at += 1;
    }
    Some(counts)
}

/// The value and the count of the digits at the start of `bytes`. There is at least one.
fn leading_digits(bytes: [u8; 8]) -> (u64, usize) {
    let values = u64::from_le_bytes(bytes) ^ (EACH_BYTE * 0x30);
    let above_nine = (values.wrapping_add(EACH_BYTE * 0x76) | values) & (EACH_BYTE * 0x80);
    let count = above_nine.trailing_zeros() as usize / 8;
    // Neighbouring digits are joined into groups of two, of four and of eight.
    let ones = values << (64 - 8 * count);
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    let eight = (fours * 10_000 + (fours >> 32)) & 0xffff_ffff;
    (eight, count)
}
