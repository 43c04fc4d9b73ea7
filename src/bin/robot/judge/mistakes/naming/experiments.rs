//! The mistakes that no model can reproduce, since each program shows them in its own way.
//!
//! An experiment shows that the program has the mistake, with inputs that differ in one thing. It also
//! ties the mistake to the failure: the failed input has that thing, or is solved once that is changed.
//! Its cheapest conditions come first.

use super::family::Family;
use super::inputs::{climb, fan, funnel, long_roads, row, short_cuts, with_k, with_values};
use super::lab::{Lab, Observation};
use crate::base::Result;
use crate::contest::data::{Draft, DraftRoad};
use crate::contest::limits::{MAX_K, MAX_SIZE};
use crate::judge::Verdict;
use crate::judge::mistakes::Mistake::{self, *};
use crate::judge::mistakes::{Model, evidence, probes};

type Experiment = fn(&mut Lab) -> Result<Option<Mistake>>;

pub const ALL: &[Experiment] = &[
    extra_output,
    output_not_flushed,
    test_number_not_read,
    dead_warehouse,
    dead_ends,
    k_one_by_lines,
    sized_for_k,
    large_costs,
    table,
    every_parameter,
    descent_by_loop,
    spfa,
    parameter_16,
    sized_for_max_k,
    small_heap,
];

/// Fewer steps than this explain no time-out, even in Python.
const MANY_STEPS: u64 = 5_000_000;
/// A quadratic method takes over 10^8 steps on a network of this size.
const HARD_SIZE: u32 = 25_000;

fn extra_output(lab: &mut Lab) -> Result<Option<Mistake>> {
    let has_extra = |run: &Observation| {
        run.has_finished() && evidence::has_extra_text(&run.output, &run.answer)
    };
    let is_flood = lab.failure.verdict == Verdict::OutputLimit;
    let is_shown = (is_flood || has_extra(&lab.failure))
        && lab.on_every_probe(|lab, probe| Ok(has_extra(&*lab.run(probe)?)))?;
    Ok(is_shown.then_some(ExtraOutput))
}

/// Short outputs are lost whole. Of a long one, the blocks that filled the buffer are left.
fn output_not_flushed(lab: &mut Lab) -> Result<Option<Mistake>> {
    let is_cut_short = |run: &Observation| {
        let line = Vec::from_iter(run.answer.iter().map(i128::to_string)).join(" ");
        run.has_finished() && !run.is_right() && line.as_bytes().starts_with(&run.output)
    };
    let is_empty = |run: &Observation| run.has_finished() && run.output.is_empty();
    if !is_cut_short(&lab.failure)
        || !lab.on_every_probe(|lab, probe| Ok(is_empty(&*lab.run(probe)?)))?
    {
        return Ok(None);
    }
    for n in [1000, MAX_SIZE] {
        let long = lab.run(&row(n, 1, 1_000_000_000 / n))?;
        if !is_empty(&long) {
            return Ok(is_cut_short(&long).then_some(OutputNotFlushed));
        }
    }
    Ok(None)
}

fn test_number_not_read(lab: &mut Lab) -> Result<Option<Mistake>> {
    let from_line_2 = |text: &str| text.split_inclusive('\n').skip(1).collect();
    let is_cured = |lab: &mut Lab, draft: &Draft| {
        let run = lab.run(draft)?;
        let knows_n = run.numbers().is_some_and(|numbers| numbers.len() == run.answer.len());
        Ok(!knows_n && lab.run_edited(draft, from_line_2)?.is_right())
    };
    let input = lab.input.clone();
    let is_shown = lab.on_every_probe(is_cured)? && lab.run_edited(&input, from_line_2)?.is_right();
    Ok(is_shown.then_some(TestNumberNotRead))
}

/// It breaks when the warehouse loses its roads, and is right once that has a loop in their place.
fn dead_warehouse(lab: &mut Lab) -> Result<Option<Mistake>> {
    let with_roads = |draft: &Draft, own: &[DraftRoad]| {
        let others = draft.roads.iter().filter(|road| road.from != 1);
        Draft { roads: own.iter().chain(others).copied().collect(), ..draft.clone() }
    };
    let with_loop = |draft: &Draft| with_roads(draft, &[DraftRoad { from: 1, to: 1, length: 1 }]);
    let is_shown = lab.network.roads(1).len() == 0
        && lab.passes(&with_loop(&lab.input))?
        && lab.passes_all(probes::all().iter().map(with_loop))?
        && !lab.on_every_probe(|lab, probe| Ok(!lab.breaks_on(&with_roads(probe, &[]))?))?;
    Ok(is_shown.then_some(DeadWarehouse))
}

/// It is right once every dead end has a loop.
fn dead_ends(lab: &mut Lab) -> Result<Option<Mistake>> {
    let with_loops = |draft: &Draft| Family::NoDeadEnds.nearest(draft);
    let is_shown = lab.failure.verdict != Verdict::TimeLimit
        && !lab.passes_the_probes()?
        && lab.on_every_probe(|lab, probe| lab.passes(&with_loops(probe)))?
        && lab.passes(&with_loops(&lab.input))?;
    Ok(is_shown.then_some(DeadEnds))
}

/// It wants something on the two empty lines, or else does not skip them.
fn k_one_by_lines(lab: &mut Lab) -> Result<Option<Mistake>> {
    let (input, other) = (lab.input.clone(), Draft { prices: Vec::new(), ..row(9, 1, 7) });
    if input.k() > 1 || !lab.passes_the_probes()? || !lab.breaks_on(&other)? {
        return Ok(None);
    }
    let filled = |text: &str| text.replacen("\n\n\n", "\n0\n0\n", 1);
    let removed = |text: &str| text.replacen("\n\n\n", "\n", 1);
    for edit in [filled, removed] {
        if lab.run_edited(&other, edit)?.is_right() && lab.run_edited(&input, edit)?.is_right() {
            return Ok(Some(KOneByLines));
        }
    }
    Ok(None)
}

/// A `k` that is well above both `n` and every degree is still too low, but one above `m` is not.
fn sized_for_k(lab: &mut Lab) -> Result<Option<Mistake>> {
    let states = |draft: &Draft| draft.n + draft.roads.len() as u32;
    let roomy = |draft: &Draft| with_k(draft, (2 * states(draft)).min(MAX_K));
    let (input, dense) = (lab.input.clone(), row(30, 30, 1));
    let is_shown = states(&input) > input.k()
        && states(&input) <= MAX_K
        && lab.passes(&roomy(&dense))?
        && lab.breaks_on(&with_k(&dense, 100))?
        && lab.breaks_on(&with_k(&dense, 400))?
        && lab.on_every_probe(|lab, probe| lab.passes(&roomy(probe)))?
        && lab.passes(&roomy(&input))?;
    Ok(is_shown.then_some(SizedForK))
}

/// The failed input is solved once its values are divided. Then small inputs show what is too small.
fn large_costs(lab: &mut Lab) -> Result<Option<Mistake>> {
    let prices: u64 = lab.input.prices.iter().flatten().copied().map(u64::from).sum();
    let longest = lab.input.roads.iter().map(|road| road.length).max().unwrap_or(0);
    let highest = lab.failure.answer.iter().copied().max().unwrap_or(0) as u64;
    let divisor = (highest + prices + u64::from(longest)).div_ceil(50_000_000) as u32;
    if divisor <= 1 || !lab.passes_the_probes()? {
        return Ok(None);
    }
    let Some(mistake) = bound_on_costs(lab, highest.into())? else { return Ok(None) };
    Ok(lab.passes(&with_values(&lab.input, |value| value.div_ceil(divisor)))?.then_some(mistake))
}

/// `highest` is the highest answer of the failed input.
fn bound_on_costs(lab: &mut Lab, highest: i128) -> Result<Option<Mistake>> {
    let cut = |run: &Observation| evidence::highest_before_cut(&run.numbers()?, &run.answer);
    let long = lab.run(&long_roads(9000))?;
    let (is_shown, mistake) = match cut(&long) {
        Some(kept) if kept < 1 << 32 => (highest > kept, Infinity1e9),
        Some(kept) => (highest > kept, Infinity5e14),
        None if !long.is_right() => {
            (lab.passes(&long_roads(1900))? && lab.breaks_on(&long_roads(4500))?, Costs32)
        }
        // Five steps of the first price pass 2^32, and of the second stay below 2^31.
        None if lab.breaks_on(&climb(6, 880_000_000))? => {
            (lab.passes(&climb(6, 420_000_000))?, PriceSums32)
        }
        // No small input reaches such an infinity, so the failure itself must show it.
        None => {
            let reached = long.answer.iter().copied().max().unwrap_or(0);
            let is_above =
                |kept| lab.failure.answer.iter().all(|&cost| cost <= kept || cost > reached);
            (cut(&lab.failure).is_some_and(is_above), Infinity5e14)
        }
    };
    Ok(is_shown.then_some(mistake))
}

/// Whether the failure may come from `steps` steps, or from the memory for them.
fn may_be_slow(lab: &mut Lab, steps: u64) -> Result<bool> {
    Ok(!lab.failure.has_finished() && steps >= MANY_STEPS && lab.passes_the_probes()?)
}

/// It copes with a large `n` and with a large `k`, but not with both.
fn table(lab: &mut Lab) -> Result<Option<Mistake>> {
    let square = |n, k| with_k(&row(n, 1, 1), k);
    let controls = [square(2 * HARD_SIZE, 2), square(2, 2 * HARD_SIZE)];
    let is_shown = may_be_slow(lab, u64::from(lab.input.n) * u64::from(lab.input.k()))?
        && lab.stuck_on(&square(HARD_SIZE, HARD_SIZE), &controls)?.is_some();
    Ok(is_shown.then_some(Table))
}

/// Many arrivals at a hub stop it, but as many at intersections with one road do not.
fn every_parameter(lab: &mut Lab) -> Result<Option<Mistake>> {
    let degree = |x| lab.network.roads(x).len() as u64;
    let steps = lab.input.roads.iter().map(|road| degree(road.to)).sum();
    let is_shown = may_be_slow(lab, steps)?
        && lab.stuck_on(&funnel(HARD_SIZE, true), &[funnel(HARD_SIZE, false)])?.is_some();
    Ok(is_shown.then_some(EveryParameter))
}

/// The reverse. A crash does not count, since a program may have a node for each of these arrivals.
fn descent_by_loop(lab: &mut Lab) -> Result<Option<Mistake>> {
    let roads = |x| lab.network.roads(x);
    let descents =
        |x| roads(x).zip(1_u64..).map(|(road, p)| p.saturating_sub(roads(road.to).len() as u64));
    let steps = (1..=lab.input.n).flat_map(descents).sum();
    // Such a loop is so quick that it takes a larger network to show.
    let degree = 4 * HARD_SIZE;
    let is_shown = may_be_slow(lab, steps)?
        && lab.stuck_on(&funnel(degree, false), &[funnel(degree, true)])?
            == Some(Verdict::TimeLimit);
    Ok(is_shown.then_some(DescentByLoop))
}

/// The random control sets a queue apart from a stack and from a max-heap, which are slow on it.
fn spfa(lab: &mut Lab) -> Result<Option<Mistake>> {
    let count = HARD_SIZE / 2;
    let controls = [short_cuts(count, false), probes::random(5000, 9, 1000, 1)];
    let is_shown = may_be_slow(lab, u64::from(lab.network.road_count()).pow(2))?
        && lab.stuck_on(&short_cuts(count, true), &controls)?.is_some()
        && lab.passes(&with_values(&lab.input, |_| 1))?;
    Ok(is_shown.then_some(Spfa))
}

/// It is right up to a degree of 2^15 or 2^16, and with more roads than that, but not just above.
fn parameter_16(lab: &mut Lab) -> Result<Option<Mistake>> {
    for bound in [1 << 15, 1 << 16] {
        if lab.input.highest_degree() >= bound
            && lab.passes_the_probes()?
            && lab.breaks_on(&climb(bound + 2, 1))?
            && lab.passes(&climb(bound - 2, 1))?
            && lab.passes(&row(300, 300, 1))?
        {
            return Ok(Some(Parameter16));
        }
    }
    Ok(None)
}

/// It is right just below the limit of `k`, and breaks just above, with low degrees and a small heap.
fn sized_for_max_k(lab: &mut Lab) -> Result<Option<Mistake>> {
    let with_roads = |count: u32| row(count / 500 + 1, 500, 1);
    let is_shown = lab.network.road_count() > MAX_K
        && lab.passes_the_probes()?
        && lab.breaks_on(&with_roads(MAX_K + 2000))?
        && lab.passes(&with_roads(MAX_K - 2000))?;
    Ok(is_shown.then_some(SizedForMaxK))
}

/// A heap as full as the failed input makes it breaks the program, and the same roads alone do not.
fn small_heap(lab: &mut Lab) -> Result<Option<Mistake>> {
    if !lab.failure.is_broken() || !lab.passes_the_probes()? {
        return Ok(None);
    }
    let entries = (Model::RIGHT.fullest_heap(lab.network) as u32).min(MAX_SIZE / 2);
    let is_shown = entries >= 1000
        && lab.breaks_on(&fan(entries, entries))?
        && lab.passes(&fan(entries, 1))?
        && lab.passes(&fan(100, entries))?;
    Ok(is_shown.then_some(SmallHeap))
}
