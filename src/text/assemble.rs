//! Checking a stream of numbers and storing them in a network.
//!
//! [`Assembler::push`] takes one number and defines what is legal. [`Assembler::take_run`] is its
//! short cut: it takes many at once, but only if all are legal and laid out as the format says.

use std::ops::RangeInclusive;

use super::scan::STARTS_LINE;
use crate::diagnostic::Expected;
use crate::error::OutOfMemory;
use crate::machine::{Arena, Pages};
use crate::network::{MAX_COUNT, MAX_VALUE, Network};

/// Numbers copied for each line whatever its degree, which spares most lines a branch.
const SHORT_LINE: usize = 8;
/// Lines are copied before they are counted, so a block may need room for this many roads past `m`.
const SPARE_ROADS: u32 = 1 << 15;
/// An array starts with room for this many elements. Once it is full, it is trusted to become large.
const FIRST_CAPACITY: usize = 1024;
/// Fewer numbers are stored sooner than a huge page is cleared.
const FEWEST_TO_SHARE: u32 = 1 << 16;

impl Expected {
    pub(super) fn starts_line(self) -> bool {
        use Expected::*;
        matches!(self, TestNumber | N | Raise(1) | Lower(2) | Degree { .. } | End)
    }

    /// The intersection on whose line the number stands.
    pub(super) fn intersection(self) -> Option<u32> {
        match self {
            Self::Degree { intersection }
            | Self::Target { intersection, .. }
            | Self::Length { intersection, .. } => Some(intersection),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Assembler {
    pub expected: Expected,
    pub test_number: u32,
    pub n: u32,
    pub m: u32,
    pub k: u32,
    /// The current intersection's number of roads.
    pub degree: u32,
    /// The roads of the intersections so far, the current one included.
    pub listed: u32,
    target: u32,
    prices: Pages<u32>,
    first: Pages<u32>,
    roads: Pages<[u32; 2]>,
}

impl Assembler {
    /// The legal values of the next number, if one is expected.
    pub fn range(&self) -> Option<RangeInclusive<u32>> {
        use Expected::*;
        Some(match self.expected {
            N | K => 1..=MAX_COUNT,
            M => 0..=MAX_COUNT,
            Degree { .. } => 0..=self.m - self.listed,
            Target { .. } => 1..=self.n,
            TestNumber | Raise(_) | Lower(_) | Length { .. } => 0..=MAX_VALUE,
            End => return None,
        })
    }

    /// Stores `value` if it is legal, and says whether it was.
    pub fn push(&mut self, value: u32) -> Result<bool, OutOfMemory> {
        if !self.range().is_some_and(|range| range.contains(&value)) {
            return Ok(false);
        }
        match self.expected {
            Expected::TestNumber => {
                self.test_number = value;
                self.expected = Expected::N;
            }
            Expected::N => {
                self.n = value;
                self.expected = Expected::M;
            }
            Expected::M => {
                self.m = value;
                self.expected = Expected::K;
            }
            Expected::K => {
                self.k = value;
                self.share_pages();
                self.first.extend(&[0, 0])?;
                self.add_prices(&[])?;
            }
            Expected::Raise(_) | Expected::Lower(_) => self.add_prices(&[value])?,
            Expected::Degree { .. } => self.add_intersection(value)?,
            Expected::Target { road, intersection } => {
                self.target = value;
                self.expected = Expected::Length { road, intersection };
            }
            Expected::Length { .. } => self.add_roads(&[[self.target, value]])?,
            Expected::End => {}
        }
        Ok(true)
    }

    /// Gives the arrays the room that the header promises, unless that is large.
    fn share_pages(&mut self) {
        let [prices, first, roads] =
            [2 * (self.k - 1), self.n + 2, self.m + SPARE_ROADS].map(|count| count as usize);
        if self.promised_numbers() >= FEWEST_TO_SHARE {
            let mut arena = Arena::new((prices + first + 2 * roads) * size_of::<u32>());
            self.prices = arena.empty(prices);
            self.first = arena.empty(first);
            self.roads = arena.empty(roads);
        }
    }

    fn add_intersection(&mut self, degree: u32) -> Result<(), OutOfMemory> {
        self.degree = degree;
        self.listed += degree;
        reserve(&mut self.first, 1, self.n + 2)?;
        self.first.extend(&[self.listed])?;
        self.expect_next_road();
        Ok(())
    }

    fn add_prices(&mut self, prices: &[u32]) -> Result<(), OutOfMemory> {
        let steps = self.k - 1;
        reserve(&mut self.prices, prices.len(), 2 * steps)?;
        self.prices.extend(prices)?;
        self.expected = match self.prices.len() as u32 {
            count if count < steps => Expected::Raise(count + 1),
            count if count < 2 * steps => Expected::Lower(count - steps + 2),
            _ => Expected::Degree { intersection: 1 },
        };
        Ok(())
    }

    fn add_roads(&mut self, roads: &[[u32; 2]]) -> Result<(), OutOfMemory> {
        reserve(&mut self.roads, roads.len(), self.m)?;
        self.roads.extend(roads)?;
        self.expect_next_road();
        Ok(())
    }

    /// Moves on to the current intersection's next road, or past its last one.
    fn expect_next_road(&mut self) {
        let intersection = self.first.len() as u32 - 2;
        self.expected = match self.listed - self.roads.len() as u32 {
            0 if intersection == self.n => Expected::End,
            0 => Expected::Degree { intersection: intersection + 1 },
            left => Expected::Target { road: self.degree - left + 1, intersection },
        };
    }

    /// Stores a run from the start of `numbers`, and returns its length. `None` means that something
    /// in the run needs [`Self::push`], and that nothing was stored.
    pub fn take_run(&mut self, numbers: &[u32]) -> Result<Option<usize>, OutOfMemory> {
        let at_most = |count: u32| &numbers[..numbers.len().min(count as usize)];
        match self.expected {
            Expected::Raise(p @ 2..) => self.take_prices(at_most(self.k - p)),
            Expected::Lower(p @ 3..) => self.take_prices(at_most(self.k + 1 - p)),
            Expected::Target { road, .. } => {
                let roads_left = self.degree + 1 - road;
                let (roads, _half_a_road) = at_most(2 * roads_left).as_chunks();
                self.take_roads(roads)
            }
            Expected::Degree { intersection } => {
                let lines_left = self.n + 1 - intersection;
                self.take_lines(numbers, lines_left as usize)
            }
            _ => Ok(Some(0)),
        }
    }

    fn take_prices(&mut self, prices: &[u32]) -> Result<Option<usize>, OutOfMemory> {
        let all_bits = prices.iter().fold(0, |bits, price| bits | price);
        if all_bits & STARTS_LINE != 0 {
            return Ok(None);
        }
        self.add_prices(prices)?;
        Ok(Some(prices.len()))
    }

    fn take_roads(&mut self, roads: &[[u32; 2]]) -> Result<Option<usize>, OutOfMemory> {
        if !are_legal(roads, self.n) {
            return Ok(None);
        }
        self.add_roads(roads)?;
        Ok(Some(2 * roads.len()))
    }

    /// Copies up to `most` whole lines of roads, and checks the copy.
    fn take_lines(&mut self, numbers: &[u32], most: usize) -> Result<Option<usize>, OutOfMemory> {
        let most = most.min(numbers.len());
        let room = (numbers.len() + SHORT_LINE) / 2;
        let old_lines = self.first.len();
        let old_roads = self.roads.len();
        reserve(&mut self.first, most, self.n + 2)?;
        reserve(&mut self.roads, room, self.m + SPARE_ROADS)?;
        let first = &mut self.first.with_room(most)?[old_lines..][..most];
        let roads = &mut self.roads.with_room(room)?[old_roads..];

        let [lines, added] = copy_lines(numbers, first, roads.as_flattened_mut(), old_roads);
        let listed = old_roads + added;
        if listed > self.m as usize || !are_legal(&roads[..added], self.n) {
            return Ok(None);
        }
        if lines > 0 {
            self.first.set_len(old_lines + lines);
            self.roads.set_len(listed);
            self.listed = listed as u32;
            self.degree = self.listed - self.first[self.first.len() - 2];
            self.expect_next_road();
        }
        Ok(Some(lines + 2 * added))
    }

    /// About how many numbers the header promises, or 0 until it has been read.
    pub fn promised_numbers(&self) -> u32 {
        if self.k == 0 { 0 } else { self.n + 2 * (self.m + self.k) }
    }

    /// The network, once [`Expected::End`] is reached with all `m` roads.
    pub fn finish(self) -> Network {
        Network { prices: self.prices, first: self.first, roads: self.roads }
    }
}

/// Copies whole lines from `numbers`, at most one for each slot of `first`. Their targets and lengths
/// go to `roads`, and `first` gets the count of roads after each, from `before` on. Returns the
/// counts of lines and of roads.
#[inline]
fn copy_lines(numbers: &[u32], first: &mut [u32], roads: &mut [u32], before: usize) -> [usize; 2] {
    let (mut rest, mut lines, mut copied) = (numbers, 0, 0);
    while lines < first.len() && rest.len() > SHORT_LINE {
        // Without its flag, a degree is too large for any block.
        let degree = (rest[0] ^ STARTS_LINE) as usize;
        if degree > (rest.len() - 1) / 2 {
            break;
        }
        roads[copied..][..SHORT_LINE].copy_from_slice(&rest[1..=SHORT_LINE]);
        if 2 * degree > SHORT_LINE {
            roads[copied..][..2 * degree].copy_from_slice(&rest[1..=2 * degree]);
        }
        copied += 2 * degree;
        first[lines] = (before + copied / 2) as u32;
        lines += 1;
        rest = &rest[1 + 2 * degree..];
    }
    [lines, copied / 2]
}

/// The scanners keep every value within [`MAX_VALUE`], so only targets and flags are left to check.
/// A flag sets the top bit, and so does `to - 1` or `n - to` for a target out of range.
fn are_legal(roads: &[[u32; 2]], n: u32) -> bool {
    let signs = |&[to, length]: &[u32; 2]| to.wrapping_sub(1) | n.wrapping_sub(to) | to | length;
    roads.iter().fold(0, |bits, road| bits | signs(road)) & STARTS_LINE == 0
}

/// Grows an array towards the size that the header promises, but only as the data arrives.
fn reserve<T: bytemuck::Pod>(
    array: &mut Pages<T>,
    extra: usize,
    promised: u32,
) -> Result<(), OutOfMemory> {
    let needed = array.len() + extra;
    let trusted = if needed < FIRST_CAPACITY {
        FIRST_CAPACITY
    } else {
        needed.saturating_mul(8).max(1 << 19)
    };
    array.reserve(extra, trusted.min(promised as usize))
}
