//! What is said about a test beside its verdict.

use serde::{Deserialize, Serialize};

use crate::base::{Text, clauses, message, tr};
use crate::contest::data::Input;
use crate::contest::limits::{LENGTHS, MAX_K, MAX_SIZE, Sizes, Subtask, TESTS};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Purpose {
    /// What one of our tests is for, or the sizes of a user's.
    pub about: Text,
    /// The contest's rules that it breaks, and that a program may rely on.
    pub broken_rules: Option<Text>,
}

impl Purpose {
    pub(super) fn of_users(input: &Input) -> Self {
        let broken = broken_rules(input);
        let broken_rules = (!broken.is_empty()).then(|| clauses(&broken));
        let Sizes { n, m, k } = Sizes::of(&input.network);
        Self {
            about: tr!("n = {n}, m = {m}, k = {k}", "n = {n}，m = {m}，k = {k}"), broken_rules
        }
    }
}

fn broken_rules(Input { test, network }: &Input) -> Vec<Text> {
    let Sizes { n, m, k } = Sizes::of(network);
    let mut broken = Vec::new();
    for (letter, count, most) in [('n', n, MAX_SIZE), ('m', m, MAX_SIZE), ('k', k, MAX_K)] {
        if count > most {
            broken.push(tr!("{letter} is above {most}", "{letter} 超过 {most}"));
        }
    }
    if m == 0 {
        broken.push(tr!("there are no roads", "没有道路"));
    }
    if let Some(x) = (1..=n).find(|&x| network.roads(x).len() > k as usize) {
        broken.push(tr!("intersection {x} has more than k roads", "路口 {x} 的道路多于 k 条"));
    }
    let mut roads = (1..=n).flat_map(|x| network.roads(x));
    if let Some(road) = roads.find(|road| !LENGTHS.contains(&road.length)) {
        broken.push(tr!("a road has length {}", "有道路的长度为 {}", road.length));
    }
    if *test > TESTS {
        broken.push(tr!("the test number is above {TESTS}", "测试点编号超过 {TESTS}"));
    } else if broken.is_empty() && Subtask::of(*test).is_some_and(|it| !it.fits(network)) {
        broken.push(tr!(
            "it says it is test {test}, but does not keep that test's limits",
            "编号写的是测试点 {test}，却不满足该测试点的限制"
        ));
    }
    broken
}

message!(Purpose {
    Self { about, broken_rules: None } => about;
    Self { about, broken_rules: Some(rules) } =>
        "{} (breaks the contest's rules: {})", "{}（不符合数据范围：{}）", about, rules;
});
