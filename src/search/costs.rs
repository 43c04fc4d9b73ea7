//! The answer: a cost for each intersection.

use std::fmt;
use std::ops::Range;

use super::labels::Junction;
use super::stripes::Stripes;
use crate::machine::Pages;

/// The least cost of reaching each intersection, from [`Network::costs`](crate::Network::costs).
#[derive(Clone)]
pub struct Costs {
    pub(super) stripes: Stripes,
    /// By slot. Intersection 0 is a placeholder that is never reached.
    pub(super) junctions: Pages<Junction>,
}

impl Costs {
    /// The cost of `intersection`, or `None` if it cannot be reached or does not exist.
    pub fn get(&self, intersection: u32) -> Option<u64> {
        let exists = (intersection as usize) < self.junctions.len();
        exists.then(|| self.junctions[self.stripes.slot(intersection) as usize].cost())?
    }

    /// The cost of each intersection from 1 to `n`, with `None` where it cannot be reached.
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = Option<u64>> + DoubleEndedIterator + Clone + '_ {
        (1..self.junctions.len() as u32).map(|intersection| self.get(intersection))
    }

    /// Visits the costs of the intersections in `span`, from the last to the first, a stripe at a time.
    #[inline]
    pub(crate) fn visit_backwards(&self, mut span: Range<u32>, mut visit: impl FnMut(Option<u64>)) {
        while !span.is_empty() {
            let start = span.start.max(self.stripes.start_of_stripe(span.end - 1));
            let run =
                &self.junctions[self.stripes.slot(start) as usize..][..(span.end - start) as usize];
            run.iter().rev().map(Junction::cost).for_each(&mut visit);
            span.end = start;
        }
    }
}

impl PartialEq for Costs {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Costs {}

impl fmt::Debug for Costs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries((1..).zip(self.iter())).finish()
    }
}
