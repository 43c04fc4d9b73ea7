//! The routes behind the costs.
//!
//! This is Dijkstra's algorithm once more, noting for each state the last road taken before it. That
//! road was settled earlier, so following the notes back cannot loop, even where steps are free.
//! Between two roads the parameter goes straight from one's number to the other's.

use std::collections::BinaryHeap;
use std::fmt;

use super::costs::Costs;
use super::graph::{Arrival, Graph};
use super::labels::Labels;
use crate::error::{Error, OutOfMemory};
use crate::machine::Pages;
use crate::network::Network;

const NO_ROAD: u32 = u32::MAX;

/// One entry of a route. A run of raises or of lowerings is one step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    /// Raise the parameter.
    Raise {
        /// The parameter before.
        from: u32,
        /// The parameter after.
        to: u32,
        /// The sum of the prices.
        cost: u64,
    },
    /// Lower the parameter.
    Lower {
        /// The parameter before.
        from: u32,
        /// The parameter after.
        to: u32,
        /// The sum of the prices.
        cost: u64,
    },
    /// Take a road.
    Move {
        /// The intersection left.
        from: u32,
        /// The intersection reached.
        to: u32,
        /// The road's number at `from`, which is also the parameter.
        road: u32,
        /// The road's length.
        cost: u64,
    },
}

impl Step {
    /// What the step adds to the cost of its route.
    pub fn cost(&self) -> u64 {
        let (Self::Raise { cost, .. } | Self::Lower { cost, .. } | Self::Move { cost, .. }) = self;
        *cost
    }
}

/// A cheapest route to every intersection that can be reached, from [`Network::routes`].
///
/// ```
/// use noi_robot::{Builder, Step};
///
/// let network = Builder::new(3, &[10], &[1])?.road(1, 2, 5)?.road(1, 3, 7)?.build()?;
/// let route = network.routes()?.to(3)?.expect("road 2 leads there");
/// let raise = Step::Raise { from: 1, to: 2, cost: 10 };
/// assert_eq!(route, [raise, Step::Move { from: 1, to: 3, road: 2, cost: 7 }]);
/// # Ok::<(), noi_robot::Error>(())
/// ```
pub struct Routes<'a> {
    network: &'a Network,
    costs: Costs,
    /// By intersection, the road that ends its route.
    last_road: Pages<u32>,
    /// By road, the one taken before it.
    road_before: Pages<u32>,
}

impl Network {
    /// Finds all cheapest routes in one search, in O(n + m log m). For the costs alone,
    /// [`Network::costs`] is faster.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn routes(&self) -> Result<Routes<'_>, Error> {
        let graph = Graph::new(self)?;
        // In one part, a slot is an intersection's number and a state is a road's index.
        let mut labels = Labels::new(&graph, false)?;
        let mut last_road = Pages::zeroed(labels.junctions.len())?;
        let mut road_before = Pages::zeroed(graph.roads.len())?;
        let mut whole = labels.whole(&graph);
        let mut heap = BinaryHeap::new();
        last_road[1] = NO_ROAD;
        if let Some(start) = whole.arrive(Arrival { cost: 0, at: 1, p: 0 }) {
            (whole.states[0].label, road_before[0]) = (0, NO_ROAD);
            heap.push(start);
        }
        while let Some(offer) = heap.pop() {
            if offer.cost > whole.label(offer) {
                continue;
            }
            let arrival = whole.states[offer.state as usize].take(offer);
            if arrival.cost < whole.junctions[arrival.at as usize].label {
                last_road[arrival.at as usize] = offer.state;
            }
            heap.try_reserve(3).map_err(OutOfMemory::from)?;
            let before = road_before[offer.state as usize];
            let [raised, lowered] = whole.neighbours(offer);
            for (next, road) in
                [(whole.arrive(arrival), offer.state), (raised, before), (lowered, before)]
            {
                if let Some(next) = next.filter(|&next| next.cost < whole.label(next)) {
                    whole.states[next.state as usize].label = next.cost;
                    road_before[next.state as usize] = road;
                    heap.push(next);
                }
            }
        }
        Ok(Routes { network: self, costs: labels.into_costs(), last_road, road_before })
    }
}

impl Routes<'_> {
    /// The cost of each route.
    pub fn costs(&self) -> &Costs {
        &self.costs
    }

    /// The steps of a cheapest route to `target`, or `None` if it cannot be reached. The route to
    /// intersection 1 is empty.
    ///
    /// # Errors
    /// If `target` is not an intersection, or memory runs out.
    pub fn to(&self, target: u32) -> Result<Option<Vec<Step>>, Error> {
        let max = self.network.intersection_count();
        if !(1..=max).contains(&target) {
            return Err(Error::OutOfRange {
                name: "the target",
                value: target.into(),
                min: 1,
                max: max.into(),
            });
        }
        if self.costs.get(target).is_none() {
            return Ok(None);
        }
        let mut steps = Vec::new();
        let mut road = self.last_road[target as usize];
        while road != NO_ROAD {
            let before = self.road_before[road as usize];
            let (from, number) = self.locate(road);
            let [to, length] = self.network.roads[road as usize];
            steps.try_reserve(2).map_err(OutOfMemory::from)?;
            steps.push(Step::Move { from, to, road: number, cost: length.into() });
            let parameter = if before == NO_ROAD { 1 } else { self.locate(before).1 };
            steps.extend(self.change(parameter, number));
            road = before;
        }
        steps.reverse();
        Ok(Some(steps))
    }

    /// For each intersection from 1 to `n`, how many steps [`Self::to`] gives: 0 if it cannot be
    /// reached. It takes O(n + m log n) for them all.
    ///
    /// # Errors
    /// If memory runs out.
    pub fn step_counts(&self) -> Result<Vec<u32>, Error> {
        let (mut counts, mut pending) = (Vec::new(), Pages::<u32>::default());
        let n = self.network.intersection_count();
        counts.try_reserve_exact(n as usize).map_err(OutOfMemory::from)?;
        // By road, the steps up to and including it; 0 while unknown.
        let mut known = Pages::<u32>::zeroed(self.road_before.len())?;
        for target in 1..=n {
            let mut road =
                self.costs.get(target).map_or(NO_ROAD, |_| self.last_road[target as usize]);
            while road != NO_ROAD && known[road as usize] == 0 {
                pending.extend(&[road])?;
                road = self.road_before[road as usize];
            }
            let (mut count, mut parameter) =
                if road == NO_ROAD { (0, 1) } else { (known[road as usize], self.locate(road).1) };
            for &road in pending.iter().rev() {
                let number = self.locate(road).1;
                count += 1 + u32::from(number != parameter);
                (known[road as usize], parameter) = (count, number);
            }
            pending.set_len(0);
            counts.push(count);
        }
        Ok(counts)
    }

    /// The intersection that a road leaves, and its number there.
    fn locate(&self, road: u32) -> (u32, u32) {
        let from = self.network.first.partition_point(|&start| start <= road) - 1;
        (from as u32, road - self.network.first[from] + 1)
    }

    fn change(&self, from: u32, to: u32) -> Option<Step> {
        let span = from.min(to) as usize - 1..from.max(to) as usize - 1;
        let sum = |prices: &[u32]| prices[span].iter().copied().map(u64::from).sum();
        match from.cmp(&to) {
            std::cmp::Ordering::Less => {
                Some(Step::Raise { from, to, cost: sum(self.network.raise_prices()) })
            }
            std::cmp::Ordering::Greater => {
                Some(Step::Lower { from, to, cost: sum(self.network.lower_prices()) })
            }
            std::cmp::Ordering::Equal => None,
        }
    }
}

impl fmt::Debug for Routes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Routes").field("costs", &self.costs).finish_non_exhaustive()
    }
}
