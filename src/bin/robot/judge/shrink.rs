//! Making a failing input smaller, one edit at a time, while it stays legal and still fails.
//!
//! Every edit lowers the number of roads, intersections or settings, or else some number in the input,
//! so shrinking ends. Edits of the structure are tried on large blocks first.

use std::ops::Range;

use anyhow::Result;

use crate::contest::data::draft::{Draft, Link};

/// Up to this many roads, edits that cost a run for each road or pair of intersections are worthwhile.
const SMALL: usize = 60;

pub struct Shrinker<'a> {
    pub best: Draft,
    /// Whether a draft still fails, or `None` once time is up.
    fails: &'a mut dyn FnMut(&Draft) -> Result<Option<bool>>,
    pub out_of_time: bool,
}

impl<'a> Shrinker<'a> {
    pub fn run(
        mut best: Draft,
        fails: &'a mut dyn FnMut(&Draft) -> Result<Option<bool>>,
    ) -> Result<Self> {
        best.roads.sort_by_key(|link| link.from);
        let mut shrinker = Self { best, fails, out_of_time: false };
        loop {
            let before = shrinker.best.clone();
            shrinker.structure()?;
            if shrinker.best == before || shrinker.best.roads.len() <= 12 {
                shrinker.numbers()?;
            }
            if shrinker.best == before || shrinker.out_of_time {
                return Ok(shrinker);
            }
        }
    }

    /// Keeps the edit if it changes something, and the result is legal and fails.
    fn attempt(&mut self, edit: impl FnOnce(&mut Draft)) -> Result<bool> {
        if self.out_of_time {
            return Ok(false);
        }
        let mut draft = self.best.clone();
        edit(&mut draft);
        draft.roads.sort_by_key(|link| link.from);
        if draft == self.best || draft.roads.is_empty() || highest_degree(&draft) > draft.k() {
            return Ok(false);
        }
        let fails = (self.fails)(&draft)?;
        self.out_of_time = fails.is_none();
        if fails == Some(true) {
            self.best = draft;
        }
        Ok(fails == Some(true))
    }

    /// Tries `edit` on each block of `count` things, where a block is about one part in `parts`.
    fn in_blocks(
        &mut self,
        parts: usize,
        count: fn(&Draft) -> usize,
        edit: impl Fn(&mut Draft, Range<usize>),
    ) -> Result<()> {
        let mut end = count(&self.best);
        let size = end.div_ceil(parts);
        // Blocks of one have been tried at the last coarseness already.
        while end > 0 && count(&self.best) > parts / 2 && !self.out_of_time {
            let start = end.saturating_sub(size);
            self.attempt(|draft| edit(draft, start..end))?;
            end = start.min(count(&self.best));
        }
        Ok(())
    }

    fn structure(&mut self) -> Result<()> {
        self.attempt(|draft| draft.test = 0)?;
        let mut parts = 1;
        while parts
            < 2 * self.best.roads.len().max(self.best.n as usize).max(self.best.prices.len())
            && !self.out_of_time
        {
            let roads = self.best.roads.len();
            self.attempt(tidy)?;
            self.attempt(|draft| draft.prices.truncate(highest_degree(draft) as usize - 1))?;
            self.in_blocks(
                parts,
                |draft| draft.n as usize - 1,
                |draft, block| {
                    // In order of distance, the last block is the far end of the network.
                    let gone =
                        Vec::from_iter(by_distance(draft).0.drain(block.start + 1..block.end + 1));
                    remove_intersections(draft, &gone);
                },
            )?;
            self.in_blocks(parts, |draft| draft.prices.len() + 1, remove_settings)?;
            self.in_blocks(
                parts,
                |draft| draft.roads.len(),
                |draft, block| drop(draft.roads.drain(block)),
            )?;
            self.in_blocks(
                parts.min(8),
                |draft| draft.n as usize - 1,
                |draft, block| {
                    let start = by_distance(draft).0[block.end];
                    start_at(draft, start);
                },
            )?;
            // After a large gain, large blocks are worth another try.
            parts = if self.best.roads.len() <= roads / 2 { 1 } else { 2 * parts };
        }
        if self.best.roads.len() <= SMALL {
            self.reshape()?;
        }
        Ok(())
    }

    /// Edits that shorten a route, which leaving things out cannot do.
    fn reshape(&mut self) -> Result<()> {
        for index in (0..self.best.roads.len()).rev() {
            let Some(&Link { from, to, length }) = self.best.roads.get(index) else { continue };
            if from == to {
                continue;
            }
            // Join the ends of the road: with the roads of both, or with only those of the far end.
            for keep_others in [true, false] {
                let joined = self.attempt(|draft| {
                    draft.roads.remove(index);
                    draft.roads.retain(|link| keep_others || link.from != from);
                    for link in draft.roads.iter_mut().filter(|link| link.to == from) {
                        link.length = noi_robot::MAX_VALUE.min(link.length + length);
                    }
                    merge(draft, from.max(to), from.min(to));
                })?;
                if joined {
                    break;
                }
            }
        }
        for gone in (2..=self.best.n.min(SMALL as u32)).rev() {
            for kept in 1..gone.min(8) {
                if gone > self.best.n || self.attempt(|draft| merge(draft, gone, kept))? {
                    break;
                }
            }
        }
        Ok(())
    }

    fn numbers(&mut self) -> Result<()> {
        self.attempt(|draft| values(draft).for_each(|(value, least)| *value = least))?;
        for divisor in [1_000_000, 1000, 10, 2] {
            while self.attempt(|draft| {
                values(draft).for_each(|(value, least)| *value = least.max(*value / divisor))
            })? {}
        }
        let count = |draft: &Draft| 2 * draft.prices.len() + draft.roads.len();
        let parts = std::iter::successors(Some(2), |parts| Some(2 * parts));
        for parts in Vec::from_iter(parts.take_while(|&parts| parts < 2 * count(&self.best))) {
            self.in_blocks(parts, count, |draft, block| {
                values(draft)
                    .take(block.end)
                    .skip(block.start)
                    .for_each(|(value, least)| *value = least);
            })?;
        }
        if self.best.roads.len() > SMALL {
            return Ok(());
        }
        for index in 0..count(&self.best).min(4 * SMALL) {
            // Round numbers are easier to follow than the least that would do.
            let edits: [fn(u32) -> u32; 4] = [
                |value| value / 1000,
                |value| value / 2,
                leading_digit,
                |value| value - u32::from(value <= 20).min(value),
            ];
            for edit in edits {
                while self.attempt(|draft| {
                    values(draft)
                        .skip(index)
                        .take(1)
                        .for_each(|(value, least)| *value = least.max(edit(*value)))
                })? {}
            }
        }
        for index in 0..self.best.roads.len() {
            self.attempt(|draft| draft.roads[index].to = 1)?;
        }
        Ok(())
    }
}

/// Each price and length, with the least that it may be.
fn values(draft: &mut Draft) -> impl Iterator<Item = (&mut u32, u32)> {
    let prices = draft.prices.as_flattened_mut().iter_mut().map(|price| (price, 0));
    prices.chain(draft.roads.iter_mut().map(|link| (&mut link.length, 1)))
}

fn leading_digit(value: u32) -> u32 {
    value - value % 10u32.pow(value.checked_ilog10().unwrap_or(0))
}

/// The roads must be in order of their starts.
fn highest_degree(draft: &Draft) -> u32 {
    draft.roads.chunk_by(|a, b| a.from == b.from).map(<[_]>::len).max().unwrap_or(1) as u32
}

/// All intersections, those reached by the fewest roads first, and how many are reached at all.
fn by_distance(draft: &Draft) -> (Vec<u32>, usize) {
    let mut seen = vec![false; draft.n as usize + 1];
    let (mut order, mut next) = (vec![1], 0);
    seen[1] = true;
    while let Some(&at) = order.get(next) {
        let roads = &draft.roads[draft.roads.partition_point(|link| link.from < at)..];
        let targets = roads.iter().take_while(|link| link.from == at).map(|link| link.to);
        order.extend(targets.filter(|&to| !std::mem::replace(&mut seen[to as usize], true)));
        next += 1;
    }
    order.extend((1..=draft.n).filter(|&at| !seen[at as usize]));
    (order, next)
}

/// Removes all that cannot be reached.
fn tidy(draft: &mut Draft) {
    let (order, reached) = by_distance(draft);
    remove_intersections(draft, &order[reached..]);
}

/// Roads into the intersections become loops, so that their neighbours keep their numbers.
fn remove_intersections(draft: &mut Draft, gone: &[u32]) {
    let mut numbers = vec![1; draft.n as usize + 1];
    gone.iter().for_each(|&at| numbers[at as usize] = 0);
    draft.n = 0;
    for number in numbers[1..].iter_mut().filter(|number| **number > 0) {
        draft.n += 1;
        *number = draft.n;
    }
    draft.roads.retain_mut(|link| {
        (link.from, link.to) = (numbers[link.from as usize], numbers[link.to as usize]);
        link.to = if link.to == 0 { link.from } else { link.to };
        link.from > 0
    });
}

/// Removes the roads with these numbers, counted from 0, everywhere, and as many steps of prices.
fn remove_settings(draft: &mut Draft, block: Range<usize>) {
    let groups = draft.roads.chunk_by(|a, b| a.from == b.from);
    let kept =
        groups.flat_map(|roads| roads.iter().enumerate().filter(|(p, _)| !block.contains(p)));
    draft.roads = kept.map(|(_, link)| *link).collect();
    let end = block.end.min(draft.prices.len());
    draft.prices.drain(end.saturating_sub(block.len())..end);
}

/// Makes `start` the warehouse, in place of the old one.
fn start_at(draft: &mut Draft, start: u32) {
    draft.roads.retain(|link| link.from != 1);
    merge(draft, start, 1);
    tidy(draft);
}

fn merge(draft: &mut Draft, gone: u32, kept: u32) {
    for end in draft.roads.iter_mut().flat_map(|link| [&mut link.from, &mut link.to]) {
        *end = if *end == gone { kept } else { *end };
    }
    remove_intersections(draft, &[gone]);
    draft.roads.sort_by_key(|link| link.from);
}
