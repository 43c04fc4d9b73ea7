//! Copying a network into the graph, with nothing reached.
//!
//! The copy stores each label beside the facts that the search needs along with it. Taking a road then
//! costs two cache misses, where the network's own arrays would make it four.

use super::shard::{Intersection, Shard, State, UNREACHED};
use super::survey::Numbering;
use crate::machine::prefetch;
use crate::network::Network;

/// This many intersections are filled in at a time, so that their states stay in the cache.
const BLOCK: usize = 256;

/// Fills `shard` with its part of `network`.
pub(super) fn in_order(shard: &mut Shard, network: &Network) {
    let mut first = &network.first[shard.first_intersection as usize..];
    for block in shard.intersections.chunks_mut(BLOCK) {
        for (intersection, ends) in block.iter_mut().zip(first.windows(2)) {
            *intersection = unreached(ends[0], ends[1] - ends[0]);
        }
        let roads = &network.roads[first[0] as usize..first[block.len()] as usize];
        let states = &mut shard.states[(first[0] - shard.first_state) as usize..][..roads.len()];
        for (state, &road) in states.iter_mut().zip(roads) {
            *state = State::unreached(road);
        }
        mark_tops(block, states, network.max_parameter());
        first = &first[block.len()..];
    }
}

/// Fills the whole `graph` in the order of `numbering`. Each stage prefetches what the next will need.
pub(super) fn renumbered(graph: &mut Shard, network: &Network, numbering: &Numbering) {
    let (first, roads, in_graph) = (&*network.first, &*network.roads, &*numbering.in_graph);
    let blocks = graph.intersections.chunks_mut(BLOCK).zip(numbering.in_network.chunks(BLOCK));
    let mut end = 0;
    for (block, originals) in blocks {
        for &original in originals {
            prefetch(first, original as usize);
            prefetch(first, original as usize + 1);
        }
        let start = end;
        for (intersection, &original) in block.iter_mut().zip(originals) {
            let first_road = first[original as usize];
            let degree = first[original as usize + 1] - first_road;
            prefetch(roads, first_road as usize);
            prefetch(roads, ((first_road + degree) as usize).wrapping_sub(1));
            *intersection = unreached(end as u32, degree);
            end += degree as usize;
        }
        let states = &mut graph.states[start..end];
        let mut empty = states.iter_mut();
        for &original in originals {
            let own = first[original as usize] as usize..first[original as usize + 1] as usize;
            for (&road, state) in roads[own].iter().zip(&mut empty) {
                *state = State::unreached(road);
                prefetch(in_graph, state.to as usize);
            }
        }
        for state in &mut *states {
            state.to = in_graph[state.to as usize];
        }
        mark_tops(block, states, network.max_parameter());
    }
}

fn unreached(first_state: u32, degree: u32) -> Intersection {
    Intersection { cost: UNREACHED, first_state, degree }
}

/// Forbids a raise from the highest state of each intersection. `states` are those of `block`.
fn mark_tops(block: &[Intersection], states: &mut [State], k: u32) {
    for intersection in block {
        // Without roads, this is the last state of an earlier intersection: no harm.
        let end = intersection.first_state - block[0].first_state + intersection.degree.min(k);
        if let Some(top) = states.get_mut((end as usize).wrapping_sub(1)) {
            top.forbid_raise();
        }
    }
}
