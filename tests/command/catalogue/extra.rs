//! The extra tests against solutions that are right but for the size of an array or a hash function.

use std::collections::BTreeMap;

use noi_robot::Network;

use super::models::{Graph, Key, Model, Search};
use super::tables::{GpHashTable, Table, UnorderedMap};
use crate::generate::extra_tests;
use crate::support::*;

/// Each step is a likely cache miss, so this many take most of a second.
const MOST_STEPS: u64 = 50_000_000;

/// A model's work on one test.
struct Run {
    graph: Graph,
    search: Search,
}

impl Run {
    fn new(network: &Network, model: Model, answer: &str) -> Self {
        let graph = Graph::new(network, model);
        let search = graph.search();
        assert!(search.answer == answer, "{model:?} is wrong");
        Self { graph, search }
    }

    /// Whether the lookups take too long, if `place` gives the table and the hash of each key.
    fn is_slow<T: Table>(&self, place: impl Fn(Key) -> (u32, u64)) -> bool {
        let mut tables: Vec<T> = Vec::new();
        let mut is_known = vec![false; self.graph.keys.len()];
        let mut steps = 0;
        self.search.lookups.iter().any(|&node| {
            let (table, hash) = place(self.graph.keys[node]);
            if tables.len() <= table as usize {
                tables.resize_with(table as usize + 1, T::default);
            }
            let table = &mut tables[table as usize];
            steps += if is_known[node] { table.find(hash) } else { table.insert(hash) };
            is_known[node] = true;
            steps > MOST_STEPS
        })
    }

    fn is_slow_in_one_map(&self, hash: impl Fn(u64, u64) -> u64) -> bool {
        self.is_slow::<UnorderedMap>(|key| (0, hash(key.x.into(), key.p.into())))
    }

    fn is_slow_by_intersection<T: Table>(&self) -> bool {
        self.is_slow::<T>(|key| (key.x, key.p.into()))
    }
}

/// The name of each mistake, and whether this test catches it.
fn verdicts(input: &str, answer: &str) -> Vec<(&'static str, bool)> {
    let network = Network::read(input.as_bytes()).unwrap();
    let n = u64::from(network.intersection_count());
    let k = u64::from(network.max_parameter());
    let states = Run::new(&network, Model::States, answer);
    let arrivals = Run::new(&network, Model::Arrivals, answer);
    let arrivals_times = |factor| arrivals.is_slow_in_one_map(|x, p| x * factor + p);
    vec![
        ("arcs", states.graph.arc_count() > 1_190_000),
        ("nodes", arrivals.graph.keys.len() > 890_000),
        ("heap", states.search.largest_heap > 590_000),
        ("input", input.len() > 11_000_000),
        ("output", answer.len() > 4_600_000),
        ("states-xor", states.is_slow_in_one_map(|x, p| x ^ p)),
        ("states-sum", states.is_slow_in_one_map(|x, p| x + p)),
        ("states-shift", states.is_slow_in_one_map(|x, p| x << 32 | p)),
        ("states-k", states.is_slow_in_one_map(|x, p| x * k + p)),
        ("states-k-plus-1", states.is_slow_in_one_map(|x, p| x * (k + 1) + p)),
        ("states-layers", states.is_slow_in_one_map(|x, p| p * n + x)),
        ("arrivals-31", arrivals_times(31)),
        ("arrivals-million", arrivals_times(1_000_000)),
        ("arrivals-shift", arrivals_times(1 << 20)),
        ("map-each", arrivals.is_slow_by_intersection::<UnorderedMap>()),
        ("gp-each", arrivals.is_slow_by_intersection::<GpHashTable>()),
    ]
}

#[test]
#[ignore = "slow: run by .ci/run"]
fn the_extra_tests_catch_what_the_docs_say_and_the_twenty_do_not() {
    let scored = (1..).zip(suite()).map(|(number, test)| (format!("robot{number}"), test));
    let extra = (1..).zip(extra_tests()).map(|(number, test)| (format!("extra{number}"), test));
    let mut catchers: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (name, [input, answer]) in scored.chain(extra) {
        for (mistake, is_caught) in verdicts(input, answer) {
            let tests = catchers.entry(mistake.into()).or_default();
            tests.extend(is_caught.then(|| name.clone()));
        }
    }
    let documented = super::table_in_docs("| Name |").into_iter().map(|row| {
        let tests = row.tests.split(", ").map(String::from).collect();
        (row.name, tests)
    });
    assert_eq!(catchers, documented.collect());
}
