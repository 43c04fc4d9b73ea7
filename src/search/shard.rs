//! One shard's work. It makes passes over its pile of offers: *pick* the cheap ones a batch at a
//! time, try them, and *mail* each road that ends in the other shard.

use std::array::from_fn;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::batch::{BATCH, Batch, Made, ROADS_PER_OFFER};
use super::graph::{Arrival, Graph, Label, Offer};
use super::labels::{Labels, Part};
use super::pace::Pace;
use crate::error::OutOfMemory;
use crate::machine::{Pages, prefetch};

/// Effort is counted in looks at one offer. These are the efforts of starting a pass, and of taking
/// a road with all that goes with it.
pub(super) const PASS_EFFORT: u64 = 192;
const ROAD_EFFORT: u64 = 16;
/// Items that are tested in one go, one for each bit of a mask.
const CHUNK: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub effort: u64,
    /// States that got their first label.
    pub new: u64,
    /// Sweeps used up the reach of the pace.
    pub swept_out: bool,
}

pub(super) struct Shard<'a> {
    part: Part<'a>,
    batch: Box<Batch>,
    /// The roads just taken.
    fresh: Pages<Arrival>,
    pub pile: Pages<Offer>,
    /// The current pass has yet to look at `pile[..unseen]`, and picks costs up to `limit`.
    unseen: usize,
    limit: Label,
    pub inbox: Pages<Arrival>,
    pub outbox: Pages<Arrival>,
    /// How to play the next round, and how the last one went.
    pub pace: Pace,
    pub outcome: Result<Tally, OutOfMemory>,
}

impl<'a> Shard<'a> {
    /// The shards of both parts, each with its own offers from `frontier`.
    pub fn pair(
        graph: &'a Graph,
        labels: &'a mut Labels,
        frontier: &[Offer],
    ) -> Result<[Box<Self>; 2], OutOfMemory> {
        let [low_lists, high_lists] = from_fn(|_| from_fn(|_| labels.short_list()));
        let low_pile = labels.long_list(if labels.stripes.has_two_parts() { 2 } else { 1 });
        let high_pile = labels.long_list(1);
        let [low, high] = labels.parts(graph);
        Ok([
            Self::new(low, low_pile, low_lists, frontier)?,
            Self::new(high, high_pile, high_lists, frontier)?,
        ])
    }

    fn new(
        part: Part<'a>,
        mut pile: Pages<Offer>,
        [fresh, inbox, outbox]: [Pages<Arrival>; 3],
        frontier: &[Offer],
    ) -> Result<Box<Self>, OutOfMemory> {
        for offer in frontier {
            if (offer.state.wrapping_sub(part.base) as usize) < part.states.len() {
                pile.extend(&[*offer])?;
            }
        }
        let (batch, outcome) = (Box::new(Batch::zeroed()), Ok(Tally::default()));
        Ok(Box::new(Self {
            part,
            batch,
            fresh,
            pile,
            unseen: 0,
            limit: 0,
            inbox,
            outbox,
            pace: Pace::START,
            outcome,
        }))
    }

    pub fn waiting(&self) -> usize {
        self.pile.len() + self.inbox.len()
    }

    pub fn round(&mut self) {
        self.outcome = self.try_round();
    }

    pub fn open_mail(&mut self) -> Result<(), OutOfMemory> {
        arrive(&mut self.part, &mut self.inbox, &mut self.pile)
    }

    fn try_round(&mut self) -> Result<Tally, OutOfMemory> {
        self.open_mail()?;
        let Pace { quota, reach, thin } = self.pace;
        let mut long_steps = if thin { reach } else { 0 };
        let mut tally = Tally::default();
        // A thin frontier gets one pass, as does a pile that is running dry.
        let goes_on = |shard: &Self| shard.unseen > 0 || (!thin && shard.pile.len() > reach);
        while !self.pile.is_empty()
            && (tally.effort == 0 || (thin || tally.effort < quota) && goes_on(self))
        {
            if self.unseen == 0 || (thin && tally.effort == 0) {
                self.unseen = self.pile.len();
                self.limit = if thin { Label::MAX } else { cheap_limit(&self.pile) };
                tally.effort += PASS_EFFORT;
            }
            let unseen = self.unseen;
            let picked = self.pick();
            tally.new += self.try_picked(picked, &mut long_steps)?;
            tally.effort += (unseen - self.unseen) as u64 + ROAD_EFFORT * self.fresh.len() as u64;
            self.mail()?;
            arrive(&mut self.part, &mut self.fresh, &mut self.pile)?;
        }
        Ok(Tally { swept_out: thin && long_steps == 0, ..tally })
    }

    /// Moves the next cheap offers of the pass to the batch, and returns how many.
    fn pick(&mut self) -> usize {
        let (mut picked, limit, states, base) = (0, self.limit, &*self.part.states, self.part.base);
        while self.unseen > 0 && picked + CHUNK <= BATCH {
            let chunk = self.unseen.saturating_sub(CHUNK)..self.unseen;
            self.unseen = chunk.start;
            let fetch = |offer: &Offer| prefetch(states, (offer.state - base) as usize);
            let out = &mut self.batch.picked[picked..];
            picked += extract(&mut self.pile, chunk, |offer| offer.cost <= limit, fetch, out);
        }
        picked
    }

    /// Tries the batch, and returns how many states got their first label.
    fn try_picked(&mut self, picked: usize, long_steps: &mut usize) -> Result<u64, OutOfMemory> {
        let piled = self.pile.len();
        let arrivals = self.fresh.with_room(picked * ROADS_PER_OFFER + *long_steps)?;
        let offers = &mut self.pile.with_room(2 * picked)?[piled..];
        let mut made = Made { arrivals, arrival_count: 0, offers, offer_count: 0, new: 0 };
        self.part.try_batch(&mut self.batch, picked as u8, long_steps, &mut made);
        let Made { arrival_count, offer_count, new, .. } = made;
        self.fresh.set_len(arrival_count);
        self.pile.set_len(piled + offer_count);
        Ok(new)
    }

    /// Moves the fresh arrivals that belong to the other shard to the outbox.
    fn mail(&mut self) -> Result<(), OutOfMemory> {
        let (start, own) = (self.part.start, self.part.junctions.len() as u32);
        let is_foreign = |arrival: &Arrival| arrival.at.wrapping_sub(start) >= own;
        let is_alone = own as usize + 1 == self.part.graph.first.len();
        let mut unsorted = if is_alone { 0 } else { self.fresh.len() };
        self.outbox.reserve(unsorted, 0)?;
        while unsorted > 0 {
            let chunk = unsorted.saturating_sub(CHUNK)..unsorted;
            unsorted = chunk.start;
            let sent = self.outbox.len();
            let room = &mut self.outbox.with_room(0)?[sent..];
            let count = extract(&mut self.fresh, chunk, is_foreign, |_| (), room);
            self.outbox.set_len(sent + count);
        }
        Ok(())
    }
}

/// Empties `arrivals`, and piles up the offers that follow from them.
fn arrive(
    part: &mut Part,
    arrivals: &mut Pages<Arrival>,
    pile: &mut Pages<Offer>,
) -> Result<(), OutOfMemory> {
    let piled = pile.len();
    let count = part.arrive_all(arrivals, &mut pile.with_room(arrivals.len())?[piled..]);
    pile.set_len(piled + count);
    arrivals.set_len(0);
    Ok(())
}

/// The cost up to which offers count as cheap: about three in ten are. More would lower more labels
/// twice, and fewer would look through the pile more often.
///
/// It is a rough median of nine draws, each the lesser of two costs. Being the cost of some offer,
/// it lets every pass advance.
fn cheap_limit(pile: &[Offer]) -> Label {
    // Multiples of the golden ratio spread evenly, and fall in with no period of the pile.
    let mut phase = 0u32;
    let mut cost = || {
        phase = phase.wrapping_add(0x9e37_79b9);
        pile[((u64::from(phase) * pile.len() as u64) >> 32) as usize].cost
    };
    let median = |[a, b, c]: [Label; 3]| a.min(b).max(a.max(b).min(c));
    median(from_fn(|_| median(from_fn(|_| cost().min(cost())))))
}

/// Moves the wanted items of `items[chunk]` to `out`, and returns how many there were. Their holes are
/// filled from the end, so whatever lies before `chunk` stays in place.
#[inline(never)]
fn extract<T: Pod>(
    items: &mut Pages<T>,
    chunk: Range<usize>,
    wanted: impl Fn(&T) -> bool,
    moved: impl Fn(&T),
    out: &mut [T],
) -> usize {
    let mut rest = &mut items[chunk.start..];
    let last = chunk.len() - 1;
    let mut mask =
        rest[..=last].iter().fold(0u64, |mask, item| mask + mask + u64::from(wanted(item)));
    let count = mask.count_ones() as usize;
    for slot in &mut out[..count] {
        let hole = last - mask.trailing_zeros() as usize;
        moved(&rest[hole]);
        *slot = rest[hole];
        rest[hole] = rest[rest.len() - 1];
        rest.split_off_last_mut();
        mask &= mask - 1;
    }
    items.set_len(items.len() - count);
    count
}
