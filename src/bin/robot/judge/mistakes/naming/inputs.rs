//! The inputs of the experiments. Those that are compared differ in one thing only.

use std::iter;

use crate::contest::data::{Draft, Rng};

/// Each change of `p` costs 1.
fn with_unit_prices(n: u32, k: u32, roads: impl IntoIterator<Item = [u32; 3]>) -> Draft {
    Draft::from_lists(n, &vec![[1, 1]; k as usize - 1], &Vec::from_iter(roads))
}

/// The same network, with higher values of `p` that no route needs.
pub fn with_k(draft: &Draft, k: u32) -> Draft {
    let unused = iter::repeat_n([1, 1], k.saturating_sub(draft.k()) as usize);
    Draft { prices: draft.prices.iter().copied().chain(unused).collect(), ..draft.clone() }
}

/// The same roads, with each price and each length changed.
pub fn with_values(draft: &Draft, mut change: impl FnMut(u32) -> u32) -> Draft {
    let mut draft = draft.clone();
    draft.values_mut().for_each(|value| *value = change(*value));
    draft
}

/// Nearly the same network, in which costs are seldom equal. None unless it is small, with small values.
pub fn without_ties(draft: &Draft) -> Option<Draft> {
    let largest = *draft.clone().values_mut().max()?;
    let mut rng = Rng::new(1);
    (largest <= 1000 && draft.roads.len() <= 1000)
        .then(|| with_values(draft, |value| 100_000 * value + rng.between(0, 9999)))
}

/// A row of triangles, with low prices, and a highest cost a little over `millions`.
pub fn long_roads(millions: u32) -> Draft {
    const TRIANGLES: u32 = 50;
    let unit = millions * (1_000_000 / (2 * TRIANGLES));
    // The long side is found first, so a heap in the wrong order gives wrong costs.
    let triangle = |x| [[x, x + 2, 3 * unit], [x, x + 1, unit], [x + 1, x + 2, unit]];
    with_unit_prices(2 * TRIANGLES + 1, 2, (0..TRIANGLES).flat_map(|index| triangle(2 * index + 1)))
}

/// The only route raises `p` to `degree`, and lowers it to 1 again. Each step costs `price`.
pub fn climb(degree: u32, price: u32) -> Draft {
    let loops = iter::repeat_n([1, 1, 1], degree as usize - 1);
    let roads = Vec::from_iter(loops.chain([[1, 2, 1], [2, 3, 1]]));
    Draft::from_lists(3, &vec![[price; 2]; degree as usize - 1], &roads)
}

/// Intersections in a row, each with `degree` roads to the next. The last is the shortest by far.
pub fn row(n: u32, degree: u32, length: u32) -> Draft {
    let length = move |number| if number == degree { length } else { length + 3 * degree };
    let roads = (1..n).flat_map(|x| (1..=degree).map(move |number| [x, x + 1, length(number)]));
    with_unit_prices(n, degree.max(2), roads)
}

/// The warehouse has `degree` roads of one length, each to an intersection with one road. If they are
/// long, all of those wait in the heap at once.
pub fn fan(degree: u32, length: u32) -> Draft {
    let last = degree + 2;
    let roads = (2..last).flat_map(|x| [[1, x, length], [x, last, 1]]);
    Draft::from_lists(last, &vec![[1, 0]; degree as usize - 1], &Vec::from_iter(roads))
}

/// The warehouse's `degree` roads lead to one hub, whose own lead back, or each to an intersection of its
/// own, which has one road. The sizes are the same either way.
pub fn funnel(degree: u32, has_hub: bool) -> Draft {
    let last = degree + 2;
    let pair = |x| if has_hub { [[1, 2, 5], [2, 1, 5]] } else { [[1, x, 5], [x, last, 5]] };
    with_unit_prices(last, degree, (2..last).flat_map(pair))
}

/// A path with short cuts to the start of a long tail. If each short cut is better than the one before,
/// a queue passes each gain down the whole tail.
pub fn short_cuts(count: u32, are_ever_better: bool) -> Draft {
    let (tail, n) = (2 * count + 1, 4 * count);
    let length = |cut: u32| if are_ever_better { 9 * (count - cut) } else { 9 * (cut + 1) };
    let steps = (1..n).filter(|&x| x + 1 != tail).map(|x| [x, x + 1, 1]);
    with_unit_prices(n, 2, steps.chain((0..count).map(|cut| [2 * cut + 1, tail, length(cut)])))
}
