//! Costs and routes against the oracle.

use noi_robot::{Builder, MAX_VALUE, Network};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::oracle;
use crate::samples::Dice;

fn agrees_with_oracle(network: &Network) {
    let (expected, routes) = (oracle::costs(network), network.routes().unwrap());
    assert_eq!(Vec::from_iter(network.costs().unwrap().iter()), expected, "{network:?}");
    assert_eq!(Vec::from_iter(routes.costs().iter()), expected, "{network:?}");
    for ((target, cost), count) in (1..).zip(expected).zip(routes.step_counts().unwrap()) {
        let route = routes.to(target).unwrap();
        assert_eq!(route.as_ref().map_or(0, Vec::len), count as usize);
        assert_eq!(
            route.map(|steps| oracle::replay(network, &steps)),
            cost.map(|cost| (target, cost)),
            "{network:?}"
        );
    }
}

/// Up to three intersections, four roads and k = 3, with each length 0 or 3 and each price 0 or 2.
#[test]
fn every_tiny_network() {
    let mut count = 0;
    for (n, k, m) in
        (1..=3).flat_map(|n| (1..=3).flat_map(move |k| (0..=4).map(move |m| (n, k, m))))
    {
        for mut code in 0..u32::pow(2 * n * n, m) * 4u32.pow(k - 1) {
            let mut digit = |base: u32| (code % base, code /= base).0;
            let [raise, lower] = [(); 2].map(|()| Vec::from_iter((1..k).map(|_| 2 * digit(2))));
            let roads = Vec::from_iter((0..m).map(|_| (1 + digit(n), 1 + digit(n), 3 * digit(2))));
            if roads.is_sorted_by_key(|road| road.0) {
                let mut builder = Builder::new(n, &raise, &lower).unwrap();
                for (from, to, length) in roads {
                    builder.road(from, to, length).unwrap();
                }
                agrees_with_oracle(&builder.build().unwrap());
                count += 1;
            }
        }
    }
    assert!(count > 400_000, "only {count} networks");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn small_networks(
        n in 1..12u32,
        prices in prop::collection::vec((value(), value()), 0..8),
        roads in prop::collection::vec((0..12u32, 0..12u32, value()), 0..40),
    ) {
        let (raise, lower): (Vec<_>, Vec<_>) = prices.into_iter().unzip();
        let mut builder = Builder::new(n, &raise, &lower)?;
        for (from, to, length) in roads {
            builder.road(1 + from % n, 1 + to % n, length)?;
        }
        agrees_with_oracle(&builder.build()?);
    }
}

fn value() -> impl Strategy<Value = u32> {
    prop_oneof![Just(0), 0..10u32, 0..=MAX_VALUE, Just(MAX_VALUE)]
}

#[test]
fn networks_wide_enough_for_rounds() {
    let mut dice = Dice::new(1);
    for limit in [1, 2, 50, MAX_VALUE as usize] {
        for sizes in [[600, 600, 2500, 6], [300, 40, 2000, 45], [900, 500, 1800, 3]] {
            agrees_with_oracle(&dice.network(sizes, limit));
        }
    }
}

#[test]
fn large_answers_have_a_certificate() {
    let mut dice = Dice::new(2);
    let all = [
        [90_000, 90_000, 300_000, 250_000],
        [500, 500, 200_000, 390],
        [200_000, 3, 200_000, 70_000],
        [2, 2, 40_000, 40_000],
    ];
    for (sizes, limit) in
        all.into_iter().flat_map(|sizes| [(sizes, 3), (sizes, MAX_VALUE as usize)])
    {
        let network = dice.network(sizes, limit);
        let (costs, mut written) = (network.costs().unwrap(), Vec::new());
        oracle::certify(&network, &Vec::from_iter(costs.iter()));
        costs.write(&mut written).unwrap();
        let plain = Vec::from_iter(
            costs.iter().map(|cost| cost.map_or("-1".into(), |cost| cost.to_string())),
        );
        assert!(written == (plain.join(" ") + "\n").as_bytes());
    }
}

#[test]
#[should_panic(expected = "a claimed cost")]
fn the_certificate_refuses_a_cost_that_is_one_off() {
    let network = Dice::new(3).network([50, 50, 300, 9], 100);
    let mut costs = Vec::from_iter(network.costs().unwrap().iter());
    *costs.iter_mut().flatten().last().unwrap() += 1;
    oracle::certify(&network, &costs);
}

#[test]
fn a_route_of_300_000_roads_needs_no_deep_stack() {
    let search = || {
        let mut builder = Builder::new(300_001, &[], &[]).unwrap();
        for from in 1..=300_000 {
            builder.road(from, from + 1, MAX_VALUE).unwrap();
        }
        let network = builder.build().unwrap();
        let route = network.routes().unwrap().to(300_001).unwrap().unwrap();
        assert_eq!(oracle::replay(&network, &route), (300_001, 300_000_000_000_000));
        assert!(
            network
                .costs()
                .unwrap()
                .iter()
                .eq((0..=300_000).map(|roads| Some(roads * 1_000_000_000)))
        );
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(search).unwrap().join().unwrap();
}
