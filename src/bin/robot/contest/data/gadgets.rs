//! Pieces of network, each aimed at some mistakes.
//!
//! A gadget starts at an intersection without roads and ends at a new one, so gadgets can form a chain,
//! and a mistake in one changes every answer after it. Given a number of roads, a gadget adds at
//! most that many roads and that many intersections, and keeps each degree within `k`.

use noi_robot::MAX_VALUE;

use super::generator::Generator;

#[derive(Debug, Clone, Copy)]
pub enum Gadget {
    /// A random tree with random roads added, up to this many roads for every ten intersections.
    Random { roads_per_ten: u32 },
    /// As `Random` with six roads each, all to near neighbours: loops, parallel roads and depth.
    Tangle,
    /// One road out of each intersection.
    Corridor,
    /// Hubs of this degree. The last road of each leads to an intersection with one road, so the robot
    /// raises p to the degree and then lowers it to 1.
    Zigzag { degree: u32 },
    /// Smaller and smaller hubs, each entered with its highest p, so every lowering decides an answer.
    Cascade { hubs: u32 },
    /// A hub with a road to each intersection of a corridor. Later roads are shorter and lead nearer to
    /// the corridor's start, so the heap is large and Bellman-Ford walks the corridor again for each.
    Fan,
    /// A hub whose roads all lead to a second hub. With cheap raising and expensive lowering, each
    /// arrival improves many states, in whichever order the arrivals come.
    Funnel,
    /// A long grid with short rungs, on which Bellman-Ford keeps finding better routes.
    Ladder,
    /// Detours, each saving half as much as the last. In the wrong order, each doubles the work.
    Diamonds,
}

impl Gadget {
    /// Builds from `entry` with up to `roads` roads, and returns the exit.
    pub fn build(self, generator: &mut Generator, entry: u32, roads: u32) -> u32 {
        let k = generator.sizes.k;
        if k == 1 || roads < 4 {
            return corridor(generator, entry, roads);
        }
        match self {
            Self::Random { roads_per_ten } => {
                random(generator, entry, roads, roads_per_ten, u32::MAX)
            }
            Self::Tangle => random(generator, entry, roads, 60, 3),
            Self::Corridor => corridor(generator, entry, roads),
            Self::Zigzag { degree } => zigzag(generator, entry, roads, degree.min(k)),
            Self::Cascade { hubs } => cascade(generator, entry, roads, hubs),
            Self::Fan => fan(generator, entry, (roads / 2).min(k)),
            Self::Funnel => funnel(generator, entry, (roads / 2).min(k)),
            Self::Ladder => ladder(generator, entry, roads),
            Self::Diamonds => diamonds(generator, entry, roads / 3),
        }
    }
}

fn corridor(generator: &mut Generator, mut at: u32, roads: u32) -> u32 {
    for _ in 0..roads {
        at = generator.add_road_to_new(at);
    }
    at
}

fn zigzag(generator: &mut Generator, mut at: u32, roads: u32, degree: u32) -> u32 {
    let degree = degree.min(roads - 1);
    for _ in 0..roads / (degree + 1) {
        let after_hub = hub(generator, at, degree);
        at = generator.add_road_to_new(after_hub);
    }
    at
}

fn cascade(generator: &mut Generator, mut at: u32, roads: u32, hubs: u32) -> u32 {
    let hubs = hubs.min(roads / 2);
    let first_degree = (roads / hubs).min(generator.sizes.k);
    let decrease = first_degree / (4 * hubs);
    for index in 0..hubs {
        at = hub(generator, at, first_degree - decrease * index);
    }
    at
}

/// Adds `count` intersections below `root`, which must be the newest. The parent of each is at most
/// `span` before the newest one. Returns the last.
pub fn tree(generator: &mut Generator, root: u32, count: u32, span: u32) -> u32 {
    let mut newest = root;
    for _ in 0..count {
        let oldest = root.max(newest.saturating_sub(span));
        let drawn = generator.rng.between(oldest, newest);
        let parent = if generator.has_room(drawn) { drawn } else { newest };
        newest = generator.add_road_to_new(parent);
    }
    newest
}

/// A road's target is at most `span` intersections from its start.
fn random(generator: &mut Generator, entry: u32, roads: u32, roads_per_ten: u32, span: u32) -> u32 {
    let root = generator.add_road_to_new(entry);
    let first_road = generator.road_count();
    let count = (roads * 10 / roads_per_ten).clamp(1, roads - 2);
    let last = tree(generator, root, count, span);
    let exit = generator.add_road_to_new(last);
    generator.add_random_roads(roads - 2 - count, root, last, |rng, from| {
        let lowest = root.max(from.saturating_sub(span));
        let highest = last.min(from.saturating_add(span));
        rng.between(lowest, highest)
    });
    generator.shuffle_roads(first_road);
    exit
}

/// Roads to dead ends, whose answers show the cost of each state, and loops, each of which is one
/// more arrival. Returns the target of the last road.
fn hub(generator: &mut Generator, at: u32, degree: u32) -> u32 {
    for _ in 1..degree {
        if generator.rng.one_in(8) {
            generator.add_road(at, at);
        } else {
            generator.add_road_to_new(at);
        }
    }
    generator.add_road_to_new(at)
}

/// The length of road `number` of `degree`, when they fall evenly from the greatest to the least.
fn falling_length(number: u32, degree: u32) -> u32 {
    MAX_VALUE - MAX_VALUE / degree * (number - 1)
}

fn fan(generator: &mut Generator, at: u32, degree: u32) -> u32 {
    let first = generator.add_intersections(degree + 1);
    for number in 1..=degree {
        generator.add_road_of_length(at, first + degree - number, falling_length(number, degree));
        let length = generator.rng.between(1, 9);
        generator.add_road_of_length(first + number - 1, first + number, length);
    }
    first + degree
}

fn funnel(generator: &mut Generator, at: u32, degree: u32) -> u32 {
    let second = generator.add_intersections(1);
    for number in 1..=degree {
        generator.add_road_of_length(at, second, falling_length(number, degree));
    }
    hub(generator, second, degree)
}

fn ladder(generator: &mut Generator, entry: u32, roads: u32) -> u32 {
    const WIDTH: u32 = 6;
    let rungs = (roads - 2) / (4 * WIDTH);
    if rungs == 0 || generator.ordinary_degree < 4 {
        return corridor(generator, entry, roads);
    }
    let first = generator.add_intersections(rungs * WIDTH);
    generator.add_road(entry, first);
    let first_road = generator.road_count();
    for offset in 0..rungs * WIDTH {
        let at = first + offset;
        let rung = (offset % WIDTH > 0).then_some((1, 9));
        let rail = (offset >= WIDTH).then_some((WIDTH, MAX_VALUE));
        for (back, longest) in rung.into_iter().chain(rail) {
            let length = generator.rng.between(1, longest);
            generator.add_road_of_length(at - back, at, length);
            generator.add_road_of_length(at, at - back, length);
        }
    }
    let exit = generator.add_road_to_new(first + rungs * WIDTH - 1);
    generator.shuffle_roads(first_road);
    exit
}

fn diamonds(generator: &mut Generator, mut at: u32, count: u32) -> u32 {
    // After this many halvings the detour would save nothing, so the lengths start again.
    const HALVINGS: u32 = 28;
    for index in 0..count {
        let detour = generator.add_intersections(1);
        let exit = generator.add_intersections(1);
        let first_road = generator.road_count();
        generator.add_road_of_length(at, exit, MAX_VALUE >> (index % HALVINGS));
        generator.add_road_of_length(at, detour, 1);
        generator.add_road_of_length(detour, exit, 1);
        generator.shuffle_roads(first_road);
        at = exit;
    }
    at
}
