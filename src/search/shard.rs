//! One shard's work. It makes passes over its pile of arrivals: *pick* the cheap ones a batch at a
//! time, try them, and *mail* what follows from them to the shard that owns it.

use std::array::from_fn;
use std::ops::Range;

use super::batch::{BATCH, Batch, MOST_PER_ARRIVAL};
use super::graph::{Arrival, Label};
use super::labels::Part;
use crate::error::OutOfMemory;
use crate::machine::Pages;

/// Effort is counted in looks at one arrival. These are the efforts of starting a pass, and of
/// making an arrival and trying it later.
const PASS_EFFORT: u64 = 192;
const ARRIVAL_EFFORT: u64 = 16;
/// A round ends after this effort, so that the shards keep in step and the mail stays in the cache.
const ROUND_EFFORT: u64 = 1 << 16;
/// A round also ends with a pass that leaves this much mail, which the other shard may be short of.
const URGENT_MAIL: usize = 96;
/// With a pile this thin there is little else to do: all of it is tried, and sweeps run on.
const THIN: usize = 32;
/// How far they may run doubles, between these bounds, each time that it was not enough.
const LONG_SWEEP: Range<usize> = 64..4096;
/// Arrivals that are tested in one go, one for each bit of a mask.
const CHUNK: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub effort: u64,
    /// States that got their first label.
    pub new: u64,
}

pub(super) struct Shard<'a> {
    part: Part<'a>,
    batch: Box<Batch>,
    pile: Pages<Arrival>,
    /// The current pass has yet to look at `pile[..unseen]`, and picks costs up to `limit`.
    unseen: usize,
    limit: Label,
    long_sweep: usize,
    pub inbox: Pages<Arrival>,
    pub outbox: Pages<Arrival>,
    /// How the last round went.
    pub outcome: Result<Tally, OutOfMemory>,
}

impl<'a> Shard<'a> {
    pub fn new(part: Part<'a>) -> Self {
        let (pile, inbox, outbox) = Default::default();
        let (batch, long_sweep, outcome) = (Batch::new(), LONG_SWEEP.start, Ok(Tally::default()));
        Self { part, batch, pile, unseen: 0, limit: 0, long_sweep, inbox, outbox, outcome }
    }

    /// Takes its own arrivals out of `frontier`.
    pub fn adopt(&mut self, frontier: &[Arrival]) -> Result<(), OutOfMemory> {
        let owns = self.part.ownership();
        let mut own = frontier.iter().filter(|arrival| owns(arrival));
        own.try_for_each(|&arrival| self.pile.extend(&[arrival]))
    }

    pub fn waiting(&self) -> usize {
        self.pile.len() + self.inbox.len()
    }

    pub fn frontier(&self) -> impl Iterator<Item = &Arrival> {
        self.pile.iter().chain(self.inbox.iter())
    }

    pub fn round(&mut self) {
        self.outcome = self.try_round();
    }

    fn try_round(&mut self) -> Result<Tally, OutOfMemory> {
        self.pile.extend(&self.inbox)?;
        self.inbox.set_len(0);
        let mut tally = Tally::default();
        while tally.effort < ROUND_EFFORT && !self.pile.is_empty() {
            if self.unseen == 0 {
                if self.outbox.len() >= URGENT_MAIL || (tally.effort > 0 && self.pile.len() <= THIN) {
                    break;
                }
                self.unseen = self.pile.len();
                self.limit = if self.unseen <= THIN { Label::MAX } else { cheap_limit(&self.pile) };
                tally.effort += PASS_EFFORT + self.unseen as u64;
            }
            let picked = self.pick();
            let old = self.pile.len();
            let mut long_steps = if self.limit == Label::MAX { self.long_sweep } else { 0 };
            let room = &mut self.pile.with_room(picked * MOST_PER_ARRIVAL + long_steps)?[old..];
            let (made, new) = self.part.try_batch(&mut self.batch, picked, &mut long_steps, room);
            self.pile.set_len(old + made);
            if self.limit == Label::MAX && long_steps == 0 {
                self.long_sweep = LONG_SWEEP.end.min(2 * self.long_sweep);
            }
            self.mail(old)?;
            tally.effort += ARRIVAL_EFFORT * made as u64;
            tally.new += new;
        }
        Ok(tally)
    }

    /// Moves the next cheap arrivals of the pass to the batch, and returns how many.
    fn pick(&mut self) -> usize {
        let (mut picked, limit) = (0, self.limit);
        while self.unseen > 0 && picked + CHUNK <= BATCH {
            let chunk = self.unseen.saturating_sub(CHUNK)..self.unseen;
            self.unseen = chunk.start;
            let is_cheap = |arrival: &Arrival| arrival.cost <= limit;
            picked += extract(&mut self.pile, chunk, is_cheap, &mut self.batch.picked[picked..]);
        }
        picked
    }

    /// Moves the other shard's arrivals from `pile[from..]` to the outbox.
    fn mail(&mut self, from: usize) -> Result<(), OutOfMemory> {
        let (mut unsorted, owns) = (self.pile.len(), self.part.ownership());
        while unsorted > from && !self.part.is_whole() {
            let chunk = from.max(unsorted.saturating_sub(CHUNK))..unsorted;
            unsorted = chunk.start;
            let sent = self.outbox.len();
            self.outbox.reserve(CHUNK, 0)?;
            let room = &mut self.outbox.with_room(CHUNK)?[sent..];
            let count = extract(&mut self.pile, chunk, |arrival| !owns(arrival), room);
            self.outbox.set_len(sent + count);
        }
        Ok(())
    }
}

/// The cost up to which arrivals count as cheap: about three in ten are. More would lower more labels
/// twice, and fewer would look through the pile more often.
///
/// It is a rough median of nine draws, each the lesser of two costs. Being the cost of some arrival,
/// it lets every pass advance.
fn cheap_limit(pile: &[Arrival]) -> Label {
    // Multiples of the golden ratio spread evenly, and fall in with no period of the pile.
    let mut phase = 0u32;
    let mut cost = || {
        phase = phase.wrapping_add(0x9e37_79b9);
        pile[((u64::from(phase) * pile.len() as u64) >> 32) as usize].cost
    };
    let median = |[a, b, c]: [Label; 3]| a.min(b).max(a.max(b).min(c));
    median(from_fn(|_| median(from_fn(|_| cost().min(cost())))))
}

/// Moves the wanted arrivals of `pile[chunk]` to `out`, and returns how many there were. Their holes
/// are filled from the end of the pile, so whatever lies before `chunk` stays in place.
#[inline(never)]
fn extract(pile: &mut Pages<Arrival>, chunk: Range<usize>, wanted: impl Fn(&Arrival) -> bool, out: &mut [Arrival]) -> usize {
    let mut rest = &mut pile[chunk.start..];
    let last = chunk.len() - 1;
    let mut mask = rest[..=last].iter().fold(0u64, |mask, arrival| mask + mask + u64::from(wanted(arrival)));
    let count = mask.count_ones() as usize;
    for slot in &mut out[..count] {
        let hole = last - mask.trailing_zeros() as usize;
        *slot = rest[hole];
        rest[hole] = rest[rest.len() - 1];
        rest.split_off_last_mut();
        mask &= mask - 1;
    }
    pile.set_len(pile.len() - count);
    count
}
