//! Choosing the layer of each item.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::item::{Item, Vector};
use crate::views::picture::scene::{Label, Scene};

pub struct Graph<'a> {
    pub items: Vec<Item<'a>>,
    /// For each arrow, the items that it passes through, with its two ends.
    pub paths: Vec<Vec<usize>>,
}

impl<'a> Graph<'a> {
    pub fn of(scene: &'a Scene, measure: impl Fn(&Label) -> Vector) -> Self {
        let new_item = |label: Option<&'a Label>, layer| Item {
            label,
            layer,
            centre: Vector::default(),
            size: label.map(&measure).unwrap_or_default(),
            neighbours: Vec::new(),
        };
        let mut graph = Self { items: Vec::new(), paths: Vec::new() };
        for (intersection, depth) in scene.intersections.iter().zip(depths(scene)) {
            graph.items.push(new_item(Some(intersection), 2 * depth));
        }
        for arrow in &scene.arrows {
            let mut path = vec![arrow.from];
            let mut label = Some(&arrow.label);
            for layer in layers_between(graph.items[arrow.from].layer, graph.items[arrow.to].layer)
            {
                path.push(graph.items.len());
                graph.items.push(new_item(label.take(), layer));
            }
            path.push(arrow.to);
            graph.add_path(path);
        }
        graph
    }

    fn add_path(&mut self, path: Vec<usize>) {
        for pair in path.windows(2) {
            self.items[pair[0]].neighbours.push(pair[1]);
            self.items[pair[1]].neighbours.push(pair[0]);
        }
        self.paths.push(path);
    }
}

/// A road within one layer goes out to the next, where its label is.
fn layers_between(from: usize, to: usize) -> Vec<usize> {
    match from.cmp(&to) {
        Ordering::Less => (from + 1..to).collect(),
        Ordering::Equal => vec![from + 1],
        Ordering::Greater => (to + 1..from).rev().collect(),
    }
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
