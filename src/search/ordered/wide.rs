//! A round with many offers at a time. They go through three stages, a batch at a time:
//!
//! 1. *sweep*: scan each offer's state, and those above and below it for as long as their labels fall;
//! 2. *arrive* at the ends of the roads of the states scanned;
//! 3. *relax*: let the offers that follow lower their labels, and sort them into near and far.
//!
//! Each stage prefetches what the next will need.

use std::hint::select_unpredictable;

use super::round::{MAX_SCANS, Round, Tally};
use crate::machine::prefetch;
use crate::search::shard::{Offer, Shard, State};

/// A batch starts no further sweep after this many scans, so that its data stays in the cache.
const BATCH: usize = 128;
/// The most scans in a batch.
pub(super) const MAX_BATCH: usize = 160;

pub(super) fn run(round: &mut Round, graph: &mut Shard) -> Tally {
    let mut tally = Tally::default();
    while tally.tried < round.near.len() && tally.scans < MAX_SCANS {
        let (scans, mut count) = (sweep(round, graph, &mut tally), 0);
        for &arrival in &round.arrivals[..scans] {
            let intersection = &mut graph.intersections[arrival.intersection as usize];
            let (offer, is_useful) = intersection.receive(arrival, graph.prices);
            prefetch(graph.states, select_unpredictable(is_useful, offer.state as usize, 0));
            round.onward[count] = offer;
            count += usize::from(is_useful);
        }
        (0..count).for_each(|position| relax(round, graph.states, round.onward[position]));
    }
    tally
}

/// Stage 1. Returns the number of arrivals.
#[inline(never)]
fn sweep(round: &mut Round, graph: &mut Shard, tally: &mut Tally) -> usize {
    let (states, intersections, prices) = (&mut *graph.states, &*graph.intersections, graph.prices);
    let (mut tried, mut scans, mut repeats) = (tally.tried, 0, 0);
    let mut scan = |offer: Offer, states: &mut [State]| {
        let state = &mut states[offer.state as usize];
        state.label = offer.cost;
        repeats += u64::from(state.mark_scanned());
        prefetch(intersections, state.to as usize);
        state.take_road(offer)
    };
    while tried < round.near.len() && scans < BATCH {
        let offer = round.near.at(tried);
        tried += 1;
        if offer.cost != states[offer.state as usize].label {
            continue;
        }
        round.arrivals[scans] = scan(offer, states);
        scans += 1;
        let (mut above, mut below) = (offer, offer);
        while states[above.state as usize].can_raise() {
            above = above.raised(prices);
            let bound = states[above.state as usize].label.min(round.limit + 1);
            if above.cost >= bound || scans >= MAX_BATCH {
                relax(round, states, above);
                break;
            }
            round.arrivals[scans] = scan(above, states);
            scans += 1;
        }
        while below.p > 0 && below.cost < states[below.state as usize - 1].label {
            below = below.lowered();
            if scans >= MAX_BATCH {
                relax(round, states, below);
                break;
            }
            round.arrivals[scans] = scan(below, states);
            scans += 1;
        }
    }
    tally.tried = tried;
    tally.scans += scans as u64;
    tally.repeats += repeats;
    scans
}

fn relax(round: &mut Round, states: &mut [State], offer: Offer) {
    let is_better = states[offer.state as usize].lower_label(offer.cost);
    let is_near = is_better & (offer.cost <= round.limit);
    round.near.push_if(offer, is_near);
    round.far.push_if(offer, is_better ^ is_near);
}
