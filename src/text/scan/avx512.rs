//! Scanning a clean block with AVX-512: first find where the numbers end, then convert 16 at once.
//!
//! These are the steps of [`super::avx2`]. Two instructions make them shorter: one gathers the places
//! of a mask's bits, and one moves bytes anywhere within a vector.

use std::arch::x86_64::*;
use std::array::from_fn;

use bytemuck::{cast, pod_read_unaligned};

use super::clean::{Counts, STARTS_LINE, Scanner, WINDOW};
use crate::network::MAX_VALUE;
use crate::text::blocks::{PADDING_BEFORE, Padded};

/// The numbers that are converted at once.
const GROUP: usize = 16;

/// The scanner, if the processor has its instructions.
#[allow(unsafe_code)]
pub(super) fn detect() -> Option<Scanner> {
    let supported = is_x86_feature_detected!("avx512vbmi")
        && is_x86_feature_detected!("avx512vbmi2")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("popcnt");
    // SAFETY: this is handed out only if the processor has the features that `scan` is compiled for,
    // and `scan` is safe code otherwise. What it gains is measured in docs/performance.md.
    supported.then_some(|padded, len, ends, numbers| unsafe { scan(padded, len, ends, numbers) })
}

#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn scan(padded: &Padded, len: usize, ends: &mut [u16], numbers: &mut [u32]) -> Option<Counts> {
    let counts = find_ends(padded, len, ends)?;
    // The last group is filled up with numbers of no digits.
    let last = ends[counts.numbers];
    ends[counts.numbers..][..=GROUP].fill(last);
    convert(padded, ends, &mut numbers[..counts.numbers.next_multiple_of(GROUP)]).then_some(counts)
}

/// Sets `ends[0]` to 0, and `ends[i]` to the offset just past the `i`th number.
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn find_ends(padded: &Padded, len: usize, ends: &mut [u16]) -> Option<Counts> {
    let places: __m512i = cast(from_fn::<u8, 64, _>(|place| place as u8));
    // Looked up by its low four bits, only a blank finds itself.
    let blanks: __m512i = cast([*b" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"; 4]);
    let mut counts = Counts { numbers: 0, line_ends: 0 };
    let (mut digit_before, mut return_before, mut unclean) = (0, 0, 0);
    ends[0] = 0;
    // Going one past the text finds the end of a last number.
    for chunk in 0..len as u16 / 64 + 1 {
        let offset = 64 * chunk;
        let bytes: __m512i = pod_read_unaligned(&padded[PADDING_BEFORE + offset as usize..][..64]);
        let digits = _mm512_cmplt_epu8_mask(_mm512_sub_epi8(bytes, each(b'0')), each(10));
        let not_blanks = _mm512_cmpneq_epi8_mask(_mm512_shuffle_epi8(blanks, bytes), bytes);
        let line_feeds = _mm512_cmpeq_epi8_mask(bytes, each(b'\n'));
        let returns = _mm512_cmpeq_epi8_mask(bytes, each(b'\r'));
        unclean |= not_blanks & !digits;
        unclean |= (returns << 1 | return_before) & !line_feeds;
        let end_bits = (digits << 1 | digit_before) & !digits;
        digit_before = digits >> 63;
        return_before = returns >> 63;

        let found = _mm512_castsi512_si256(_mm512_maskz_compress_epi8(end_bits, places));
        let found = _mm512_add_epi16(_mm512_cvtepu8_epi16(found), _mm512_set1_epi16(offset as i16));
        ends[1 + counts.numbers..][..32].copy_from_slice(&cast::<_, [u16; 32]>(found));
        counts.numbers += end_bits.count_ones() as usize;
        counts.line_ends += line_feeds.count_ones() as usize;
    }
    (unclean == 0).then_some(counts)
}

/// Converts the number before each of `ends[1..]`, and says whether all were within bounds.
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn convert(padded: &Padded, ends: &[u16], numbers: &mut [u32]) -> bool {
    // Packing leaves the numbers in the order 0, 4, 8, 12, 1, 5 and so on.
    let in_order: __m512i = cast(from_fn::<u32, 16, _>(|i| (i % 4 * 4 + i / 4) as u32));
    let mut widest_gap = _mm256_setzero_si256();
    let mut highest_top = _mm512_setzero_si512();
    let mut highest_value = _mm512_setzero_si512();
    let (groups, _) = numbers.as_chunks_mut::<GROUP>();
    let (previous_ends, _) = ends.as_chunks::<GROUP>();
    let (own_ends, _) = ends[1..].as_chunks::<GROUP>();
    for ((group, previous), &own) in groups.iter_mut().zip(previous_ends).zip(own_ends) {
        let gaps = _mm256_sub_epi16(cast(own), cast(*previous));
        widest_gap = _mm256_max_epu16(widest_gap, gaps);
        let quad = |first| load_quad(padded, previous, cast(own), gaps, first);
        let [a, b, c, d] = [quad(0), quad(4), quad(8), quad(12)];

        let (ab, cd) = (eights(a, b), eights(c, d));
        let top = _mm512_castps_si512(_mm512_shuffle_ps::<0b10_00_10_00>(ab, cd));
        let bottom = _mm512_castps_si512(_mm512_shuffle_ps::<0b11_01_11_01>(ab, cd));
        let scaled_top = _mm512_mullo_epi32(top, _mm512_set1_epi32(100_000_000));
        let values = _mm512_add_epi32(scaled_top, bottom);
        highest_top = _mm512_max_epu32(highest_top, top);
        highest_value = _mm512_max_epu32(highest_value, values);

        let flag = _mm512_set1_epi32(STARTS_LINE as i32);
        let flagged = _mm512_mask_or_epi32(values, line_starts([a, b, c, d]), values, flag);
        *group = cast(_mm512_permutexvar_epi32(in_order, flagged));
    }
    let gaps_fit = cast::<_, [u16; 16]>(widest_gap).iter().all(|&gap| gap as usize <= WINDOW);
    // A top of at most 10 rules out that a value has wrapped around.
    gaps_fit
        && _mm512_reduce_max_epu32(highest_top) <= 10
        && _mm512_reduce_max_epu32(highest_value) <= MAX_VALUE
}

/// Four numbers of a group from number `first` on. Each has a quarter of the vector, which ends with
/// its bytes since the end of the number before.
#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn load_quad(
    padded: &Padded,
    previous_ends: &[u16; GROUP],
    own_ends: __m256i,
    gaps: __m256i,
    first: usize,
) -> __m512i {
    let distance: __m512i = cast(from_fn::<u8, 64, _>(|place| (WINDOW - place % WINDOW) as u8));
    let low_bytes: __m512i = cast(from_fn::<u8, 64, _>(|place| 2 * (first + place / WINDOW) as u8));
    let spread = |words| _mm512_permutexvar_epi8(low_bytes, _mm512_castsi256_si512(words));
    let start = previous_ends[first];
    let bytes = pod_read_unaligned(&padded[PADDING_BEFORE + start as usize..][..64]);
    let ends = _mm512_sub_epi8(spread(own_ends), each(start as u8));
    let is_own = _mm512_cmple_epu8_mask(distance, spread(gaps));
    _mm512_maskz_permutexvar_epi8(is_own, _mm512_sub_epi8(ends, distance), bytes)
}

/// The numbers of two quads, each as its top digits and its last eight.
#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn eights(one: __m512i, other: __m512i) -> __m512 {
    let fours = |quad| {
        // Blanks lie below '0', so they turn into leading zeros.
        let digits = _mm512_subs_epu8(quad, each(b'0'));
        let twos = _mm512_maddubs_epi16(digits, _mm512_set1_epi16(1 << 8 | 10));
        _mm512_madd_epi16(twos, _mm512_set1_epi32(1 << 16 | 100))
    };
    let packed = _mm512_packus_epi32(fours(one), fours(other));
    _mm512_castsi512_ps(_mm512_madd_epi16(packed, _mm512_set1_epi32(1 << 16 | 10_000)))
}

/// A bit for each number that has a line feed before it, in the order that packing leaves.
#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn line_starts([a, b, c, d]: [__m512i; 4]) -> __mmask16 {
    let line_feeds = |quad| _mm512_movm_epi8(_mm512_cmpeq_epi8_mask(quad, each(b'\n')));
    let ab = _mm512_packs_epi16(line_feeds(a), line_feeds(b));
    let cd = _mm512_packs_epi16(line_feeds(c), line_feeds(d));
    let packed = _mm512_packs_epi16(ab, cd);
    _mm512_test_epi32_mask(packed, packed)
}

#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,popcnt")]
fn each(byte: u8) -> __m512i {
    _mm512_set1_epi8(byte as i8)
}
