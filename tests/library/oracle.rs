//! The rules of the problem taken literally. Nothing here shares an idea with the solver.

use std::collections::HashSet;

use noi_robot::{Network, Step};

/// Walks all n × k states until nothing improves.
pub fn costs(network: &Network) -> Vec<Option<u64>> {
    let (n, k) = (network.intersection_count() as usize, network.max_parameter() as usize);
    let mut table = vec![vec![None::<u64>; k]; n];
    table[0][0] = Some(0);
    let mut pending = vec![(0, 0)];
    while let Some((x, p)) = pending.pop() {
        let raise = (p + 1 < k).then(|| (x, p + 1, network.raise_prices()[p]));
        let lower = (p > 0).then(|| (x, p - 1, network.lower_prices()[p - 1]));
        let road =
            network.roads(x as u32 + 1).nth(p).map(|road| (road.to as usize - 1, p, road.length));
        for (y, q, price) in [raise, lower, road].into_iter().flatten() {
            let cost = table[x][p].unwrap() + u64::from(price);
            if table[y][q].is_none_or(|old| cost < old) {
                table[y][q] = Some(cost);
                pending.insert(0, (y, q));
            }
        }
    }
    table.into_iter().map(|row| row.into_iter().flatten().min()).collect()
}

/// Plays `steps` one unit at a time, and returns where they end and what they cost.
pub fn replay(network: &Network, steps: &[Step]) -> (u32, u64) {
    let (mut at, mut p, mut total) = (1, 1, 0);
    for (index, &step) in steps.iter().enumerate() {
        let before = total;
        match step {
            Step::Raise { from, to, .. } => {
                assert!(from == p && from < to && to <= network.max_parameter(), "{step:?}");
                total += (from..to)
                    .map(|p| u64::from(network.raise_prices()[p as usize - 1]))
                    .sum::<u64>();
                p = to;
            }
            Step::Lower { from, to, .. } => {
                assert!(from == p && 1 <= to && to < from, "{step:?}");
                total += (to + 1..=from)
                    .map(|p| u64::from(network.lower_prices()[p as usize - 2]))
                    .sum::<u64>();
                p = to;
            }
            Step::Move { from, to, road, .. } => {
                let taken = network.roads(at).nth(p as usize - 1).expect("the road exists");
                assert_eq!((from, road, to), (at, p, taken.to));
                (at, total) = (to, total + u64::from(taken.length));
            }
        }
        assert_eq!(step.cost(), total - before, "{step:?}");
        let is_move = |step: Option<&Step>| matches!(step, Some(Step::Move { .. }));
        assert!(
            is_move(Some(&step)) || is_move(steps.get(index + 1)),
            "changes are merged, and lead to a road"
        );
    }
    (at, total)
}

/// Proves `claimed` right in O(m): with the labels that a plain search gives the states, no arc
/// improves a label, and tight arcs reach every labelled state from the start.
pub fn certify(network: &Network, claimed: &[Option<u64>]) {
    let roads = Vec::from_iter(
        (0..=network.intersection_count())
            .map(|x| Vec::from_iter(network.roads(x).take(network.max_parameter() as usize))),
    );
    let mut fall = vec![0];
    network
        .lower_prices()
        .iter()
        .for_each(|&price| fall.push(fall[fall.len() - 1] + u64::from(price)));
    let arcs = |(x, p): (usize, usize)| {
        let (road, degree) = (roads[x][p], roads[roads[x][p].to as usize].len());
        let raise =
            (p + 1 < roads[x].len()).then(|| ((x, p + 1), network.raise_prices()[p].into()));
        let lower = (p > 0).then(|| ((x, p - 1), fall[p] - fall[p - 1]));
        let kept = degree.checked_sub(1).map(|top| top.min(p));
        let onward =
            kept.map(|q| ((road.to as usize, q), u64::from(road.length) + fall[p] - fall[q]));
        [raise, lower, onward].into_iter().flatten()
    };
    let mut labels = Vec::from_iter(roads.iter().map(|roads| vec![None::<u64>; roads.len()]));
    let start = Vec::from_iter((!roads[1].is_empty()).then_some((1, 0)));
    let mut queue = std::collections::BTreeSet::from_iter(start.iter().map(|&state| (0, state)));
    while let Some((cost, (x, p))) = queue.pop_first() {
        if labels[x][p].is_none() {
            labels[x][p] = Some(cost);
            queue.extend(arcs((x, p)).map(|(next, price)| (cost + price, next)));
        }
    }

    let mut best = vec![None::<u64>; roads.len()];
    best[1] = Some(0);
    let (mut tight, mut pending) = (HashSet::<_>::from_iter(start.clone()), start);
    while let Some((x, p)) = pending.pop() {
        let cost = labels[x][p].unwrap();
        for ((y, q), price) in arcs((x, p)) {
            assert!(
                labels[y][q].is_some_and(|label| label <= cost + price),
                "an arc improves a label"
            );
            if labels[y][q] == Some(cost + price) && tight.insert((y, q)) {
                pending.push((y, q));
            }
        }
        let (to, arrival) = (roads[x][p].to as usize, cost + u64::from(roads[x][p].length));
        best[to] = Some(best[to].map_or(arrival, |old| old.min(arrival)));
    }
    assert_eq!(
        tight.len(),
        labels.iter().flatten().flatten().count(),
        "a label has no tight route"
    );
    assert!(best[1..] == *claimed, "a claimed cost is not that of the cheapest road in");
}
