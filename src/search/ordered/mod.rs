//! The search close to Dijkstra's order.
//!
//! It works in rounds. Each round scans every state whose label lies within a [`window`] above the
//! cheapest offer. Many offers are then at hand together, so their cache misses overlap. The price is
//! that a label may be undercut within the window, and its state scanned again. The window narrows
//! when that happens often; at width 0 this is Dijkstra's algorithm, and every scan is final.
//!
//! An offer lowers its state's label as soon as it is made, and is dropped if it cannot. It is *stale*
//! if the label has fallen further by the time its turn comes.

mod corridors;
mod frontier;
mod handover;
mod heap;
mod narrow;
mod renumber;
mod round;
mod wide;
mod window;

use std::mem;

use super::ceiling::Ceiling;
use super::graph::Graph;
use super::work::Work;
use super::{Tuning, bulk};
use crate::error::OutOfMemory;
use corridors::Legs;
use frontier::Frontier;
use handover::{Handover, POINTS_IF_CUT_SHORT, POINTS_IF_FINISHED, POINTS_NEEDED};
use renumber::{RenumberPolicy, is_scattered};
use window::Window;

/// So many scans one after the other are a sign of a corridor.
const LONG_WAY: u64 = 64;

/// Makes the costs of a fresh `graph` exact, and its labels up to the ceiling that it returns. It gives
/// up, and returns `None`, if the graph should be renumbered first.
pub(super) fn run(
    graph: &mut Graph,
    tuning: Tuning,
    work: &mut Work,
) -> Result<Option<u64>, OutOfMemory> {
    let mut ceiling = Ceiling::new(graph.network, work)?;
    let mut window = Window::new(tuning.allowed_repeats);
    let mut handover = Handover::new(tuning.wide_round);
    let mut legs = tuning.hop_seed.map(Legs::new);
    let mut renumber = RenumberPolicy::default();
    let mut frontier = Frontier::new(mem::take(&mut graph.room))?;
    frontier.round.low_prices = narrow::low_prices(graph.whole().prices);
    let start = Vec::from_iter(graph.start());
    frontier.take_over(&mut graph.states, start)?;
    let outcome = loop {
        let Some([cheapest, width]) = frontier.next_window(window.width())? else {
            break Some(ceiling.cost);
        };
        let waiting = frontier.len();
        let tally = frontier.round.run(graph, cheapest, width);
        frontier.tidy()?;
        work.rounds += 1;
        work.scans += tally.scans;
        work.repeats += tally.repeats;
        ceiling.lower(graph.shards().each_mut(), work);

        let unlabelled = graph.states.len().saturating_sub(work.labelled());
        if tally.was_cut_short {
            // The round has seen only some of the near offers.
            let near = frontier.heap.count_up_to(cheapest + window.width());
            handover.observe(near, frontier.len(), unlabelled, POINTS_IF_CUT_SHORT);
        } else {
            handover.observe(tally.picked, waiting, unlabelled, POINTS_IF_FINISHED);
        }
        window.adjust(width, &tally);

        let tried = &frontier.round.near[..tally.tried];
        if renumber.pays(graph, tally.waits, work.labelled() as u64) && is_scattered(graph, tried) {
            break None;
        }
        let is_single_file = tally.waits >= LONG_WAY.max(tally.scans * 4 / 5);
        if is_single_file
            && let Some(legs) = &mut legs
            && is_scattered(graph, tried)
        {
            let offers = legs.hop(graph, tried, work)?;
            handover.observe(offers.len(), frontier.len(), usize::MAX, POINTS_NEEDED);
            frontier.take_over(&mut graph.states, offers)?;
        }
        if handover.take_turn(work.scans, frontier.len()) {
            let offers = frontier.hand_over(&mut graph.states)?;
            let rest = bulk::run(graph, offers, frontier.heap.emptied_pool(), &mut ceiling, work)?;
            frontier.take_over(&mut graph.states, rest)?;
        }
    };
    work.heap_pushes += frontier.heap.pushes;
    graph.room = mem::take(frontier.heap.emptied_pool());
    Ok(outcome)
}
