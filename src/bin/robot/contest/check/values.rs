//! Explaining a wrong number.

use noi_robot::{Costs, Error, Network, Step};
use serde::{Deserialize, Serialize};

use super::form::quote;
use crate::base::{counted, message};
use crate::contest::route_table::RouteTable;

const MOST_STEPS: usize = 16;
/// The wrong numbers that a hint is held against.
const MOST_COMPARED: usize = 8;

/// How many of an output's `n` numbers are wrong, and the wrong one that has the shortest route.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WrongNumbers {
    pub count: usize,
    pub n: usize,
    pub intersection: u32,
    /// What the output says, cut short if it is long.
    pub claimed: String,
    /// -1 if there is no route.
    pub answer: i64,
    /// There is none for intersection 1, whose route has no step.
    pub advice: Option<Advice>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    pub route: RouteTable,
    pub hint: Option<Hint>,
}

/// The claimed cost is exactly what a common mistake gives.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Hint {
    DescentOnStopping { claimed: String, descent: u64, from: u32, to: u32, intersection: u32 },
    Overflow { claimed: String },
}

/// The intersections whose cost in `numbers` is wrong.
pub fn wrong_intersections(costs: &Costs, numbers: &[&str]) -> impl Iterator<Item = u32> {
    let is_wrong = |intersection: &u32| {
        let claimed = numbers[*intersection as usize - 1];
        claimed.parse() != Ok(answer(costs, *intersection))
    };
    (1..=numbers.len() as u32).filter(is_wrong)
}

fn answer(costs: &Costs, intersection: u32) -> i64 {
    costs.get(intersection).map_or(-1, u64::cast_signed)
}

/// What is wrong with `numbers`, if anything is.
pub fn compare(
    network: &Network,
    costs: &Costs,
    numbers: &[&str],
) -> Result<Option<WrongNumbers>, Error> {
    let wrong = Vec::from_iter(wrong_intersections(costs, numbers));
    if wrong.is_empty() {
        return Ok(None);
    }
    let routes = network.routes()?;
    let step_counts = routes.step_counts()?;
    let step_count = |intersection: &u32| step_counts[*intersection as usize - 1];
    let intersection = wrong.iter().copied().min_by_key(step_count).unwrap_or(1);
    let route = routes.to(intersection)?;
    let claimed = numbers[intersection as usize - 1];
    let answer = answer(costs, intersection);
    let mut hint = route.as_ref().and_then(|route| hint(network, route, answer, claimed));
    if matches!(hint, Some(Hint::DescentOnStopping { .. })) {
        // One small number may fit by chance, so other wrong numbers must not contradict it.
        for &other in wrong.iter().take(MOST_COMPARED) {
            let descent = routes.to(other)?.map_or(0, |route| descent(network, &route).price);
            let right = self::answer(costs, other);
            let fits = |claimed| (right..=right + descent.cast_signed()).contains(&claimed);
            hint = hint.filter(|_| numbers[other as usize - 1].parse().is_ok_and(fits));
        }
    }
    let advice = (intersection != 1).then(|| Advice {
        route: RouteTable::new(intersection, route.as_deref(), MOST_STEPS),
        hint,
    });
    let (count, n) = (wrong.len(), numbers.len());
    Ok(Some(WrongNumbers { count, n, intersection, claimed: quote(claimed), answer, advice }))
}

/// Lowering `p` at the end of a route, as far as the robot must to go on.
#[derive(Default)]
struct Descent {
    intersection: u32,
    from: u32,
    to: u32,
    price: u64,
}

fn descent(network: &Network, route: &[Step]) -> Descent {
    let Some(&Step::Move { to: intersection, road: from, .. }) = route.last() else {
        return Descent::default();
    };
    let to = from.min((network.roads(intersection).len() as u32).max(1));
    let prices = &network.lower_prices()[to as usize - 1..from as usize - 1];
    Descent { intersection, from, to, price: prices.iter().copied().map(u64::from).sum() }
}

fn hint(network: &Network, route: &[Step], answer: i64, claimed: &str) -> Option<Hint> {
    let claimed: i128 = claimed.parse().ok()?;
    let excess = claimed.checked_sub(answer.into())?;
    let Descent { intersection, from, to, price } = descent(network, route);
    let claimed = claimed.to_string();
    if excess == price.into() {
        Some(Hint::DescentOnStopping { claimed, descent: price, from, to, intersection })
    } else if excess % (1 << 32) == 0 {
        Some(Hint::Overflow { claimed })
    } else {
        None
    }
}

message!(WrongNumbers {
    Self { count, n, intersection, claimed, answer, .. } =>
        ("{count} of {} {}; for intersection {intersection} the output says {claimed}, but the \
          answer is {answer}", counted(n, "number"), if *count == 1 { "differs" } else { "differ" }),
        "{n} 个数中有 {count} 个不对；路口 {intersection} 输出了 {claimed}，正确答案是 {answer}";
});

message!(Advice {
    Self { route, hint: Some(hint) } => "{}\nHint: {}", "{}\n提示：{}", route, hint;
    Self { route, hint: None } => route;
});

message!(Hint {
    Self::DescentOnStopping { claimed, descent, from, to, intersection } =>
        "{claimed} is the answer plus {descent}, the descent from p = {from} to {to} at \
         intersection {intersection}. The robot pays that to go on, but not to stop there.",
        "{claimed} 比答案多 {descent}，正好是在路口 {intersection} 把 p 从 {from} 减小到 {to} 的费用。\
         继续往前走才要付这笔费用，停在这里不用付。";
    Self::Overflow { claimed } =>
        "{claimed} matches the answer modulo 2^32, so a sum has probably overflowed 32 bits.",
        "{claimed} 与答案模 2^32 同余，很可能是求和时爆了 32 位整数。";
});
