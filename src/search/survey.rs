//! Numbering the intersections so that neighbours lie close together in memory.
//!
//! On a narrow network the search has only a few offers at a time, and each step waits for the memory
//! that the last one named. A survey has no such limit, since it needs no costs. It grows many *regions*
//! at once, breadth first, so that their cache misses overlap. Then each region gets a run of numbers.

use std::mem;

use bytemuck::{Pod, Zeroable};

use super::shard::AHEAD;
use crate::error::OutOfMemory;
use crate::machine::{Pages, prefetch};
use crate::network::Network;

/// With fewer intersections waiting, another region is started.
const ABREAST: usize = 2 * AHEAD;

/// Two tables, one the inverse of the other. Both are empty while the graph has the network's numbers.
#[derive(Default)]
pub(super) struct Numbering {
    /// By an intersection's number in the network, its number in the graph; and the reverse.
    pub in_graph: Pages<u32>,
    pub in_network: Pages<u32>,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Visit {
    intersection: u32,
    region: u32,
}

impl Numbering {
    /// Surveys `network`, with `queue` as scratch space for one visit more than it has intersections.
    /// One table goes into `room`. The placeholder and the warehouse keep their numbers.
    pub fn survey(
        network: &Network,
        queue: &mut [Visit],
        mut room: Pages<u32>,
    ) -> Result<Self, OutOfMemory> {
        let count = network.first.len() - 1;
        let mut next_numbers = grow_regions(&network.first, &network.roads, queue)?;
        let mut total = 0;
        for size in &mut next_numbers {
            total += mem::replace(size, total);
        }
        room.reserve(count, count)?;
        room.set_len(count);
        let mut numbering = Self { in_graph: room, in_network: Pages::zeroed(count)? };
        let (in_graph, in_network) = (&mut *numbering.in_graph, &mut *numbering.in_network);
        for (position, visit) in queue[..count].iter().enumerate() {
            if let Some(later) = queue.get(position + AHEAD) {
                prefetch(in_graph, later.intersection as usize);
            }
            let number = &mut next_numbers[visit.region as usize];
            in_graph[visit.intersection as usize] = *number;
            in_network[*number as usize] = visit.intersection;
            *number += 1;
        }
        Ok(numbering)
    }

    pub fn is_identity(&self) -> bool {
        self.in_graph.is_empty()
    }
}

/// Puts each intersection into `queue` once, and returns the sizes of the regions.
fn grow_regions(
    first: &[u32],
    roads: &[[u32; 2]],
    queue: &mut [Visit],
) -> Result<Vec<u32>, OutOfMemory> {
    let count = first.len() - 1;
    let roads_of = |x: u32| first[x as usize] as usize..first[x as usize + 1] as usize;
    let mut words = Pages::<u64>::zeroed(count.div_ceil(64))?;
    let seen = &mut *words;
    let mut is_new = |intersection: u32| {
        let (word, bit) = (&mut seen[intersection as usize / 64], 1 << (intersection % 64));
        mem::replace(word, *word | bit) & bit == 0
    };
    let mut sizes = Vec::new();
    let mut seeds = 0..count as u32;
    let mut queued = 0;
    for visited in 0..count {
        while queued - visited < ABREAST
            && let Some(seed) = seeds.find(|&seed| is_new(seed))
        {
            queue[queued] = Visit { intersection: seed, region: sizes.len() as u32 };
            queued += 1;
            sizes.try_reserve(1)?;
            sizes.push(0);
        }
        if let Some(later) = queue[..queued].get(visited + AHEAD) {
            let span = roads_of(later.intersection);
            prefetch(roads, span.start);
            prefetch(roads, span.end.wrapping_sub(1));
        }
        let Visit { intersection, region } = queue[visited];
        sizes[region as usize] += 1;
        for &[to, _] in &roads[roads_of(intersection)] {
            // Writing it either way spares a branch.
            queue[queued] = Visit { intersection: to, region };
            queued += usize::from(is_new(to));
            prefetch(first, to as usize);
        }
    }
    Ok(sizes)
}
