//! Seeded networks, and their text.

use noi_robot::{Builder, Network};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0.next_u64() as usize % limit
    }

    /// The first `busy` intersections have the `m` roads. Prices and lengths are below `limit`.
    pub fn network(&mut self, [n, busy, m, k]: [usize; 4], limit: usize) -> Network {
        let [raise, lower] =
            [(); 2].map(|()| Vec::from_iter((1..k).map(|_| self.below(limit) as u32)));
        let mut builder = Builder::new(n as u32, &raise, &lower).unwrap();
        for road in 0..m {
            let from = if road == 0 { 0 } else { self.below(busy) };
            builder
                .road(1 + from as u32, 1 + self.below(n) as u32, self.below(limit) as u32)
                .unwrap();
        }
        builder.build().unwrap()
    }
}

/// The numbers on each line of the network's text.
pub fn lines(network: &Network) -> Vec<Vec<u32>> {
    let n = network.intersection_count();
    let header = [vec![0], vec![n, network.road_count(), network.max_parameter()]];
    let prices = [network.raise_prices().to_vec(), network.lower_prices().to_vec()];
    let roads = (1..=n).map(|x| {
        let pairs = network.roads(x).flat_map(|road| [road.to, road.length]);
        [network.roads(x).len() as u32].into_iter().chain(pairs).collect()
    });
    header.into_iter().chain(prices).chain(roads).collect()
}

pub fn text<T: ToString>(lines: &[Vec<T>]) -> String {
    lines
        .iter()
        .map(|line| Vec::from_iter(line.iter().map(T::to_string)).join(" ") + "\n")
        .collect()
}

/// Hands out its bytes a few at a time, as a slow pipe does.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let most = buffer.len().min(self.1);
        self.0.read(&mut buffer[..most])
    }
}
