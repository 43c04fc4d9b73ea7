//! The graph of states, read straight off the network's arrays.
//!
//! Here the parameter counts from 0 and is called `p`, so state `first[x] + p` is road `p + 1` of
//! intersection `x`.

use bytemuck::{Pod, Zeroable};

use crate::error::OutOfMemory;
use crate::machine::Pages;
use crate::network::Network;

/// A cost, counted up from [`FREE`]. That makes [`UNREACHED`] zero, so fresh memory needs no filling.
///
/// It cannot overflow. A label only ever falls, so its route repeats no state: that is at most m
/// roads, m raises and as many lowerings as raises, or 3 × 10^8 steps of at most 10^9 each.
/// Corridors add at most 2n roads. In all that is about 5 × 10^17, and 2^63 is over 9 × 10^18.
pub(super) type Label = i64;
pub(super) const FREE: Label = i64::MIN;
pub(super) const UNREACHED: Label = 0;

pub(super) fn cost_of(label: Label) -> Option<u64> {
    (label != UNREACHED).then_some(label.wrapping_sub(FREE) as u64)
}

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
    pub fall: Pages<i64>,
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
            total += i64::from(price);
            *sum = total;
        }
        Ok(Self { first, roads: &network.roads, raise: network.raise_prices(), lower, fall, k })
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

    /// Lowers the parameter as far as it takes to match a road, if there is one.
    #[inline]
    pub fn get_ready(&self, arrival: Arrival) -> Option<Arrival> {
        let p = arrival.p.min(self.degree(arrival.at).checked_sub(1)?);
        let descent = self.fall[arrival.p as usize] - self.fall[p as usize];
        Some(Arrival { cost: arrival.cost + descent, at: arrival.at, p })
    }

    #[inline]
    pub fn take_road(&self, ready: Arrival) -> Arrival {
        let [to, length] = self.roads[self.state(ready)];
        Arrival { cost: ready.cost + i64::from(length), at: to, p: ready.p }
    }

    /// The states one raise and one lowering away, where they exist.
    #[inline]
    pub fn neighbours(&self, ready: Arrival) -> [Option<Arrival>; 2] {
        let Arrival { cost, at, p } = ready;
        let changed = |p, price: u32| Arrival { cost: cost + i64::from(price), at, p };
        [
            (p + 1 < self.degree(at)).then(|| changed(p + 1, self.raise[p as usize])),
            (p > 0).then(|| changed(p - 1, self.lower[p as usize - 1])),
        ]
    }
}
