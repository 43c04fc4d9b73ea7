//! Scanning a clean block with AVX2: first find where the numbers end, then convert eight at once.

use std::arch::x86_64::*;
use std::hint::black_box;
use std::sync::atomic::{Ordering, compiler_fence};

use bytemuck::{cast, pod_read_unaligned};

use super::clean::{Counts, STARTS_LINE, Scanner, WINDOW};
use crate::network::MAX_VALUE;
use crate::text::blocks::{PADDING_BEFORE, Padded};

/// The scanner, if the processor has its instructions.
#[allow(unsafe_code)]
pub(super) fn detect() -> Option<Scanner> {
    let supported = is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("popcnt");
    // SAFETY: this is handed out only if the processor has the features that `scan` is compiled for,
    // and `scan` is safe code otherwise. What it gains is measured in docs/performance.md.
    supported.then_some(|padded, len, ends, numbers| unsafe { scan(padded, len, ends, numbers) })
}

#[target_feature(enable = "avx2,bmi1,popcnt")]
fn scan(padded: &Padded, len: usize, ends: &mut [u16], numbers: &mut [u32]) -> Option<Counts> {
    let counts = find_ends(padded, len, ends)?;
    // The last group of eight is filled up with numbers of no digits.
    let last = ends[counts.numbers];
    ends[counts.numbers..][..9].fill(last);
    convert(padded, ends, &mut numbers[..counts.numbers.next_multiple_of(8)]).then_some(counts)
}

/// Sets `ends[0]` to 0, and `ends[i]` to the offset just past the `i`th number.
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn find_ends(padded: &Padded, len: usize, ends: &mut [u16]) -> Option<Counts> {
    let mut clean = each_byte(0xff);
    let mut counts = Counts { numbers: 0, line_ends: 0 };
    let mut digit_before = 0;
    ends[0] = 0;
    // Going one past the text finds the end of a last number.
    for chunk in 0..len as u16 / 64 + 1 {
        let offset = 64 * chunk;
        let mut digits = 0;
        let mut line_feeds = 0;
        for half in [0, 32] {
            let classes = classify(padded, PADDING_BEFORE + offset as usize + half);
            clean = _mm256_and_si256(clean, classes.is_clean);
            digits |= u64::from(_mm256_movemask_epi8(classes.is_digit) as u32) << half;
            line_feeds += _mm256_movemask_epi8(classes.line_feed_follows).count_ones();
        }
        let after_digits = digits << 1 | digit_before;
        let end_bits = after_digits & !digits;
        digit_before = digits >> 63;
        write_offsets(end_bits, offset, &mut ends[1 + counts.numbers..][..32]);
        counts.numbers += end_bits.count_ones() as usize;
        counts.line_ends += line_feeds as usize;
    }
    counts.line_ends += usize::from(padded[PADDING_BEFORE] == b'\n');
    (_mm256_movemask_epi8(clean) == -1).then_some(counts)
}

/// What holds for each of 32 bytes.
struct Classes {
    is_digit: __m256i,
    is_clean: __m256i,
    line_feed_follows: __m256i,
}

#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn classify(padded: &Padded, start: usize) -> Classes {
    // Looked up by its low four bits, only a blank finds itself.
    let blanks: __m256i = cast([*b" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"; 2]);
    let bytes: __m256i = pod_read_unaligned(&padded[start..][..32]);
    let next_bytes: __m256i = pod_read_unaligned(&padded[start + 1..][..32]);
    // This makes the digits the ten highest signed bytes.
    let shifted = _mm256_add_epi8(bytes, each_byte(127 - b'9'));
    let is_digit = _mm256_cmpgt_epi8(shifted, each_byte(127 - 10));
    let is_blank = _mm256_cmpeq_epi8(_mm256_shuffle_epi8(blanks, bytes), bytes);
    let line_feed_follows = _mm256_cmpeq_epi8(next_bytes, each_byte(b'\n'));
    let is_return = _mm256_cmpeq_epi8(bytes, each_byte(b'\r'));
    let is_lone_return = _mm256_andnot_si256(line_feed_follows, is_return);
    let is_clean = _mm256_andnot_si256(is_lone_return, _mm256_or_si256(is_digit, is_blank));
    Classes { is_digit, is_clean, line_feed_follows }
}

/// Writes `offset` plus the position of each set bit to the first `slots`, and rubbish to some more.
/// Fixed runs, written whether or not they are needed, save a branch for each number.
#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn write_offsets(mut bits: u64, offset: u16, slots: &mut [u16]) {
    let count = bits.count_ones();
    let mut write = |slots: &mut [u16]| {
        for slot in slots {
            *slot = offset.wrapping_add(bits.trailing_zeros() as u16);
            // This keeps the compiler from gathering a run in a vector, which is slower.
            compiler_fence(Ordering::Release);
            bits &= bits.wrapping_sub(1);
        }
    };
    write(&mut slots[..8]);
    if count > 8 {
        write(&mut slots[8..14]);
        if count > 14 {
            write(&mut slots[14..]);
        }
    }
}

/// Converts the number before each of `ends[1..]`, and says whether all were within bounds.
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn convert(padded: &Padded, ends: &[u16], numbers: &mut [u32]) -> bool {
    let mut widest_gap = _mm256_setzero_si256();
    let mut highest_top = _mm256_setzero_si256();
    let mut highest_value = _mm256_setzero_si256();
    let (groups, _) = numbers.as_chunks_mut::<8>();
    let (previous_ends, _) = ends.as_chunks::<8>();
    let (own_ends, _) = ends[1..].as_chunks::<8>();
    // Hiding that these are the same makes the compiler load each end, which is quicker than picking
    // it out of a vector.
    let (same_ends, _) = black_box(&ends[1..]).as_chunks::<8>();
    for (((group, &previous), &own), ends) in
        groups.iter_mut().zip(previous_ends).zip(own_ends).zip(same_ends)
    {
        let gaps = _mm256_broadcastsi128_si256(_mm_sub_epi16(cast(own), cast(previous)));
        widest_gap = _mm256_max_epu16(widest_gap, gaps);
        let pair = |i| load_pair(padded, ends, gaps, i);
        let pairs = [pair(0), pair(1), pair(2), pair(3)];
        let Values { whole, top } = values(&pairs);
        highest_top = _mm256_max_epu32(highest_top, top);
        highest_value = _mm256_max_epu32(highest_value, whole);
        *group = cast(_mm256_or_si256(whole, line_start_flags(&pairs)));
    }
    let at_most = |vector, most| cast::<_, [u32; 8]>(vector).iter().all(|&lane| lane <= most);
    let gaps_fit = cast::<_, [u16; 16]>(widest_gap).iter().all(|&gap| gap as usize <= WINDOW);
    // A top of at most 10 rules out that a value has wrapped around.
    gaps_fit && at_most(highest_top, 10) && at_most(highest_value, MAX_VALUE)
}

/// Two numbers, one in each half of a vector.
struct Pair {
    /// Each as four groups of four digits.
    fours: __m256i,
    /// The line feeds between each and the number before it.
    line_feeds: __m256i,
}

/// The numbers that end at `ends[i]` and `ends[i + 4]`. `gaps` holds the distances between the ends.
#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn load_pair(padded: &Padded, ends: &[u16; 8], gaps: __m256i, i: usize) -> Pair {
    let distance: __m256i = cast([[15u8, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]; 2]);
    let window =
        |end: u16| pod_read_unaligned(&padded[end as usize + PADDING_BEFORE - WINDOW..][..WINDOW]);
    let windows = _mm256_set_m128i(window(ends[i + 4]), window(ends[i]));
    let gap = _mm256_shuffle_epi8(gaps, cast([[2 * i as u8; 16], [2 * i as u8 + 8; 16]]));
    let is_after_previous = _mm256_cmpgt_epi8(gap, distance);
    let bytes = _mm256_and_si256(windows, is_after_previous);
    // Blanks lie below '0', so they turn into leading zeros.
    let digits = _mm256_subs_epu8(bytes, each_byte(b'0'));
    let twos = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(1 << 8 | 10));
    let fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(1 << 16 | 100));
    Pair { fours, line_feeds: _mm256_cmpeq_epi8(bytes, each_byte(b'\n')) }
}

/// Eight numbers.
struct Values {
    /// Modulo 2^32.
    whole: __m256i,
    /// Without their last eight digits.
    top: __m256i,
}

#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn values([a, b, c, d]: &[Pair; 4]) -> Values {
    let eights = |x: &Pair, y: &Pair| {
        let fours = _mm256_packus_epi32(x.fours, y.fours);
        _mm256_castsi256_ps(_mm256_madd_epi16(fours, _mm256_set1_epi32(1 << 16 | 10_000)))
    };
    let ab = eights(a, b);
    let cd = eights(c, d);
    let top = _mm256_castps_si256(_mm256_shuffle_ps::<0b10_00_10_00>(ab, cd));
    let bottom = _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(ab, cd));
    let scaled_top = _mm256_mullo_epi32(top, _mm256_set1_epi32(100_000_000));
    Values { whole: _mm256_add_epi32(scaled_top, bottom), top }
}

/// [`STARTS_LINE`] for each of eight numbers that has a line feed before it.
#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn line_start_flags([a, b, c, d]: &[Pair; 4]) -> __m256i {
    let ab = _mm256_packs_epi16(a.line_feeds, b.line_feeds);
    let cd = _mm256_packs_epi16(c.line_feeds, d.line_feeds);
    let has_none = _mm256_cmpeq_epi32(_mm256_packs_epi16(ab, cd), _mm256_setzero_si256());
    _mm256_andnot_si256(has_none, _mm256_set1_epi32(STARTS_LINE as i32))
}

#[inline]
#[target_feature(enable = "avx2,bmi1,popcnt")]
fn each_byte(byte: u8) -> __m256i {
    _mm256_set1_epi8(byte as i8)
}
