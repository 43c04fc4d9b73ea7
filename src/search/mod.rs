//! Cheapest costs and routes.
//!
//! A *state* is a road: the robot stands at its start, with the parameter that takes it. The search
//! keeps a *label* for each state, the least cost found so far, and a *frontier* of offers. An offer
//! is a state and a cost for it. To *scan* a state is to make the offers that follow from its label.
//! Two things always hold:
//!
//! 1. Every offer is the cost of a real route.
//! 2. Whatever would follow from a label is reflected in the labels or waits in the frontier.
//!
//! So once the frontier is empty the labels are exact, *in whatever order* it was tried. The order
//! decides only the speed, and there are two:
//!
//! - [`ordered`] stays close to Dijkstra's order, and suits every network. Start reading there.
//! - [`bulk`] tries a large share of the frontier at once, on two cores if that pays. It
//!   takes over when the ordered search sees that this would repeat little work, and hands back when it
//!   does not pay.
//!
//! On a dense network, a [`ceiling`] spares both the states that cost more than every intersection.
//!
//! On a long, narrow network both would wait for memory at each step. There a [`survey`] renumbers the
//! graph, and the search starts afresh. That happens at most once.

mod bulk;
mod ceiling;
mod costs;
mod fill;
mod graph;
mod list;
mod ordered;
mod routes;
mod shard;
mod survey;
#[cfg(test)]
mod tests;
mod walk;
mod work;

pub use costs::Costs;
pub use routes::{Routes, Step};

use std::hash::{BuildHasher, RandomState};

use crate::error::{Error, OutOfMemory};
use crate::machine::Cores;
use crate::network::Network;
use graph::Graph;
use work::Work;

impl Network {
    /// The least cost of reaching each intersection, in O(n + m log m).
    ///
    /// # Errors
    /// If memory runs out.
    pub fn costs(&self) -> Result<Costs, Error> {
        let tuning = Tuning::for_network(self);
        let mut graph = Graph::new(self, tuning.cores)?;
        search(&mut graph, tuning, &mut Work::default())?;
        Ok(Costs::new(graph.intersections, &graph.numbering))
    }

    /// Finds all cheapest routes, in O(n + m log m). For the costs alone, [`Network::costs`] is
    /// faster.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn routes(&self) -> Result<Routes<'_>, Error> {
        // The walk that follows cannot hop, and gains from having corridors renumbered.
        let tuning = Tuning { hop_seed: None, ..Tuning::for_network(self) };
        let mut graph = Graph::new(self, tuning.cores)?;
        search(&mut graph, tuning, &mut Work::default())?;
        Ok(Routes::new(graph)?)
    }
}

/// Choices that affect the speed and never the answer. The tests vary them.
#[derive(Clone, Copy)]
struct Tuning {
    cores: Cores,
    /// The fewest offers in a round that make the bulk search worth trying.
    wide_round: usize,
    /// After this many repeated scans, the ordered search keeps to Dijkstra's order exactly.
    allowed_repeats: u64,
    /// It draws the stops for hops through corridors. Without it there are no hops.
    hop_seed: Option<u64>,
}

impl Tuning {
    fn for_network(network: &Network) -> Self {
        let roads = network.road_count();
        let (cores, allowed_repeats) = (Cores::for_job(roads), 3 * u64::from(roads));
        let hop_seed = Some(RandomState::new().hash_one(roads));
        Self { cores, wide_round: 96, allowed_repeats, hop_seed }
    }
}

/// Makes the costs of a fresh `graph` exact, and its labels up to the ceiling that it returns.
fn search(graph: &mut Graph, tuning: Tuning, work: &mut Work) -> Result<u64, OutOfMemory> {
    loop {
        if let Some(ceiling) = ordered::run(graph, tuning, work)? {
            return Ok(ceiling);
        }
        graph.renumber()?;
        work.survey_steps += (graph.intersections.len() + graph.states.len()) as u64;
    }
}
