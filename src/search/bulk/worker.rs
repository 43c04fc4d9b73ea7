//! One core's work: pick cheap offers from its pile a batch at a time, try them, mail each road that
//! ends in the other shard, and arrive at the ends of the others.

use super::batch::Batch;
use super::budget::Tally;
use super::pile::Pile;
use crate::error::OutOfMemory;
use crate::machine::{Cores, Pages};
use crate::search::shard::{Arrival, Offer, Shard};

/// The effort of a scan with all that goes with it, and of starting a round.
const EFFORT_PER_SCAN: u64 = 16;
const EFFORT_PER_ROUND: u64 = 48;

/// Aligned so that it shares no cache line with the other core's.
#[repr(align(128))]
pub(super) struct Worker<'a> {
    pub shard: Shard<'a>,
    cores: Cores,
    pile: Pile,
    batch: Box<Batch>,
    pub inbox: Pages<Arrival>,
    pub outbox: Pages<Arrival>,
    /// The effort for the next round, and how the last one went.
    pub quota: u64,
    pub outcome: Result<Tally, OutOfMemory>,
}

impl<'a> Worker<'a> {
    /// A worker that starts with those offers of `frontier` that belong to `shard`, piled in `room`.
    pub fn new(
        shard: Shard<'a>,
        cores: Cores,
        frontier: &[Offer],
        room: Pages<Offer>,
    ) -> Result<Box<Self>, OutOfMemory> {
        let mut pile = Pile::new(room);
        let own_states = shard.first_state..shard.first_state + shard.states.len() as u32;
        for offer in frontier.iter().filter(|offer| own_states.contains(&offer.state)) {
            pile.offers.extend(&[*offer])?;
        }
        Ok(Box::new(Self {
            shard,
            cores,
            pile,
            batch: bytemuck::try_zeroed_box().map_err(|()| OutOfMemory)?,
            inbox: Pages::default(),
            outbox: Pages::default(),
            quota: 0,
            outcome: Ok(Tally::default()),
        }))
    }

    pub fn waiting(&self) -> usize {
        self.pile.offers.len() + self.inbox.len()
    }

    pub fn round(&mut self) {
        self.outcome = self.try_round();
    }

    /// Adds all that waits to `frontier`, and gives back the room of the pile.
    pub fn hand_over(mut self, frontier: &mut Vec<Offer>) -> Result<Pages<Offer>, OutOfMemory> {
        self.pile.add_arrivals(&mut self.shard, &self.inbox)?;
        frontier.try_reserve(self.pile.offers.len())?;
        frontier.extend_from_slice(&self.pile.offers);
        self.pile.offers.set_len(0);
        Ok(self.pile.offers)
    }

    fn try_round(&mut self) -> Result<Tally, OutOfMemory> {
        self.pile.add_arrivals(&mut self.shard, &self.inbox)?;
        self.inbox.set_len(0);
        let mut tally = Tally { effort: EFFORT_PER_ROUND, first_labels: 0 };
        while !self.pile.offers.is_empty() && tally.effort < self.quota + EFFORT_PER_ROUND {
            tally.effort += self.pile.pick(&self.shard, &mut self.batch.picked);
            tally.first_labels += self.batch.try_picked(&mut self.shard);
            tally.effort += EFFORT_PER_SCAN * self.batch.arrivals.len() as u64;
            self.pile.offers.extend(&self.batch.unfinished)?;
            if self.cores == Cores::Two {
                self.outbox.extend(self.batch.take_mail(&self.shard))?;
            }
            self.pile.add_arrivals(&mut self.shard, &self.batch.arrivals)?;
        }
        Ok(tally)
    }
}
