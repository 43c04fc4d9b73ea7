//! Running ahead through corridors: long runs of intersections with one road each.
//!
//! In a corridor the frontier is a single offer, and each step waits for the memory that the last one
//! named. So one state in every 32 is a *stop*, and the *legs* from each stop to the next are walked many
//! at once. The search can then hop along the stops and add an offer at each, which makes the frontier wide.
//!
//! The stops are drawn at random, so that no numbering can miss them. A leg then takes about 32 steps,
//! unless it runs into a small circle without a stop, which Brent's method soon detects.

use std::mem;

use crate::error::OutOfMemory;
use crate::machine::{Pages, prefetch};
use crate::network::Network;
use crate::search::graph::Graph;
use crate::search::shard::Offer;
use crate::search::work::Work;

const SPACING: u32 = 32;
/// This keeps the walk within O(m) even after the worst draw.
const MOST_STEPS: u32 = 16 * SPACING;
/// Walks that advance in turn, so that their cache misses overlap.
const ABREAST: usize = 1024;

pub(super) struct Legs {
    seed: u64,
    /// By stop, the state where its leg ends and the cost of getting there; 0 once it has been used.
    ends: Pages<Offer>,
}

impl Legs {
    pub fn new(seed: u64) -> Self {
        Self { seed, ends: Pages::default() }
    }

    /// Offers for the stops ahead of the last one among the offers `tried`.
    pub fn hop(
        &mut self,
        graph: &Graph,
        tried: &[Offer],
        work: &mut Work,
    ) -> Result<Vec<Offer>, OutOfMemory> {
        let (seed, network) = (self.seed, graph.network);
        if self.ends.is_empty() {
            self.ends = Pages::zeroed(graph.states.len().div_ceil(SPACING as usize))?;
            let (half, mut steps) = (self.ends.len() / 2, 0);
            let (low, high) = self.ends.split_at_mut(half);
            let own = || work.leg_steps += walk(network, seed, 0, low);
            graph.cores.run_both(own, || steps = walk(network, seed, half as u32, high));
            work.leg_steps += steps;
        }
        let mut offers = Vec::new();
        let mut here = tried.iter().copied().rfind(|offer| is_stop(seed, offer));
        while let Some(stop) = here
            && let leg = &mut self.ends[(stop.state / SPACING) as usize]
            && leg.cost > 0
        {
            offers.try_reserve(1)?;
            offers.push(Offer { cost: stop.cost + mem::take(&mut leg.cost), ..*leg });
            here = offers.last().copied().filter(|offer| is_stop(seed, offer));
        }
        Ok(offers)
    }
}

/// The state of stop `number`. That of the last stop may not exist.
fn stop(seed: u64, number: u32) -> u32 {
    number * SPACING + (seed.wrapping_mul(u64::from(number) + 1) >> (64 - SPACING.ilog2())) as u32
}

fn is_stop(seed: u64, offer: &Offer) -> bool {
    stop(seed, offer.state / SPACING) == offer.state
}

/// Finds the `legs` of the stops from `first_stop` on, and returns the number of steps.
fn walk(network: &Network, seed: u64, first_stop: u32, legs: &mut [Offer]) -> u64 {
    // These arrays are under half the size of the graph's, so more of them stays in the cache.
    let (first, roads) = (&*network.first, &*network.roads);
    for (leg, number) in legs.iter_mut().zip(first_stop..) {
        leg.state = stop(seed, number).min(network.road_count() - 1);
    }
    let mut steps = 0;
    for group in legs.chunks_mut(ABREAST) {
        let mut walking = Vec::from_iter(group.iter_mut().map(|leg| (leg, 0)));
        for step in 1..=MOST_STEPS {
            steps += walking.len() as u64;
            for (leg, landmark) in &mut walking {
                prefetch(first, roads[leg.state as usize][0] as usize);
                if step.is_power_of_two() {
                    *landmark = leg.state;
                }
            }
            walking.retain_mut(|(leg, landmark)| {
                let [to, length] = roads[leg.state as usize];
                let state = first[to as usize];
                let has_one_road = first[to as usize + 1] == state + 1;
                if has_one_road {
                    **leg = Offer { cost: leg.cost + u64::from(length), state, p: 0 };
                    prefetch(roads, state as usize);
                }
                has_one_road && state != *landmark && !is_stop(seed, leg)
            });
        }
    }
    steps
}
