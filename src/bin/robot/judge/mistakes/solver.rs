//! One plain solver that follows a [`Model`]. Intersections and parameters count from 0 here.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use noi_robot::Network;

use super::model::{Answer, Arrival, Model, Narrow, Prices, Roads, Start, Stop, Unreachable};

/// A printed number below this is not taken for a program's infinity.
const LEAST_INFINITY: i128 = 100_000_000;
/// A search out of order cannot be given up early, and may be quadratic.
const MOST_ROADS_OUT_OF_ORDER: u32 = 5000;

impl Model {
    /// What a program of this model prints.
    pub fn output(&self, network: &Network) -> Vec<i128> {
        let mut search = Search::new(self, network);
        while search.leave_next() {}
        self.print(search.finish(), self.infinity.into())
    }

    /// Whether a program of this model prints `numbers`, with whatever infinity it has.
    pub fn reproduces(&self, network: &Network, numbers: &[i128]) -> bool {
        if self.disorder.is_some() && network.road_count() > MOST_ROADS_OUT_OF_ORDER {
            return false;
        }
        let infinity = numbers.iter().copied().fold(LEAST_INFINITY, i128::max);
        let mut search = Search::new(self, network);
        let mut steps = 0_u32;
        while search.leave_next() {
            // Most models go wrong soon, and need not search a large network to its end.
            steps += 1;
            if steps >= 64 && steps.is_power_of_two() && search.contradicts(numbers) {
                return false;
            }
        }
        self.print(search.finish(), infinity) == numbers
    }

    /// The most entries that its heap holds at once.
    pub fn fullest_heap(&self, network: &Network) -> usize {
        let mut search = Search::new(self, network);
        let mut most = 0;
        while search.leave_next() {
            most = most.max(search.heap.len());
        }
        most
    }

    fn number(&self, cost: i64) -> i128 {
        if self.narrow == Some(Narrow::Costs) { (cost as i32).into() } else { cost.into() }
    }

    fn print(&self, answers: Vec<Option<i64>>, infinity: i128) -> Vec<i128> {
        let unreachable = match self.unreachable {
            Unreachable::MinusOne => -1,
            Unreachable::Zero => 0,
            Unreachable::Infinity => infinity,
        };
        let print = |answer: Option<i64>| answer.map_or(unreachable, |cost| self.number(cost));
        answers.into_iter().map(print).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Road {
    from: usize,
    to: usize,
    length: i64,
}

/// State number `first[x] + p` stands for "at `x` with `p`", and has the road of the same number.
struct Search<'a> {
    model: &'a Model,
    roads: Vec<Road>,
    first: Vec<usize>,
    /// The sums of the first 0, 1, 2 … prices. None if the steps are forbidden.
    raise: Option<Vec<i64>>,
    lower: Option<Vec<i64>>,
    descent: Option<Vec<i64>>,
    costs: Vec<i64>,
    is_marked: Vec<bool>,
    /// The state that each intersection's latest arrival led to.
    entered: Vec<Option<usize>>,
    answers: Vec<Option<i64>>,
    /// A key and a state.
    heap: BinaryHeap<Reverse<(i64, usize)>>,
    /// The cost of the state that was left last.
    reached: i64,
}

impl<'a> Search<'a> {
    fn new(model: &'a Model, network: &Network) -> Self {
        let n = network.intersection_count() as usize;
        let roads = roads_as_read(network, model.roads);
        let mut first = vec![0; n + 1];
        for road in &roads {
            first[road.from + 1] += 1;
        }
        let most_degree = first.iter().copied().max().unwrap_or(0);
        for x in 0..n {
            first[x + 1] += first[x];
        }
        let mut search = Self {
            model,
            raise: price_sums(network, model.raise, most_degree),
            lower: price_sums(network, model.lower, most_degree),
            descent: price_sums(network, model.descent, most_degree),
            costs: vec![model.infinity; roads.len()],
            is_marked: vec![false; roads.len()],
            entered: vec![None; n],
            answers: vec![None; n],
            heap: BinaryHeap::new(),
            reached: 0,
            roads,
            first,
        };
        search.start();
        search
    }

    fn start(&mut self) {
        if self.model.start != Start::WithoutAnswer {
            self.answers[0] = Some(0);
        }
        match self.model.start {
            Start::AnyParameter => (0..self.degree(0)).for_each(|state| self.relax(state, 0)),
            Start::FirstRoad if !self.roads.is_empty() => self.relax(0, 0),
            _ => self.go_on(0, 0, 0),
        }
    }

    fn degree(&self, x: usize) -> usize {
        self.first[x + 1] - self.first[x]
    }

    /// The price of changing the parameter at `x`. None if the model forbids it.
    fn price(&self, x: usize, from: usize, to: usize) -> Option<i64> {
        let between = |sums: &Option<Vec<i64>>, low: usize, high: usize| {
            if low >= high { Some(0) } else { sums.as_ref().map(|sums| sums[high] - sums[low]) }
        };
        let usable = self.usable(x, from);
        let [low, high] = if from > usable { self.model.descent_ends } else { [0, 0] };
        let sum = between(
            &self.descent,
            usable.saturating_add_signed(low),
            from.saturating_add_signed(high),
        )? + between(&self.lower, to, usable)?
            + between(&self.raise, usable, to)?;
        Some(if self.model.narrow == Some(Narrow::PriceSums) { (sum as u32).into() } else { sum })
    }

    /// The parameter after the descent at `x`.
    fn usable(&self, x: usize, p: usize) -> usize {
        p.min(self.degree(x).saturating_sub(1))
    }

    fn relax(&mut self, state: usize, cost: i64) {
        let disorder = self.model.disorder;
        let is_fixed = self.is_marked[state] && !disorder.is_some_and(|way| way.updates_marked);
        if is_fixed || cost >= self.costs[state] {
            return;
        }
        self.costs[state] = cost;
        if !self.is_marked[state] {
            let is_max_heap = disorder.is_some_and(|way| way.is_max_heap);
            self.heap.push(Reverse((if is_max_heap { -cost } else { cost }, state)));
            self.is_marked[state] = self.marks_on_push();
        }
    }

    fn marks_on_push(&self) -> bool {
        self.model.disorder.is_some_and(|way| !way.is_max_heap)
    }

    fn jumps(&self) -> bool {
        self.model.disorder.is_some_and(|way| way.jumps)
    }

    fn pop(&mut self) -> Option<usize> {
        loop {
            let Reverse((key, state)) = self.heap.pop()?;
            let is_stale = self.model.disorder.is_none() && key != self.costs[state];
            if self.marks_on_push() || !(self.is_marked[state] || is_stale) {
                self.is_marked[state] = true;
                return Some(state);
            }
        }
    }

    /// Follows every way out of the next state, and says whether there was one.
    fn leave_next(&mut self) -> bool {
        let Some(state) = self.pop() else { return false };
        let (Road { from: x, to, length }, cost) = (self.roads[state], self.costs[state]);
        let p = state - self.first[x];
        self.reached = cost;
        if !self.jumps() {
            self.change(x, p, p + 1, cost);
            self.change(x, p, p.saturating_sub(1), cost);
        }
        let is_cheapest = self.stop(to, p, cost + length);
        if is_cheapest || matches!(self.model.arrival, Arrival::Each | Arrival::WithParameterOne) {
            self.go_on(to, p, cost + length);
        }
        true
    }

    fn change(&mut self, x: usize, from: usize, to: usize, cost: i64) {
        if to < self.degree(x)
            && let Some(price) = self.price(x, from, to)
        {
            self.relax(self.first[x] + to, cost + price);
        }
    }

    fn go_on(&mut self, x: usize, p: usize, cost: i64) {
        let usable = self.usable(x, p);
        match self.model.arrival {
            _ if self.degree(x) == 0 => {}
            _ if self.jumps() => (0..self.degree(x)).for_each(|to| self.change(x, p, to, cost)),
            Arrival::Each | Arrival::CheapestSoFar => self.change(x, p, usable, cost),
            Arrival::WithParameterOne => self.change(x, p, 0, cost),
            Arrival::Cheapest => {
                if let Some(dearer) = self.entered[x].replace(self.first[x] + usable) {
                    self.costs[dearer] = self.model.infinity;
                }
                self.change(x, p, usable, cost);
            }
        }
    }

    /// Takes an arrival as the answer for `x`, and says whether it did.
    fn stop(&mut self, x: usize, p: usize, cost: i64) -> bool {
        let model = self.model;
        let price = match if self.degree(x) > 0 { model.stop } else { model.stop_at_dead_end } {
            Stop::Free => Some(0),
            Stop::AfterDescent => self.price(x, p, self.usable(x, p)),
            Stop::AfterLoweringToOne => self.price(x, p, 0),
            Stop::UnlessAboveDegree => (p == self.usable(x, p)).then_some(0),
            Stop::Never => None,
        };
        let Some(cost) = price.map(|price| cost + price) else { return false };
        let is_taken = match self.answers[x] {
            None => cost < model.infinity,
            Some(_) if model.disorder.is_some_and(|way| way.answer == Answer::First) => false,
            Some(answer) if model.arrival == Arrival::CheapestSoFar => cost <= answer,
            Some(answer) => cost < answer,
        };
        if is_taken {
            self.answers[x] = Some(cost);
        }
        is_taken
    }

    /// Whether the output cannot become `numbers`, since no later arrival costs less than `reached`.
    fn contradicts(&self, numbers: &[i128]) -> bool {
        let model = self.model;
        let prints_costs =
            model.narrow != Some(Narrow::Costs) && model.unreachable == Unreachable::MinusOne;
        let differs = |(answer, &number): (&Option<i64>, &i128)| match *answer {
            Some(cost) if cost <= self.reached => model.number(cost) != number,
            _ => prints_costs && (0..self.reached.into()).contains(&number),
        };
        model.disorder.is_none() && self.answers.iter().zip(numbers).any(differs)
    }

    fn finish(mut self) -> Vec<Option<i64>> {
        if self.model.disorder.is_some_and(|way| way.answer == Answer::Afterwards) {
            for state in 0..self.roads.len() {
                let Road { from, to, length } = self.roads[state];
                self.stop(to, state - self.first[from], self.costs[state] + length);
            }
        }
        self.answers
    }
}

/// The roads, by the intersection that they leave and then by their number.
fn roads_as_read(network: &Network, reading: Roads) -> Vec<Road> {
    let mut roads = Vec::with_capacity(network.road_count() as usize);
    for x in 1..=network.intersection_count() {
        roads.extend(network.roads(x).map(|road| Road {
            from: x as usize - 1,
            to: road.to as usize - 1,
            length: road.length.into(),
        }));
    }
    match reading {
        Roads::AsGiven => {}
        Roads::WithoutLoops => roads.retain(|road| road.from != road.to),
        Roads::WithoutParallels => {
            let mut ends = HashSet::new();
            roads.retain(|road| ends.insert((road.from, road.to)));
        }
        Roads::TwoWay => {
            let both_ways = |road: Road| [road, Road { from: road.to, to: road.from, ..road }];
            roads = roads.into_iter().flat_map(both_ways).collect();
        }
        Roads::Backwards => roads.reverse(),
    }
    roads.sort_by_key(|road| road.from);
    roads
}

/// A price that is read outside its list is 0, as in a global array.
fn price_sums(network: &Network, prices: Prices, count: usize) -> Option<Vec<i64>> {
    let (list, shift) = match prices {
        Prices::V(shift) => (network.raise_prices(), shift),
        Prices::W(shift) => (network.lower_prices(), shift),
        Prices::Free => (&[][..], 0),
        Prices::Forbidden => return None,
    };
    let mut sums = vec![0];
    for step in 0..count {
        let price = step.checked_add_signed(shift).and_then(|place| list.get(place));
        sums.push(sums[step] + price.map_or(0, |&price| i64::from(price)));
    }
    Some(sums)
}
