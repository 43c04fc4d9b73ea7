//! The labels, each stored beside the facts that the search needs along with it. An arrival then
//! costs two cache misses, where the network's own arrays would make it four.

use bytemuck::{Pod, Zeroable};

use super::graph::{Arrival, Graph, Label, UNREACHED};
use crate::error::OutOfMemory;
use crate::machine::{Pages, with_helper};

/// An intersection's label, its first state, and how many of its roads can be taken.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Junction {
    pub label: Label,
    pub first: u32,
    pub degree: u32,
}

/// A state's label and its road.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct State {
    pub label: Label,
    to: u32,
    length: u32,
}

impl Junction {
    pub fn cost(&self) -> Option<u64> {
        (self.label != UNREACHED).then_some(self.label)
    }
}

impl State {
    /// The arrival at the end of the road, for a robot that stands ready at `cost`.
    pub fn take(&self, cost: Label, p: u32) -> Arrival {
        Arrival { cost: cost + u64::from(self.length), at: self.to, p }
    }
}

pub(super) struct Labels {
    pub junctions: Pages<Junction>,
    states: Pages<State>,
    /// The first intersection of the second part.
    border: usize,
}

/// The intersections from `start` on, and their states, which start at `base`.
pub(super) struct Part<'a> {
    pub graph: &'a Graph<'a>,
    pub start: u32,
    pub base: u32,
    pub junctions: &'a mut [Junction],
    pub states: &'a mut [State],
}

impl Labels {
    /// With `two_parts`, each has half of the roads and is filled in by the core that will use it.
    pub fn new(graph: &Graph, two_parts: bool) -> Result<Self, OutOfMemory> {
        let (all, half) = (graph.first.len() - 1, graph.roads.len() as u32 / 2);
        let border = if two_parts { graph.first.partition_point(|&first| first < half) } else { all };
        let mut labels = Self { junctions: Pages::zeroed(all)?, states: Pages::zeroed(graph.roads.len())?, border };
        let [mut low, high] = labels.parts(graph);
        if two_parts {
            with_helper(Part::fill, |helper| helper.beside(high, || low.fill()));
        } else {
            low.fill();
        }
        Ok(labels)
    }

    pub fn whole<'a>(&'a mut self, graph: &'a Graph) -> Part<'a> {
        Part { graph, start: 0, base: 0, junctions: &mut self.junctions, states: &mut self.states }
    }

    pub fn parts<'a>(&'a mut self, graph: &'a Graph) -> [Part<'a>; 2] {
        let (start, base) = (self.border as u32, graph.first[self.border]);
        let junctions = self.junctions.split_at_mut(start as usize);
        let states = self.states.split_at_mut(base as usize);
        [
            Part { graph, start: 0, base: 0, junctions: junctions.0, states: states.0 },
            Part { graph, start, base, junctions: junctions.1, states: states.1 },
        ]
    }
}

impl Part<'_> {
    fn fill(&mut self) {
        let (first, k) = (&self.graph.first[self.start as usize..], self.graph.k);
        for (junction, ends) in self.junctions.iter_mut().zip(first.windows(2)) {
            *junction = Junction { label: UNREACHED, first: ends[0], degree: k.min(ends[1] - ends[0]) };
        }
        for (state, &[to, length]) in self.states.iter_mut().zip(&self.graph.roads[self.base as usize..]) {
            *state = State { label: UNREACHED, to, length };
        }
    }

    fn junction(&self, at: u32) -> &Junction {
        &self.junctions[(at - self.start) as usize]
    }

    /// Labels the intersection, and lowers the parameter as far as it takes to match a road there.
    #[inline]
    pub fn reach(&mut self, arrival: Arrival) -> Option<Arrival> {
        let junction = &mut self.junctions[(arrival.at - self.start) as usize];
        junction.label = junction.label.min(arrival.cost);
        let p = arrival.p.min(junction.degree.checked_sub(1)?);
        Some(Arrival { cost: arrival.cost + self.graph.descent(arrival.p, p), at: arrival.at, p })
    }

    /// The place in `states` of an arrival that matches a road.
    #[inline]
    pub fn state(&self, ready: Arrival) -> usize {
        (self.junction(ready.at).first - self.base + ready.p) as usize
    }

    #[inline]
    pub fn improves(&self, ready: Arrival) -> bool {
        ready.cost < self.states[self.state(ready)].label
    }

    /// The states one raise and one lowering away, where they exist.
    #[inline]
    pub fn neighbours(&self, ready: Arrival) -> [Option<Arrival>; 2] {
        let Arrival { cost, at, p } = ready;
        let changed = |p, price: u32| Arrival { cost: cost + u64::from(price), at, p };
        [
            (p + 1 < self.junction(at).degree).then(|| changed(p + 1, self.graph.raise[p as usize])),
            (p > 0).then(|| changed(p - 1, self.graph.lower[p as usize - 1])),
        ]
    }
}
