//! The roads of the shapes that span all intersections. Each starts from the warehouse alone.

use super::gadgets::tree;
use super::generator::Generator;
use crate::base::{Result, bail};
use crate::contest::limits::Sizes;

/// A tree and random roads. If it `is_closed`, one leads back to the warehouse: with a `span` of 0,
/// that makes one cycle.
pub fn tree_and_roads(generator: &mut Generator, span: u32, is_closed: bool) -> Result<()> {
    let Sizes { n, m, .. } = generator.sizes;
    spanning_tree(generator, span)?;
    if is_closed && m >= n {
        generator.add_road(n, 1);
    }
    fill_with_random_roads(generator, 1);
    Ok(())
}

pub fn deep(generator: &mut Generator) -> Result<()> {
    const TREE_SPAN: u32 = 9;
    const ROAD_SPAN: u32 = 20;
    let n = generator.sizes.n;
    spanning_tree(generator, TREE_SPAN)?;
    generator.add_random_roads(generator.missing_roads(), 1, n, |rng, from| {
        rng.between(from.saturating_sub(ROAD_SPAN).max(1), (from + ROAD_SPAN).min(n))
    });
    Ok(())
}

/// A quarter of the hubs' roads lead to hubs.
pub fn ten_hubs(generator: &mut Generator) -> Result<()> {
    let n = generator.sizes.n;
    let hubs = n.min(10);
    spanning_tree(generator, n)?;
    generator.add_random_roads(generator.missing_roads(), 1, hubs, |rng, _| {
        let last = if rng.one_in(4) { hubs } else { n };
        rng.between(1, last)
    });
    fill_with_random_roads(generator, 1);
    Ok(())
}

/// Each intersection has the same number of roads, or one more, with random targets.
pub fn regular(generator: &mut Generator) {
    let Sizes { n, m, .. } = generator.sizes;
    generator.add_intersections(n - 1);
    for road in 0..m {
        let to = generator.rng.between(1, n);
        generator.add_road(1 + road % n, to);
    }
}

/// Rows of `width` intersections, joined by two-way roads. The last row may be short.
pub fn grid(generator: &mut Generator, width: u32) {
    let n = generator.sizes.n;
    generator.add_intersections(n - 1);
    for at in 1..=n {
        if (at - 1) % width > 0 {
            add_two_way_road(generator, at, at - 1);
        }
        if at > width {
            add_two_way_road(generator, at, at - width);
        }
    }
}

/// Each new intersection is joined to two older ones, drawn in proportion to their degrees.
pub fn power_law(generator: &mut Generator) -> Result<()> {
    let Sizes { n, m, .. } = generator.sizes;
    if m < 4 * (n - 1) {
        bail!("it needs at least 4 * (n - 1) roads", "它至少需要 4 * (n - 1) 条道路");
    }
    for _ in 1..n {
        let new = generator.add_intersections(1);
        let draw = |_| if new == 2 { 1 } else { generator.random_road_start() };
        let neighbours: [u32; 2] = std::array::from_fn(draw);
        for neighbour in neighbours {
            add_two_way_road(generator, new, neighbour);
        }
    }
    fill_with_random_roads(generator, 1);
    Ok(())
}

/// The warehouse has k roads, and half of all other roads lead back to it.
pub fn hub(generator: &mut Generator) {
    let Sizes { n, m, k } = generator.sizes;
    generator.add_intersections(n - 1);
    generator.add_random_roads(k.min(m), 1, 1, |rng, _| rng.between(1, n));
    generator.add_random_roads(m.saturating_sub(k), 2, n, |rng, _| {
        if rng.one_in(2) { 1 } else { rng.between(1, n) }
    });
    fill_with_random_roads(generator, 1);
}

pub fn dead_start(generator: &mut Generator) -> Result<()> {
    let n = generator.sizes.n;
    if n == 1 {
        bail!("it needs a second intersection", "它至少需要两个路口");
    }
    generator.add_intersections(n - 1);
    fill_with_random_roads(generator, 2);
    Ok(())
}

fn spanning_tree(generator: &mut Generator, span: u32) -> Result<()> {
    let Sizes { n, m, .. } = generator.sizes;
    if m + 1 < n {
        bail!("it needs at least n - 1 roads", "它至少需要 n - 1 条道路");
    }
    tree(generator, 1, n - 1, span);
    Ok(())
}

fn add_two_way_road(generator: &mut Generator, from: u32, to: u32) {
    generator.add_road(from, to);
    generator.add_road(to, from);
}

/// Adds the missing roads, from the intersections `first` to n.
fn fill_with_random_roads(generator: &mut Generator, first: u32) {
    let n = generator.sizes.n;
    generator.add_random_roads(generator.missing_roads(), first, n, |rng, _| rng.between(1, n));
}
