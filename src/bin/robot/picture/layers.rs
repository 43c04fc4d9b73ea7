//! Laying a scene out in layers, so that no label can meet another or be crossed by a line.
//!
//! Intersections stand in the even layers, by their distance in roads from the warehouse. Each road's
//! label is a box in an odd layer, and a road gets an empty slot in every other layer that it crosses.
//! Lines bend only in the gaps between layers, where there is no text.
//!
//! `along` is the direction in which layers follow each other, and `across` runs within a layer.

use std::collections::VecDeque;

use super::scene::{Label, Scene};

const MARGIN: f64 = 10.0;
/// The room for each line where it meets a box.
const PORT: f64 = 11.0;
const SWEEPS: usize = 24;

pub struct Item<'a> {
    /// `None` for the slot of a passing line.
    pub label: Option<&'a Label>,
    pub layer: usize,
    /// The middle and the extent, each as `[along, across]`.
    pub centre: [f64; 2],
    pub size: [f64; 2],
    neighbours: Vec<usize>,
}

/// A line's way through one gap: from a box, to the edge of its layer, to the next edge, to a box.
pub type Hop = [[f64; 2]; 4];

pub struct Layout<'a> {
    /// The scene's places come first.
    pub items: Vec<Item<'a>>,
    /// For each arrow of the scene.
    pub lines: Vec<Vec<Hop>>,
    pub size: [f64; 2],
}

pub fn lay_out<'a>(scene: &'a Scene, measure: impl Fn(&Label) -> [f64; 2]) -> Layout<'a> {
    let item = |label: Option<&'a Label>, layer| Item {
        label,
        layer,
        centre: [0.0; 2],
        size: label.map_or([0.0; 2], &measure),
        neighbours: Vec::new(),
    };
    let mut items = Vec::from_iter(
        scene.places.iter().zip(depths(scene)).map(|(place, depth)| item(Some(place), 2 * depth)),
    );
    let mut paths = Vec::new();
    for arrow in &scene.arrows {
        let (from, to) = (items[arrow.from].layer, items[arrow.to].layer);
        let between = match from.cmp(&to) {
            std::cmp::Ordering::Less => Vec::from_iter(from + 1..to),
            std::cmp::Ordering::Equal => vec![from + 1],
            std::cmp::Ordering::Greater => Vec::from_iter((to + 1..from).rev()),
        };
        let mut path = vec![arrow.from];
        for (index, layer) in between.into_iter().enumerate() {
            path.push(items.len());
            items.push(item((index == 0).then_some(&arrow.label), layer));
        }
        path.push(arrow.to);
        for pair in path.windows(2) {
            items[pair[0]].neighbours.push(pair[1]);
            items[pair[1]].neighbours.push(pair[0]);
        }
        paths.push(path);
    }
    for index in 0..items.len() {
        let ahead = items[index]
            .neighbours
            .iter()
            .filter(|&&other| items[other].layer > items[index].layer)
            .count();
        let ports = ahead.max(items[index].neighbours.len() - ahead);
        if items[index].label.is_some() {
            items[index].size[1] = items[index].size[1].max(PORT * (ports + 1) as f64);
        }
    }
    let mut layers = vec![Vec::new(); items.iter().map(|item| item.layer + 1).max().unwrap_or(0)];
    items.iter().enumerate().for_each(|(index, item)| layers[item.layer].push(index));
    let breadth = arrange(&mut items, &mut layers);
    let edges = space_layers(&mut items, &layers);
    let lines = connect(&items, &paths, &edges);
    Layout { items, lines, size: [edges.last().map_or(0.0, |edge| edge[1]), breadth] }
}

/// Distances in roads from the warehouse, and from each place that it does not lead to.
fn depths(scene: &Scene) -> Vec<usize> {
    let mut depths = vec![None; scene.places.len()];
    for root in 0..depths.len() {
        let mut queue = VecDeque::from([(root, 0)]);
        while let Some((at, depth)) = queue.pop_front() {
            if depths[at].is_none() {
                depths[at] = Some(depth);
                queue.extend(
                    scene
                        .arrows
                        .iter()
                        .filter(|arrow| arrow.from == at)
                        .map(|arrow| (arrow.to, depth + 1)),
                );
            }
        }
    }
    depths.into_iter().flatten().collect()
}

/// Orders each layer and spaces it out, drawing every item towards its neighbours. Returns the breadth.
fn arrange(items: &mut [Item], layers: &mut [Vec<usize>]) -> f64 {
    for sweep in 0..SWEEPS {
        let forwards = sweep % 2 == 0;
        for step in 0..layers.len() {
            let layer = if forwards { step } else { layers.len() - 1 - step };
            // Early sweeps look only behind them, which untangles; late ones look both ways, which evens out.
            let counts = |other: &Item| sweep >= SWEEPS / 2 || (other.layer < layer) == forwards;
            let wish = |&index: &usize| {
                let pulls = Vec::from_iter(
                    items[index]
                        .neighbours
                        .iter()
                        .map(|&other| &items[other])
                        .filter(|other| counts(other)),
                );
                let mean =
                    pulls.iter().map(|other| other.centre[1]).sum::<f64>() / pulls.len() as f64;
                (index, if pulls.is_empty() { items[index].centre[1] } else { mean })
            };
            let mut wishes = Vec::from_iter(layers[layer].iter().map(wish));
            wishes.sort_by(|a, b| a.1.total_cmp(&b.1));
            layers[layer] = wishes.iter().map(|&(index, _)| index).collect();
            pack(items, &wishes);
        }
    }
    let low = items.iter().map(|item| item.centre[1] - item.size[1] / 2.0).fold(f64::MAX, f64::min);
    items.iter_mut().for_each(|item| item.centre[1] -= low);
    items.iter().map(|item| item.centre[1] + item.size[1] / 2.0).fold(0.0, f64::max)
}

/// Puts items in the given order as near to their wishes as they can be without touching: neighbours
/// that would touch move as one block, to the mean of their wishes.
fn pack(items: &mut [Item], wishes: &[(usize, f64)]) {
    let mut offsets = Vec::new();
    // Each block's sum of wished-for shifts, and its number of items.
    let mut blocks: Vec<(f64, usize)> = Vec::new();
    let mut end = 0.0;
    for &(index, wish) in wishes {
        let offset = end + items[index].size[1] / 2.0;
        end += items[index].size[1] + MARGIN;
        offsets.push(offset);
        let mut block = (wish - offset, 1);
        while let Some(last) =
            blocks.pop_if(|last| last.0 / last.1 as f64 > block.0 / block.1 as f64)
        {
            block = (block.0 + last.0, block.1 + last.1);
        }
        blocks.push(block);
    }
    let shifts =
        blocks.into_iter().flat_map(|(sum, count)| std::iter::repeat_n(sum / count as f64, count));
    for ((&(index, _), offset), shift) in wishes.iter().zip(offsets).zip(shifts) {
        items[index].centre[1] = offset + shift;
    }
}

/// Places the layers one after another, and returns where each starts and ends.
fn space_layers(items: &mut [Item], layers: &[Vec<usize>]) -> Vec<[f64; 2]> {
    let mut start = 0.0;
    let edges = layers.iter().map(|layer| {
        let depth = layer.iter().map(|&index| items[index].size[0]).fold(0.0, f64::max);
        let mut steepest: f64 = 0.0;
        for &index in layer {
            items[index].centre[0] = start + depth / 2.0;
            let ahead = items[index]
                .neighbours
                .iter()
                .map(|&other| &items[other])
                .filter(|other| other.layer > items[index].layer);
            steepest = ahead
                .map(|other| (other.centre[1] - items[index].centre[1]).abs())
                .fold(steepest, f64::max);
        }
        let edge = [start, start + depth];
        // Lines that move far across need a wider gap to be told apart.
        start += depth + 26.0 + (steepest / 4.0).min(90.0);
        edge
    });
    edges.collect()
}

/// The hops of each path. Lines leave a box side by side, in the order of where they are going.
fn connect(items: &[Item], paths: &[Vec<usize>], edges: &[[f64; 2]]) -> Vec<Vec<Hop>> {
    let hops = Vec::from_iter(
        paths.iter().flat_map(|path| path.windows(2)).map(|pair| [pair[0], pair[1]]),
    );
    let end_of = |hop: usize, end: usize| {
        let (item, other) = (&items[hops[hop][end]], &items[hops[hop][1 - end]]);
        let ahead = other.layer > item.layer;
        let far_end = |&pair: &[usize; 2]| {
            pair.iter().position(|&index| index == hops[hop][end]).map(|at| &items[pair[1 - at]])
        };
        let same_side = (0..)
            .zip(&hops)
            .filter_map(|(id, pair)| Some((id, far_end(pair)?)))
            .filter(|(_, far)| far.layer == other.layer);
        let (mut before, mut count) = (0.0, 0.0);
        for (id, far) in same_side {
            before += f64::from((far.centre[1], id) < (other.centre[1], hop));
            count += 1.0;
        }
        let across = item.centre[1] + PORT * (before - (count - 1.0) / 2.0);
        let along = item.centre[0] + item.size[0] / if ahead { 2.0 } else { -2.0 };
        [[along, across], [edges[item.layer][usize::from(ahead)], across]]
    };
    let mut all = (0..hops.len()).map(|hop| {
        let ([start, start_edge], [end, end_edge]) = (end_of(hop, 0), end_of(hop, 1));
        [start, start_edge, end_edge, end]
    });
    paths.iter().map(|path| all.by_ref().take(path.len() - 1).collect()).collect()
}
