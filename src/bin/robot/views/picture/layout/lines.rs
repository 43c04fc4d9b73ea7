//! The lines between items. They leave a box side by side, in the order of where they are going.

use std::ops::Range;

use super::item::{Item, Vector};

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
    let pairs = paths.iter().flat_map(|path| path.windows(2));
    let links = pairs.map(|pair| Link { from: pair[0], to: pair[1] }).collect();
    let drawing = Drawing { items, bands, links };
    let mut hops = drawing.links.iter().enumerate().map(|(number, link)| Hop {
        start: drawing.end(number, link.from, link.to),
        end: drawing.end(number, link.to, link.from),
    });
    paths.iter().map(|path| hops.by_ref().take(path.len() - 1).collect()).collect()
}

/// Two items that follow each other on a path.
struct Link {
    from: usize,
    to: usize,
}

impl Link {
    /// The other item, if `index` is one of the two.
    fn opposite(&self, index: usize) -> Option<usize> {
        if self.from == index { Some(self.to) } else { (self.to == index).then_some(self.from) }
    }
}

struct Drawing<'a> {
    items: &'a [Item<'a>],
    bands: &'a [Range<f64>],
    links: Vec<Link>,
}

impl Drawing<'_> {
    /// The end at the item `near` of the link `number`, which leads to the item `far`.
    fn end(&self, number: usize, near: usize, far: usize) -> End {
        let item = &self.items[near];
        let band = &self.bands[item.layer];
        let across = item.centre.across + LINE_SPACING * self.lines_from_middle(number, near, far);
        let half_depth = item.size.along / 2.0;
        let (box_side, edge) = if self.items[far].layer > item.layer {
            (item.centre.along + half_depth, band.end)
        } else {
            (item.centre.along - half_depth, band.start)
        };
        End { at_box: Vector { along: box_side, across }, at_edge: Vector { along: edge, across } }
    }

    /// Where a link stands among those on the same side of the item `near`. The middle one gets 0.
    fn lines_from_middle(&self, number: usize, near: usize, far: usize) -> f64 {
        let far = &self.items[far];
        let mut before = 0.0;
        let mut count = 0.0;
        for (other_number, link) in self.links.iter().enumerate() {
            let Some(other_far) = link.opposite(near).map(|index| &self.items[index]) else {
                continue;
            };
            if other_far.layer != far.layer {
                continue;
            }
            count += 1.0;
            if (other_far.centre.across, other_number) < (far.centre.across, number) {
                before += 1.0;
            }
        }
        before - (count - 1.0) / 2.0
    }
}
