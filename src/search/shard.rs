//! One shard's round: *pick* the cheap arrivals out of its pile a batch at a time, try them, and
//! *mail* what follows from them to the shard that owns it.

use super::batch::{BATCH, Batch, MOST_PER_ARRIVAL};
use super::graph::{Arrival, Label};
use super::labels::Part;
use crate::error::OutOfMemory;
use crate::machine::Pages;

/// A round tries about `SHARE` in `SAMPLE` of the pile. More would lower more labels twice, and
/// fewer would look through the pile more often.
const SHARE: usize = 8;
const SAMPLE: usize = 32;
/// With a pile this thin there is little else to do: all of it is tried, and sweeps run on for up
/// to `LONG_SWEEP` steps.
const THIN: usize = 32;
const LONG_SWEEP: usize = 8192;
/// Arrivals that are tested in one go, one for each bit of a mask.
const CHUNK: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    /// Arrivals looked at, and arrivals that followed from those tried.
    pub seen: u64,
    pub made: u64,
    /// States that got their first label.
    pub new: u64,
}

pub(super) struct Shard<'a> {
    part: Part<'a>,
    batch: Box<Batch>,
    pile: Pages<Arrival>,
    pub inbox: Pages<Arrival>,
    pub outbox: Pages<Arrival>,
    /// How the last round went.
    pub outcome: Result<Tally, OutOfMemory>,
}

impl<'a> Shard<'a> {
    pub fn new(part: Part<'a>) -> Self {
        let (pile, inbox, outbox) = Default::default();
        Self { part, batch: Batch::new(), pile, inbox, outbox, outcome: Ok(Tally::default()) }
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
        self.outcome = if self.waiting() == 0 { Ok(Tally::default()) } else { self.try_round() };
    }

    fn try_round(&mut self) -> Result<Tally, OutOfMemory> {
        self.pile.extend(&self.inbox)?;
        self.inbox.set_len(0);
        let mut unseen = self.pile.len();
        let mut tally = Tally { seen: unseen as u64, ..Tally::default() };
        let (limit, mut long_steps) =
            if unseen <= THIN { (Label::MAX, LONG_SWEEP) } else { (cheap_limit(&self.pile), 0) };
        while unseen > 0 {
            let mut len = self.pile.len();
            let pile = self.pile.with_room(BATCH * MOST_PER_ARRIVAL + long_steps)?;
            let mut picked = 0;
            while unseen > 0 && picked + CHUNK <= BATCH {
                let chunk = unseen.saturating_sub(CHUNK)..unseen;
                unseen = chunk.start;
                let is_cheap = |arrival: &Arrival| arrival.cost <= limit;
                let count = extract(&mut pile[..len], chunk, is_cheap, &mut self.batch.picked[picked..]);
                (picked, len) = (picked + count, len - count);
            }

            let (made, new) = self.part.try_batch(&mut self.batch, picked, &mut long_steps, &mut pile[len..]);
            tally.made += made as u64;
            tally.new += new;

            let (mut unsorted, mut end) = (len + made, len + made);
            let owns = self.part.ownership();
            while unsorted > len && !self.part.is_whole() {
                let chunk = len.max(unsorted.saturating_sub(CHUNK))..unsorted;
                unsorted = chunk.start;
                let sent = self.outbox.len();
                let room = &mut self.outbox.with_room(CHUNK)?[sent..];
                let count = extract(&mut pile[..end], chunk, |arrival| !owns(arrival), room);
                self.outbox.set_len(sent + count);
                end -= count;
            }
            self.pile.set_len(end);
        }
        Ok(tally)
    }
}

/// The cost up to which arrivals count as cheap. It is one of theirs, so a round always advances.
fn cheap_limit(pile: &[Arrival]) -> Label {
    let place = |i: usize| (i as u64 * pile.len() as u64 / SAMPLE as u64) as usize;
    let mut sample: [Label; SAMPLE] = std::array::from_fn(|i| pile[place(i)].cost);
    *sample.select_nth_unstable(SHARE).1
}

/// Moves the wanted arrivals of `pile[chunk]` to `out`, and returns how many there were. As many are
/// taken off the end of the pile to fill the holes, so whatever lies before `chunk` stays in place.
#[inline(never)]
fn extract(
    mut pile: &mut [Arrival],
    chunk: std::ops::Range<usize>,
    wanted: impl Fn(&Arrival) -> bool,
    out: &mut [Arrival],
) -> usize {
    let last = chunk.end - 1;
    let mut mask = pile[chunk].iter().fold(0u64, |mask, arrival| mask + mask + u64::from(wanted(arrival)));
    let count = mask.count_ones() as usize;
    for slot in &mut out[..count] {
        let filler = pile[pile.len() - 1];
        *slot = std::mem::replace(&mut pile[last - mask.trailing_zeros() as usize], filler);
        pile.split_off_last_mut();
        mask &= mask - 1;
    }
    count
}
