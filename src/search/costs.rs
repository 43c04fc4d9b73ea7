//! The answer: a cost for each intersection.

use std::fmt;

use super::labels::Junction;
use crate::machine::Pages;

/// The least cost of reaching each intersection, from [`Network::costs`](crate::Network::costs).
#[derive(Clone)]
pub struct Costs {
    /// By intersection; entry 0 is unused.
    pub(super) junctions: Pages<Junction>,
}

impl Costs {
    /// The cost of `intersection`, or `None` if it cannot be reached or does not exist.
    pub fn get(&self, intersection: u32) -> Option<u64> {
        self.junctions.get(intersection as usize).and_then(Junction::cost)
    }

    /// The cost of each intersection from 1 to `n`, with `None` where it cannot be reached.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<u64>> + DoubleEndedIterator + Clone + '_ {
        self.part(0..self.junctions.len() - 1)
    }

    /// The given part of [`Self::iter`].
    pub(crate) fn part(
        &self,
        span: std::ops::Range<usize>,
    ) -> impl ExactSizeIterator<Item = Option<u64>> + DoubleEndedIterator + Clone + '_ {
        self.junctions[1..][span].iter().map(Junction::cost)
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
