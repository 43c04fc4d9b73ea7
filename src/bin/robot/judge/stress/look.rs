//! How a failure reads to a person. A smaller input that reads otherwise would send them after
//! another fault: a cost that happens to come out as -1 looks like a route that was never found.

use std::collections::BTreeSet;

use crate::contest::check::Checker;
use crate::judge::mistakes::evidence::numbers;

#[derive(Debug, Clone, PartialEq)]
pub struct Look {
    wrong: BTreeSet<Wrong>,
    /// Such an input shows a mistake of its own.
    is_warehouse_dead: bool,
}

/// The kinds of wrong number. The first says the most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Wrong {
    Cost,
    NegativeCost,
    NotReached,
    Reached,
}

impl Look {
    pub fn of(output: &[u8], checker: &Checker) -> Self {
        let answer = numbers(&checker.answer_line).unwrap_or_default();
        let printed = numbers(output).filter(|it| it.len() == answer.len()).unwrap_or_default();
        let kind = |pair| match pair {
            (number, right) if number == right => None,
            (_, -1) => Some(Wrong::Reached),
            (-1, _) => Some(Wrong::NotReached),
            (..-1, _) => Some(Wrong::NegativeCost),
            _ => Some(Wrong::Cost),
        };
        let wrong = printed.into_iter().zip(answer).filter_map(kind).collect();
        Self { wrong, is_warehouse_dead: checker.network.roads(1).len() == 0 }
    }

    pub fn has_wrong_cost(&self) -> bool {
        self.wrong.first().is_some_and(|&kind| kind <= Wrong::NegativeCost)
    }

    /// Whether it shows nothing that `original` does not. A negative cost is a wrong cost too.
    pub fn is_part_of(&self, original: &Self) -> bool {
        let is_known = |kind: &Wrong| {
            original.wrong.contains(kind)
                || *kind == Wrong::Cost && original.wrong.contains(&Wrong::NegativeCost)
        };
        self.is_warehouse_dead == original.is_warehouse_dead && self.wrong.iter().all(is_known)
    }

    /// Whether it is also as telling as `original`.
    pub fn may_replace(&self, original: &Self) -> bool {
        self.is_part_of(original) && self.wrong.first() <= original.wrong.first()
    }
}

#[test]
fn a_wrong_cost_is_not_shrunk_into_a_computed_minus_one() {
    let network = noi_robot::Network::read(&b"0 3 2 1  1 2 5  1 3 5  0"[..]).unwrap();
    let checker = Checker::new(network).unwrap();
    let may_replace = |new: &str, old: &str| {
        Look::of(new.as_bytes(), &checker).may_replace(&Look::of(old.as_bytes(), &checker))
    };
    assert!(may_replace("0 5 9", "0 4 -1") && may_replace("0 5 9", "0 5 -7"));
    assert!(!may_replace("0 5 -1", "0 5 9") && !may_replace("0 5 -1", "0 4 -1"));
    assert!(!may_replace("0 5 -1", "0 5 -7") && !may_replace("0 4 -1", "0 4 10"));
}
