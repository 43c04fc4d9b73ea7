//! The subtasks of the contest's table that a partial solution earns, and what the next one needs.

use super::finding::Kind;
use super::report::Report;
use super::trial::Verdict;
use crate::base::message::message;
use crate::base::text::number_ranges;
use crate::contest::limits::POINTS_PER_TEST;
use crate::contest::limits::{Property, SUBTASKS, Subtask};
use crate::contest::test_set::Purpose;
use crate::judge::mistakes::Mistake;

/// A table of all n × k states is within the limits up to this size.
const MOST_TABLE_CELLS: u64 = 5_000_000;

pub struct Subtasks {
    /// Those of which it passes every test. There is at least one.
    pub earned: Vec<&'static Subtask>,
    /// The first of the others.
    pub next: &'static Subtask,
}

/// The simplest method that earns a subtask.
#[derive(Clone, Copy)]
pub enum Method {
    Table,
    WithoutPrices,
    StateForEachRoad,
}

impl Subtasks {
    /// None unless the tests are ours. A program with a slip needs mending, not a better method.
    pub fn of(report: &Report) -> Option<Self> {
        let is_partial = report.diagnosis.cause().is_none_or(|cause| match cause.mistake() {
            Some(mistake) => is_a_choice_of_method(mistake),
            None => cause.kind() == Kind::Undefined,
        });
        if !is_partial || !matches!(report.tests.first()?.purpose, Purpose::Ours(_)) {
            return None;
        }
        let passes = |test: u32| {
            report.tests.get(test as usize - 1).is_some_and(|row| row.verdict == Verdict::Accepted)
        };
        let (earned, others): (Vec<_>, Vec<_>) =
            SUBTASKS.iter().partition(|subtask| subtask.tests.clone().all(passes));
        let next = *others.first()?;
        (!earned.is_empty()).then_some(Self { earned, next })
    }

    pub fn earned_tests(&self) -> Vec<u32> {
        self.earned.iter().flat_map(|subtask| subtask.tests.clone()).collect()
    }

    pub fn next_method(&self) -> Method {
        if u64::from(self.next.size) * u64::from(self.next.k) <= MOST_TABLE_CELLS {
            Method::Table
        } else if self.next.properties.contains(&Property::A) {
            Method::WithoutPrices
        } else {
            Method::StateForEachRoad
        }
    }
}

fn is_a_choice_of_method(mistake: Mistake) -> bool {
    matches!(mistake, Mistake::NoPrices | Mistake::Table | Mistake::EveryParameter)
}

message!(Subtasks {
    this =>
        {
            let earned = this.earned_tests();
            let points = POINTS_PER_TEST * earned.len() as u32;
            let Subtask { tests, size, k, properties } = this.next;
            let properties =
                String::from_iter(properties.iter().map(|it| format!(", property {}", it.en())));
            let method = match this.next_method() {
                Method::Table => {
                    "It needs the prices paid, as in Dijkstra's algorithm over all n × k states (intersection, p)."
                }
                Method::WithoutPrices => {
                    "It needs only a shortest path between intersections, since p is free to change."
                }
                Method::StateForEachRoad => {
                    "It needs Dijkstra's algorithm over one state for each road (p is at most the \
                     intersection's number of roads), with prefix sums of w and 64-bit costs."
                }
            };
            format!(
                "Subtasks earned in full: tests {} ({points} points).\n\
                 The next is tests {}-{}: n, m ≤ {size}, k ≤ {k}{properties}.\n{method}",
                number_ranges(&earned),
                tests.start(),
                tests.end()
            )
        },
        {
            let earned = this.earned_tests();
            let points = POINTS_PER_TEST * earned.len() as u32;
            let Subtask { tests, size, k, properties } = this.next;
            let properties =
                String::from_iter(properties.iter().map(|it| format!("，特殊性质 {}", it.zh())));
            let method = match this.next_method() {
                Method::Table => {
                    "这一档要算上修改 p 的费用，在全部 n × k 个状态（路口，p）上跑 Dijkstra 即可。"
                }
                Method::WithoutPrices => "这一档修改 p 免费，直接在路口之间求最短路即可。",
                Method::StateForEachRoad => {
                    "这一档要给每条道路建一个状态（p 不超过路口的出度）跑 Dijkstra，w 用前缀和，费用开 long long。"
                }
            };
            format!(
                "完整拿到的子任务：测试点 {}（{points} 分）。\n\
                 下一档是测试点 {}-{}：n, m ≤ {size}，k ≤ {k}{properties}。\n{method}",
                number_ranges(&earned).replace(", ", "、"),
                tests.start(),
                tests.end()
            )
        };
});
