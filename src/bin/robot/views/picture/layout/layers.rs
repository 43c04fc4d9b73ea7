//! Choosing the layer of each item.

use std::collections::{BTreeMap, VecDeque};

use super::arrange::MARGIN;
use super::{Item, Vector};
use crate::views::picture::scene::{Arrow, Label, Scene};

pub struct Graph<'a> {
    pub items: Vec<Item<'a>>,
    /// For each arrow, the items that it passes through, with its two ends.
    pub paths: Vec<Vec<usize>>,
}

impl<'a> Graph<'a> {
    /// The boxes of one layer take at most `room` across, unless there is only one.
    pub fn of(scene: &'a Scene, measure: impl Fn(&Label) -> Vector, room: f64) -> Self {
        let depths = depths(scene);
        let intersections = scene.intersections.iter().zip(depths.iter().map(|depth| 2 * depth));
        let roads = scene.arrows.iter().map(|Arrow { from, to, label }| {
            let leads_back = depths[*to] < depths[*from];
            (label, if leads_back { 2 * depths[*from] - 1 } else { 2 * depths[*from] + 1 })
        });
        let boxes = Vec::from_iter(intersections.chain(roads));
        let sizes = boxes.iter().map(|&(label, rank)| (rank, measure(label).across + MARGIN));
        let layers = wrap(sizes, room);
        let (intersection_layers, road_layers) = layers.split_at(scene.intersections.len());

        let mut graph = Self { items: Vec::new(), paths: Vec::new() };
        for (label, &layer) in scene.intersections.iter().zip(intersection_layers) {
            graph.items.push(Item::new(Some(label), layer, measure(label)));
        }
        for (Arrow { from, to, label }, &layer) in scene.arrows.iter().zip(road_layers) {
            let slot = |layer| Item::new(None, layer, Vector::default());
            let first = graph.items.len();
            graph.items.extend(between(layers[*from], layer).into_iter().map(slot));
            graph.items.push(Item::new(Some(label), layer, measure(label)));
            graph.items.extend(between(layer, layers[*to]).into_iter().map(slot));
            let passed = first..graph.items.len();
            graph.paths.push([*from].into_iter().chain(passed).chain([*to]).collect());
        }
        for pair in graph.paths.iter().flat_map(|path| path.windows(2)) {
            graph.items[pair[0]].neighbours.push(pair[1]);
            graph.items[pair[1]].neighbours.push(pair[0]);
        }
        graph
    }
}

/// The layer of each box, from its rank and its size. A rank wraps into layers as text does into lines.
fn wrap(boxes: impl Iterator<Item = (usize, f64)>, room: f64) -> Vec<usize> {
    let mut taken = BTreeMap::new();
    let mut places = Vec::new();
    for (rank, size) in boxes {
        let mut line = 0;
        while taken.get(&(rank, line)).is_some_and(|taken| taken + size > room) {
            line += 1;
        }
        *taken.entry((rank, line)).or_insert(0.0) += size;
        places.push((rank, line));
    }
    places.iter().map(|place| taken.range(..place).count()).collect()
}

/// The layers that a line passes, in its own order.
fn between(from: usize, to: usize) -> Vec<usize> {
    if from < to { (from + 1..to).collect() } else { (to + 1..from).rev().collect() }
}

/// Distances in roads from the warehouse, and from each intersection that it does not lead to.
fn depths(scene: &Scene) -> Vec<usize> {
    let mut depths = vec![None; scene.intersections.len()];
    for root in 0..depths.len() {
        let mut queue = VecDeque::from([(root, 0)]);
        while let Some((index, depth)) = queue.pop_front() {
            if depths[index].is_none() {
                depths[index] = Some(depth);
                let leaving = scene.arrows.iter().filter(|arrow| arrow.from == index);
                queue.extend(leaving.map(|arrow| (arrow.to, depth + 1)));
            }
        }
    }
    depths.into_iter().flatten().collect()
}

/// The indices of the items in each layer.
pub fn group(items: &[Item]) -> Vec<Vec<usize>> {
    let count = items.iter().map(|item| item.layer + 1).max().unwrap_or(0);
    let mut layers = vec![Vec::new(); count];
    for (index, item) in items.iter().enumerate() {
        layers[item.layer].push(index);
    }
    layers
}
