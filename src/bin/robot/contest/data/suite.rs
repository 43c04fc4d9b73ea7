//! Our twenty tests. They follow the contest's table, but are not the contest's own.

use super::draft::Draft;
use super::gadgets::Gadget::{self, *};
use super::generator::{Generator, Numbering};
use super::rng::Distribution::{self, AnySize, Between};
use super::tariff::Tariff;
use crate::base::{Result, Words};
use crate::contest::limits::{HUB_DEGREE, Property, Sizes, Subtask, TESTS};

const ZERO: Distribution = Distribution::ZERO;
const SMALL: Distribution = Distribution::SMALL;
const ANY: Distribution = Distribution::ANY;
const HUGE: Distribution = Distribution::HUGE;

/// What a test is for, and how it is made.
type Test = (Words, Recipe);

enum Recipe {
    /// A test that is small enough to follow on paper, as [`Draft::from_lists`] takes it.
    Written { prices: &'static [[u32; 2]], roads: &'static [[u32; 3]] },
    /// A chain of gadgets, each with its number of roads.
    Chain { size: Size, tariff: Tariff, gadgets: &'static [(Gadget, u32)] },
}

/// `m` is always the most that the test's subtask allows.
#[derive(Clone, Copy)]
enum Size {
    Largest,
    Given { n: u32, k: u32 },
}

const fn chain(aim: Words, size: Size, tariff: Tariff, gadgets: &'static [(Gadget, u32)]) -> Test {
    (aim, Recipe::Chain { size, tariff, gadgets })
}

// Tests 6 to 8 keep the reachable intersections times k near a million, so that a table of all n × k
// states passes them in time.
static SUITE: [Test; TESTS as usize] = [
    (
        ["a more expensive arrival wins", "更贵的到达方式反而更优"],
        Recipe::Written {
            prices: &[[2, 20], [3, 4], [5, 1], [1, 6], [7, 2]],
            roads: &[[1, 3, 5], [1, 2, 1], [3, 2, 2], [2, 6, 2], [6, 6, 1], [6, 4, 3]],
        },
    ),
    (
        ["the warehouse has no roads", "路口 1 没有出边"],
        Recipe::Written {
            prices: &[[1, 2], [3, 1]],
            roads: &[[2, 3, 4], [2, 1, 1], [3, 4, 2], [4, 5, 1], [6, 1, 3], [6, 2, 5]],
        },
    ),
    chain(
        ["k = 1: both price lines are empty", "k = 1：两行费用都是空行"],
        Size::Given { n: 1000, k: 1 },
        Tariff { raise: ZERO, lower: ZERO, lengths: HUGE },
        &[(Corridor, 900)],
    ),
    chain(
        ["loops, parallel roads, small costs, ties", "自环、重边、小费用、并列最优"],
        Size::Given { n: 400, k: 9 },
        Tariff { raise: Between(0, 4), lower: Between(0, 9), lengths: Between(1, 12) },
        &[(Tangle, 600), (Random { roads_per_ten: 25 }, 380)],
    ),
    chain(
        ["sums of prices need 64 bits", "费用之和需要 64 位"],
        Size::Largest,
        Tariff { raise: HUGE, lower: ANY, lengths: ANY },
        &[
            (Cascade { hubs: 3 }, 450),
            (Zigzag { degree: 120 }, 250),
            (Random { roads_per_ten: 20 }, 280),
        ],
    ),
    chain(
        ["random, with many degrees at k", "随机，许多路口的出度为 k"],
        Size::Given { n: 50_000, k: 4 },
        Tariff::all(ANY),
        &[(Random { roads_per_ten: 13 }, 25_000), (Random { roads_per_ten: 32 }, 24_000)],
    ),
    chain(
        ["dense, with expensive lowering", "稠密图，减小 p 很贵"],
        Size::Given { n: 8000, k: 100 },
        Tariff { raise: Between(0, 1_000_000), lower: ANY, lengths: ANY },
        &[(Random { roads_per_ten: 800 }, 30_000), (Tangle, 15_000), (Cascade { hubs: 30 }, 3000)],
    ),
    chain(
        ["p goes from 1 to k and back", "p 从 1 增到 k 再减回来"],
        Size::Largest,
        Tariff { raise: AnySize, lower: HUGE, lengths: AnySize },
        &[(Zigzag { degree: 100 }, 5000), (Funnel, 200), (Random { roads_per_ten: 100 }, 43_000)],
    ),
    chain(
        ["roads of length 1, random", "道路长度为 1，随机"],
        Size::Largest,
        Tariff::UNIT,
        &[(Random { roads_per_ten: 16 }, 70_000), (Tangle, 29_000)],
    ),
    chain(
        ["roads of length 1, large hubs", "道路长度为 1，有大出度路口"],
        Size::Largest,
        Tariff::UNIT,
        &[(Cascade { hubs: 2 }, 80_000), (Corridor, 19_000)],
    ),
    chain(
        ["free changes; slow for SPFA", "修改 p 免费；卡 SPFA"],
        Size::Largest,
        Tariff::FREE,
        &[(Diamonds, 900), (Fan, 70_000), (Ladder, 28_000)],
    ),
    chain(
        ["free changes; long roads and routes", "修改 p 免费；道路和路线都很长"],
        Size::Largest,
        Tariff { raise: ZERO, lower: ZERO, lengths: HUGE },
        &[(Corridor, 60_000), (Random { roads_per_ten: 20 }, 39_000)],
    ),
    chain(
        ["every lowering decides an answer", "每次减小 p 都影响答案"],
        Size::Largest,
        Tariff::all(ANY),
        &[(Cascade { hubs: 3 }, 75_000), (Random { roads_per_ten: 25 }, 24_000)],
    ),
    chain(
        ["many arrivals at one hub", "大量道路汇入一个大出度路口"],
        Size::Largest,
        Tariff { raise: SMALL, lower: HUGE, lengths: ANY },
        &[(Funnel, 98_000), (Tangle, 1500)],
    ),
    chain(
        ["costs of every size, few hubs", "各种量级的费用，大出度路口少"],
        Size::Largest,
        Tariff::all(AnySize),
        &[
            (Tangle, 35_000),
            (Zigzag { degree: 2000 }, 10_005),
            (Random { roads_per_ten: 30 }, 54_000),
        ],
    ),
    chain(
        ["random, from sparse to dense", "随机，从稀疏到稠密"],
        Size::Largest,
        Tariff::all(ANY),
        &[
            (Random { roads_per_ten: 16 }, 50_000),
            (Random { roads_per_ten: 150 }, 20_000),
            (Random { roads_per_ten: 2000 }, 29_000),
        ],
    ),
    chain(
        ["cheap changes; slow for SPFA", "修改 p 很便宜；卡 SPFA"],
        Size::Largest,
        Tariff::with_prices(Between(0, 3)),
        &[(Ladder, 50_000), (Fan, 40_000), (Diamonds, 900), (Random { roads_per_ten: 80 }, 8000)],
    ),
    chain(
        ["expensive raising, many medium hubs", "增大 p 很贵，中等出度路口多"],
        Size::Largest,
        Tariff { raise: HUGE, lower: SMALL, lengths: AnySize },
        &[
            (Zigzag { degree: 300 }, 30_100),
            (Cascade { hubs: 40 }, 30_000),
            (Tangle, 15_000),
            (Random { roads_per_ten: 400 }, 24_000),
        ],
    ),
    chain(
        ["a large heap and a long route", "堆很大，路线很长"],
        Size::Largest,
        Tariff::with_prices(SMALL),
        &[(Fan, 280_000), (Random { roads_per_ten: 20 }, 14_000), (Tangle, 5000)],
    ),
    chain(
        ["the highest degree, p and cost", "出度、p 和费用都取到最大"],
        Size::Largest,
        Tariff::all(HUGE),
        &[
            (Zigzag { degree: 250_000 }, 250_001),
            (Zigzag { degree: 48_000 }, 48_001),
            (Random { roads_per_ten: 20 }, 1900),
        ],
    ),
];

/// What a test from 1 to [`TESTS`] is for.
pub fn aim(test: u32) -> Words {
    SUITE[test as usize - 1].0
}

/// The network of a test from 1 to [`TESTS`].
pub fn draft(test: u32) -> Result<Draft> {
    let subtask = Subtask::of(test).expect("the subtasks cover every test");
    let (size, tariff, gadgets) = match SUITE[test as usize - 1].1 {
        Recipe::Written { prices, roads } => {
            return Ok(Draft::from_lists(subtask.size, prices, roads));
        }
        Recipe::Chain { size, tariff, gadgets } => (size, tariff, gadgets),
    };
    let sizes = match size {
        Size::Largest => Sizes { n: subtask.size, m: subtask.size, k: subtask.k },
        Size::Given { n, k } => Sizes { n, m: subtask.size, k },
    };
    let mut generator = Generator::new(sizes, tariff, test.into())?;
    if Property::C.is_required_by(test) {
        generator.ordinary_degree = sizes.k.min(HUB_DEGREE - 1);
    }
    gadgets.iter().fold(1, |entry, &(gadget, roads)| gadget.build(&mut generator, entry, roads));
    generator.finish(Numbering::Shuffled)
}
