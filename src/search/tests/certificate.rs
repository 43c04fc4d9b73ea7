//! Checking a search's labels without a second search, in the problem's own costs.
//!
//! Costs are the least possible if no move improves on one, and they can be had if moves that match
//! them exactly reach every labelled state from the start. Above a ceiling on all costs, no move matters.

use crate::Road;
use crate::search::graph::Graph;
use crate::search::shard::UNREACHED;

/// The robot at an intersection, about to take the road with this index.
#[derive(Clone, Copy)]
struct Place {
    intersection: u32,
    road: usize,
}

pub fn check(graph: &Graph, ceiling: u64) {
    let network = graph.network;
    let mut descents = vec![0];
    for &price in network.lower_prices() {
        descents.push(descents[descents.len() - 1] + u64::from(price));
    }
    let record = |intersection: u32| {
        let renumbered = graph.numbering.in_graph.get(intersection as usize);
        &graph.intersections[*renumbered.unwrap_or(&intersection) as usize]
    };
    let state = |place: Place| record(place.intersection).first_state as usize + place.road;
    let cost_of = |place: Place| graph.states[state(place)].label - descents[place.road];
    let usable_roads = |intersection| network.roads(intersection).len().min(descents.len());

    let mut costs = vec![UNREACHED; graph.intersections.len()];
    costs[1] = 0;
    let mut is_reached = vec![false; graph.states.len()];
    let mut moves = Vec::new();
    if usable_roads(1) > 0 {
        moves.push((Place { intersection: 1, road: 0 }, 0));
    }
    while let Some((place, cost)) = moves.pop() {
        if cost > ceiling {
            continue;
        }
        assert!(cost_of(place) <= cost, "state {} can be had for less", state(place));
        if cost_of(place) < cost || std::mem::replace(&mut is_reached[state(place)], true) {
            continue;
        }
        let Place { intersection, road } = place;
        if road + 1 < usable_roads(intersection) {
            let price = u64::from(network.raise_prices()[road]);
            moves.push((Place { intersection, road: road + 1 }, cost + price));
        }
        if road > 0 {
            let price = u64::from(network.lower_prices()[road - 1]);
            moves.push((Place { intersection, road: road - 1 }, cost + price));
        }
        let [to, length] = network.roads[network.first[intersection as usize] as usize + road];
        let arrival = cost + u64::from(length);
        costs[to as usize] = costs[to as usize].min(arrival);
        if usable_roads(to) > 0 {
            let next = road.min(usable_roads(to) - 1);
            let descent = descents[road] - descents[next];
            moves.push((Place { intersection: to, road: next }, arrival + descent));
        }
    }
    for intersection in 1..=network.intersection_count() {
        for (road, Road { to, .. }) in
            (0..usable_roads(intersection)).zip(network.roads(intersection))
        {
            let place = Place { intersection, road };
            let label = graph.states[state(place)].label;
            let is_labelled = label < UNREACHED.min(ceiling + descents[road]);
            assert!(!is_labelled || is_reached[state(place)], "a label is the cost of no route");
            let [from, to] = [intersection, to].map(|it| costs[it as usize]);
            assert!(
                from == UNREACHED || to != UNREACHED,
                "the ceiling has cut off an intersection"
            );
        }
    }
    let found = (0..=network.intersection_count()).map(|intersection| record(intersection).cost);
    assert!(found.eq(costs), "an intersection has the wrong cost");
}
