//! Costs and routes against the oracle.

use noi_robot::{Builder, Costs, MAX_VALUE, Network};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::oracle;
use crate::samples::{ANY_VALUE, Random, Sizes};

sampled!(every_tiny_network: 23, large_answers_have_a_certificate: 3);

fn agrees_with_oracle(network: &Network) {
    let expected = oracle::costs(network);
    let routes = network.routes().unwrap();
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
fn every_tiny_network(one_in: usize) {
    let mut count = 0;
    for n in 1..=3 {
        for k in 1..=3 {
            for m in 0..=4 {
                let codes = 0..u32::pow(2 * n * n, m) * 4u32.pow(k - 1);
                for network in codes.step_by(one_in).filter_map(|code| tiny_network(n, m, k, code))
                {
                    agrees_with_oracle(&network);
                    count += 1;
                }
            }
        }
    }
    assert!(count > 400_000 / one_in, "only {count} networks");
}

/// The network whose choices are the digits of `code`. Those with roads out of order are repeats.
fn tiny_network(n: u32, m: u32, k: u32, mut code: u32) -> Option<Network> {
    let mut next_digit = |base: u32| {
        let digit = code % base;
        code /= base;
        digit
    };
    let raise = Vec::from_iter((1..k).map(|_| 2 * next_digit(2)));
    let lower = Vec::from_iter((1..k).map(|_| 2 * next_digit(2)));
    let mut builder = Builder::new(n, &raise, &lower).unwrap();
    let mut last_from = 1;
    for _ in 0..m {
        let from = 1 + next_digit(n);
        if from < last_from {
            return None;
        }
        last_from = from;
        builder.road(from, 1 + next_digit(n), 3 * next_digit(2)).unwrap();
    }
    Some(builder.build().unwrap())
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
    let mut random = Random::new(1);
    for limit in [1, 2, 50, ANY_VALUE] {
        for sizes in [
            Sizes { n: 600, busy: 600, m: 2500, k: 6 },
            Sizes { n: 300, busy: 40, m: 2000, k: 45 },
            Sizes { n: 900, busy: 500, m: 1800, k: 3 },
        ] {
            agrees_with_oracle(&random.network(sizes, limit));
        }
    }
}

fn large_answers_have_a_certificate(one_in: usize) {
    let mut random = Random::new(2);
    let all = [
        Sizes { n: 90_000, busy: 90_000, m: 300_000, k: 250_000 },
        Sizes { n: 500, busy: 500, m: 200_000, k: 390 },
        Sizes { n: 200_000, busy: 3, m: 200_000, k: 70_000 },
        Sizes { n: 2, busy: 2, m: 40_000, k: 40_000 },
    ];
    let cases = all.into_iter().flat_map(|sizes| [(sizes, ANY_VALUE), (sizes, 3)]);
    for (sizes, limit) in cases.step_by(one_in) {
        let network = random.network(sizes, limit);
        let costs = network.costs().unwrap();
        oracle::certify(&network, &Vec::from_iter(costs.iter()));
        assert_written_plainly(&costs);
    }
}

/// Long runs of single roads, which fork, merge and circle, and are entered with any parameter.
#[test]
fn corridors_between_junctions_have_a_certificate() {
    let mut random = Random::new(4);
    for (n, junction_every) in [(3000, 100), (20_000, 700), (120_000, 300), (120_000, 20_000)] {
        for limit in [1, 2, 1000, ANY_VALUE] {
            let mut value = || random.below(limit) as u32;
            let mut builder = Builder::new(n, &[value(), value()], &[value(), value()]).unwrap();
            // A prime, so that this scatters the intersections and misses none.
            let number = |place: usize| 1 + (place * 7919 % n as usize) as u32;
            for place in 0..n as usize {
                let forks = if random.below(junction_every) == 0 { random.below(4) } else { 0 };
                let mut targets = Vec::from_iter((0..forks).map(|_| random.below(n as usize)));
                targets.insert(random.below(forks + 1).min(2), place + 1);
                for to in targets {
                    builder.road(number(place), number(to), random.below(limit) as u32).unwrap();
                }
            }
            let network = builder.build().unwrap();
            let costs = network.costs().unwrap();
            oracle::certify(&network, &Vec::from_iter(costs.iter()));
            assert!(*network.routes().unwrap().costs() == costs);
        }
    }
}

/// The printer formats the costs in pieces, whose sizes are multiples of 2048.
#[test]
fn the_answer_is_written_whole_wherever_it_ends() {
    for n in (1..=22).flat_map(|step| 2048 * step - 1..=2048 * step + 1) {
        let mut builder = Builder::new(n, &[], &[]).unwrap();
        for from in 1..n {
            builder.road(from, from + 1, from).unwrap();
        }
        assert_written_plainly(&builder.build().unwrap().costs().unwrap());
    }
}

fn assert_written_plainly(costs: &Costs) {
    let mut written = Vec::new();
    costs.write(&mut written).unwrap();
    let number = |cost: Option<u64>| cost.map_or("-1".into(), |cost| cost.to_string());
    let plain = Vec::from_iter(costs.iter().map(number)).join(" ") + "\n";
    assert!(written == plain.as_bytes());
}

#[test]
#[should_panic(expected = "a claimed cost")]
fn the_certificate_refuses_a_cost_that_is_one_off() {
    let network = Random::new(3).network(Sizes { n: 50, busy: 50, m: 300, k: 9 }, 100);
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
        let expected = (0..=300_000).map(|roads| Some(roads * 1_000_000_000));
        assert!(network.costs().unwrap().iter().eq(expected));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(search).unwrap().join().unwrap();
}
