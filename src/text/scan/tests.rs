//! The scanners against each other.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{CarefulScanner, STARTS_LINE, Scanned, scanners};
use crate::text::blocks::{BLOCK_BYTES, Block};

sampled!(every_width_at_every_alignment_and_at_the_end_of_a_block: 7);

/// Scans `text` in every way, and returns the numbers if it is clean.
fn scan(scanned: &mut Scanned, text: &[u8]) -> Option<Vec<u32>> {
    scanned.block = Block::holding(text);
    scanned.scan_if_clean();
    let Scanned { block, counts, ends, numbers: found } = scanned;
    let numbers = found[..counts.map_or(0, |counts| counts.numbers)].to_vec();
    let (counts, shown) = (*counts, text.escape_ascii());
    for scan in scanners().skip(1) {
        found[..numbers.len()].fill(u32::MAX);
        assert_eq!(scan(block.padded().unwrap(), text.len(), ends, found), counts, "{shown}");
        assert_eq!(found[..numbers.len()], numbers, "{shown}");
    }
    assert_eq!(counts?.line_ends, text.iter().filter(|&&byte| byte == b'\n').count());

    let mut careful = CarefulScanner::default();
    careful.in_data = true;
    careful.in_line = true;
    assert!(careful.scan(text).unwrap().is_none(), "{shown}");
    assert_eq!(careful.numbers, numbers, "{shown}");
    Some(numbers)
}

fn every_width_at_every_alignment_and_at_the_end_of_a_block(one_in: usize) {
    let mut scanned = Scanned::default();
    for lead in (0..140).chain((BLOCK_BYTES - 90..BLOCK_BYTES - 13).rev().step_by(one_in)) {
        for digits in (1..=10).filter(|digits| lead < 140 || digits % 3 == 1) {
            let value =
                if digits == 10 { 1_000_000_000 } else { 987_654_321 / 10u32.pow(9 - digits) };
            for (before, after) in [(" ", ""), ("\n", "\n"), ("\r\n", " ")] {
                let mut text = Vec::from_iter(b" 7".iter().copied().cycle().take(lead));
                text.extend(format!("{before}{value}{after}").bytes());
                let flag = if before == " " { 0 } else { STARTS_LINE };
                assert_eq!(scan(&mut scanned, &text).unwrap().last(), Some(&(value | flag)));
            }
        }
    }
}

#[test]
fn every_foreign_byte_at_every_place_makes_a_block_unclean() {
    let mut scanned = Scanned::default();
    for byte in (0..=255u8).filter(|byte| !b"0123456789 \t\n".contains(byte)) {
        for place in 0..130 {
            let mut text = b"12 ".repeat(44)[..130].to_vec();
            text[place] = byte;
            assert_eq!(scan(&mut scanned, &text), None);
        }
    }
}

#[test]
fn no_large_value_wraps_into_range() {
    let mut scanned = Scanned::default();
    let wrapping = [
        1 << 31,
        1 << 32,
        (1 << 32) + 5,
        1 << 64,
        (1 << 64) + 2,
        10u128.pow(15),
        10u128.pow(16) + 1,
    ];
    for value in wrapping.into_iter().chain([1_000_000_001, 1_099_999_999, 9_999_999_999]) {
        for lead in 0..20 {
            assert_eq!(
                scan(&mut scanned, format!("{}{value} 3\n", "1 ".repeat(lead)).as_bytes()),
                None
            );
        }
    }
    assert_eq!(scan(&mut scanned, b"0000001000000000"), Some(vec![1_000_000_000]));
}

#[test]
fn random_text_with_random_damage() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut scanned = Scanned::default();
    let mut below = |limit: usize| random.next_u32() as usize % limit;
    let mut clean = 0;
    for _ in 0..10_000 {
        let mut text = Vec::new();
        let widest = 1 + below(9);
        for _ in 0..below(120) {
            let limit = 10usize.pow(1 + below(widest) as u32);
            text.extend(below(limit).to_string().bytes());
            text.extend([" ", " ", " ", "\n", "\r\n", "\t", "  ", " \n\n"][below(8)].bytes());
        }
        for _ in 0..below(3).min(text.len()) {
            let place = below(text.len());
            text[place] = [below(256) as u8, b'0', b'\r', b' '][below(4)];
        }
        clean += u32::from(scan(&mut scanned, &text).is_some());
    }
    assert!((3000..9000).contains(&clean), "both outcomes must be common, but {clean} were clean");
}
