//! The offers that wait between rounds.
//!
//! Those up to a *horizon* lie unsorted in a short list, the *front*, and the others in a heap. On a
//! narrow network all fit in the front, and the heap is never used.

use bytemuck::Zeroable;

use super::heap::RadixHeap;
use super::round::{MAX_SCANS, Round};
use crate::error::OutOfMemory;
use crate::machine::Pages;
use crate::search::list::List;
use crate::search::shard::{Label, Offer, State};

/// So few offers are quicker to look through in each round than to sort.
const FEW: usize = 96;
/// The most offers that a round starts with, give or take a chunk of the heap.
const MANY: usize = MAX_SCANS as usize;

pub(super) struct Frontier {
    /// Its far offers are the front.
    pub round: Box<Round>,
    pub heap: RadixHeap,
    /// No offer in the heap is cheaper, and between rounds none in the front is more expensive.
    horizon: Label,
}

impl Frontier {
    /// The heap starts with `room`, an empty array.
    pub fn new(room: Pages<Offer>) -> Result<Self, OutOfMemory> {
        let round = bytemuck::try_zeroed_box().map_err(|()| OutOfMemory)?;
        Ok(Self { round, heap: RadixHeap::new(room), horizon: Label::MAX })
    }

    pub fn len(&self) -> usize {
        self.round.far.len() + self.heap.len()
    }

    /// The next round's cheapest cost, and its width: at most `width`. All its offers are in the front.
    pub fn next_window(&mut self, width: Label) -> Result<Option<[Label; 2]>, OutOfMemory> {
        if self.round.far.is_empty() {
            self.horizon = self.refill(width)?;
        }
        let cheapest = self.round.far.iter().map(|offer| offer.cost).min();
        Ok(cheapest.map(|cheapest| [cheapest, width.min(self.horizon - cheapest)]))
    }

    /// Moves the lowest buckets to the front: many offers if they lie within `width`, otherwise few.
    /// Returns the new horizon.
    fn refill(&mut self, width: Label) -> Result<Label, OutOfMemory> {
        let mut cheapest = 0;
        while let Some(bucket) = self.heap.lowest() {
            if self.round.far.is_empty() {
                cheapest = bucket.first_cost;
            }
            let room = if bucket.last_cost - cheapest <= width { MANY } else { FEW };
            if self.round.far.len() + bucket.len > room {
                if !self.round.far.is_empty() {
                    return Ok(cheapest.max(bucket.first_cost.saturating_sub(1)));
                }
                if bucket.first_cost < bucket.last_cost {
                    self.heap.split(&bucket)?;
                    continue;
                }
            }
            // A bucket of one cost cannot be split, so only a part of it may fit.
            while self.round.far.len() < MANY
                && let Some(offers) = self.heap.pop_chunk(&bucket)
            {
                self.round.far.extend(offers);
            }
        }
        Ok(Label::MAX)
    }

    /// After a round, moves the offers past the horizon to the heap; or all, if the front is long.
    pub fn tidy(&mut self) -> Result<(), OutOfMemory> {
        if self.round.far.len() > 2 * FEW {
            self.heap.extend(&self.round.far)?;
            self.round.far.clear();
        }
        if self.horizon == Label::MAX {
            return Ok(());
        }
        let mut leaving = List::<Offer, { (2 * FEW).next_power_of_two() }>::zeroed();
        self.round.far.retain(|offer, _| {
            leaving.push_if(offer, offer.cost > self.horizon);
            offer.cost <= self.horizon
        });
        self.heap.extend(&leaving)
    }

    /// Adds offers that have not yet been compared with their labels. None may be cheaper than the
    /// last round's cheapest.
    pub fn take_over(
        &mut self,
        states: &mut [State],
        mut offers: Vec<Offer>,
    ) -> Result<(), OutOfMemory> {
        offers.retain(|offer| states[offer.state as usize].lower_label(offer.cost));
        self.heap.extend(&self.round.far)?;
        self.round.far.clear();
        self.heap.extend(&offers)
    }

    /// Empties the frontier, and returns its offers that are not stale. Their labels are raised by one,
    /// so that a search that scans only when it lowers a label will still scan them.
    pub fn hand_over(&mut self, states: &mut [State]) -> Result<Vec<Offer>, OutOfMemory> {
        let mut offers = Vec::new();
        offers.try_reserve_exact(self.len())?;
        offers.extend_from_slice(&self.round.far);
        self.round.far.clear();
        while let Some(bucket) = self.heap.lowest() {
            offers.extend_from_slice(self.heap.pop_chunk(&bucket).unwrap_or_default());
        }
        offers.retain(|offer| offer.cost == states[offer.state as usize].label);
        for offer in &offers {
            states[offer.state as usize].label = offer.cost + 1;
        }
        Ok(offers)
    }
}
