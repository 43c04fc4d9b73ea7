//! Extra tests whose keys (x, p) collide in the hash tables of GCC's C++ library.
//!
//! Contestants usually make one number of the pair, `x * multiplier + p`. `std::unordered_map` puts
//! a number in the bucket `number % buckets`, and its count of buckets grows through a fixed list of
//! primes. So the number of keys decides the buckets, and x can be chosen to suit p.

use super::draft::Draft;
use super::generator::{Generator, Numbering};
use super::rng::Rng;
use super::tariff::Tariff;
use crate::base::Result;
use crate::contest::limits::{MAX_K, MAX_SIZE, Sizes};

/// The buckets of a table with 258 to 541 keys.
const TINY_TABLE: u32 = 541;
/// The buckets of a table with 42,044 to 85,229 keys.
const SMALL_TABLE: u32 = 85_229;
/// The buckets of a table with 85,230 to 172,933 keys.
const MEDIUM_TABLE: u32 = 172_933;
/// The buckets of a table with 172,934 to 351,061 keys.
const LARGE_TABLE: u32 = 351_061;
/// The bucket to fill. It is just above the degrees in [`of_states`], so that the multiplier 1 gives
/// small numbers x, which collide under `x ^ p` as well as under `x + p`.
const CROWDED_BUCKET: u64 = 600;
/// Long roads keep the arrivals in the heap until the tables have reached their last size.
const LONG_ROADS: Tariff = Tariff::short(999_999);
const SEED: u64 = 1;

/// The p for which `x * multiplier + p` falls in the crowded bucket of a large table.
fn colliding_parameter(x: u32, multiplier: u64) -> u32 {
    let buckets = u64::from(LARGE_TABLE);
    let bucket_of_x = u64::from(x) * multiplier % buckets;
    ((CROWDED_BUCKET + buckets - bucket_of_x) % buckets) as u32
}

/// For tables that hold only the states with p <= d. Each hub has the degree that puts its highest
/// state in the crowded bucket, so its other states crowd the buckets just below.
pub fn of_states() -> Result<Draft> {
    const MULTIPLIERS: [u64; 2] = [1, 1 << 32];
    // With this k, the multiplier k + 1 gives the same buckets as 2^32.
    let k = ((1 << 32) % u64::from(LARGE_TABLE)) as u32 - 1;
    let roads_per_multiplier = (MAX_SIZE - 1) / MULTIPLIERS.len() as u32;

    let mut hubs = Vec::new();
    for multiplier in MULTIPLIERS {
        add_colliding_hubs(&mut hubs, multiplier, roads_per_multiplier);
    }
    hubs.sort_by_key(|hub| hub.degree);

    let mut rng = Rng::new(SEED);
    let mut roads = vec![[1, hubs[hubs.len() - 1].x]];
    for hub in &hubs {
        for p in 1..=hub.degree {
            // The target has a road p too, so no arrival adds a key and makes the table grow.
            let too_small = hubs.partition_point(|target| target.degree < p);
            roads.push([hub.x, rng.pick(&hubs[too_small..]).x]);
        }
    }
    network(MAX_SIZE, k, Tariff::short(9999), &roads)
}

#[derive(Clone, Copy)]
struct Hub {
    x: u32,
    degree: u32,
}

/// Adds as many new hubs as `roads` allows, the smallest first.
fn add_colliding_hubs(hubs: &mut Vec<Hub>, multiplier: u64, mut roads: u32) {
    let candidates = (2..=MAX_SIZE).map(|x| Hub { x, degree: colliding_parameter(x, multiplier) });
    let mut candidates: Vec<Hub> =
        candidates.filter(|hub| (1..=roads).contains(&hub.degree)).collect();
    candidates.sort_by_key(|hub| hub.degree);
    for hub in candidates {
        if hub.degree > roads {
            return;
        }
        if hubs.iter().all(|other| other.x != hub.x) {
            roads -= hub.degree;
            hubs.push(hub);
        }
    }
}

/// For tables that also hold each arrival (y, p) with p > d. Road p of the warehouse leads to a y
/// that puts the arrival in the crowded bucket, under one of the multipliers.
pub fn of_arrivals() -> Result<Draft> {
    const MULTIPLIERS: [u64; 10] = [
        31,
        131,
        250_001,
        250_005,
        1 << 18,
        300_005,
        1 << 20,
        1_000_000,
        1_000_000_000,
        1_000_000_007,
    ];
    // Each road brings three keys: its own state, its arrival, and the state of its target.
    const DEGREE: u32 = (LARGE_TABLE - 1) / 3;
    // As a table grows, these make `p * n + x` the same for all p, and `x * k + p` for all x.
    let n = 3 * SMALL_TABLE;
    let k = MEDIUM_TABLE;

    let targets = colliding_targets(DEGREE, n, &MULTIPLIERS);
    let mut roads: Vec<[u32; 2]> = targets.iter().map(|y| [1, y.unwrap_or(1)]).collect();
    // A dead end would be easy to leave out of the table, so each target gets a loop.
    let mut distinct: Vec<u32> = targets.into_iter().flatten().collect();
    distinct.sort_unstable();
    roads.extend(distinct.into_iter().map(|y| [y, y]));
    network(n, k, LONG_ROADS, &roads)
}

/// For each road of a hub, a target of its own that makes the arrival collide, if one is left. Each
/// target serves the multiplier that has the fewest so far.
fn colliding_targets(degree: u32, n: u32, multipliers: &[u64]) -> Vec<Option<u32>> {
    let mut targets = vec![None; degree as usize];
    let mut counts = vec![0; multipliers.len()];
    for y in 2..=n {
        let parameter = |index: usize| colliding_parameter(y, multipliers[index]);
        let is_free = |p: u32| (1..=degree).contains(&p) && targets[p as usize - 1].is_none();
        let possible = (0..multipliers.len()).filter(|&index| is_free(parameter(index)));
        if let Some(index) = possible.min_by_key(|&index| counts[index]) {
            counts[index] += 1;
            targets[parameter(index) as usize - 1] = Some(y);
        }
    }
    targets
}

/// For a table at each intersection, keyed by the p of an arrival. Most targets are reached with
/// parameters that are equal modulo a tiny table's buckets. The last is reached with two long runs of
/// parameters, which overlap in a `gp_hash_table`, because that takes the low bits of a key.
pub fn of_parameters() -> Result<Draft> {
    const RUN: u32 = 17_000;
    const SLOTS: u32 = 1 << 17;
    let last = TINY_TABLE + 2;
    let target = |p| if p % SLOTS < RUN { last } else { 2 + p % TINY_TABLE };
    let mut roads: Vec<[u32; 2]> = (1..=MAX_K).map(|p| [1, target(p)]).collect();
    roads.extend((2..=last).map(|y| [y, y]));
    network(last, MAX_K, LONG_ROADS, &roads)
}

/// A network with these roads `[from, to]`.
fn network(n: u32, k: u32, tariff: Tariff, roads: &[[u32; 2]]) -> Result<Draft> {
    let sizes = Sizes { n, m: roads.len() as u32, k };
    let mut generator = Generator::new(sizes, tariff, SEED)?;
    generator.add_intersections(n - 1);
    for &[from, to] in roads {
        generator.add_road(from, to);
    }
    generator.finish(Numbering::InOrder)
}
