//! An input that can still be edited, and its text.

use std::io::{self, BufWriter, Write};
use std::iter;

use noi_robot::{Builder, Error, Network};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct DraftRoad {
    pub from: u32,
    pub to: u32,
    pub length: u32,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Draft {
    pub test: u32,
    pub n: u32,
    /// For each step of the parameter, the prices of going up and of coming back down.
    pub prices: Vec<[u32; 2]>,
    /// The roads of each intersection are numbered in this order.
    pub roads: Vec<DraftRoad>,
}

/// An input that has been checked.
pub struct Input {
    pub test: u32,
    pub network: Network,
}

impl Draft {
    /// A draft from its prices and each road's `[from, to, length]`.
    pub fn from_lists(n: u32, prices: &[[u32; 2]], roads: &[[u32; 3]]) -> Self {
        let roads =
            roads.iter().map(|&[from, to, length]| DraftRoad { from, to, length }).collect();
        Self { test: 0, n, prices: prices.to_vec(), roads }
    }

    /// The draft that builds `network`.
    pub fn of(test: u32, network: &Network) -> Self {
        let n = network.intersection_count();
        let prices = network.raise_prices().iter().zip(network.lower_prices());
        let prices = prices.map(|(&raise, &lower)| [raise, lower]).collect();
        let roads_of = |from| {
            network.roads(from).map(move |it| DraftRoad { from, to: it.to, length: it.length })
        };
        Self { test, n, prices, roads: (1..=n).flat_map(roads_of).collect() }
    }

    pub fn k(&self) -> u32 {
        self.prices.len() as u32 + 1
    }

    /// The number of roads of each intersection, from 1.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.n as usize];
        self.roads.iter().for_each(|road| degrees[road.from as usize - 1] += 1);
        degrees
    }

    pub fn highest_degree(&self) -> u32 {
        self.degrees().into_iter().max().unwrap_or(0)
    }

    /// The prices in the order of `p`, and then the lengths.
    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut u32> {
        self.prices.iter_mut().flatten().chain(self.roads.iter_mut().map(|road| &mut road.length))
    }

    /// Gives each intersection `x` the number `numbers[x]`.
    pub fn renumber(&mut self, numbers: &[u32]) {
        for road in &mut self.roads {
            (road.from, road.to) = (numbers[road.from as usize], numbers[road.to as usize]);
        }
    }

    pub fn build(&self) -> Result<Input, Error> {
        let mut prices = (try_with_capacity(self.k())?, try_with_capacity(self.k())?);
        prices.extend(self.prices.iter().map(|&[raise, lower]| (raise, lower)));
        let mut builder = Builder::new(self.n, &prices.0, &prices.1)?;
        for road in &self.roads {
            builder.road(road.from, road.to, road.length)?;
        }
        Ok(Input { test: self.test, network: builder.build()? })
    }
}

/// An empty list with room for `count` items.
pub fn try_with_capacity<T>(count: u32) -> Result<Vec<T>, Error> {
    let mut items = Vec::new();
    items.try_reserve_exact(count as usize).map_err(|_| Error::OutOfMemory)?;
    Ok(items)
}

impl Input {
    /// Writes the contest's exact format.
    pub fn write(&self, output: impl Write) -> io::Result<()> {
        let network = &self.network;
        let mut output = BufWriter::with_capacity(1 << 16, output);
        write_line(&mut output, [self.test])?;
        let n = network.intersection_count();
        write_line(&mut output, [n, network.road_count(), network.max_parameter()])?;
        write_line(&mut output, network.raise_prices().iter().copied())?;
        write_line(&mut output, network.lower_prices().iter().copied())?;
        for x in 1..=n {
            let roads = network.roads(x);
            let degree = roads.len() as u32;
            let pairs = roads.flat_map(|road| [road.to, road.length]);
            write_line(&mut output, iter::once(degree).chain(pairs))?;
        }
        output.flush()
    }

    pub fn text(&self) -> io::Result<Vec<u8>> {
        let mut text = Vec::new();
        self.write(&mut text)?;
        Ok(text)
    }

    pub fn answer(&self) -> Result<Vec<u8>, Error> {
        let mut text = Vec::new();
        self.network.costs()?.write(&mut text)?;
        Ok(text)
    }
}

fn write_line(output: &mut impl Write, numbers: impl IntoIterator<Item = u32>) -> io::Result<()> {
    for (index, number) in numbers.into_iter().enumerate() {
        if index > 0 {
            output.write_all(b" ")?;
        }
        output.write_all(itoa::Buffer::new().format(number).as_bytes())?;
    }
    output.write_all(b"\n")
}
