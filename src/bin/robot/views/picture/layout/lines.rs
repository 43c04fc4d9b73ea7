//! The lines between items. They leave a box side by side, in the order of where they are going.

use std::collections::HashMap;
use std::ops::Range;

use super::{Item, Vector};

/// The room for each line where it meets a box.
const LINE_SPACING: f64 = 11.0;

/// A line's way through the gap between two layers.
#[derive(Clone, Copy)]
pub struct Hop {
    pub start: End,
    pub end: End,
}

/// A line runs straight from a box to the edge of that box's layer.
#[derive(Clone, Copy)]
pub struct End {
    pub at_box: Vector,
    pub at_edge: Vector,
}

/// Widens each box until all its lines fit on their side of it.
pub fn make_room_for_ends(items: &mut [Item]) {
    for index in 0..items.len() {
        let item = &items[index];
        if item.label.is_none() {
            continue;
        }
        let ahead = item.neighbours_in(items).filter(|other| other.layer > item.layer).count();
        let behind = item.neighbours.len() - ahead;
        let needed = LINE_SPACING * (ahead.max(behind) + 1) as f64;
        items[index].size.across = item.size.across.max(needed);
    }
}

/// The hops of each path. `bands` says where each layer lies.
pub fn connect(items: &[Item], paths: &[Vec<usize>], bands: &[Range<f64>]) -> Vec<Vec<Hop>> {
    // A loop joins the same two items twice, so the lines between each pair are counted.
    let mut placed = HashMap::new();
    let mut end = |near: usize, far: usize| {
        let earlier_lines = placed.entry((near, far)).and_modify(|count| *count += 1).or_insert(0);
        let item = &items[near];
        let offset = lines_from_middle(items, item, &items[far]) + f64::from(*earlier_lines);
        let across = item.centre.across + LINE_SPACING * offset;
        let (band, half_depth) = (&bands[item.layer], item.size.along / 2.0);
        let (box_side, edge) = if items[far].layer > item.layer {
            (item.centre.along + half_depth, band.end)
        } else {
            (item.centre.along - half_depth, band.start)
        };
        End { at_box: Vector { along: box_side, across }, at_edge: Vector { along: edge, across } }
    };
    let mut hop = |pair: &[usize]| Hop { start: end(pair[0], pair[1]), end: end(pair[1], pair[0]) };
    paths.iter().map(|path| path.windows(2).map(&mut hop).collect()).collect()
}

/// Where the first line to `far` stands among those on that side of `near`. The middle one gets 0.
fn lines_from_middle(items: &[Item], near: &Item, far: &Item) -> f64 {
    let side = || near.neighbours_in(items).filter(|other| other.layer == far.layer);
    let before = side().filter(|other| other.centre.across < far.centre.across).count();
    before as f64 - (side().count() - 1) as f64 / 2.0
}
