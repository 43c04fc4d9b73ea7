//! How boldly the next round is played. This affects the speed and never the answer.

use std::ops::RangeInclusive;

const QUOTA: RangeInclusive<u64> = 1 << 12..=1 << 17;
const REACH: RangeInclusive<usize> = 32..=4096;

#[derive(Clone, Copy)]
pub(super) struct Pace {
    /// The effort after which a round ends.
    pub quota: u64,
    /// A frontier of at most `reach` offers is *thin*. There is little else to do then, so all of it
    /// is tried, and its sweeps may run on for `reach` steps more.
    pub reach: usize,
    pub thin: bool,
}

impl Pace {
    pub const START: Self = Self { quota: *QUOTA.start(), reach: *REACH.start(), thin: false };

    /// The pace of a shard that holds `part` of the `waiting` offers. Given equal quotas, the one with
    /// more would fall behind in cost, and the other would run ahead on labels about to be undercut.
    pub fn share(self, part: usize, waiting: usize) -> Self {
        Self { quota: (self.quota * part as u64).div_ceil(waiting as u64), ..self }
    }

    /// The pace after a round that left `waiting` offers, `mail` of them in the mail. `swept_out` says
    /// that a sweep ran to the end of its reach, as it does at a hub.
    pub fn next(self, mail: usize, waiting: usize, swept_out: bool) -> Self {
        // Long rounds spare the cores meetings, but mail that waits is tried out of order.
        let quota = if 4 * mail > waiting {
            self.quota - self.quota / 4
        } else {
            self.quota + self.quota / 4
        };
        let reach = match (self.thin, swept_out) {
            (true, true) => 2 * self.reach,
            (true, false) => self.reach / 2,
            (false, _) => self.reach,
        };
        let reach = reach.clamp(*REACH.start(), *REACH.end());
        Self {
            quota: quota.clamp(*QUOTA.start(), *QUOTA.end()),
            reach,
            thin: waiting <= if swept_out { 2 * reach } else { reach },
        }
    }
}
