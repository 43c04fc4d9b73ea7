//! The search in Dijkstra's order: the cheapest offer first.
//!
//! No step has a negative cost, so nothing can undercut the cheapest offer of the frontier. A state
//! labelled here is never labelled again, and adds at most three offers.

use std::collections::BinaryHeap;
use std::mem;

use super::Work;
use super::corridors::Corridors;
use super::graph::{Arrival, Graph, Offer};
use super::labels::{Labels, Part};
use crate::error::OutOfMemory;

/// This many intersections in a row with one road each make the survey of corridors worth its pass.
const LONG_CORRIDOR: u32 = 512;

pub(super) struct Ordered {
    heap: BinaryHeap<Offer>,
    corridors: Option<Corridors>,
}

impl Ordered {
    pub fn at_warehouse(graph: &Graph, labels: &mut Labels) -> Self {
        let at = labels.stripes.slot(1);
        let start = labels.whole(graph).arrive(Arrival { cost: 0, at, p: 0 });
        Self { heap: start.into_iter().collect(), corridors: None }
    }

    pub fn resume(&mut self, frontier: Vec<Offer>) {
        self.heap = frontier.into();
    }

    /// Searches until the frontier has `wide` offers and returns it, or `None` once it is empty.
    pub fn run_until(
        &mut self,
        wide: usize,
        graph: &Graph,
        labels: &mut Labels,
        work: &mut Work,
    ) -> Result<Option<Vec<Offer>>, OutOfMemory> {
        let two_cores = labels.stripes.has_two_parts();
        let mut whole = labels.whole(graph);
        let mut corridor = 0;
        while self.heap.len() < wide {
            let Some(offer) = self.heap.pop() else { return Ok(None) };
            work.heap_pops += 1;
            let state = &mut whole.states[offer.state as usize];
            if offer.cost >= state.label {
                continue;
            }
            state.label = offer.cost;
            let arrival = state.take(offer);
            let [raised, lowered] = whole.neighbours(offer);
            self.heap.try_reserve(3)?;
            for next in [whole.arrive(arrival), raised, lowered] {
                if let Some(next) = next.filter(|&next| next.cost < whole.label(next)) {
                    self.heap.push(next);
                }
            }
            corridor =
                if whole.junctions[arrival.at as usize].degree == 1 { corridor + 1 } else { 0 };
            if corridor >= LONG_CORRIDOR && Corridors::is_stop(arrival.at) {
                self.run_ahead(arrival, &mut whole, two_cores, work)?;
            }
        }
        Ok(Some(mem::take(&mut self.heap).into_vec()))
    }

    #[cold]
    fn run_ahead(
        &mut self,
        mut here: Arrival,
        whole: &mut Part,
        two_cores: bool,
        work: &mut Work,
    ) -> Result<(), OutOfMemory> {
        let corridors = match &mut self.corridors {
            Some(corridors) => corridors,
            none => none.insert(Corridors::survey(whole, two_cores, work)?),
        };
        while let Some(next) = corridors.next_stop(here) {
            self.heap.try_reserve(1)?;
            self.heap.extend(whole.arrive(next));
            here = next;
        }
        Ok(())
    }
}
