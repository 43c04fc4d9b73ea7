//! The graph of states: its memory, and its division between two cores.

use std::mem;

use super::fill;
use super::shard::{Intersection, Offer, Prices, Shard, State};
use super::survey::Numbering;
use crate::error::OutOfMemory;
use crate::machine::{Arena, Cores, Pages};
use crate::network::Network;

pub(super) struct Graph<'a> {
    pub network: &'a Network,
    pub cores: Cores,
    /// Intersection 0 is a placeholder without roads.
    pub intersections: Pages<Intersection>,
    pub states: Pages<State>,
    pub numbering: Numbering,
    /// An empty array, for the frontier and whatever comes after it.
    pub room: Pages<Offer>,
    advance: Pages<u64>,
    highest_price: u64,
    /// The first intersection of the second shard. On one core, that shard is empty.
    border: usize,
}

impl<'a> Graph<'a> {
    /// The graph with nothing reached.
    pub fn new(network: &'a Network, cores: Cores) -> Result<Self, OutOfMemory> {
        let (intersection_count, state_count) = (network.first.len() - 1, network.roads.len());
        // Under twice the highest degree, and quicker to find.
        let degree_bound = network.first.windows(2).fold(1, |bits, it| bits | (it[1] - it[0]));
        let top = degree_bound.min(network.max_parameter()) as usize - 1;
        let records = intersection_count + 2 * state_count + top / 2;
        let mut arena = Arena::new(records * size_of::<State>());
        let mut advance = arena.zeroed(top + 1)?;
        let (mut lowered, mut raised) = (0, 0);
        let prices = network.lower_prices().iter().zip(network.raise_prices());
        for (advance, (&lower, &raise)) in advance[1..].iter_mut().zip(prices) {
            lowered += u64::from(lower);
            raised += u64::from(raise);
            *advance = lowered;
        }
        let middle = network.first.partition_point(|&first| first < network.road_count() / 2);
        let mut graph = Self {
            network,
            cores,
            intersections: arena.zeroed(intersection_count)?,
            states: arena.zeroed(state_count)?,
            numbering: Numbering::default(),
            room: arena.empty(state_count),
            highest_price: raised + lowered,
            advance,
            border: if cores == Cores::Two { middle } else { intersection_count },
        };
        graph.room.reserve(state_count / 4, state_count / 4)?;
        let [mut low, mut high] = graph.split_at(graph.border, network.first[graph.border]);
        cores.run_both(|| fill::in_order(&mut low, network), || fill::in_order(&mut high, network));
        Ok(graph)
    }

    /// Forgets all labels, and gives neighbouring intersections numbers that are close together.
    pub fn renumber(&mut self) -> Result<(), OutOfMemory> {
        let network = self.network;
        let scratch = bytemuck::cast_slice_mut(&mut self.intersections);
        let numbering = Numbering::survey(network, scratch, mem::take(&mut self.room).reuse())?;
        fill::renumbered(&mut self.whole(), network, &numbering);
        self.numbering = numbering;
        Ok(())
    }

    /// Puts the robot at the warehouse. Gives the first offer, unless no road leaves there.
    pub fn start(&mut self) -> Option<Offer> {
        let warehouse = &mut self.intersections[1];
        warehouse.cost = 0;
        (warehouse.degree > 0).then_some(Offer { cost: 0, state: warehouse.first_state, p: 0 })
    }

    /// The whole graph as one shard. In it, the numbers of states and intersections are indices.
    pub fn whole(&mut self) -> Shard<'_> {
        let [whole, _] = self.split_at(self.intersections.len(), self.states.len() as u32);
        whole
    }

    /// A shard for each core.
    pub fn shards(&mut self) -> [Shard<'_>; 2] {
        let first = self.intersections.get(self.border).map(|it| it.first_state);
        self.split_at(self.border, first.unwrap_or(self.states.len() as u32))
    }

    /// Splits the graph before `intersection`, whose states begin with `state`.
    fn split_at(&mut self, intersection: usize, state: u32) -> [Shard<'_>; 2] {
        let (low_intersections, high_intersections) = self.intersections.split_at_mut(intersection);
        let (low_states, high_states) = self.states.split_at_mut(state as usize);
        let (raise, lower) = (self.network.raise_prices(), self.network.lower_prices());
        let prices = Prices { raise, lower, advance: &self.advance, most: self.highest_price };
        let shard = |first_intersection, first_state, intersections, states| Shard {
            first_intersection,
            first_state,
            intersections,
            states,
            prices,
        };
        [
            shard(0, 0, low_intersections, low_states),
            shard(intersection as u32, state, high_intersections, high_states),
        ]
    }
}
