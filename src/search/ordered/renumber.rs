//! When the graph should be renumbered. This affects the speed and never the answer.
//!
//! On a narrow network the search often waits for memory. Renumbering ends that, but the search then
//! starts afresh. It pays if, at the present pace, there are very many waits still to come.

use super::round::MAX_SCANS;
use crate::search::graph::Graph;
use crate::search::shard::Offer;

/// The pace is judged after each *stretch*: one wait for every so many states of the graph.
const STATES_PER_WAIT: u64 = 128;
/// The shortest stretch. It gives a hop through a corridor the time to show its effect.
const FEWEST_WAITS: u64 = 2 * MAX_SCANS;
/// The states and intersections that are renumbered in the time of one wait for the shared cache.
const NUMBERS_PER_WAIT: u64 = 6;
/// Fewer states stay in the core's own cache.
const FEWEST_STATES: u64 = 1 << 16;
/// So many states do not fit in the shared cache either, and each wait counts twice.
pub(super) const MANY_STATES: u64 = 1 << 20;
/// The processor itself prefetches states that are nearer to each other than this.
const NEARBY: u32 = 256;

/// The waits of the current stretch, and how many states had a label at its start.
#[derive(Default)]
pub(super) struct RenumberPolicy {
    waits: u64,
    labelled: u64,
}

impl RenumberPolicy {
    /// Learns from a round with so many `waits`, after which about `labelled` states have a label.
    /// Says whether renumbering would pay now, if the graph [is scattered](is_scattered).
    pub fn pays(&mut self, graph: &Graph, waits: u64, labelled: u64) -> bool {
        self.waits += waits;
        let states = graph.states.len() as u64;
        if self.waits < FEWEST_WAITS.max(states / STATES_PER_WAIT) {
            return false;
        }
        // Only a step to another intersection leaves the cache, so count the intersections that are left.
        let count = graph.intersections.len() as u64;
        let left = states.saturating_sub(labelled) * count.min(states) / states;
        let waits = left * self.waits / (1 + labelled - self.labelled);
        let saved = waits * NUMBERS_PER_WAIT * if states < MANY_STATES { 1 } else { 2 };
        *self = Self { waits: 0, labelled };
        saved > count + states + labelled
    }
}

/// Whether the roads of the last offers `tried` lead out of the cache. A graph that has been renumbered
/// never counts as scattered.
pub(super) fn is_scattered(graph: &Graph, tried: &[Offer]) -> bool {
    let end = |offer: &Offer| &graph.intersections[graph.states[offer.state as usize].to as usize];
    let jumps = |offer: &&Offer| end(offer).first_state.abs_diff(offer.state) > NEARBY;
    let may_be = graph.states.len() as u64 >= FEWEST_STATES && graph.numbering.is_identity();
    may_be && tried.iter().rev().take(8).filter(jumps).count() > 2
}
