//! The search in Dijkstra's order: the cheapest arrival first.
//!
//! No step has a negative cost, so nothing can undercut the cheapest arrival of the frontier. A
//! state labelled here is never labelled again, and adds at most three arrivals.

use std::collections::BinaryHeap;
use std::mem;

use super::corridors::Corridors;
use super::graph::{Arrival, Graph};
use super::Work;
use super::labels::Labels;
use crate::error::OutOfMemory;

/// This many intersections in a row with one road each make the survey of corridors worth its pass.
const LONG_CORRIDOR: u32 = 512;

pub(super) struct Ordered<'a> {
    graph: &'a Graph<'a>,
    heap: BinaryHeap<Arrival>,
    corridors: Option<Corridors>,
}

impl<'a> Ordered<'a> {
    pub fn at_warehouse(graph: &'a Graph<'a>) -> Self {
        Self { graph, heap: [Arrival { cost: 0, at: 1, p: 0 }].into(), corridors: None }
    }

    pub fn resume(&mut self, frontier: Vec<Arrival>) {
        self.heap = frontier.into();
    }

    /// Searches until the frontier has `wide` arrivals and returns it, or `None` once it is empty.
    pub fn run_until(
        &mut self,
        wide: usize,
        labels: &mut Labels,
        work: &mut Work,
    ) -> Result<Option<Vec<Arrival>>, OutOfMemory> {
        let graph = self.graph;
        let mut whole = labels.whole(graph);
        let mut corridor = 0;
        while self.heap.len() < wide {
            let Some(arrival) = self.heap.pop() else { return Ok(None) };
            work.heap_pops += 1;
            let Some(ready) = whole.reach(arrival).filter(|&ready| whole.improves(ready)) else { continue };
            self.heap.try_reserve(3)?;
            if ready.cost > arrival.cost {
                // Left by the rounds with its descent unpaid, so it may not be the cheapest.
                self.heap.push(ready);
                continue;
            }
            let state = whole.state(ready);
            whole.states[state].label = ready.cost;
            let along_road = whole.reach(whole.states[state].take(ready.cost, ready.p));
            let [raised, lowered] = whole.neighbours(ready);
            for next in [along_road, raised, lowered] {
                if let Some(next) = next.filter(|&next| whole.improves(next)) {
                    self.heap.push(next);
                }
            }
            corridor = if whole.junctions[ready.at as usize].degree == 1 { corridor + 1 } else { 0 };
            if corridor >= LONG_CORRIDOR && Corridors::is_stop(ready.at) {
                self.run_ahead(ready, work)?;
            }
        }
        Ok(Some(mem::take(&mut self.heap).into_vec()))
    }

    #[cold]
    fn run_ahead(&mut self, from: Arrival, work: &mut Work) -> Result<(), OutOfMemory> {
        let corridors = match &mut self.corridors {
            Some(corridors) => corridors,
            none => none.insert(Corridors::survey(self.graph, work)?),
        };
        let mut here = from;
        while let Some(next) = corridors.next_stop(here) {
            self.heap.try_reserve(1)?;
            self.heap.push(next);
            here = next;
        }
        Ok(())
    }
}
