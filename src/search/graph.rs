//! The graph of states, read straight off the network's arrays.
//!
//! Here the parameter counts from 0 and is called `p`, so state `first[x] + p` is road `p + 1` of
//! intersection `x`.

use bytemuck::{Pod, Zeroable};

use crate::error::OutOfMemory;
use crate::machine::Pages;
use crate::network::Network;

/// A cost, or [`UNREACHED`].
///
/// It cannot overflow. A label only ever falls, so its route repeats no state: that is at most m
/// roads, m raises and as many lowerings as raises, or 3 × 10^8 steps of at most 10^9 each.
/// Corridors add at most 2n roads. In all that is about 5 × 10^17, and 2^64 is over 10^19.
pub(super) type Label = u64;
pub(super) const UNREACHED: Label = Label::MAX;

/// The robot can be at intersection `at` with parameter `p` for `cost`.
#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Arrival {
    pub cost: Label,
    pub at: u32,
    pub p: u32,
}

/// The cheapest is the greatest, as a binary heap wants it.
impl Ord for Arrival {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        other.cost.cmp(&self.cost)
    }
}

impl PartialEq for Arrival {
    fn eq(&self, other: &Self) -> bool {
        self.cost == other.cost
    }
}

impl Eq for Arrival {}

impl PartialOrd for Arrival {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

pub(super) struct Graph<'a> {
    pub first: &'a [u32],
    pub roads: &'a [[u32; 2]],
    /// `raise[p]` takes the parameter from `p` to `p + 1`, and `lower[p]` takes it back.
    pub raise: &'a [u32],
    pub lower: &'a [u32],
    /// `fall[p]` takes the parameter from `p` to 0. It stops at the highest degree.
    pub fall: Pages<u64>,
    pub k: u32,
}

impl<'a> Graph<'a> {
    pub fn new(network: &'a Network) -> Result<Self, OutOfMemory> {
        let (first, k) = (&*network.first, network.max_parameter());
        let highest_degree = first.windows(2).fold(1, |most, ends| most.max(ends[1] - ends[0]));
        let lower = network.lower_prices();
        let mut fall = Pages::zeroed(highest_degree.min(k) as usize)?;
        let mut total = 0;
        for (sum, &price) in fall[1..].iter_mut().zip(lower) {
            total += u64::from(price);
            *sum = total;
        }
        Ok(Self { first, roads: &network.roads, raise: network.raise_prices(), lower, fall, k })
    }

    /// The price of lowering the parameter from `from` to `to`.
    #[inline]
    pub fn descent(&self, from: u32, to: u32) -> u64 {
        if from == to { 0 } else { self.fall[from as usize] - self.fall[to as usize] }
    }

    /// How many roads out of `at` can be taken.
    #[inline]
    pub fn degree(&self, at: u32) -> u32 {
        (self.first[at as usize + 1] - self.first[at as usize]).min(self.k)
    }

    #[inline]
    pub fn state(&self, ready: Arrival) -> usize {
        (self.first[ready.at as usize] + ready.p) as usize
    }

    #[inline]
    pub fn take_road(&self, ready: Arrival) -> Arrival {
        let [to, length] = self.roads[self.state(ready)];
        Arrival { cost: ready.cost + u64::from(length), at: to, p: ready.p }
    }
}
