//! The things that stand in layers.

use crate::views::picture::scene::Label;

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
    pub(super) neighbours: Vec<usize>,
}

impl<'a> Item<'a> {
    pub(super) fn new(label: Option<&'a Label>, layer: usize, size: Vector) -> Self {
        Self { label, layer, centre: Vector::default(), size, neighbours: Vec::new() }
    }

    pub(super) fn neighbours_in<'i>(&self, items: &'i [Self]) -> impl Iterator<Item = &'i Self> {
        self.neighbours.iter().map(|&index| &items[index])
    }
}
