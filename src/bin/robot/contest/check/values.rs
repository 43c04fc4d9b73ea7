//! Explaining a wrong number.

use std::borrow::Cow;

use anyhow::Result;
use noi_robot::{Costs, Network, Step};

use crate::contest::plan;
use crate::words::{counted, excerpt};

const MOST_ROWS: usize = 16;

/// A whole number without a plus, leading zeros or a minus on zero.
pub fn plain(word: &str) -> Cow<'_, str> {
    let digits = word.trim_start_matches(['-', '+']).trim_start_matches('0');
    match digits {
        "" => "0".into(),
        _ if word.starts_with('-') => format!("-{digits}").into(),
        _ => digits.into(),
    }
}

/// The intersections whose claimed cost is wrong.
pub fn differences(costs: &Costs, words: &[&str]) -> impl Iterator<Item = u32> {
    let is_wrong = |word: &str, cost: Option<u64>| word.parse() != Ok(cost.map_or(-1, i128::from));
    (1..).zip(words).filter(move |&(at, word)| is_wrong(word, costs.get(at))).map(|(at, _)| at)
}

/// Counts the wrong numbers, if there are any, and explains the one with the shortest route.
pub fn explain(network: &Network, costs: &Costs, words: &[&str]) -> Result<Option<String>> {
    let wrong = Vec::from_iter(differences(costs, words));
    if wrong.is_empty() {
        return Ok(None);
    }
    let routes = network.routes()?;
    let step_counts = routes.step_counts()?;
    let target = wrong.iter().copied().min_by_key(|&at| step_counts[at as usize - 1]).unwrap_or(1);
    let (word, route) = (words[target as usize - 1], routes.to(target)?);
    let claimed = excerpt(word.as_bytes(), 32);
    let cost = costs.get(target);
    let mut text = format!(
        "{} of {} {}; for intersection {target} the output says {claimed}, but the answer is {}\n{}",
        wrong.len(),
        counted(words.len(), "number"),
        if wrong.len() == 1 { "differs" } else { "differ" },
        cost.map_or("-1".into(), |cost| cost.to_string()),
        plan::table(target, route.as_deref(), MOST_ROWS),
    );
    if let (Some(cost), Some(route), Ok(claimed)) = (cost, route, word.parse()) {
        text.extend(hint(network, &route, cost, claimed).map(|hint| format!("Hint: {hint}\n")));
    }
    text.pop();
    Ok(Some(text))
}

fn hint(network: &Network, route: &[Step], cost: u64, claimed: i128) -> Option<String> {
    let &Step::Move { to: target, road: p, .. } = route.last()? else { return None };
    let excess = claimed.checked_sub(cost.into())?;
    let kept = p.min(network.roads(target).len().max(1) as u32);
    let descent: i128 = network.lower_prices()[kept as usize - 1..p as usize - 1]
        .iter()
        .copied()
        .map(i128::from)
        .sum();
    if excess == descent {
        Some(format!(
            "{claimed} is the answer plus {descent}, the descent from p = {p} to {kept} at intersection {target}. \
             The robot pays that to go on, but not to stop there."
        ))
    } else {
        (excess % (1 << 32) == 0).then(|| {
            format!("{claimed} matches the answer modulo 2^32, so a sum has probably overflowed 32 bits.")
        })
    }
}
