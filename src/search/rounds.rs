//! The search in rounds: two shards each try the cheap part of their frontier, then swap mail.
//!
//! A shard owns some of the intersections, with their states and labels, so the two never touch the
//! same label. A road that ends among the other's is mailed to it. On one core, the first shard
//! owns everything.

use std::mem;

use super::Work;
use super::graph::{Graph, Offer};
use super::labels::Labels;
use super::pace::Pace;
use super::shard::{PASS_EFFORT, Shard};
use crate::error::OutOfMemory;
use crate::machine::with_helper;

/// The effort allowed for each state that gets its first label. Ordinary networks need half of it.
pub(super) const EFFORT_PER_NEW_STATE: u64 = 56;
/// The effort allowed besides to get going, and for each offer handed over.
const STARTING_EFFORT: u64 = 1 << 14;
const EFFORT_PER_OFFER: u64 = 16;
/// A shard with less waiting is done sooner than it could be handed to another core.
const WORTH_A_CORE: usize = 48;

/// Searches from `frontier` while that pays, and returns the frontier that is left.
pub(super) fn run(
    graph: &Graph,
    labels: &mut Labels,
    frontier: Vec<Offer>,
    work: &mut Work,
) -> Result<Vec<Offer>, OutOfMemory> {
    let [mut low, mut high] = Shard::pair(graph, labels, &frontier)?;
    let mut allowed = STARTING_EFFORT + EFFORT_PER_OFFER * frontier.len() as u64;
    drop(frontier);
    let (mut spent, mut pace) = (0, Pace::START);
    let round: fn(&mut Box<Shard>) = |shard| shard.round();
    with_helper(round, |helper| {
        while low.waiting() + high.waiting() > 0 && spent < allowed {
            let waiting = low.waiting() + high.waiting();
            (low.pace, high.pace) =
                (pace.share(low.waiting(), waiting), pace.share(high.waiting(), waiting));
            if high.waiting() >= WORTH_A_CORE && low.waiting() > 0 {
                (high, ()) = helper.beside(high, || low.round());
            } else {
                low.round();
                high.round();
            }
            let (one, other) = (low.outcome?, high.outcome?);
            spent += one.effort + other.effort + PASS_EFFORT / 2;
            allowed += EFFORT_PER_NEW_STATE * (one.new + other.new);
            mem::swap(&mut low.outbox, &mut high.inbox);
            mem::swap(&mut high.outbox, &mut low.inbox);
            let (mail, waiting) =
                (low.inbox.len() + high.inbox.len(), low.waiting() + high.waiting());
            pace = pace.next(mail, waiting, one.swept_out || other.swept_out);
        }
        work.round_effort += spent;
        let mut rest = Vec::new();
        for mut shard in [low, high] {
            shard.open_mail()?;
            rest.try_reserve(shard.pile.len())?;
            rest.extend_from_slice(&shard.pile);
        }
        Ok(rest)
    })
}
