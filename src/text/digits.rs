//! One cost in decimal digits.

/// The widest cost and its space.
pub(super) const WIDEST: usize = 21;

static FOUR_DIGITS: [[u8; 4]; 10_000] = {
    let mut table = [[0; 4]; 10_000];
    let mut value = 0;
    while value < 10_000 {
        let digits = [value / 1000, value / 100 % 10, value / 10 % 10, value % 10];
        let bytes = [digits[0] as u8, digits[1] as u8, digits[2] as u8, digits[3] as u8];
        table[value] = (u32::from_ne_bytes(bytes) | u32::from_ne_bytes(*b"0000")).to_ne_bytes();
        value += 1;
    }
    table
};

/// Ends `buffer` with `cost` and a space, and returns their width. It writes leading zeros too, which
/// the cost before this one covers: that is why pieces are filled from the back.
#[inline(always)]
pub(super) fn put_last(buffer: &mut [u8], cost: Option<u64>) -> usize {
    let slot: &mut [u8; WIDEST] = buffer.last_chunk_mut().expect("a piece has room for its costs");
    slot[20] = b' ';
    let Some(cost) = cost else {
        slot[18..20].copy_from_slice(b"-1");
        return 3;
    };
    let mut eight_digits = |at: usize, value: u32| {
        slot[at..at + 4].copy_from_slice(&FOUR_DIGITS[(value / 10_000) as usize]);
        slot[at + 4..at + 8].copy_from_slice(&FOUR_DIGITS[(value % 10_000) as usize]);
    };
    let high = cost / 100_000_000;
    let low = cost % 100_000_000;
    eight_digits(12, low as u32);
    if high < 100_000_000 {
        eight_digits(4, high as u32);
    } else {
        eight_digits(4, (high % 100_000_000) as u32);
        slot[..4].copy_from_slice(&FOUR_DIGITS[(high / 100_000_000) as usize]);
    }
    digit_count(cost) + 1
}

/// The bit length gives the count to within one, and a comparison settles it.
#[inline(always)]
fn digit_count(value: u64) -> usize {
    const POWERS: [u64; 20] = {
        let mut powers = [1; 20];
        let mut exponent = 0;
        while exponent < 20 {
            powers[exponent] = 10u64.pow(exponent as u32);
            exponent += 1;
        }
        powers
    };
    // 1233 / 4096 is just under log10(2).
    let estimate = (((value | 1).ilog2() as usize + 1) * 1233) >> 12;
    estimate + usize::from(value | 1 >= POWERS[estimate])
}

#[test]
fn costs_of_every_width_match_the_standard_library() {
    let edges = (0..20).map(|e| 10u64.pow(e)).chain((0..64).map(|e| 1 << e));
    let near_edges = edges.flat_map(|edge| [edge - 1, edge, edge + 1, edge / 7 * 5]);
    for cost in near_edges.chain([u64::MAX]) {
        let mut buffer = [0; WIDEST];
        let width = put_last(&mut buffer, Some(cost));
        assert_eq!(&buffer[WIDEST - width..], format!("{cost} ").as_bytes());
    }
}
