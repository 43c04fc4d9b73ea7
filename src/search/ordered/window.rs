//! How far above the cheapest offer a round reaches. This affects the speed and never the answer.
//!
//! A wider window means fewer rounds and more repeated scans. The two cost the least together when
//! they cost about the same, so the width is steered towards a few repeats in each round.

use super::round::Tally;
use crate::search::shard::Label;

const FIRST_WIDTH: Label = 1 << 20;
/// Wide enough for a whole round of the most expensive steps.
const MAX_WIDTH: Label = 1 << 44;
/// Starting a round costs about as much as this many scans.
const REPEATS_PER_ROUND: u64 = 16;

pub(super) struct Window {
    width: Label,
    /// Once these are spent the window stays shut, and each state is scanned at most once more.
    repeats_left: u64,
}

impl Window {
    pub fn new(allowed_repeats: u64) -> Self {
        Self { width: FIRST_WIDTH, repeats_left: allowed_repeats }
    }

    pub fn width(&self) -> Label {
        if self.repeats_left == 0 { 0 } else { self.width }
    }

    /// Learns from a round that `used` this width. The further its repeats were from
    /// the target, the more the width changes: down to a tenth, or up by a quarter.
    pub fn adjust(&mut self, used: Label, tally: &Tally) {
        self.repeats_left = self.repeats_left.saturating_sub(tally.repeats);
        let target = REPEATS_PER_ROUND + tally.scans / 32;
        if tally.repeats > target {
            self.width = (used * 2 * target / (target + tally.repeats)).max(used / 10);
        } else if !tally.was_cut_short {
            let growth = self.width * (target - tally.repeats) / (4 * target);
            self.width = MAX_WIDTH.min(self.width + growth + 1);
        }
    }
}
