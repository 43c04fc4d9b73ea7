//! Sharing out the intersections between two cores.
//!
//! They are cut into a few dozen stripes, which go to the two in turn. Unlike halves, that keeps both
//! busy when the search moves through the numbers in order, as it does in a grid. An intersection's
//! *slot* is its place when the even stripes are laid out first and the odd ones after them.

use std::ops::Range;

/// The most stripes there are.
const MOST: u32 = 64;

#[derive(Clone)]
pub(super) struct Stripes {
    count: u32,
    /// A stripe is 2 to this power wide.
    shift: u32,
    /// The slot at which the odd stripes start.
    pub border: u32,
    /// By stripe, what to add to a number to get its slot.
    moves: [u32; MOST as usize],
}

impl Stripes {
    /// For the intersections `0..count`. Without `two_parts`, there is one stripe and slots are numbers.
    pub fn new(count: u32, two_parts: bool) -> Self {
        let shift =
            if two_parts { (count / MOST).checked_ilog2().map_or(0, |log| log + 1) } else { 30 };
        let mut stripes = Self { count, shift, border: 0, moves: [0; MOST as usize] };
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

    /// The stripes of part 0 or 1.
    pub fn of_part(&self, part: usize) -> impl Iterator<Item = Range<usize>> + use<> {
        let (count, width) = (self.count as usize, 1 << self.shift);
        (part * width..count).step_by(2 * width).map(move |start| start..count.min(start + width))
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
    fn slots_follow_the_stripes_of_each_part() {
        for (count, two_parts) in (2..300).flat_map(|count| [(count, false), (count, true)]) {
            let stripes = Stripes::new(count, two_parts);
            let numbers = stripes.of_part(0).chain(stripes.of_part(1)).flatten();
            assert!(numbers.map(|number| stripes.slot(number as u32)).eq(0..count));
        }
    }
}
