//! Making a network from numbers.

use super::model::{MAX_COUNT, MAX_VALUE, Network};
use crate::error::{Error, OutOfMemory};
use crate::machine::Pages;

/// Collects the roads of a [`Network`], checking each.
///
/// ```
/// use noi_robot::Builder;
///
/// // Three intersections and k = 2: raising costs 10, lowering costs 1.
/// let mut builder = Builder::new(3, &[10], &[1])?;
/// builder.road(1, 2, 5)?.road(1, 3, 5)?;
/// let costs = builder.build()?.costs()?;
/// assert_eq!(Vec::from_iter(costs.iter()), [Some(0), Some(5), Some(15)]);
/// # Ok::<(), noi_robot::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Builder {
    intersections: u32,
    prices: Vec<u32>,
    /// Each is its start, its end and its length.
    roads: Vec<[u32; 3]>,
}

impl Builder {
    /// Starts a network without roads. `raise` is `v_1 … v_(k-1)` and `lower` is `w_2 … w_k`.
    ///
    /// # Errors
    /// If there is no intersection, the lists differ in length, a count is above [`MAX_COUNT`], a
    /// price is above [`MAX_VALUE`], or memory runs out.
    pub fn new(intersections: u32, raise: &[u32], lower: &[u32]) -> Result<Self, Error> {
        check_range("the number of intersections", intersections.into(), 1, MAX_COUNT)?;
        if raise.len() != lower.len() {
            return Err(Error::PriceCounts { raise: raise.len(), lower: lower.len() });
        }
        check_range("k", raise.len() as u64 + 1, 1, MAX_COUNT)?;
        for &price in raise.iter().chain(lower) {
            check_range("a price", price.into(), 0, MAX_VALUE)?;
        }
        let mut prices = Vec::new();
        prices.try_reserve_exact(2 * raise.len()).map_err(OutOfMemory::from)?;
        prices.extend(raise.iter().chain(lower));
        Ok(Self { intersections, prices, roads: Vec::new() })
    }

    /// Adds the next road out of `from`: the first one added is its road 1. A road whose number is
    /// above `k` is allowed, and can never be taken.
    ///
    /// # Errors
    /// If an end is not an intersection, the length is above [`MAX_VALUE`], there are
    /// [`MAX_COUNT`] roads already, or memory runs out. The builder is then unchanged.
    pub fn road(&mut self, from: u32, to: u32, length: u32) -> Result<&mut Self, Error> {
        check_range("a road's start", from.into(), 1, self.intersections)?;
        check_range("a road's target", to.into(), 1, self.intersections)?;
        check_range("a road's length", length.into(), 0, MAX_VALUE)?;
        check_range("the number of roads", self.roads.len() as u64 + 1, 0, MAX_COUNT)?;
        self.roads.try_reserve(1).map_err(OutOfMemory::from)?;
        self.roads.push([from, to, length]);
        Ok(self)
    }

    /// The network so far, in O(n + m + k).
    ///
    /// # Errors
    /// If memory runs out.
    pub fn build(&self) -> Result<Network, Error> {
        let mut prices = Pages::zeroed(self.prices.len())?;
        prices.copy_from_slice(&self.prices);
        // A counting sort: `first[x]` runs down from the end of x's roads to their start.
        let mut first = Pages::<u32>::zeroed(self.intersections as usize + 2)?;
        for &[from, ..] in &self.roads {
            first[from as usize] += 1;
        }
        let mut total = 0;
        for count in first.iter_mut() {
            total += *count;
            *count = total;
        }
        let mut roads = Pages::zeroed(self.roads.len())?;
        for &[from, to, length] in self.roads.iter().rev() {
            first[from as usize] -= 1;
            roads[first[from as usize] as usize] = [to, length];
        }
        Ok(Network { prices, first, roads })
    }
}

pub(crate) fn check_range(name: &'static str, value: u64, min: u32, max: u32) -> Result<(), Error> {
    let (min, max) = (min.into(), max.into());
    (min..=max).contains(&value).then_some(()).ok_or(Error::OutOfRange { name, value, min, max })
}
