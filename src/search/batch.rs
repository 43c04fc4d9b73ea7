//! Trying a batch of offers, one stage at a time:
//!
//! 1. *compare* each cost with its state's label;
//! 2. *commit* the improvements: lower the label, and take the state's road;
//! 3. *sweep*: step to the states above and below, and go on from 1;
//! 4. *arrive* at the end of each road: label the intersection, and descend to one of its states.
//!
//! Loads are prefetched well ahead, so many are in flight at once. A stage does not branch on what it
//! finds: it writes every result, and advances only past those that it keeps.

use bytemuck::Zeroable;

use super::graph::{Arrival, DOWN, Offer, UNREACHED, UP};
use super::labels::Part;
use crate::machine::prefetch;

/// A count of offers fits in a byte, so it indexes a list without a check.
pub(super) const BATCH: usize = 255;
pub(super) type List = [Offer; BATCH + 1];
/// The steps that a sweep takes before it goes back to the pile to wait its turn.
const SWEEP: usize = 2;
/// An offer leads to its own road, and to those swept each way.
pub(super) const ROADS_PER_OFFER: usize = 1 + 2 * SWEEP;
/// How many arrivals ahead to prefetch. The processor drops prefetches that come in one burst.
const AHEAD: usize = 32;

#[derive(Zeroable)]
#[repr(align(128))]
pub(super) struct Batch {
    pub picked: List,
    improving: List,
    /// The offers that can step on, down and up.
    going: [List; 2],
}

/// What follows from a batch.
pub(super) struct Made<'a> {
    pub arrivals: &'a mut [Arrival],
    pub arrival_count: usize,
    /// The next offers of the sweeps that were cut short.
    pub offers: &'a mut [Offer],
    pub offer_count: usize,
    /// States that got their first label.
    pub new: u64,
}

impl Part<'_> {
    /// Stages 1 to 3, for the first `count` offers picked. Sweeps may take `long_steps` more in all.
    pub fn try_batch(
        &mut self,
        batch: &mut Batch,
        count: u8,
        long_steps: &mut usize,
        made: &mut Made,
    ) {
        let improving =
            self.compare(&batch.picked[..count as usize], |offer| offer, &mut batch.improving);
        let [falling, rising] = self.commit::<true, true>(batch, improving, made);
        self.sweep::<UP, DOWN>(batch, rising, long_steps, made);
        self.sweep::<DOWN, UP>(batch, falling, long_steps, made);
    }

    #[inline(never)]
    fn compare(&self, offers: &[Offer], step: impl Fn(Offer) -> Offer, improving: &mut List) -> u8 {
        let mut count = 0u8;
        for offer in offers.iter().copied().map(step) {
            improving[count as usize] = offer;
            count += u8::from(offer.cost < self.label(offer));
        }
        count
    }

    /// Returns how many of the offers can step on, down and up, for the ways asked for.
    #[inline(never)]
    fn commit<const RISE: bool, const FALL: bool>(
        &mut self,
        batch: &mut Batch,
        count: u8,
        made: &mut Made,
    ) -> [u8; 2] {
        let (states, base) = (&mut *self.states, self.base);
        let mut slots = made.arrivals[made.arrival_count..][..count as usize].iter_mut();
        let (mut falling, mut rising, mut new) = (0u8, 0u8, 0);
        for &offer in &batch.improving[..count as usize] {
            let state = &mut states[(offer.state - base) as usize];
            // Now and then, another offer of the batch has got there first.
            if offer.cost >= state.label {
                continue;
            }
            let Some(slot) = slots.next() else { break };
            new += u64::from(state.label == UNREACHED);
            state.label = offer.cost;
            *slot = state.take(offer);
            if FALL {
                batch.going[0][falling as usize] = offer;
                falling += u8::from(state.can_step::<DOWN>(offer));
            }
            if RISE {
                batch.going[1][rising as usize] = offer;
                rising += u8::from(state.can_step::<UP>(offer));
            }
        }
        made.arrival_count += count as usize - slots.len();
        made.new += new;
        [falling, rising]
    }

    fn sweep<const WAY: bool, const OTHER: bool>(
        &mut self,
        batch: &mut Batch,
        mut count: u8,
        long_steps: &mut usize,
        made: &mut Made,
    ) {
        let (prices, way) = (self.graph.prices::<WAY>(), usize::from(WAY));
        for _ in 0..SWEEP {
            let going = &batch.going[way][..count as usize];
            let improving =
                self.compare(going, |offer| offer.step::<WAY>(prices), &mut batch.improving);
            count = self.commit::<WAY, OTHER>(batch, improving, made)[way];
        }
        if *long_steps > 0 {
            for &offer in &batch.going[way][..count as usize] {
                self.run_on::<WAY>(offer, long_steps, made);
            }
        } else {
            let going = &batch.going[way][..count as usize];
            let rest = self.compare(going, |offer| offer.step::<WAY>(prices), &mut batch.improving)
                as usize;
            made.offers[made.offer_count..][..rest].copy_from_slice(&batch.improving[..rest]);
            made.offer_count += rest;
        }
    }

    /// Runs one sweep on by itself, while it improves labels and `long_steps` last.
    #[inline(never)]
    fn run_on<const WAY: bool>(
        &mut self,
        mut offer: Offer,
        long_steps: &mut usize,
        made: &mut Made,
    ) {
        let (prices, states, base) = (self.graph.prices::<WAY>(), &mut *self.states, self.base);
        let (mut steps, mut new, mut going) = (0, 0, true);
        for slot in &mut made.arrivals[made.arrival_count..][..*long_steps] {
            offer = offer.step::<WAY>(prices);
            let state = &mut states[(offer.state - base) as usize];
            going = offer.cost < state.label;
            if going {
                (steps, new) = (steps + 1, new + u64::from(state.label == UNREACHED));
                state.label = offer.cost;
                *slot = state.take(offer);
                going = state.can_step::<WAY>(offer);
            }
            if !going {
                break;
            }
        }
        if going {
            made.offers[made.offer_count] = offer.step::<WAY>(prices);
            made.offer_count += 1;
        }
        *long_steps -= steps;
        made.arrival_count += steps;
        made.new += new;
    }

    /// Stage 4. Writes the offers that follow to `offers`, and returns how many there are.
    #[inline(never)]
    pub fn arrive_all(&mut self, arrivals: &[Arrival], offers: &mut [Offer]) -> usize {
        let (junctions, start, fall) = (&mut *self.junctions, self.start, &*self.graph.fall);
        let (near, far) = arrivals.split_at(AHEAD.min(arrivals.len()));
        for arrival in near {
            prefetch(junctions, (arrival.at - start) as usize);
        }
        let mut count = 0;
        let mut arrive = |arrival: Arrival, ahead: Option<&Arrival>| {
            if let Some(ahead) = ahead {
                prefetch(junctions, (ahead.at - start) as usize);
            }
            let junction = &mut junctions[(arrival.at - start) as usize];
            offers[count] = junction.receive(arrival, fall);
            count += usize::from(junction.degree > 0);
        };
        arrivals.iter().zip(far).for_each(|(&arrival, ahead)| arrive(arrival, Some(ahead)));
        arrivals[far.len()..].iter().for_each(|&arrival| arrive(arrival, None));
        count
    }
}
