//! The inputs that `stress` tries. All of our own are legal for the contest.

use clap::ValueEnum;
use noi_robot::MAX_VALUE;

use crate::contest::data::{Distribution, Draft, DraftRoad, Rng, Shape, ShapeOptions};
use crate::contest::limits::{MAX_K, MAX_SIZE, Subtask};
use crate::judge::scope;

/// A network with more roads counts as large.
pub const LARGE_ROADS: usize = 2000;

/// The ways to draw the prices or the lengths of one network.
const DISTRIBUTIONS: [Distribution; 10] = [
    Distribution::ZERO,
    Distribution::Between(0, 1),
    Distribution::Between(0, 5),
    Distribution::Between(0, 20),
    Distribution::Between(0, 20),
    Distribution::Between(1, 100),
    Distribution::AnySize,
    Distribution::ANY,
    Distribution::HUGE,
    Distribution::Between(MAX_VALUE, MAX_VALUE),
];

pub fn corners() -> Vec<Draft> {
    const TOP: u32 = MAX_VALUE;
    let corridor = Vec::from_iter((1..=11).map(|x| [x, x + 1, TOP]));
    let peak = Vec::from_iter([[1, 1, TOP]; 9].into_iter().chain([[1, 2, TOP], [2, 3, TOP]]));
    let short_cut = [[1, 2, TOP], [2, 3, TOP], [3, 5, TOP], [3, 4, 1], [4, 5, 1], [5, 6, 1]];
    vec![
        Draft::from_lists(1, &[], &[[1, 1, 1]]),
        Draft::from_lists(2, &[], &[[1, 2, 1]]),
        Draft::from_lists(2, &[[1, 2]], &[[1, 2, 3]]),
        // The warehouse has no roads.
        Draft::from_lists(3, &[[1, 2]], &[[2, 3, 1]]),
        Draft::from_lists(3, &[], &[[2, 3, 1], [3, 1, 1]]),
        // A loop keeps its number, and so does a parallel road.
        Draft::from_lists(2, &[[7, 3]], &[[1, 1, 1], [1, 2, 1]]),
        Draft::from_lists(2, &[[1, 3]], &[[1, 2, 5], [1, 2, 1]]),
        // A descent to go on, and a more expensive arrival that needs none.
        Draft::from_lists(3, &[[1, 20], [2, 40]], &[[1, 1, 1], [1, 1, 1], [1, 2, 1], [2, 3, 1]]),
        Draft::from_lists(3, &[[1, 50]], &[[1, 2, 5], [1, 2, 1], [2, 3, 1]]),
        // Free changes.
        Draft::from_lists(3, &[[0, 0]; 2], &[[1, 1, 1], [1, 2, 1], [2, 3, 1], [2, 1, 1]]),
        // The highest costs that a few roads can have.
        Draft::from_lists(12, &[], &corridor),
        Draft::from_lists(3, &[[TOP, TOP]; 9], &peak),
        // Only a heap that is in order above 2^31 finds the short cut in time.
        Draft::from_lists(6, &[[0, 0]], &short_cut),
    ]
}

/// The next of a series of networks that grow slowly. The size depends on `number` alone, so a seed
/// gives the same networks on any machine.
pub fn small(rng: &mut Rng, number: u32, test: u32) -> Option<Draft> {
    let size = 4 + (number / 12).min(12) + (number / 250).min(20).pow(2);
    for_test(rng, if number % 16 == 15 { 8 * size } else { size }, test)
}

/// Each number of digits is about as likely as any other.
pub fn any_size(rng: &mut Rng, test: u32) -> Option<Draft> {
    let size = (MAX_K - 3) >> rng.between(0, 16);
    for_test(rng, size.max(8), test)
}

/// None if the network breaks the limits of `test`.
fn for_test(rng: &mut Rng, size: u32, test: u32) -> Option<Draft> {
    let most = Subtask::of(test).map_or(size, |subtask| subtask.size);
    scope::as_test(random(rng, size.min(most)), test)
}

/// A network of about `size` roads: sometimes of a named shape, otherwise with no structure.
fn random(rng: &mut Rng, size: u32) -> Draft {
    let m = rng.between(size.div_ceil(2), size);
    if rng.one_in(5) || size as usize > LARGE_ROADS && rng.one_in(2) {
        let shape = rng.pick(Shape::value_variants());
        let options = ShapeOptions { m: Some(m), ..ShapeOptions::default() };
        if let Ok(draft) = shape.draft(options, rng.between(0, u32::MAX).into()) {
            return draft;
        }
    }
    let usual = rng.pick(&DISTRIBUTIONS);
    let [raise, lower, lengths] =
        [(); 3].map(|()| if rng.one_in(2) { usual } else { rng.pick(&DISTRIBUTIONS) });
    let n = rng.between(m.min(2), m + 1).min(MAX_SIZE);
    let mut draft =
        Draft { test: 0, n, prices: Vec::new(), roads: random_roads(rng, n, m, lengths) };
    rng.shuffle(&mut draft.roads);
    let mut numbers = Vec::from_iter(0..=n);
    rng.shuffle(&mut numbers[2..]);
    draft.renumber(&numbers);
    let k = draft.highest_degree().max(1) + rng.pick(&[0, 0, 1, 3]);
    draft.prices = (1..k).map(|_| [rng.draw(raise), rng.draw(lower)]).collect();
    draft
}

/// Roads mostly leave intersections that are reached already, and often the same one again.
fn random_roads(rng: &mut Rng, n: u32, m: u32, lengths: Distribution) -> Vec<DraftRoad> {
    let roads_in_a_row = rng.between(1, 4);
    let mut reached = 1;
    let mut from = 1;
    let mut roads = Vec::new();
    for _ in 0..m {
        if rng.one_in(roads_in_a_row) {
            let last = if rng.one_in(12) { n } else { reached };
            from = if rng.one_in(2) { reached } else { rng.between(1, last) };
        }
        let leads_further = reached < n && rng.between(0, m) <= n;
        let to = if leads_further { reached + 1 } else { rng.between(1, reached) };
        reached = reached.max(to);
        roads.push(DraftRoad { from, to, length: rng.draw(lengths).max(1) });
    }
    roads
}
