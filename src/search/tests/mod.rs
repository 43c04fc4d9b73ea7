//! The search under each tuning: its answers against a certificate, its work against its bounds.

mod certificate;
mod networks;
#[path = "../../../benches/race/worst.rs"]
mod worst;

use super::shard::UNREACHED;
use super::{Costs, Graph, Routes, Step, Tuning, Work, search};
use crate::machine::Cores;
use crate::{Builder, MAX_VALUE, Network};
use networks::{EVEN, Rng, SHAPES, TARIFFS, Tariff};

const M: u32 = 100_000;
/// The most effort for each road, on any input. One scan and one push of each state come to 32.
const MAX_EFFORT: u64 = 66;

sampled! {
    every_shape_under_every_tariff_takes_little_work: 6,
    small_networks_are_exact_under_any_tuning: 5,
    a_ceiling_changes_no_cost_and_leaves_every_route: 4,
    a_shut_window_scans_no_state_twice: 3,
    a_frontier_that_only_starts_wide_stays_ordered: 4
}

fn tuning(network: &Network, cores: Cores) -> Tuning {
    Tuning { cores, hop_seed: Some(0x9e37_79b9_7f4a_7c15), ..Tuning::for_network(network) }
}

/// Searches `graph` and checks its labels. Returns the work and the ceiling.
fn certified(graph: &mut Graph, tuning: Tuning) -> (Work, u64) {
    let mut work = Work::default();
    let ceiling = search(graph, tuning, &mut work).unwrap();
    certificate::check(graph, ceiling);
    (work, ceiling)
}

fn work(network: &Network, tuning: Tuning) -> Work {
    certified(&mut Graph::new(network, tuning.cores).unwrap(), tuning).0
}

/// The work of the usual search, on one core and on two.
fn usual_work(network: &Network) -> [Work; 2] {
    [Cores::One, Cores::Two].map(|cores| work(network, tuning(network, cores)))
}

fn assert_little_work(network: &Network, name: &str) {
    let roads = u64::from(network.road_count());
    for work in usual_work(network) {
        // In looks at one offer. The weights follow the measured times.
        let ordered = 256 * work.rounds + 24 * work.scans + 8 * work.heap_pushes;
        let short_cuts = 6 * work.leg_steps + 10 * work.survey_steps + work.ceiling_steps;
        let effort = (ordered + work.bulk_effort + short_cuts) / roads;
        assert!(effort <= MAX_EFFORT, "{name} takes an effort of {effort} for each road: {work:?}");
        assert!(work.leg_steps <= 3 * roads && work.ceiling_steps <= 6 * roads, "{name}: {work:?}");
    }
}

/// A tree with further roads, under a `k` that often leaves some of them unusable.
fn small_network(rng: &mut Rng, most_intersections: u32, tariff: &Tariff) -> Network {
    let n = 1 + rng.below(most_intersections);
    let (sources, roads, k) = (1 + rng.below(n), rng.below(400), 1 + rng.below(20));
    let mut targets = networks::tree_with_roads(rng, n, sources, roads);
    targets[rng.below(n) as usize].clear();
    rng.network(targets, k, tariff)
}

/// Either number of cores, and an early turn for the bulk search.
fn eager_tuning(rng: &mut Rng, network: &Network) -> Tuning {
    Tuning { wide_round: 4, ..tuning(network, [Cores::One, Cores::Two][rng.below(2) as usize]) }
}

/// Each shape with about `m` roads, under every `step`th tariff.
fn shapes(seed: u64, m: u32, step: usize) -> impl Iterator<Item = (Network, String)> {
    let mut rng = Rng::new(seed);
    let all = TARIFFS.iter().flat_map(|tariff| SHAPES.map(|shape| (shape, tariff)));
    all.step_by(step).map(move |((name, shape), tariff)| {
        let targets = shape(&mut rng, m);
        let k = targets.iter().map(Vec::len).max().unwrap() as u32;
        (rng.network(targets, k, tariff), format!("{name}, {}", tariff.name))
    })
}

fn every_shape_under_every_tariff_takes_little_work(one_in: usize) {
    shapes(1, M, one_in).for_each(|(network, name)| assert_little_work(&network, &name));
}

#[test]
fn the_worst_input_for_each_mechanism_takes_little_work() {
    worst::INPUTS.iter().for_each(|(name, recipe)| assert_little_work(&recipe(M), name));
}

fn small_networks_are_exact_under_any_tuning(one_in: usize) {
    let mut rng = Rng::new(2);
    let mut bulk_turns = 0;
    for tariff in TARIFFS.iter().cycle().take(6000 / one_in) {
        let network = small_network(&mut rng, 80, tariff);
        let (wide_round, allowed_repeats) = (1 + rng.below(20) as usize, rng.below(50).into());
        let tuning = Tuning { wide_round, allowed_repeats, ..eager_tuning(&mut rng, &network) };
        bulk_turns += usize::from(work(&network, tuning).bulk_effort > 0);
    }
    assert!(bulk_turns > 100 / one_in, "the bulk search ran only {bulk_turns} times");
}

fn a_ceiling_changes_no_cost_and_leaves_every_route(one_in: usize) {
    let mut rng = Rng::new(10);
    let mut ceilings = 0;
    for tariff in TARIFFS.iter().cycle().take(1500 / one_in) {
        let n = 2 + rng.below(60);
        let (sources, roads) = (1 + rng.below(n), 8 * n + rng.below(3000));
        let mut targets = networks::tree_with_roads(&mut rng, n, sources, roads);
        // Nothing leads to this one.
        targets.push(vec![0; 5]);
        let k = 1 + rng.below(200);
        let network = rng.network(targets, k, tariff);
        let tuning = eager_tuning(&mut rng, &network);
        let mut graph = Graph::new(&network, tuning.cores).unwrap();
        ceilings += usize::from(certified(&mut graph, tuning).1 != UNREACHED);
        let routes = network.routes().unwrap();
        for (target, cost) in (1..).zip(routes.costs().iter()) {
            let steps = routes.to(target).unwrap();
            assert_eq!(steps.map(|steps| steps.iter().map(Step::cost).sum()), cost);
        }
    }
    assert!(ceilings > 100 / one_in, "there were only {ceilings} ceilings");
}

#[test]
fn most_states_of_a_dense_network_are_never_scanned() {
    let mut rng = Rng::new(11);
    let mut targets = networks::regular(&mut rng, 300, 300);
    targets.push(vec![0]);
    for work in usual_work(&rng.network(targets, 300, &EVEN)) {
        assert!(work.labelled() < 9000, "{work:?}");
    }
}

fn a_shut_window_scans_no_state_twice(one_in: usize) {
    let tuning = Tuning {
        cores: Cores::One,
        wide_round: usize::MAX,
        allowed_repeats: 0,
        hop_seed: Some(1 << 63),
    };
    for (network, name) in shapes(3, M / 5, one_in) {
        assert_eq!(work(&network, tuning).repeats, 0, "{name}");
    }
}

#[test]
fn wide_networks_and_corridors_are_searched_in_bulk() {
    let mut rng = Rng::new(4);
    let [contest, cycle] = [networks::contest, networks::cycle].map(|shape| shape(&mut rng, M));
    for targets in [contest, cycle, networks::regular(&mut rng, M / 4, 4)] {
        for work in usual_work(&rng.network(targets, 100, &EVEN)) {
            assert!(work.scans < u64::from(M) / 10, "{work:?}");
        }
    }
}

/// A few long runs of cheap roads decide the labels, and the bulk search would rush past them.
fn a_frontier_that_only_starts_wide_stays_ordered(one_in: usize) {
    let mut rng = Rng::new(6);
    let price = |rng: &mut Rng| rng.below(MAX_VALUE);
    let lengths = |rng: &mut Rng| 1 + rng.below(10);
    let tariff = Tariff { name: "expensive", lengths, raise: price, lower: price };
    for _ in 0..4 / one_in {
        let targets = networks::regular(&mut rng, 3 * M / 4, 4);
        for work in usual_work(&rng.network(targets, 4, &tariff)) {
            assert!(work.bulk_effort < 3 * u64::from(M), "{work:?}");
        }
    }
}

#[test]
fn only_a_street_with_scattered_numbers_is_renumbered() {
    // A prime, so that each stride visits every intersection. Those above it have no roads.
    let length = 50_021;
    for stride in [1, 7919] {
        let number = |place: u32| 1 + place * stride % length;
        let forwards = (1..length).map(|place| [number(place - 1), number(place), 5]);
        let backwards = (1..length).map(|place| [number(place), number(place - 1), 3]);
        let roads = forwards.chain(backwards).chain([[1, length + 1, 1], [length, length + 2, 1]]);
        let network = worst::network(length + 2, 3, 2, roads);
        assert_eq!(usual_work(&network)[0].survey_steps == 0, stride == 1);
        assert_little_work(&network, "the street");
    }
}

#[test]
fn a_long_cycle_is_hopped_through_wherever_the_stops_fall_or_else_renumbered() {
    let network = worst::scattered(M, 1, (0..M).map(|place| [place, (place + 1) % M]));
    for hop_seed in [None, Some(0), Some(u64::MAX), Some(0x2545_f491_4f6c_dd1d)] {
        let work = work(&network, Tuning { hop_seed, ..tuning(&network, Cores::One) });
        assert_eq!(work.survey_steps > 0, hop_seed.is_none());
        assert!(work.leg_steps <= u64::from(M), "{work:?}");
    }
}

/// All stops lead into one long corridor without stops, which ends in a circle.
#[test]
fn a_leg_that_meets_no_stop_is_cut_off() {
    // With one road each, intersection x has state x - 1. The seed 0 spaces the stops evenly.
    let next = |x: u32| if x % 32 == 1 { 2 } else { (x - 1 + 32 * 101) % M + 1 };
    let network = worst::network(M, 1, 0, (1..=M).map(|x| [x, next(x), 7]));
    let work = work(&network, Tuning { hop_seed: Some(0), ..tuning(&network, Cores::One) });
    assert!((8..=16).contains(&(work.leg_steps / u64::from(M))), "{work:?}");
}

#[test]
fn a_survey_puts_the_neighbours_on_a_street_with_side_roads_close_together() {
    let mut rng = Rng::new(8);
    let targets = networks::comb(&mut rng, M);
    let network = rng.network(targets, 4, &EVEN);
    let mut graph = Graph::new(&network, Cores::One).unwrap();
    let long_jumps = |graph: &Graph| {
        let jumps = (0..)
            .zip(graph.states.iter())
            .map(|(state, road)| graph.intersections[road.to as usize].first_state.abs_diff(state));
        jumps.filter(|&jump| jump > 64).count() as u32
    };
    assert!(long_jumps(&graph) > M * 9 / 10);
    graph.renumber().unwrap();
    assert!(long_jumps(&graph) < M / 20, "{} jumps are long", long_jumps(&graph));
}

#[test]
fn renumbering_changes_no_cost_and_no_route() {
    let mut rng = Rng::new(9);
    for tariff in TARIFFS.iter().cycle().take(400) {
        let network = small_network(&mut rng, 400, tariff);
        let tuning = eager_tuning(&mut rng, &network);
        let renumbered = || {
            let mut graph = Graph::new(&network, tuning.cores).unwrap();
            graph.renumber().unwrap();
            certified(&mut graph, tuning);
            graph
        };
        let graph = renumbered();
        assert_eq!(Costs::new(graph.intersections, &graph.numbering), network.costs().unwrap());

        let (routes, expected) = (Routes::new(renumbered()).unwrap(), network.routes().unwrap());
        assert_eq!(routes.step_counts().unwrap(), expected.step_counts().unwrap());
        for target in 1..=network.intersection_count() {
            assert_eq!(routes.to(target).unwrap(), expected.to(target).unwrap());
        }
    }
}
