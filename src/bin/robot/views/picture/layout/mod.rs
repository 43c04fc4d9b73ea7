//! Laying a scene out in layers, so that no label can meet another or be crossed by a line.
//!
//! Intersections have the even ranks, by their distance in roads from the warehouse, and each road's
//! label is a box of an odd rank. A rank takes one layer, or several if it would not fit the page.
//! A road gets an empty slot in every other layer that it crosses.
//! Lines bend only in the gaps between layers, where there is no text.

mod arrange;
mod item;
mod layers;
mod lines;

use super::scene::{Label, Scene};
pub use item::{Item, Vector};
pub use lines::Hop;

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
