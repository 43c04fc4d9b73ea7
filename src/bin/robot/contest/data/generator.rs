//! Adds intersections and roads to a draft, and then fills it up to exact sizes.

use noi_robot::MAX_VALUE;

use super::draft::{Draft, DraftRoad, try_with_capacity};
use super::rng::{Distribution, Rng};
use super::tariff::Tariff;
use crate::base::{Result, bail};
use crate::contest::limits::Sizes;

/// How a finished network numbers its intersections. The warehouse is always 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Numbering {
    InOrder,
    Shuffled,
}

pub struct Generator {
    pub rng: Rng,
    pub sizes: Sizes,
    /// The most roads of an intersection that is not meant to be a hub.
    pub ordinary_degree: u32,
    lengths: Distribution,
    draft: Draft,
    /// By intersection. Those above `draft.n` are not yet in use.
    degrees: Vec<u32>,
}

impl Generator {
    /// Draws the prices, and starts with the warehouse alone.
    pub fn new(sizes: Sizes, tariff: Tariff, seed: u64) -> Result<Self> {
        let Tariff { raise, lower, lengths } = tariff;
        let mut rng = Rng::new(seed);
        let (prices, roads) = (try_with_capacity(sizes.k)?, try_with_capacity(sizes.m)?);
        let mut draft = Draft { test: 0, n: 1, prices, roads };
        draft.prices.extend((1..sizes.k).map(|_| [rng.draw(raise), rng.draw(lower)]));
        let mut degrees = try_with_capacity(sizes.n + 1)?;
        degrees.resize(sizes.n as usize + 1, 0);
        Ok(Self { rng, sizes, ordinary_degree: sizes.k, lengths, draft, degrees })
    }

    /// Brings `count` more intersections into use, and returns the first.
    pub fn add_intersections(&mut self, count: u32) -> u32 {
        self.draft.n += count;
        self.draft.n + 1 - count
    }

    pub fn road_count(&self) -> u32 {
        self.draft.roads.len() as u32
    }

    /// How many more roads the network needs. It must not have too many.
    pub fn missing_roads(&self) -> u32 {
        self.sizes.m - self.road_count()
    }

    pub fn add_road(&mut self, from: u32, to: u32) {
        let length = self.rng.draw(self.lengths);
        self.add_road_of_length(from, to, length);
    }

    pub fn add_road_of_length(&mut self, from: u32, to: u32, length: u32) {
        self.degrees[from as usize] += 1;
        self.draft.roads.push(DraftRoad { from, to, length: length.clamp(1, MAX_VALUE) });
    }

    /// A road to a new intersection, which it returns.
    pub fn add_road_to_new(&mut self, from: u32) -> u32 {
        let to = self.add_intersections(1);
        self.add_road(from, to);
        to
    }

    /// The start of a random road, of which there must be one.
    pub fn random_road_start(&mut self) -> u32 {
        self.rng.pick(&self.draft.roads).from
    }

    pub fn has_room(&self, at: u32) -> bool {
        self.degrees[at as usize] < self.ordinary_degree
    }

    /// Adds up to `count` roads out of random intersections from `first` to `last`, as room allows.
    pub fn add_random_roads(
        &mut self,
        count: u32,
        first: u32,
        last: u32,
        mut target: impl FnMut(&mut Rng, u32) -> u32,
    ) {
        if first > last {
            return;
        }
        let mut lowest_with_room = first;
        for _ in 0..count {
            let mut from = self.rng.between(first, last);
            if !self.has_room(from) {
                let Some(free) = (lowest_with_room..=last).find(|&at| self.has_room(at)) else {
                    return;
                };
                lowest_with_room = free;
                from = free;
            }
            let to = target(&mut self.rng, from);
            self.add_road(from, to);
        }
    }

    /// Shuffles the roads from index `start` on, which changes their numbers at their intersections.
    pub fn shuffle_roads(&mut self, start: u32) {
        self.rng.shuffle(&mut self.draft.roads[start as usize..]);
    }

    /// The draft, with exactly the sizes that were asked for.
    pub fn finish(mut self, numbering: Numbering) -> Result<Draft> {
        let Sizes { n, m, k } = self.sizes;
        let roads = self.road_count();
        if roads > m {
            bail!(
                "it needs at least {roads} roads for n = {n}",
                "n = {n} 时它至少需要 {roads} 条道路"
            );
        }
        let degree = self.degrees.iter().copied().max().unwrap_or(0);
        if degree > k {
            bail!("it needs k of at least {degree}", "它要求 k 至少为 {degree}");
        }

        let last_start = self.draft.roads.last().map_or(1, |road| road.from);
        self.fill_up();
        let roads = self.road_count();
        if roads != m {
            bail!(
                "it has room for only {roads} roads with n = {n} and k = {k}",
                "n = {n}、k = {k} 时它最多只能有 {roads} 条道路"
            );
        }
        if numbering == Numbering::Shuffled {
            self.shuffle_intersections(last_start)?;
        }
        Ok(self.draft)
    }

    /// Adds the missing intersections, which cannot be reached, and roads out of them. Where those have
    /// no room, it adds loops.
    fn fill_up(&mut self) {
        let n = self.sizes.n;
        let is_dead_start = self.degrees[1] == 0 && self.road_count() > 0;
        let first_unused = self.add_intersections(n - self.draft.n);
        self.add_random_roads(self.missing_roads(), first_unused, n, |rng, _| rng.between(1, n));
        self.add_random_roads(self.missing_roads(), 2, n, |_, from| from);
        if !is_dead_start {
            self.add_random_roads(self.missing_roads(), 1, 1, |_, from| from);
        }
    }

    /// Gives all intersections but the warehouse random numbers. `important` gets the number n, because
    /// that is the one that an array which is too short misses.
    fn shuffle_intersections(&mut self, important: u32) -> Result<()> {
        let n = self.sizes.n;
        let mut numbers = try_with_capacity(n + 1)?;
        numbers.extend(0..=n);
        self.rng.shuffle(&mut numbers[2..]);
        if important > 1
            && let Some(highest) = numbers.iter().position(|&number| number == n)
        {
            numbers.swap(highest, important as usize);
        }
        self.draft.renumber(&numbers);
        Ok(())
    }
}
