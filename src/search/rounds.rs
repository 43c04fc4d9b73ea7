//! The search in rounds: two shards each try the cheap part of their frontier, then swap mail.
//!
//! A shard owns a range of intersections, with their states and labels, so the two never touch the
//! same label. An arrival in the other's range is mailed to it.

use std::mem;

use super::graph::{Arrival, Graph};
use super::shard::{Shard, Tally};
use super::Work;
use super::labels::Labels;
use crate::error::OutOfMemory;
use crate::machine::with_helper;

/// The effort allowed for each state that gets its first label. Ordinary networks need half of it.
pub(super) const EFFORT_PER_NEW_STATE: u64 = 56;
/// The effort allowed besides for each arrival handed over, to get going.
const EFFORT_PER_ARRIVAL: u64 = 256;
/// A shard with fewer arrivals is done sooner than it could be handed to another core.
const WORTH_A_CORE: usize = 48;

/// Searches from `frontier` while that pays, and returns the frontier that is left.
pub(super) fn run(
    graph: &Graph,
    labels: &mut Labels,
    frontier: &[Arrival],
    work: &mut Work,
) -> Result<Vec<Arrival>, OutOfMemory> {
    let [mut low, mut high] = labels.parts(graph).map(Shard::new);
    low.adopt(frontier)?;
    high.adopt(frontier)?;
    let mut allowed = EFFORT_PER_ARRIVAL * frontier.len() as u64;
    let mut spent = 0;
    with_helper(Shard::round, |helper| {
        while low.waiting() + high.waiting() > 0 && spent < allowed {
            if high.waiting() >= WORTH_A_CORE && low.waiting() > 0 {
                (high, ()) = helper.beside(high, || low.round());
            } else {
                low.round();
                high.round();
            }
            for Tally { effort, new } in [low.outcome?, high.outcome?] {
                spent += effort;
                allowed += EFFORT_PER_NEW_STATE * new;
            }
            mem::swap(&mut low.outbox, &mut high.inbox);
            mem::swap(&mut high.outbox, &mut low.inbox);
        }
        work.round_effort += spent;
        let mut rest = Vec::new();
        rest.try_reserve_exact(low.waiting() + high.waiting())?;
        rest.extend(low.frontier().chain(high.frontier()));
        Ok(rest)
    })
}
