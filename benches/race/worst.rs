//! For each mechanism of the search, a network on which it does the most work for the least gain. The
//! race times them, and the search's own tests hold their work to its bounds. All are legal inputs.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::{Builder, MAX_VALUE, Network};

/// Makes a network of about this many roads, and no more.
pub type Recipe = fn(u32) -> Network;

pub const INPUTS: [(&str, Recipe); 13] = [
    ("side-streets", side_streets),
    ("one-loop", |m| corridor_beside_circles(m, 1)),
    ("small-circles", |m| corridor_beside_circles(m, 33)),
    ("beads", beads),
    ("short-street", short_street),
    ("sawtooth", sawtooth),
    ("rays", rays),
    ("late-ceiling", late_ceiling),
    ("crowded-buckets", crowded_buckets),
    ("long-tail", long_tail),
    ("swept-hub", swept_hub),
    ("doomed-offers", doomed_offers),
    ("detours", detours),
];

/// Each road is its start, its end and its length. Every change of the parameter has the same `price`.
pub fn network(n: u32, k: u32, price: u32, roads: impl Iterator<Item = [u32; 3]>) -> Network {
    let prices = vec![price; k as usize - 1];
    let mut builder = Builder::new(n, &prices, &prices).expect("the sizes are legal");
    for [from, to, length] in roads {
        builder.road(from, to, length).expect("the road is legal");
    }
    builder.build().expect("there is enough memory")
}

/// Roads of length 1 between places that count from 0. All places but the first are numbered at random.
pub fn scattered(n: u32, k: u32, roads: impl Iterator<Item = [u32; 2]>) -> Network {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut numbers = Vec::from_iter(1..=n);
    for last in 1..n {
        numbers.swap(last as usize, 1 + (random.next_u32() % last) as usize);
    }
    network(n, k, 1, roads.map(|[from, to]| [numbers[from as usize], numbers[to as usize], 1]))
}

/// Hops: a corridor through the even intersections, which evenly spaced stops would all miss.
fn side_streets(m: u32) -> Network {
    network(m, 1, 0, (1..=m).map(|x| [x, m.min(x + 2 - x % 2), 1]))
}

/// Hops: a short corridor sets off the walk, and all other legs go round in circles of `size` roads.
fn corridor_beside_circles(m: u32, size: u32) -> Network {
    let in_circle = |place: u32| (m - 1).min(place - place % size + (place + 1) % size);
    scattered(m, 1, (0..m).map(|at| [at, if at < 3000 { at + 1 } else { in_circle(at) }]))
}

/// Hops: a junction every hundred roads ends each hop, so the survey is needed as well.
fn beads(m: u32) -> Network {
    let n = m / 101 * 100;
    let loops = (0..n).step_by(100).map(|at| [at, at]);
    scattered(n, 2, (0..n).map(|at| [at, (at + 1) % n]).chain(loops))
}

/// The survey: a street that ends just after it has had the whole network renumbered.
fn short_street(m: u32) -> Network {
    let (length, n) = (5000, m - 5000);
    let street = (0..length).flat_map(|at| [[at, at + 1], [at + 1, at]]);
    scattered(n, 2, street.chain((length + 1..n).map(|at| [at, at - 1])))
}

/// The survey: twin roads that lead far back to numbers it has seen, so it brings no neighbours together.
fn sawtooth(m: u32) -> Network {
    let (n, stride) = (m / 2000 * 1000, 1000);
    let next = |at: u32| if at >= stride { at - stride } else { n - stride + (at + 1) % stride };
    network(n, 2, 1, (0..n).flat_map(|at| [[at + 1, next(at) + 1, 1]; 2]))
}

/// The narrow loop: sixteen corridors side by side, on which batches would mispredict no branch.
fn rays(m: u32) -> Network {
    scattered(m, 16, (1..m).map(|at| [at.saturating_sub(16), at]))
}

/// The ceiling: a dense network whose last intersection lies beyond its very last road.
fn late_ceiling(m: u32) -> Network {
    let (n, degree) = (m / 10, 10);
    let target = |road: u32| if road + 1 == n * degree { n } else { (road + 1) % n };
    scattered(n + 1, degree, (0..n * degree).map(|road| [road / degree, target(road)]))
}

/// The heap: a few very long roads, so that nearly all costs would share one bucket if it were not split.
fn crowded_buckets(m: u32) -> Network {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut below = |end: u32| random.next_u32() % end;
    let roads = (0..m / 4 * 4).map(|road| {
        let length = if below(1000) == 0 { MAX_VALUE } else { 1 + below(100) };
        [1 + road / 4, 1 + below(m / 4), length]
    });
    network(m / 4, 4, 1, roads)
}

/// The window: many ways into one long tail, those with more roads cheaper. Each would relabel all of it.
fn long_tail(m: u32) -> Network {
    let (entries, tail, decoys) = (m / 6, m / 6, m / 6);
    let (mouth, end) = (entries + 1, entries + 1 + tail);
    let spine = (1..=entries).flat_map(|x| [[x, mouth, 3 * (entries - x) + 5], [x, x + 1, 1]]);
    let rest = (mouth..end).flat_map(|x| [[x, x + 1, 1], [x, x, 1]]);
    // Far offers that make every near one look cheap.
    let far = (0..decoys).map(|_| [1, end, MAX_VALUE]);
    network(end, decoys + 2, 0, spine.chain(rest).chain(far).chain([[end, 1, 1]]))
}

/// Sweeps: ever cheaper arrivals at a hub, each of which would sweep over all of its states.
fn swept_hub(m: u32) -> Network {
    let (entries, degree) = (m / 8, m / 2);
    let (hub, end, saving) = (entries + 1, entries + 2, MAX_VALUE / 2 / entries);
    let spine = (1..=entries).flat_map(|x| [[x, hub, saving * (entries - x) + 1], [x, x + 1, 1]]);
    let target = |road| if road % 2 == 0 { end } else { 1 + road % entries };
    network(end, degree, 1, spine.chain((0..degree).map(|road| [hub, target(road), MAX_VALUE])))
}

/// The bulk search: each road of a hub undercuts the last, one place further back in a corridor.
fn doomed_offers(m: u32) -> Network {
    let (degree, saving) = (m / 2, MAX_VALUE / m);
    let spokes = (0..degree).map(|road| [1, 1 + degree - road, MAX_VALUE - saving * road]);
    let corridor = (2..degree + 2).map(|x| [x, x + 1, 3]);
    network(degree + 2, degree, saving / 20, spokes.chain(corridor))
}

/// The window: detours that halve in worth. In any order but the cheapest first, each doubles the tries.
fn detours(m: u32) -> Network {
    let roads = (0..m / 3).flat_map(|detour| {
        let x = 2 * detour + 1;
        [[x, x + 2, 2 + (1 << (29 - detour % 30))], [x, x + 1, 1], [x + 1, x + 2, 1]]
    });
    network(m / 3 * 2 + 1, 2, 0, roads)
}
