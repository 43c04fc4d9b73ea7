//! The extra tests, which are worth no points. Each drives a usual way to model the problem to a
//! limit that the twenty do not reach.
//!
//! Most have short numbers, so that all tests together fit in the 100 MB that Luogu allows.

use noi_robot::MAX_VALUE;

use super::collisions;
use super::draft::Draft;
use super::generator::{Generator, Numbering};
use super::rng::Distribution;
use super::tariff::Tariff;
use crate::base::{Result, Words};
use crate::contest::limits::{MAX_K, MAX_SIZE, Sizes};

/// What a test is for, and how it is made.
type Extra = (Words, fn() -> Result<Draft>);

pub static EXTRA_TESTS: [Extra; 6] = [
    (["the most nodes, arcs and heap entries", "点数、边数和堆中元素最多"], two_hubs),
    (["a plain star", "菊花图"], star),
    (["the longest input, output and route", "输入、输出和路线最长"], cycle),
    (["hash collisions of states", "卡哈希：状态"], collisions::of_states),
    (["hash collisions of arrivals", "卡哈希：到达状态"], collisions::of_arrivals),
    (
        ["hash collisions at one intersection", "卡哈希：同一个路口的参数"],
        collisions::of_parameters,
    ),
];

const LARGEST: Sizes = Sizes { n: MAX_SIZE, m: MAX_SIZE, k: MAX_K };
const SEED: u64 = 1;

/// Nearly every road leaves a hub for an intersection with one road. So it needs two arcs for
/// changing p, one for stopping and one for going on, and its arrival is a new pair (y, p).
fn two_hubs() -> Result<Draft> {
    const TARGETS_PER_HUB: u32 = 50;
    // Lengths fall faster than prices add up, so each road improves its target. They also stay above
    // the sum of all prices, so nothing that they put on the heap leaves it early.
    const FIRST_LENGTH: u32 = 999_999;
    const FALL_PER_ROAD: u32 = 3;
    let mut generator = Generator::new(LARGEST, Tariff::short(FIRST_LENGTH), SEED)?;

    let second_hub = generator.add_intersections(1);
    generator.add_road_of_length(1, second_hub, 1);
    let second_degree = MAX_SIZE - MAX_K - 2 * TARGETS_PER_HUB;
    for (hub, roads) in [(1, MAX_K - 1), (second_hub, second_degree)] {
        let first_target = generator.add_intersections(TARGETS_PER_HUB);
        let last_target = first_target + TARGETS_PER_HUB - 1;
        for target in first_target..=last_target {
            generator.add_road_to_new(target);
        }
        for road in 0..roads {
            let target = generator.rng.between(first_target, last_target);
            generator.add_road_of_length(hub, target, FIRST_LENGTH - FALL_PER_ROAD * road);
        }
    }
    generator.finish(Numbering::Shuffled)
}

/// Road p of the warehouse leads to intersection p + 1, and there are no other roads.
fn star() -> Result<Draft> {
    let sizes = Sizes { n: MAX_K + 1, m: MAX_K, k: MAX_K };
    let mut generator = Generator::new(sizes, Tariff::short(99), SEED)?;
    for _ in 0..sizes.m {
        generator.add_road_to_new(1);
    }
    generator.finish(Numbering::InOrder)
}

/// One cycle through all intersections, with every price and length at its limit.
fn cycle() -> Result<Draft> {
    let most = Distribution::Between(MAX_VALUE, MAX_VALUE);
    let mut generator = Generator::new(LARGEST, Tariff::all(most), SEED)?;
    let mut last = 1;
    for _ in 1..LARGEST.n {
        last = generator.add_road_to_new(last);
    }
    generator.add_road(last, 1);
    generator.finish(Numbering::Shuffled)
}
