//! One round: scanning every state whose label is at most a limit.
//!
//! Offers up to the limit are *near*, and are tried in the order in which they were made. The others
//! are *far*, and wait for a later round. Few near offers go to the [`narrow`] loop, and many to the
//! [`wide`] one.

use bytemuck::Zeroable;

use super::{narrow, wide};
use crate::machine::prefetch;
use crate::search::graph::Graph;
use crate::search::list::List;
use crate::search::shard::{AHEAD, Arrival, Label, Offer, State};

/// A round stops after about this many scans, so that a bad window wastes little.
pub(super) const MAX_SCANS: u64 = 2048;

/// Room for all offers of a round: it starts with about [`MAX_SCANS`], and a scan adds at most three.
type Offers = List<Offer, 16_384>;

#[derive(Zeroable)]
pub(super) struct Round {
    pub near: Offers,
    /// Between rounds, this is the front of the frontier.
    pub far: Offers,
    pub limit: Label,
    /// For a batch of the wide loop: the ends of the roads taken, and the offers that follow.
    pub arrivals: [Arrival; wide::MAX_BATCH],
    pub onward: [Offer; wide::MAX_BATCH],
    pub low_prices: narrow::LowPrices,
}

/// What a round did. The window, the handover and the renumbering steer by it.
#[derive(Default)]
pub(super) struct Tally {
    /// The near offers that the round started with, and those that it tried.
    pub picked: usize,
    pub tried: usize,
    pub scans: u64,
    /// Scans of a state that had been scanned before.
    pub repeats: u64,
    /// About how often the narrow loop waited for memory.
    pub waits: u64,
    /// Near offers were left over.
    pub was_cut_short: bool,
}

impl Round {
    /// Tries the far offers up to `width` above the `cheapest`, and those that follow from them.
    pub fn run(&mut self, graph: &mut Graph, cheapest: Label, width: Label) -> Tally {
        self.limit = cheapest + width;
        self.pick(&graph.states);
        let picked = self.near.len();
        let tally = if narrow::suits(self, graph, width) {
            narrow::run(self, graph)
        } else {
            wide::run(self, &mut graph.whole())
        };
        self.far.extend(&self.near[tally.tried..]);
        Tally { picked, was_cut_short: tally.tried < self.near.len(), ..tally }
    }

    /// Drops the far offers that are stale, and makes those up to the limit the near ones.
    #[inline(never)]
    fn pick(&mut self, states: &[State]) {
        self.near.clear();
        self.far.retain(|offer, following| {
            if let Some(later) = following.get(AHEAD) {
                prefetch(states, later.state as usize);
            }
            let is_fresh = states[offer.state as usize].label == offer.cost;
            self.near.push_if(offer, is_fresh & (offer.cost <= self.limit));
            is_fresh & (offer.cost > self.limit)
        });
    }
}
