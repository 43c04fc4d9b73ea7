//! The graph of states, and the places that a robot can be in it.
//!
//! Here the parameter counts from 0 and is called `p`, so state `first[x] + p` is road `p + 1` of
//! intersection `x`.

use std::cmp::Ordering;

use bytemuck::{Pod, Zeroable};

use crate::error::OutOfMemory;
use crate::machine::Pages;
use crate::network::Network;

/// A cost, or [`UNREACHED`].
///
/// It cannot overflow. A label only ever falls, so its route repeats no state: that is at most m
/// roads, m raises and as many lowerings as raises, or 3 × 10^8 steps of at most 10^9 each.
/// Corridors add at most 2n roads. In all that is 5 × 10^17, and 2^64 is over 10^19.
pub(super) type Label = u64;
pub(super) const UNREACHED: Label = Label::MAX;

/// The ways to change the parameter, as arguments of a type.
pub(super) const UP: bool = true;
pub(super) const DOWN: bool = false;

/// The robot can be at intersection `at` with parameter `p` for `cost`.
#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Arrival {
    pub cost: Label,
    pub at: u32,
    pub p: u32,
}

/// The robot can be in `state`, whose parameter is `p`, for `cost`.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Offer {
    pub cost: Label,
    pub state: u32,
    pub p: u32,
}

/// The cheapest is the greatest, as a binary heap wants it.
impl Ord for Offer {
    fn cmp(&self, other: &Self) -> Ordering {
        other.cost.cmp(&self.cost)
    }
}

impl PartialOrd for Offer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Offer {
    fn eq(&self, other: &Self) -> bool {
        self.cost == other.cost
    }
}

impl Eq for Offer {}

impl Offer {
    /// The offer for the next state up or down, given the prices for that way.
    #[inline(always)]
    pub fn step<const WAY: bool>(self, prices: &[u32]) -> Self {
        let Self { cost, state, p } = self;
        match WAY {
            UP => Self { cost: cost + u64::from(prices[p as usize]), state: state + 1, p: p + 1 },
            DOWN => {
                Self { cost: cost + u64::from(prices[p as usize - 1]), state: state - 1, p: p - 1 }
            }
        }
    }
}

/// Both cores read this, so it shares no cache line with anything that one of them writes.
#[repr(align(128))]
pub(super) struct Graph<'a> {
    pub first: &'a [u32],
    pub roads: &'a [[u32; 2]],
    /// `raise[p]` takes the parameter from `p` to `p + 1`, and `lower[p]` takes it back.
    raise: &'a [u32],
    lower: &'a [u32],
    /// `fall[p]` takes the parameter from `p` to 0. It goes only as far as some degree does.
    pub fall: Pages<u64>,
    pub k: u32,
}

impl<'a> Graph<'a> {
    pub fn new(network: &'a Network) -> Result<Self, OutOfMemory> {
        let (first, k) = (&*network.first, network.max_parameter());
        // Under twice the highest degree, and quicker to find.
        let degree_bound = first.windows(2).fold(1, |bits, ends| bits | (ends[1] - ends[0]));
        let lower = network.lower_prices();
        let mut fall = Pages::zeroed(degree_bound.min(k) as usize)?;
        let mut total = 0;
        for (sum, &price) in fall[1..].iter_mut().zip(lower) {
            total += u64::from(price);
            *sum = total;
        }
        Ok(Self { first, roads: &network.roads, raise: network.raise_prices(), lower, fall, k })
    }

    pub fn prices<const WAY: bool>(&self) -> &'a [u32] {
        if WAY == UP { self.raise } else { self.lower }
    }
}
