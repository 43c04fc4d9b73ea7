//! Explaining a wrong number.

use noi_robot::{Costs, Network, Step};
use serde::{Deserialize, Serialize};

use super::Checker;
use super::form::quote;
use crate::base::{Result, Text, counted, lines, tr};
use crate::contest::route_table::RouteTable;

const MOST_STEPS: usize = 16;
/// The wrong numbers that a hint is held against.
const MOST_COMPARED: usize = 8;

/// What is said of an output's wrong numbers, and of the one that has the shortest route.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct WrongNumbers {
    pub intersection: u32,
    pub summary: Text,
    /// There is none for intersection 1, whose route has no step.
    pub route: Option<RouteTable>,
    /// The claimed cost is exactly what a common mistake gives.
    hint: Option<Text>,
}

impl WrongNumbers {
    /// The route and the hint.
    pub fn advice(&self) -> Option<Text> {
        let hint = self.hint.as_ref().map(|hint| tr!("\nHint: {}", "\n提示：{}", hint));
        self.route.as_ref().map(|route| tr!("{}{}", "{}{}", route, hint))
    }

    pub fn in_full(&self) -> Text {
        lines([self.summary.clone()].into_iter().chain(self.advice()))
    }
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
pub fn compare(checker: &Checker, numbers: &[&str]) -> Result<Option<WrongNumbers>> {
    let Checker { network, costs, .. } = checker;
    let wrong = Vec::from_iter(wrong_intersections(costs, numbers));
    if wrong.is_empty() {
        return Ok(None);
    }
    let routes = network.routes()?;
    let step_counts = routes.step_counts()?;
    let step_count = |intersection: &u32| step_counts[*intersection as usize - 1];
    let intersection = wrong.iter().copied().min_by_key(step_count).unwrap_or(1);
    let route = routes.to(intersection)?;

    let (claimed, answer) = (numbers[intersection as usize - 1], answer(costs, intersection));
    // One small number may fit a descent by chance, so other wrong numbers must not contradict it.
    let fits_descent = |&other: &u32| {
        let route = routes.to(other).ok().flatten().unwrap_or_default();
        let (right, descent) = (self::answer(costs, other), descent(network, &route).price);
        let fits = |claimed| (right..=right + descent.cast_signed()).contains(&claimed);
        numbers[other as usize - 1].parse().is_ok_and(fits)
    };
    let all_fit = || wrong.iter().take(MOST_COMPARED).all(fits_descent);
    let hint = route.as_ref().and_then(|it| hint(descent(network, it), all_fit, answer, claimed));

    let (count, n, claimed) = (wrong.len(), numbers.len(), quote(claimed));
    let (all, differ) = (counted(n, "number"), if count == 1 { "differs" } else { "differ" });
    let summary = tr!(
        "{count} of {all} {differ}; for intersection {intersection} the output says {claimed}, but the answer is {answer}",
        "{n} 个数中有 {count} 个不对；路口 {intersection} 输出了 {claimed}，正确答案是 {answer}"
    );
    let route =
        (intersection != 1).then(|| RouteTable::new(intersection, route.as_deref(), MOST_STEPS));
    Ok(Some(WrongNumbers { intersection, summary, route, hint }))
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

fn hint(descent: Descent, all_fit: impl Fn() -> bool, answer: i64, claimed: &str) -> Option<Text> {
    let Descent { intersection, from, to, price } = descent;
    let claimed: i128 = claimed.parse().ok()?;
    match claimed.checked_sub(answer.into())? {
        excess if excess == price.into() => all_fit().then_some(tr!(
            "{claimed} is the answer plus {price}, the descent from p = {from} to {to} at \
             intersection {intersection}. The robot pays that to go on, but not to stop there.",
            "{claimed} 比答案多 {price}，正好是在路口 {intersection} 把 p 从 {from} 减小到 {to} 的费用。\
             继续往前走才要付这笔费用，停在这里不用付。"
        )),
        excess => (excess % (1 << 32) == 0).then_some(tr!(
            "{claimed} matches the answer modulo 2^32, so a sum has probably overflowed 32 bits.",
            "{claimed} 与答案模 2^32 同余，很可能是求和时爆了 32 位整数。"
        )),
    }
}
