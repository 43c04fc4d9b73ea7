//! What is said about a test beside its verdict.

use serde::{Deserialize, Serialize};

use crate::base::message::{joined, message};
use crate::contest::data::aim::Aim;
use crate::contest::data::draft::Input;
use crate::contest::limits::{LENGTHS, MAX_K, MAX_SIZE, Sizes, Subtask, TESTS};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    Ours(Aim),
    Users { sizes: Sizes, broken_rules: Option<BrokenRules> },
}

/// The contest's rules that a test breaks, and that a program may rely on. There is at least one.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct BrokenRules(pub Vec<BrokenRule>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum BrokenRule {
    TooLarge { letter: char, most: u32 },
    NoRoads,
    DegreeAboveK { intersection: u32 },
    Length(u32),
    TestNumberTooLarge,
    LimitsOfTest(u32),
}

impl Purpose {
    pub(super) fn of_users(input: &Input) -> Self {
        let broken = broken_rules(input);
        let broken_rules = (!broken.is_empty()).then_some(BrokenRules(broken));
        Self::Users { sizes: Sizes::of(&input.network), broken_rules }
    }

    pub fn broken_rules(&self) -> Option<&BrokenRules> {
        match self {
            Self::Ours(_) => None,
            Self::Users { broken_rules, .. } => broken_rules.as_ref(),
        }
    }
}

fn broken_rules(Input { test, network }: &Input) -> Vec<BrokenRule> {
    let Sizes { n, m, k } = Sizes::of(network);
    let mut broken = Vec::new();
    for (letter, count, most) in [('n', n, MAX_SIZE), ('m', m, MAX_SIZE), ('k', k, MAX_K)] {
        if count > most {
            broken.push(BrokenRule::TooLarge { letter, most });
        }
    }
    if m == 0 {
        broken.push(BrokenRule::NoRoads);
    }
    if let Some(intersection) = (1..=n).find(|&x| network.roads(x).len() > k as usize) {
        broken.push(BrokenRule::DegreeAboveK { intersection });
    }
    let mut roads = (1..=n).flat_map(|x| network.roads(x));
    if let Some(road) = roads.find(|road| !LENGTHS.contains(&road.length)) {
        broken.push(BrokenRule::Length(road.length));
    }
    if *test > TESTS {
        broken.push(BrokenRule::TestNumberTooLarge);
    } else if *test > 0 && broken.is_empty() && !Subtask::of(*test).fits(network) {
        broken.push(BrokenRule::LimitsOfTest(*test));
    }
    broken
}

message!(Purpose {
    Self::Ours(aim) => aim;
    Self::Users { sizes: Sizes { n, m, k }, broken_rules: None } =>
        "n = {n}, m = {m}, k = {k}", "n = {n}，m = {m}，k = {k}";
    Self::Users { sizes: Sizes { n, m, k }, broken_rules: Some(rules) } =>
        "n = {n}, m = {m}, k = {k} (breaks the contest's rules: {})",
        "n = {n}，m = {m}，k = {k}（不符合数据范围：{}）", rules;
});

message!(BrokenRules {
    Self(rules) => (joined(rules, "; ", "；"));
});

message!(BrokenRule {
    Self::TooLarge { letter, most } => "{letter} is above {most}", "{letter} 超过 {most}";
    Self::NoRoads => "there are no roads", "没有道路";
    Self::DegreeAboveK { intersection } =>
        "intersection {intersection} has more than k roads", "路口 {intersection} 的道路多于 k 条";
    Self::Length(length) => "a road has length {length}", "有道路的长度为 {length}";
    Self::TestNumberTooLarge => "the test number is above {TESTS}", "测试点编号超过 {TESTS}";
    Self::LimitsOfTest(test) =>
        "it says it is test {test}, but does not keep that test's limits",
        "编号写的是测试点 {test}，却不满足该测试点的限制";
});
