//! The search in bulk: the cheapest three tenths or so of the frontier at once, on one core or two.
//!
//! Each core has a [`Worker`] with a shard of its own, so the two never touch the same label. They
//! work in rounds, and after each they swap *mail*: the roads that end in the other's shard.
//!
//! Nothing is kept in order, which is fast where costs are of like sizes and few labels are undercut.
//! The search earns a fixed effort for each state that gets its first label, and hands back when its
//! [`budget`] is spent. So all its turns together take O(m), besides the handing over.

mod batch;
mod budget;
mod pile;
mod worker;

use std::mem;

use super::ceiling::Ceiling;
use super::graph::Graph;
use super::shard::Offer;
use super::work::Work;
use crate::error::OutOfMemory;
use crate::machine::Pages;
use worker::Worker;

/// A round ends after this effort for each waiting offer, or after the most. Long rounds spare the cores
/// meetings, but mail that waits long is tried out of order.
const QUOTA_PER_OFFER: u64 = 8;
const MOST_QUOTA: u64 = 1 << 17;
/// A frontier this small is the ordered search's job.
const NARROW: usize = 16;
/// With this many offers for every 100 states, most are stale and only take up memory.
const CROWDED_PERCENT: usize = 70;
/// A worker with less waiting is done sooner than it could be handed to another core.
const WORTH_A_CORE: usize = 48;

/// Searches on from `frontier` while that pays, and returns the frontier that is left. It borrows
/// the empty array `room`.
pub(super) fn run(
    graph: &mut Graph,
    frontier: Vec<Offer>,
    room: &mut Pages<Offer>,
    ceiling: &mut Ceiling,
    work: &mut Work,
) -> Result<Vec<Offer>, OutOfMemory> {
    let cores = graph.cores;
    let crowded = graph.states.len().div_ceil(100) * CROWDED_PERCENT;
    let [low_shard, high_shard] = graph.shards();
    let mut low = Worker::new(low_shard, cores, &frontier, mem::take(room))?;
    let mut high = Worker::new(high_shard, cores, &frontier, Pages::default())?;
    let mut waiting = frontier.len();
    let mut budget = budget::at_start(waiting);
    drop(frontier);
    let run_round: fn(&mut Box<Worker>) = |worker| worker.round();
    cores.with_helper(run_round, |helper| {
        while waiting > NARROW && waiting < crowded && budget > 0 {
            let quota = MOST_QUOTA.min(QUOTA_PER_OFFER * waiting as u64);
            // Given equal quotas, the worker with more to do would fall behind in cost.
            low.quota = (quota * low.waiting() as u64).div_ceil(waiting as u64);
            high.quota = (quota * high.waiting() as u64).div_ceil(waiting as u64);
            if high.waiting() >= WORTH_A_CORE && low.waiting() > 0 {
                high = helper.beside(high, || low.round());
            } else {
                low.round();
                high.round();
            }
            mem::swap(&mut low.outbox, &mut high.inbox);
            mem::swap(&mut high.outbox, &mut low.inbox);
            waiting = low.waiting() + high.waiting();
            let tallies = [low.outcome?, high.outcome?];
            budget = budget::after_round(budget, tallies, waiting);
            work.bulk_effort += tallies[0].effort + tallies[1].effort;
            work.bulk_labels += tallies[0].first_labels + tallies[1].first_labels;
            ceiling.lower([&mut low.shard, &mut high.shard], work);
        }
        let mut rest = Vec::new();
        high.hand_over(&mut rest)?;
        *room = low.hand_over(&mut rest)?;
        Ok(rest)
    })
}
