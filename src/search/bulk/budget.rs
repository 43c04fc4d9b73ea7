//! The effort that the bulk search may spend. Effort is counted in looks at one offer.

/// With more effort for each state, the ordered search is faster. Suitable networks need about 20.
const EFFORT_PER_FIRST_LABEL: u64 = 38;
/// The effort allowed to get going, and the most that can be saved up. Both grow with the frontier.
const EFFORT_TO_START: u64 = 1 << 14;
const MAX_SAVINGS: u64 = 100_000;
const EFFORT_PER_OFFER: u64 = 16;

/// What a worker did in a round.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub effort: u64,
    /// States that got their first label.
    pub first_labels: u64,
}

pub(super) fn at_start(waiting: usize) -> u64 {
    EFFORT_TO_START + EFFORT_PER_OFFER * waiting as u64
}

/// What is left of `budget` after a round that ended with `waiting` offers.
pub(super) fn after_round(budget: u64, [one, other]: [Tally; 2], waiting: usize) -> u64 {
    let earned = EFFORT_PER_FIRST_LABEL * (one.first_labels + other.first_labels);
    let left = (budget + earned).saturating_sub(one.effort + other.effort);
    left.min(MAX_SAVINGS + EFFORT_PER_OFFER * waiting as u64)
}

#[test]
fn one_workers_progress_does_not_cancel_the_others_debt() {
    let wasteful = Tally { effort: 1_000_000, first_labels: 0 };
    let thrifty = Tally { effort: 50, first_labels: 10 };
    for tallies in [[wasteful, thrifty], [thrifty, wasteful]] {
        assert_eq!(after_round(at_start(100), tallies, 100), 0);
    }
}
