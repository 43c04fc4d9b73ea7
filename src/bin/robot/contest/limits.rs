//! The contest's limits and its table of tests. Everything else reads them from here.

use std::ops::RangeInclusive;

use noi_robot::Network;

use crate::base::message;
use Property::{A, B, C};

pub const TESTS: u32 = 20;
pub const POINTS_PER_TEST: u32 = 100 / TESTS;
pub const SECONDS: u32 = 1;
pub const MEMORY_MIB: u32 = 1024;
/// The limit in the packages for online judges: the most that a Hydro server allows by default.
pub const HOSTED_MEMORY_MIB: u32 = 512;

/// The most intersections, and the most roads.
pub const MAX_SIZE: u32 = 300_000;
pub const MAX_K: u32 = 250_000;
pub const PRICES: RangeInclusive<u32> = 0..=noi_robot::MAX_VALUE;
pub const LENGTHS: RangeInclusive<u32> = 1..=noi_robot::MAX_VALUE;
/// An intersection with at least this many roads is a hub.
pub const HUB_DEGREE: u32 = 10;
/// The most hubs that property C allows.
pub const MAX_HUBS: u32 = 10;

/// The second line of an input.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sizes {
    pub n: u32,
    pub m: u32,
    pub k: u32,
}

impl Sizes {
    pub fn of(network: &Network) -> Self {
        Self {
            n: network.intersection_count(),
            m: network.road_count(),
            k: network.max_parameter(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Property {
    A,
    B,
    C,
}

/// A row of the table of tests.
#[derive(PartialEq)]
pub struct Subtask {
    pub tests: RangeInclusive<u32>,
    /// The most intersections, and the most roads.
    pub size: u32,
    pub k: u32,
    pub properties: &'static [Property],
}

pub static SUBTASKS: [Subtask; 8] = [
    Subtask { tests: 1..=2, size: 6, k: 6, properties: &[C] },
    Subtask { tests: 3..=5, size: 1000, k: 1000, properties: &[C] },
    Subtask { tests: 6..=8, size: 50_000, k: 100, properties: &[] },
    Subtask { tests: 9..=10, size: 100_000, k: 100_000, properties: &[A, B] },
    Subtask { tests: 11..=12, size: 100_000, k: 100_000, properties: &[A] },
    Subtask { tests: 13..=15, size: 100_000, k: 100_000, properties: &[C] },
    Subtask { tests: 16..=18, size: 100_000, k: 100_000, properties: &[] },
    Subtask { tests: 19..=TESTS, size: MAX_SIZE, k: MAX_K, properties: &[] },
];

impl Subtask {
    /// None for a sample, whose number is 0, and for a number past the table.
    pub fn of(test: u32) -> Option<&'static Self> {
        SUBTASKS.iter().find(|subtask| subtask.tests.contains(&test))
    }

    pub fn fits(&self, network: &Network) -> bool {
        network.intersection_count().max(network.road_count()) <= self.size
            && network.max_parameter() <= self.k
            && self.properties.iter().all(|property| property.holds(network))
    }
}

impl Property {
    pub const ALL: [Self; 3] = [A, B, C];

    pub fn is_required_by(self, test: u32) -> bool {
        Subtask::of(test).is_some_and(|subtask| subtask.properties.contains(&self))
    }

    pub fn holds(self, network: &Network) -> bool {
        let intersections = (1..=network.intersection_count()).map(|x| network.roads(x));
        match self {
            A => {
                network.raise_prices().iter().chain(network.lower_prices()).all(|&price| price == 0)
            }
            B => intersections.flatten().all(|road| road.length == 1),
            C => {
                let hubs = intersections.filter(|roads| roads.len() >= HUB_DEGREE as usize);
                hubs.count() <= MAX_HUBS as usize
            }
        }
    }
}

message!(Property {
    Self::A => "A (every price is 0)", "A（修改 p 的费用全为 0）";
    Self::B => "B (every length is 1)", "B（道路长度全为 1）";
    Self::C =>
        "C (at most {MAX_HUBS} intersections have {HUB_DEGREE} roads or more)",
        "C（至多 {MAX_HUBS} 个路口有 {HUB_DEGREE} 条或更多道路）";
});
