//! How boldly the next round is played. This affects the speed and never the answer.

use std::ops::RangeInclusive;

/// With a frontier this thin there is little else to do: all of it is tried, and sweeps run on.
pub(super) const THIN: usize = 32;
const QUOTA: RangeInclusive<u64> = 1 << 12..=1 << 17;

#[derive(Clone, Copy)]
pub(super) struct Pace {
    /// The effort after which a round ends.
    pub quota: u64,
    pub thin: bool,
}

impl Pace {
    pub const START: Self = Self { quota: *QUOTA.start(), thin: false };

    /// The pace of a shard that holds `part` of the `waiting` offers. Given equal quotas, the one with
    /// more would fall behind in cost, and the other would run ahead on labels about to be undercut.
    pub fn share(self, part: usize, waiting: usize) -> Self {
        Self { quota: (self.quota * part as u64).div_ceil(waiting as u64), ..self }
    }

    /// The pace after a round that left `waiting` offers, `mail` of them in the mail.
    pub fn next(self, mail: usize, waiting: usize) -> Self {
        // Long rounds spare the cores meetings, but mail that waits is tried out of order.
        let quota = if 4 * mail > waiting { self.quota - self.quota / 4 } else { self.quota + self.quota / 4 };
        Self {
            quota: quota.clamp(*QUOTA.start(), *QUOTA.end()),
            thin: waiting <= THIN,
        }
    }
}
