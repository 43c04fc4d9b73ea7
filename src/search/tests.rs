//! The search under each tuning: its answers against plain Dijkstra, its work against its bounds.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::rounds::EFFORT_PER_NEW_STATE;
use super::{Tuning, Work, search};
use crate::{Builder, MAX_VALUE, Network};

const M: u32 = 100_000;

struct Dice(ChaCha8Rng);

impl Dice {
    fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// From 1 to `most`.
    fn roll(&mut self, most: u32) -> u32 {
        1 + self.0.next_u32() % most
    }

    fn builder(&mut self, n: u32, k: u32, most: u32) -> Builder {
        let [raise, lower] =
            [(); 2].map(|()| Vec::from_iter((1..k).map(|_| self.roll(most + 1) - 1)));
        Builder::new(n, &raise, &lower).unwrap()
    }

    /// A network with these roads, and prices and lengths up to `most`.
    fn network(&mut self, n: u32, k: u32, most: u32, roads: &[(u32, u32)]) -> Network {
        let mut builder = self.builder(n, k, most);
        for &(from, to) in roads {
            builder.road(from, to, self.roll(most + 1) - 1).unwrap();
        }
        builder.build().unwrap()
    }

    fn regular(&mut self, n: u32, degree: u32, most: u32) -> Network {
        let roads = Vec::from_iter((0..n * degree).map(|road| (1 + road / degree, self.roll(n))));
        self.network(n, degree, most, &roads)
    }

    fn grid(&mut self, width: u32, height: u32) -> Network {
        let across = (1..=width * height).filter(|x| x % width != 0).map(|x| (x, x + 1));
        let down = (1..=width * (height - 1)).map(|x| (x, x + width));
        let roads = Vec::from_iter(across.chain(down).flat_map(|(x, y)| [(x, y), (y, x)]));
        self.network(width * height, 4, MAX_VALUE, &roads)
    }

    /// A cycle through all intersections, in random order.
    fn cycle(&mut self, n: u32) -> Network {
        let mut order = Vec::from_iter(1..=n);
        for last in (1..n).rev() {
            order.swap(last as usize, self.roll(last + 1) as usize - 1);
        }
        order.push(order[0]);
        let roads = Vec::from_iter(order.windows(2).map(|pair| (pair[0], pair[1])));
        self.network(n, 1, MAX_VALUE, &roads)
    }
}

fn with_roads(
    n: u32,
    k: u32,
    price: u32,
    roads: impl IntoIterator<Item = (u32, u32, u32)>,
) -> Network {
    let prices = vec![price; k as usize - 1];
    let mut builder = Builder::new(n, &prices, &prices).unwrap();
    for (from, to, length) in roads {
        builder.road(from, to, length).unwrap();
    }
    builder.build().unwrap()
}

/// Searches with one shard and with two, checks the answers and the bounds, and returns the work.
fn checked(network: &Network, wide: usize) -> [Work; 2] {
    let (n, m) = (u64::from(network.intersection_count()), u64::from(network.road_count()));
    let routes = network.routes().unwrap();
    [false, true].map(|two_shards| {
        let (costs, work) = search(network, Tuning { wide, two_shards }).unwrap();
        assert!(costs == *routes.costs(), "wrong costs with two_shards = {two_shards}");
        assert!(work.heap_pops <= 4 * m + 1, "{work:?} for m = {m}");
        assert!(
            work.round_effort <= 2 * EFFORT_PER_NEW_STATE * m + 200_000,
            "{work:?} for m = {m}"
        );
        assert!(work.corridor_steps <= 2 * n + 64, "{work:?} for n = {n}");
        work
    })
}

#[test]
fn small_networks_agree_when_rounds_start_early() {
    let mut dice = Dice::new(1);
    for _ in 0..3000 {
        let (n, k) = (dice.roll(40), dice.roll(12));
        let most = [1, 3, 1000, MAX_VALUE][dice.roll(4) as usize - 1];
        let busy = dice.roll(n);
        let roads = Vec::from_iter((1..dice.roll(200)).map(|_| (dice.roll(busy), dice.roll(n))));
        checked(&dice.network(n, k, most, &roads), dice.roll(4) as usize);
    }
}

#[test]
fn ordinary_networks_stay_in_rounds() {
    for seed in 0..4 {
        let mut dice = Dice::new(seed);
        let mut networks = vec![dice.grid(160, 160), dice.cycle(M)];
        for degree in [3, 4, 20, 300, 2000] {
            networks.extend([3, MAX_VALUE].map(|most| dice.regular(M / degree, degree, most)));
        }
        for (index, network) in networks.iter().enumerate() {
            for work in checked(network, 64) {
                assert!(
                    work.heap_pops < u64::from(M) / 10,
                    "network {index}, seed {seed}: {work:?}"
                );
            }
        }
    }
}

#[test]
fn narrow_and_merging_networks_keep_the_bounds() {
    let mut dice = Dice::new(2);
    for width in [2, 8, 40] {
        checked(&dice.grid(width, M / 4 / width), 64);
    }
    // All stops lead into one long corridor without stops, which ends in a circle.
    let next = |x: u32| {
        if x.is_multiple_of(32) || x == M - 1 { 2 } else { x + 1 + u32::from(x % 32 == 31) }
    };
    let lead_in = (1..M).map(|x| {
        (
            x,
            if x == 1023 {
                1024
            } else if x == 1024 {
                1025
            } else {
                next(x)
            },
            7,
        )
    });
    checked(&with_roads(M, 1, 0, lead_in), 64);
}

/// Many ways into one long tail, the ones with more roads cheaper: each would relabel all of it.
#[test]
fn label_correction_is_cut_off() {
    let (entries, tail) = (M / 4, M / 4);
    let mouth = entries + 1;
    let spine = (1..=entries).flat_map(|x| [(x, mouth, 3 * (entries - x) + 5), (x, x + 1, 1)]);
    let rest = (mouth..mouth + tail).flat_map(|x| [(x, x + 1, 1), (x, x, 1)]);
    // Far offers that make every near one look cheap.
    let decoys = (0..M / 4).map(|_| (1, mouth + tail, MAX_VALUE));
    let roads = spine.chain(rest).chain(decoys).chain([(mouth + tail, 1, 1)]);
    checked(&with_roads(mouth + tail, M, 0, roads), 64);
}

/// Ever cheaper arrivals at a hub, each of which would sweep over all of its settings.
#[test]
fn sweeps_over_a_hub_are_cut_off() {
    let (entries, degree) = (M / 8, M / 2);
    let (hub, end) = (entries + 1, entries + 2);
    let spine = (1..=entries).flat_map(|x| [(x, hub, 40_000 * (entries - x) + 1), (x, x + 1, 1)]);
    let spokes = (0..degree)
        .map(|road| (hub, if road % 2 == 0 { end } else { 1 + road % entries }, MAX_VALUE));
    for wide in [1, 64] {
        checked(&with_roads(end, degree, 1, spine.clone().chain(spokes.clone())), wide);
    }
}

/// Each road of a hub undercuts the last, one place further back in a corridor.
#[test]
fn a_wide_frontier_of_doomed_offers_is_cut_off() {
    let degree = M / 2;
    let spokes = (0..degree).map(|road| (1, 1 + degree - road, MAX_VALUE - 10_000 * road));
    let corridor = (2..degree + 2).map(|x| (x, x + 1, 3));
    checked(&with_roads(degree + 2, degree, 500, spokes.chain(corridor)), 64);
}

/// Short cuts that halve in worth: in any order but the cheapest first, the tries double with each.
#[test]
fn exponentially_many_improvements_are_cut_off() {
    let diamonds = M / 3;
    let roads = (0..diamonds).flat_map(|i| {
        let x = 2 * i + 1;
        [(x, x + 2, 1 << (29 - i % 30)), (x, x + 1, 0), (x + 1, x + 2, 0)]
    });
    for wide in [1, 64] {
        checked(&with_roads(2 * diamonds + 1, 2, 0, roads.clone()), wide);
    }
}

/// Nearly all costs would share one bucket of a queue sized for the longest road.
#[test]
fn crowded_buckets_make_no_difference() {
    let mut dice = Dice::new(3);
    let mut builder = dice.builder(M / 4, 4, 2);
    for road in 0..M {
        let length = if road % 1000 == 999 { MAX_VALUE } else { dice.roll(100) };
        builder.road(1 + road / 4, dice.roll(M / 4), length).unwrap();
    }
    checked(&builder.build().unwrap(), 64);
}
