//! Laying a scene out in layers, so that no label can meet another or be crossed by a line.
//!
//! Intersections stand in the even layers, by their distance in roads from the warehouse. Each road's
//! label is a box in an odd layer, and a road gets an empty slot in every other layer that it crosses.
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

pub fn lay_out<'a>(scene: &'a Scene, measure: impl Fn(&Label) -> Vector) -> Layout<'a> {
    let layers::Graph { mut items, paths } = layers::Graph::of(scene, measure);
    lines::make_room_for_ends(&mut items);
    let mut layers = layers::group(&items);
    let across = arrange::across(&mut items, &mut layers);
    let bands = arrange::along(&mut items, &layers);
    let lines = lines::connect(&items, &paths, &bands);
    let along = bands.last().map_or(0.0, |band| band.end);
    Layout { items, lines, size: Vector { along, across } }
}
