//! Finishing early where there are many roads for each intersection.
//!
//! Once all intersections that can be reached have a cost, the highest is a *ceiling*: a state that
//! costs more can lower none of them. Bringing the labels down to the ceiling makes the search drop every
//! offer above it. On a dense network, that is most of them.

use std::mem;

use super::shard::{Shard, UNREACHED};
use super::work::Work;
use crate::error::OutOfMemory;
use crate::network::Network;

/// With fewer roads for each intersection, nearly every state lies below the ceiling.
const ROADS_PER_INTERSECTION: usize = 8;
/// A pass over this many states is paid for by labelling one.
const STATES_PER_LABEL: usize = 8;

pub(super) struct Ceiling {
    /// No state costs more, its advance aside; or [`UNREACHED`].
    pub cost: u64,
    reachable: usize,
    /// How many states must have a label before the next look at the costs.
    next_look: usize,
}

impl Ceiling {
    pub fn new(network: &Network, work: &mut Work) -> Result<Self, OutOfMemory> {
        let is_dense = network.roads.len() >= ROADS_PER_INTERSECTION * network.first.len();
        let reachable = if is_dense { count_reachable(network, work)? } else { usize::MAX };
        Ok(Self { cost: UNREACHED, reachable, next_look: reachable })
    }

    /// Now and then, lowers the ceiling and the labels, unless most of the work is done anyway.
    pub fn lower(&mut self, shards: [&mut Shard; 2], work: &mut Work) {
        let labelled = work.labelled();
        let states = shards[0].states.len() + shards[1].states.len();
        if labelled < self.next_look || labelled > states / 2 {
            return;
        }
        let intersections = shards.iter().flat_map(|shard| &*shard.intersections);
        let costs = intersections.map(|it| it.cost).filter(|&cost| cost != UNREACHED);
        let (reached, highest) = costs.fold((0, 0), |(count, max), it| (count + 1, it.max(max)));
        let count = shards[0].intersections.len() + shards[1].intersections.len();
        work.ceiling_steps += count as u64;
        self.next_look = labelled + count;
        if reached < self.reachable {
            return;
        }
        self.next_look += states / STATES_PER_LABEL;
        // Where changes of `p` cost little, few states cost more than their intersection.
        if highest < self.cost - self.cost / 8 && highest / 8 < shards[0].prices.most {
            self.cost = highest;
            work.ceiling_steps += states as u64;
            shards.into_iter().for_each(|shard| lower_labels(shard, highest));
        }
    }
}

fn lower_labels(shard: &mut Shard, ceiling: u64) {
    for intersection in &*shard.intersections {
        let first = (intersection.first_state - shard.first_state) as usize;
        let states = &mut shard.states[first..][..intersection.degree as usize];
        for (state, advance) in states.iter_mut().zip(shard.prices.advance) {
            state.lower_label(ceiling + advance);
        }
    }
}

/// Any parameter can be had anywhere, so the prices play no part in this.
fn count_reachable(network: &Network, work: &mut Work) -> Result<usize, OutOfMemory> {
    let n = network.intersection_count() as usize;
    let mut seen: Vec<bool> = bytemuck::try_zeroed_vec(n + 1).map_err(|()| OutOfMemory)?;
    let mut queue: Vec<u32> = bytemuck::try_zeroed_vec(n + 1).map_err(|()| OutOfMemory)?;
    (queue[0], seen[1]) = (1, true);
    let (mut visited, mut queued) = (0, 1);
    while visited < queued && queued < n {
        for road in network.roads(queue[visited]).take(network.max_parameter() as usize) {
            work.ceiling_steps += 1;
            // Writing it either way spares a branch.
            queue[queued] = road.to;
            queued += usize::from(!mem::replace(&mut seen[road.to as usize], true));
        }
        visited += 1;
    }
    Ok(queued)
}
