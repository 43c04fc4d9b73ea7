//! Sharing out the intersections between two cores.
//!
//! They are cut into a few dozen stripes, which go to the two in turn. Unlike halves, that keeps both
//! busy when the search moves through the numbers in order, as it does in a grid. A core that is far
//! ahead in roads, as at a hub, misses its turns. An intersection's *slot* is its place when the first
//! core's stripes are laid out first and the second's after them.

use std::ops::Range;

/// The most stripes there are.
const MOST: u32 = 64;

#[derive(Clone)]
pub(super) struct Stripes {
    count: u32,
    /// A stripe is 2 to this power wide.
    shift: u32,
    /// By stripe, a bit that says which part has it.
    owners: u64,
    /// The slot at which the second part starts.
    pub border: u32,
    /// By stripe, what to add to a number to get its slot.
    moves: [u32; MOST as usize],
}

impl Stripes {
    /// For the intersections whose roads start at `first`. Without `two_parts`, there is one stripe and
    /// slots are numbers.
    pub fn new(first: &[u32], two_parts: bool) -> Self {
        let count = first.len() as u32 - 1;
        let shift =
            if two_parts { (count / MOST).checked_ilog2().map_or(0, |log| log + 1) } else { 30 };
        let mut stripes = Self { count, shift, owners: 0, border: 0, moves: [0; MOST as usize] };
        let (mut loads, mut turn, far) = ([0, 0], 0, (count + first[count as usize]) / 8);
        for (index, stripe) in stripes.all() {
            let part = if loads[turn] > loads[1 - turn] + far { 1 - turn } else { turn };
            loads[part] += stripe.len() as u32 + first[stripe.end] - first[stripe.start];
            stripes.owners |= (part as u64) << index;
            turn = 1 - part;
        }
        let mut slot = 0u32;
        for part in [0, 1] {
            stripes.border = slot;
            for stripe in stripes.of_part(part) {
                stripes.moves[stripe.start >> shift] = slot.wrapping_sub(stripe.start as u32);
                slot += stripe.len() as u32;
            }
        }
        stripes
    }

    pub fn has_two_parts(&self) -> bool {
        self.border < self.count
    }

    fn all(&self) -> impl Iterator<Item = (usize, Range<usize>)> + use<> {
        let (count, width) = (self.count as usize, 1 << self.shift);
        (0..count).step_by(width).map(move |start| start..count.min(start + width)).enumerate()
    }

    /// The stripes of part 0 or 1.
    pub fn of_part(&self, part: usize) -> impl Iterator<Item = Range<usize>> + use<> {
        let owners = self.owners;
        self.all().filter_map(move |(index, stripe)| {
            (owners >> index & 1 == part as u64).then_some(stripe)
        })
    }

    /// The slot of an intersection below `count`. Slots run on in step with numbers within a stripe.
    #[inline(always)]
    pub fn slot(&self, intersection: u32) -> u32 {
        intersection.wrapping_add(self.moves[((intersection >> self.shift) % MOST) as usize])
    }

    /// The first number in the stripe of `intersection`.
    pub fn start_of_stripe(&self, intersection: u32) -> u32 {
        intersection >> self.shift << self.shift
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stripes_go_round_in_turn_but_not_to_the_part_with_a_hub() {
        let starts = |first: Vec<u32>| {
            Vec::from_iter(Stripes::new(&first, true).of_part(0).map(|stripe| stripe.start))
        };
        assert_eq!(starts((0..=100).collect()), Vec::from_iter((0..100).step_by(4)));
        assert_eq!(starts((0..=100).map(|x| if x < 2 { 0 } else { 500 + x }).collect()), [0]);
    }

    #[test]
    fn slots_follow_the_stripes_of_each_part() {
        for (count, two_parts) in (2..300).flat_map(|count| [(count, false), (count, true)]) {
            let stripes =
                Stripes::new(&Vec::from_iter((0..=count).map(|x| x + x / 50 * 700)), two_parts);
            let numbers = stripes.of_part(0).chain(stripes.of_part(1)).flatten();
            assert!(numbers.map(|number| stripes.slot(number as u32)).eq(0..count));
        }
    }
}
