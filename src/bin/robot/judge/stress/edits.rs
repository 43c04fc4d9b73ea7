//! The edits that shrinking is made of. A draft's roads are in the order of their starts.

use std::ops::Range;

use noi_robot::MAX_VALUE;

use crate::contest::data::{Draft, DraftRoad};
use crate::contest::limits::{LENGTHS, PRICES};

/// How many prices and lengths there are.
pub fn value_count(draft: &Draft) -> usize {
    2 * draft.prices.len() + draft.roads.len()
}

/// Changes the values in `block`, where prices come before lengths. None goes below its legal minimum.
pub fn change_values(draft: &mut Draft, block: Range<usize>, change: impl Fn(u32) -> u32) {
    let prices = draft.prices.as_flattened_mut().iter_mut().map(|price| (price, PRICES));
    let lengths = draft.roads.iter_mut().map(|road| (&mut road.length, LENGTHS));
    for (value, legal) in prices.chain(lengths).take(block.end).skip(block.start) {
        *value = change(*value).max(*legal.start());
    }
}

/// 7312 becomes 7000.
pub fn round_down(value: u32) -> u32 {
    value - value % 10u32.pow(value.checked_ilog10().unwrap_or(0))
}

pub fn lower_k_to_highest_degree(draft: &mut Draft) {
    draft.prices.truncate(draft.highest_degree().max(1) as usize - 1);
}

/// All intersections, those reached by the fewest roads first, and how many can be reached.
pub fn by_distance(draft: &Draft) -> (Vec<u32>, usize) {
    let mut is_seen = vec![false; draft.n as usize + 1];
    is_seen[1] = true;
    let mut order = vec![1];
    let mut next = 0;
    while let Some(&from) = order.get(next) {
        let first = draft.roads.partition_point(|road| road.from < from);
        for road in draft.roads[first..].iter().take_while(|road| road.from == from) {
            if !is_seen[road.to as usize] {
                is_seen[road.to as usize] = true;
                order.push(road.to);
            }
        }
        next += 1;
    }
    let reachable = order.len();
    order.extend((1..=draft.n).filter(|&x| !is_seen[x as usize]));
    (order, reachable)
}

pub fn remove_unreachable(draft: &mut Draft) {
    let (order, reachable) = by_distance(draft);
    remove_intersections(draft, &order[reachable..]);
}

/// Roads into the intersections become loops, so that the roads beside them keep their numbers.
pub fn remove_intersections(draft: &mut Draft, removed: &[u32]) {
    const GONE: u32 = 0;
    let mut numbers = vec![1; draft.n as usize + 1];
    for &x in removed {
        numbers[x as usize] = GONE;
    }
    draft.n = 0;
    for number in numbers[1..].iter_mut().filter(|number| **number != GONE) {
        draft.n += 1;
        *number = draft.n;
    }
    draft.renumber(&numbers);
    draft.roads.retain_mut(|road| {
        if road.to == GONE {
            road.to = road.from;
        }
        road.from != GONE
    });
}

/// Removes these values of the parameter, counted from 0, with their roads and prices.
pub fn remove_parameters(draft: &mut Draft, block: Range<usize>) {
    let groups = draft.roads.chunk_by(|a, b| a.from == b.from);
    let numbered = groups.flat_map(|roads| roads.iter().enumerate());
    draft.roads = numbered.filter(|(p, _)| !block.contains(p)).map(|(_, road)| *road).collect();
    let end = block.end.min(draft.prices.len());
    draft.prices.drain(end.saturating_sub(block.len())..end);
}

/// Makes `start` the warehouse, in place of the old one.
pub fn start_at(draft: &mut Draft, start: u32) {
    draft.roads.retain(|road| road.from != 1);
    merge(draft, start, 1);
    remove_unreachable(draft);
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeptRoads {
    OfBothEnds,
    OfFarEnd,
}

/// Joins the two ends of a road, and adds its length to the roads that lead to it.
pub fn contract_road(draft: &mut Draft, index: usize, kept: KeptRoads) {
    let DraftRoad { from, to, length } = draft.roads.remove(index);
    if kept == KeptRoads::OfFarEnd {
        draft.roads.retain(|road| road.from != from);
    }
    for road in draft.roads.iter_mut().filter(|road| road.to == from) {
        road.length = MAX_VALUE.min(road.length + length);
    }
    merge(draft, from.max(to), from.min(to));
}

pub fn merge(draft: &mut Draft, removed: u32, kept: u32) {
    let ends = draft.roads.iter_mut().flat_map(|road| [&mut road.from, &mut road.to]);
    for end in ends.filter(|end| **end == removed) {
        *end = kept;
    }
    remove_intersections(draft, &[removed]);
    draft.roads.sort_by_key(|road| road.from);
}
