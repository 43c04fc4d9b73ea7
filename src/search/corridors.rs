//! Running ahead through corridors: long runs of intersections with one road each.
//!
//! In a corridor the frontier is a single arrival, and each step waits for the memory that the last
//! one named. So every 64th intersection is a *stop*, and a survey walks from all stops at once to
//! the next stop of each. The search can then hop from stop to stop and add an arrival at each,
//! which makes the frontier wide. Those arrivals are costs of real routes, so they are always safe.

use super::Work;
use super::graph::{Arrival, Graph};
use crate::error::OutOfMemory;
use crate::machine::{Pages, prefetch};

const SPACING: u32 = 64;
/// Walks that advance together, so that their loads overlap.
const ABREAST: usize = 64;

pub(super) struct Corridors {
    /// By stop, where its walk ended and how long that was; `at` is 0 if there is no walk to use.
    legs: Pages<Arrival>,
}

impl Corridors {
    pub fn is_stop(at: u32) -> bool {
        at.is_multiple_of(SPACING)
    }

    /// Takes at most 2n steps: where corridors merge or circle, some walks are left out.
    pub fn survey(graph: &Graph, work: &mut Work) -> Result<Self, OutOfMemory> {
        let n = graph.first.len() as u32 - 2;
        let mut legs = Pages::<Arrival>::zeroed((n / SPACING) as usize + 1)?;
        let mut stops = (SPACING..=n).step_by(SPACING as usize).filter(|&at| graph.degree(at) == 1);
        let mut walks = Vec::with_capacity(ABREAST);
        let mut steps = 0;
        loop {
            let start = |at| ((at / SPACING) as usize, Arrival { cost: 0, at, p: 0 });
            walks.extend(stops.by_ref().take(ABREAST - walks.len()).map(start));
            if walks.is_empty() || steps + walks.len() > 2 * n as usize {
                break;
            }
            steps += walks.len();
            for (_, walk) in &mut walks {
                *walk = graph.take_road(*walk);
                prefetch(graph.first, walk.at as usize);
            }
            walks.retain(|&(stop, walk)| {
                prefetch(graph.roads, graph.state(walk));
                let ended = Self::is_stop(walk.at) || graph.degree(walk.at) != 1;
                if ended {
                    legs[stop] = walk;
                }
                !ended
            });
        }
        work.corridor_steps += steps as u64;
        Ok(Self { legs })
    }

    /// The end of the leg that starts at `here`, whose parameter is 0. Each leg is given only once.
    pub fn next_stop(&mut self, here: Arrival) -> Option<Arrival> {
        if !Self::is_stop(here.at) {
            return None;
        }
        let leg = std::mem::take(&mut self.legs[(here.at / SPACING) as usize]);
        (leg.at != 0).then_some(Arrival { cost: here.cost + leg.cost, ..leg })
    }
}
