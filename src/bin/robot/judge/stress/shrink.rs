//! Making a failing input smaller, one edit at a time, while it stays legal and still fails.
//!
//! Every edit lowers the number of roads or intersections, or `k`, or else some number in the input, so
//! shrinking ends. Edits of the structure are tried on large blocks first.

use std::collections::HashSet;
use std::hash::BuildHasher;
use std::ops::Range;

use super::edits::{self, KeptRoads, by_distance, change_values, value_count};
use crate::base::Result;
use crate::contest::data::Draft;
use crate::judge::scope;
use std::time::Instant;

/// Up to this many roads, edits that cost a run for each road or pair of intersections are worthwhile.
const SMALL: usize = 60;
/// Up to this many roads, numbers are reduced before the structure has stopped shrinking.
const READABLE: usize = 12;
const ALL_VALUES: Range<usize> = 0..usize::MAX;

struct Shrinker<'a> {
    best: Draft,
    fails: &'a mut dyn FnMut(&Draft) -> Result<bool>,
    deadline: Instant,
    is_out_of_time: bool,
    /// The hashes of the drafts tried. Different edits often give the same one.
    tried: HashSet<u64>,
}

/// Passes ever smaller drafts to `fails`, building on each that does. Says whether time ran out.
pub fn shrink(
    mut best: Draft,
    deadline: Instant,
    fails: &mut dyn FnMut(&Draft) -> Result<bool>,
) -> Result<bool> {
    best.roads.sort_by_key(|road| road.from);
    let mut shrinker =
        Shrinker { best, fails, deadline, is_out_of_time: false, tried: HashSet::new() };
    loop {
        let before = shrinker.best.clone();
        shrinker.shrink_structure()?;
        shrinker.attempt(|draft| draft.test = 0)?;
        if shrinker.best == before || shrinker.best.roads.len() <= READABLE {
            shrinker.shrink_numbers()?;
        }
        if shrinker.is_out_of_time || shrinker.best == before {
            return Ok(shrinker.is_out_of_time);
        }
    }
}

impl Shrinker<'_> {
    /// Keeps the edit if it changes something, and the result is legal and fails. Says whether it did.
    fn attempt(&mut self, edit: impl FnOnce(&mut Draft)) -> Result<bool> {
        if self.is_out_of_time {
            return Ok(false);
        }
        let mut draft = self.best.clone();
        edit(&mut draft);
        draft.roads.sort_by_key(|road| road.from);
        let is_legal = !draft.roads.is_empty() && draft.highest_degree() <= draft.k();
        let leaves_scope = || !scope::is_kept_by(&draft) && scope::is_kept_by(&self.best);
        let mut is_new = || self.tried.insert(self.tried.hasher().hash_one(&draft));
        if !is_legal || draft == self.best || leaves_scope() || !is_new() {
            return Ok(false);
        }
        self.is_out_of_time = Instant::now() >= self.deadline;
        let is_kept = !self.is_out_of_time && (self.fails)(&draft)?;
        if is_kept {
            self.best = draft;
        }
        Ok(is_kept)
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
        // With so few things, blocks of one have been tried with half as many parts already.
        while end > 0 && count(&self.best) > parts / 2 && !self.is_out_of_time {
            let start = end.saturating_sub(size);
            self.attempt(|draft| edit(draft, start..end))?;
            end = start.min(count(&self.best));
        }
        Ok(())
    }

    fn shrink_structure(&mut self) -> Result<()> {
        let size = |draft: &Draft| draft.roads.len().max(draft.n as usize).max(draft.prices.len());
        let mut parts = 1;
        while parts < 2 * size(&self.best) && !self.is_out_of_time {
            let roads_before = self.best.roads.len();
            self.trim()?;
            self.remove_blocks(parts)?;
            // After a large gain, large blocks are worth another try.
            parts = if self.best.roads.len() <= roads_before / 2 { 1 } else { 2 * parts };
        }
        if self.best.roads.len() <= SMALL {
            self.contract_roads()?;
            self.merge_intersections()?;
        }
        Ok(())
    }

    /// Drops what should make no difference: in one run if it does not, since a failing run may be slow.
    fn trim(&mut self) -> Result<()> {
        let steps = [edits::remove_unreachable, edits::lower_k_to_highest_degree];
        if !self.attempt(|draft| steps.iter().for_each(|step| step(draft)))? {
            for step in steps {
                self.attempt(step)?;
            }
        }
        Ok(())
    }

    /// Intersections are taken in order of distance, so the last block is the far end of the network.
    fn remove_blocks(&mut self, parts: usize) -> Result<()> {
        let beside_warehouse = |draft: &Draft| draft.n as usize - 1;
        self.in_blocks(parts, beside_warehouse, |draft, block| {
            let order = by_distance(draft).0;
            edits::remove_intersections(draft, &order[1..][block]);
        })?;
        self.in_blocks(parts, |draft| draft.k() as usize, edits::remove_parameters)?;
        let remove_roads = |draft: &mut Draft, block| drop(draft.roads.drain(block));
        self.in_blocks(parts, |draft| draft.roads.len(), remove_roads)?;
        self.in_blocks(parts.min(8), beside_warehouse, |draft, block| {
            let start = by_distance(draft).0[block.end];
            edits::start_at(draft, start);
        })
    }

    /// This shortens a route, which leaving things out cannot do.
    fn contract_roads(&mut self) -> Result<()> {
        for index in (0..self.best.roads.len()).rev() {
            if self.best.roads.get(index).is_none_or(|road| road.from == road.to) {
                continue;
            }
            for kept in [KeptRoads::OfBothEnds, KeptRoads::OfFarEnd] {
                if self.attempt(|draft| edits::contract_road(draft, index, kept))? {
                    break;
                }
            }
        }
        Ok(())
    }

    fn merge_intersections(&mut self) -> Result<()> {
        for removed in (2..=self.best.n.min(SMALL as u32)).rev() {
            for kept in 1..removed.min(8) {
                if self.attempt(|draft| edits::merge(draft, removed, kept))? {
                    break;
                }
            }
        }
        Ok(())
    }

    fn shrink_numbers(&mut self) -> Result<()> {
        self.attempt(|draft| change_values(draft, ALL_VALUES, |_| 0))?;
        for divisor in [1_000_000, 1000, 10, 2] {
            while self.attempt(|draft| change_values(draft, ALL_VALUES, |value| value / divisor))? {
            }
        }
        let mut parts = 2;
        while parts < 2 * value_count(&self.best) {
            self.in_blocks(parts, value_count, |draft, block| change_values(draft, block, |_| 0))?;
            parts *= 2;
        }
        if self.best.roads.len() > SMALL {
            return Ok(());
        }
        for index in 0..value_count(&self.best).min(4 * SMALL) {
            self.shrink_one_number(index)?;
        }
        for index in 0..self.best.roads.len() {
            self.attempt(|draft| draft.roads[index].to = 1)?;
        }
        Ok(())
    }

    /// Round numbers are easier to follow than the least that would do.
    fn shrink_one_number(&mut self, index: usize) -> Result<()> {
        let count_down = |value: u32| if value <= 20 { value.saturating_sub(1) } else { value };
        let changes: [fn(u32) -> u32; 4] =
            [|value| value / 1000, |value| value / 2, edits::round_down, count_down];
        for change in changes {
            while self.attempt(|draft| change_values(draft, index..index + 1, change))? {}
        }
        Ok(())
    }
}
