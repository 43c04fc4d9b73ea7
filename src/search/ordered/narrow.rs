//! A round with only a few offers at a time.
//!
//! Batches would be tiny, and the processor would mispredict the end of each of their loops. So this is
//! a single loop, which tries all three moves from each state without a branch.

use std::array::from_fn;
use std::hint::{cold_path, select_unpredictable};

use super::renumber::MANY_STATES;
use super::round::{MAX_SCANS, Round, Tally};
use crate::machine::prefetch;
use crate::search::graph::Graph;
use crate::search::shard::{Intersection, Label, Offer, Prices};

/// With more offers, or at a `p` this high, sweeps in batches are quicker.
const MOST_OFFERS: usize = 32;
const HIGH_P: usize = 16;

/// By `p`, the price of a raise and the advance.
pub(super) type LowPrices = [[u64; 2]; HIGH_P];

pub(super) fn low_prices(prices: Prices) -> LowPrices {
    let raise = |p| if p < prices.raise.len() { prices.of_raise(p) } else { 0 };
    from_fn(|p| [raise(p), *prices.advance.get(p).unwrap_or(&0)])
}

/// Whether this loop is the quicker one for a `round` whose window has this `width`.
pub(super) fn suits(round: &Round, graph: &Graph, width: Label) -> bool {
    let states = graph.states.len();
    // Batches overlap more waits for main memory. And long sweeps that are nearly free are predictable.
    let most = if (states as u64) < MANY_STATES { MOST_OFFERS } else { MOST_OFFERS / 5 };
    let sweeps = states > 3 * graph.intersections.len() && round.low_prices[0][0] < width / 1024;
    !sweeps && round.near.len() <= most && round.near.iter().all(|it| (it.p as usize) < HIGH_P)
}

/// New offers all join the near ones. Those above the limit move on when their turn comes.
#[inline(never)]
pub(super) fn run(round: &mut Round, graph: &mut Graph) -> Tally {
    let Round { near: ref mut queue, ref mut far, limit, ref low_prices, .. } = *round;
    let (states, intersections) = (&mut *graph.states, &mut *graph.intersections);
    let first = &graph.network.first[..intersections.len()];
    let (mut tried, mut queued, mut repeats, far_before) = (0, 0, 0, far.len());
    while tried < queue.len() && tried < MAX_SCANS as usize {
        let offer = queue.at(tried);
        let Some([raise, advance]) = low_prices.get(offer.p as usize) else { break };
        queued += queue.len() - tried;
        tried += 1;
        if offer.cost > limit {
            cold_path();
            far.push(offer);
            continue;
        }
        // A stale offer is scanned too, at its state's label: that costs less than a branch.
        let state = &mut states[offer.state as usize];
        repeats += u64::from(state.mark_scanned());
        let (state, here) = (*state, Offer { cost: state.label, ..offer });
        let mut relax = |next: Offer, intersections: &[Intersection]| {
            let state = &mut states[next.state as usize];
            let (is_better, to) = (state.lower_label(next.cost), state.to as usize);
            queue.push_if(next, is_better);
            prefetch(intersections, to);
            // `first` is small, so it names the next state sooner than the intersection can. In
            // a renumbered graph it names a wrong one, which does no harm.
            prefetch(states, first[to] as usize);
        };
        // A move that does not exist stays in this state, whose label it cannot lower.
        let above = here.state + u32::from(state.can_raise());
        relax(Offer { cost: here.cost + raise, state: above, p: here.p + 1 }, intersections);
        let below = here.state - u32::from(here.p > 0);
        relax(Offer { cost: here.cost, state: below, p: here.p.wrapping_sub(1) }, intersections);
        let arrival = state.take_road(here);
        let target = &mut intersections[arrival.intersection as usize];
        target.cost = target.cost.min(arrival.cost - advance);
        let onward = target.enter(arrival);
        let state = select_unpredictable(target.degree > 0, onward.state, here.state);
        relax(Offer { state, ..onward }, intersections);
    }
    let scans = (tried - (far.len() - far_before)) as u64;
    // Offers that are in the queue together wait for memory together.
    let waits = (tried * tried / queued.max(1)) as u64;
    Tally { tried, scans, repeats, waits, ..Tally::default() }
}
