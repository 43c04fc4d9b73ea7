//! Giving each item its position.

use std::ops::Range;

use super::Item;

/// The least room between two items of a layer.
pub const MARGIN: f64 = 10.0;
const SWEEPS: usize = 6;
/// The gap between two layers is at least this wide, and grows by at most the next.
const NARROWEST_GAP: f64 = 26.0;
const MOST_EXTRA_GAP: f64 = 90.0;

/// How hard its neighbours in the earlier and in the later layer pull on an item.
type Pull = [f64; 2];
const FROM_EARLIER: Pull = [1.0, 0.0];
const FROM_LATER: Pull = [0.0, 1.0];
/// Equal pulls would leave ties, and with them crossings.
const FROM_BOTH: Pull = [1.25, 1.0];

/// Orders each layer and spaces it out, moving every item towards its neighbours. Returns the size of
/// the widest layer, within which all stay.
pub fn across(items: &mut [Item], layers: &mut [Vec<usize>]) -> f64 {
    let size_of = |layer: &Vec<usize>| layer.iter().map(|&it| items[it].size.across + MARGIN).sum();
    let widest = layers.iter().map(size_of).fold(0.0, f64::max);
    for item in items.iter_mut() {
        item.centre.across = widest / 2.0;
    }
    // Pulling from one side untangles the lines. Pulling from both then straightens them.
    for [forwards, backwards] in [[FROM_EARLIER, FROM_LATER], [FROM_BOTH, FROM_BOTH]] {
        for _ in 0..SWEEPS {
            for layer in layers.iter_mut() {
                settle(items, layer, forwards, widest);
            }
            for layer in layers.iter_mut().rev() {
                settle(items, layer, backwards, widest);
            }
        }
    }
    widest - MARGIN
}

/// The mean position of an item's neighbours, by their pull.
fn target_of(items: &[Item], item: &Item, [earlier, later]: Pull) -> f64 {
    let (mut sum, mut weights) = (0.0, 0.0);
    for other in item.neighbours_in(items) {
        let weight = if other.layer < item.layer { earlier } else { later };
        sum += weight * other.centre.across;
        weights += weight;
    }
    if weights > 0.0 { sum / weights } else { item.centre.across }
}

/// Items next to each other that move as one, by the mean of the shifts that they need.
struct Group {
    sum_of_shifts: f64,
    count: usize,
}

impl Group {
    fn shift(&self) -> f64 {
        self.sum_of_shifts / self.count as f64
    }
}

/// Puts a layer's items in the order of their targets, as near to those as they can be without touching.
fn settle(items: &mut [Item], layer: &mut [usize], pull: Pull, room: f64) {
    for &index in layer.iter() {
        items[index].centre.across = target_of(items, &items[index], pull);
    }
    layer.sort_by(|&a, &b| items[a].centre.across.total_cmp(&items[b].centre.across));
    let mut groups: Vec<Group> = Vec::new();
    let mut end = 0.0;
    for &index in layer.iter() {
        let item = &mut items[index];
        let target = item.centre.across;
        item.centre.across = end + item.size.across / 2.0;
        end += item.size.across + MARGIN;
        let mut group = Group { sum_of_shifts: target - item.centre.across, count: 1 };
        while let Some(touching) = groups.pop_if(|last| last.shift() > group.shift()) {
            group.sum_of_shifts += touching.sum_of_shifts;
            group.count += touching.count;
        }
        groups.push(group);
    }
    let shifts = groups.iter().flat_map(|group| std::iter::repeat_n(group.shift(), group.count));
    for (&index, shift) in layer.iter().zip(shifts) {
        items[index].centre.across += shift.min(room - end).max(0.0);
    }
}

/// Places the layers one after another, and returns the band that each takes up.
pub fn along(items: &mut [Item], layers: &[Vec<usize>]) -> Vec<Range<f64>> {
    let mut bands = Vec::new();
    let mut start = 0.0;
    for layer in layers {
        let depth = layer.iter().map(|&index| items[index].size.along).fold(0.0, f64::max);
        for &index in layer {
            items[index].centre.along = start + depth / 2.0;
        }
        bands.push(start..start + depth);
        // Lines that move far across need a wider gap to be told apart.
        let steepest = layer.iter().map(|&index| steepest_line(items, index)).fold(0.0, f64::max);
        start += depth + NARROWEST_GAP + (steepest / 4.0).min(MOST_EXTRA_GAP);
    }
    bands
}

/// The furthest that a line moves across, from the item at `index` to the next layer.
fn steepest_line(items: &[Item], index: usize) -> f64 {
    let item = &items[index];
    let ahead = item.neighbours_in(items).filter(|other| other.layer > item.layer);
    ahead.map(|other| (other.centre.across - item.centre.across).abs()).fold(0.0, f64::max)
}
