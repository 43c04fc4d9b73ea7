//! Laying a scene out in layers, so that no label can meet another or be crossed by a line.
//!
//! Intersections have the even ranks, by their distance in roads from the warehouse, and each road's
//! label is a box of an odd rank. A rank takes one layer, or several if it would not fit the page.
//! A road gets an empty slot in every other layer that it crosses.
//! Lines bend only in the gaps between layers, where there is no text.

mod arrange;
mod layers;
mod lines;

use super::scene::{Label, Scene};
pub use lines::Hop;

/// A position or a size. Layers follow each other `along`, and `across` runs within a layer.
#[derive(Clone, Copy, Default)]
pub struct Vector {
    pub along: f64,
    pub across: f64,
}

pub struct Item<'a> {
    /// `None` for the slot of a passing line.
    pub label: Option<&'a Label>,
    pub layer: usize,
    pub centre: Vector,
    pub size: Vector,
    /// The indices of the items that a line joins it to, once for each line.
    neighbours: Vec<usize>,
}

impl<'a> Item<'a> {
    fn new(label: Option<&'a Label>, layer: usize, size: Vector) -> Self {
        Self { label, layer, centre: Vector::default(), size, neighbours: Vec::new() }
    }

    fn neighbours_in<'i>(&self, items: &'i [Self]) -> impl Iterator<Item = &'i Self> {
        self.neighbours.iter().map(|&index| &items[index])
    }
}

pub struct Layout<'a> {
    /// The scene's intersections come first.
    pub items: Vec<Item<'a>>,
    /// For each arrow of the scene.
    pub lines: Vec<Vec<Hop>>,
    pub size: Vector,
}

/// The boxes of one layer take at most `room` across. Passing lines add to that.
pub fn lay_out(scene: &Scene, measure: impl Fn(&Label) -> Vector, room: f64) -> Layout<'_> {
    let layers::Graph { mut items, paths } = layers::Graph::of(scene, measure, room);
    lines::make_room_for_ends(&mut items);
    let mut layers = layers::group(&items);
    let across = arrange::across(&mut items, &mut layers);
    let bands = arrange::along(&mut items, &layers);
    let lines = lines::connect(&items, &paths, &bands);
    let along = bands.last().map_or(0.0, |band| band.end);
    Layout { items, lines, size: Vector { along, across } }
}
