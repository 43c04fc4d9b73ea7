//! Trying a batch of arrivals, one stage at a time:
//!
//! 1. *arrive*: label the intersection, and descend to one of its states;
//! 2. *compare* the cost with the state's label;
//! 3. *commit* the improvements: lower the label, and take the state's road;
//! 4. *sweep*: step to the state above or below, and go on from 2.
//!
//! Loads are prefetched a stage ahead, so a whole batch waits for memory once. A stage hands the
//! next a list of the lanes still in play, which it builds without a branch on their costs.

use std::hint::select_unpredictable;

use bytemuck::Zeroable;

use super::graph::{Arrival, Label, UNREACHED};
use super::labels::Part;
use crate::machine::prefetch;

/// A lane's number fits in a byte, and so does the count of lanes.
pub(super) const BATCH: usize = 192;
/// The steps that a sweep takes before it goes back to the pile to wait its turn.
const SWEEP: u32 = 2;
/// An arrival leads to its own road, and each way to the roads swept and the rest of the sweep.
pub(super) const MOST_PER_ARRIVAL: usize = 1 + 2 * (SWEEP as usize + 1);

/// How many arrivals ahead to prefetch. The processor drops prefetches that come in one burst.
const AHEAD: usize = 16;

const UP: usize = 1;
const DOWN: usize = 0;

/// An arrival that has descended to `state`, at an intersection whose highest `p` is `top`.
#[derive(Clone, Copy, Zeroable)]
struct Lane {
    /// The cost of its sweep in each direction so far.
    costs: [Label; 2],
    state: u32,
    p: u32,
    top: u32,
    at: u32,
}

#[derive(Zeroable)]
#[repr(align(128))]
pub(super) struct Batch {
    pub picked: [Arrival; BATCH + AHEAD],
    lanes: [Lane; 256],
    /// Lists of lanes: those that improve, and by direction those to compare next.
    improving: [u8; 256],
    going: [[u8; 256]; 2],
}

impl Batch {
    pub fn new() -> Box<Self> {
        Box::new(Self::zeroed())
    }
}

/// Where the arrivals that follow go, and how many states got their first label.
struct Made<'a> {
    arrivals: &'a mut [Arrival],
    len: usize,
    new: u64,
}

impl<'a> Part<'a> {
    pub fn is_whole(&self) -> bool {
        self.junctions.len() + 1 == self.graph.first.len()
    }

    pub fn ownership(&self) -> impl Fn(&Arrival) -> bool + use<> {
        let (start, len) = (self.start, self.junctions.len() as u32);
        move |arrival| arrival.at.wrapping_sub(start) < len
    }

    /// Tries the first `count` arrivals picked, and writes those that follow to `out`. Returns their
    /// number, and the number of states that got their first label.
    pub fn try_batch(&mut self, batch: &mut Batch, count: usize, long_steps: &mut usize, out: &mut [Arrival]) -> (usize, u64) {
        let mut made = Made { arrivals: out, len: 0, new: 0 };
        let live = self.arrive(batch, count);
        let improving = self.compare::<UP, false>(batch, live, 0);
        let [falling, rising] = self.commit::<UP, false>(batch, improving, 0, &mut made);
        self.sweep::<UP>(batch, rising, long_steps, &mut made);
        self.sweep::<DOWN>(batch, falling, long_steps, &mut made);
        (made.len, made.new)
    }

    #[inline(never)]
    fn arrive(&mut self, batch: &mut Batch, count: usize) -> u8 {
        let (junctions, states) = (&mut *self.junctions, &*self.states);
        let (start, base, fall) = (self.start, self.base, &*self.graph.fall);
        for arrival in &batch.picked[..count.min(AHEAD)] {
            prefetch(junctions, (arrival.at - start) as usize);
        }
        let mut live = 0u8;
        for (arrival, ahead) in batch.picked[..count].iter().zip(&batch.picked[AHEAD..]) {
            prefetch(junctions, ahead.at.wrapping_sub(start) as usize);
            let junction = &mut junctions[(arrival.at - start) as usize];
            junction.label = junction.label.min(arrival.cost);
            let top = junction.degree.wrapping_sub(1);
            let p = arrival.p.min(top);
            // A dead end loads nothing new.
            let state = select_unpredictable(junction.degree > 0, junction.first - base + p, 0);
            prefetch(states, state as usize);
            let cost = arrival.cost + fall[arrival.p as usize] - fall[p as usize];
            batch.lanes[live as usize] = Lane { costs: [cost; 2], state, p, top, at: arrival.at };
            live += u8::from(junction.degree > 0);
        }
        batch.going[UP] = std::array::from_fn(|lane| lane as u8);
        live
    }

    /// Lists the lanes that beat the label `steps` from their own state, after paying for the last step.
    #[inline(never)]
    fn compare<const WAY: usize, const SWEEPING: bool>(&self, batch: &mut Batch, count: u8, steps: u32) -> u8 {
        let (states, prices) = (&*self.states, self.prices::<WAY>());
        let mut improving = 0u8;
        for &index in &batch.going[WAY][..count as usize] {
            let lane = &mut batch.lanes[index as usize];
            if SWEEPING {
                lane.costs[WAY] += lane.price::<WAY>(prices, steps);
            }
            batch.improving[improving as usize] = index;
            improving += u8::from(lane.costs[WAY] < states[shift::<WAY>(lane.state, steps) as usize].label);
        }
        improving
    }

    /// Commits the lanes that improve, and lists by direction those that can step on.
    #[inline(never)]
    fn commit<const WAY: usize, const SWEEPING: bool>(&mut self, batch: &mut Batch, count: u8, steps: u32, made: &mut Made) -> [u8; 2] {
        let states = &mut *self.states;
        let mut slots = made.arrivals[made.len..][..count as usize].iter_mut();
        let (mut going, mut new) = ([0u8; 2], 0);
        for &index in &batch.improving[..count as usize] {
            let lane = &batch.lanes[index as usize];
            let (cost, p) = (lane.costs[WAY], shift::<WAY>(lane.p, steps));
            let state = &mut states[shift::<WAY>(lane.state, steps) as usize];
            // Now and then, another lane of the batch has got there first.
            if cost >= state.label {
                continue;
            }
            new += u64::from(state.label == UNREACHED);
            state.label = cost;
            let Some(slot) = slots.next() else { break };
            *slot = state.take(cost, p);
            for (way, can_step) in [(UP, p < lane.top), (DOWN, p > 0)] {
                if way == WAY || !SWEEPING {
                    batch.going[way][going[way] as usize] = index;
                    going[way] += u8::from(can_step);
                }
            }
        }
        made.len += count as usize - slots.len();
        made.new += new;
        going
    }

    fn sweep<const WAY: usize>(&mut self, batch: &mut Batch, mut count: u8, long_steps: &mut usize, made: &mut Made) {
        for steps in 1..=SWEEP {
            let improving = self.compare::<WAY, true>(batch, count, steps);
            count = self.commit::<WAY, true>(batch, improving, steps, made)[WAY];
        }
        for &index in &batch.going[WAY][..count as usize] {
            self.finish_sweep::<WAY>(batch.lanes[index as usize], long_steps, made);
        }
    }

    /// Runs one sweep on by itself while `long_steps` last, and leaves the rest of it as an arrival.
    #[inline]
    fn finish_sweep<const WAY: usize>(&mut self, lane: Lane, long_steps: &mut usize, made: &mut Made) {
        let prices = self.prices::<WAY>();
        let mut cost = lane.costs[WAY];
        for steps in SWEEP + 1..=if WAY == UP { lane.top - lane.p } else { lane.p } {
            cost += lane.price::<WAY>(prices, steps);
            let state = &mut self.states[shift::<WAY>(lane.state, steps) as usize];
            let p = shift::<WAY>(lane.p, steps);
            if cost >= state.label {
                return;
            }
            let slot = &mut made.arrivals[made.len];
            made.len += 1;
            if *long_steps == 0 {
                *slot = Arrival { cost, at: lane.at, p };
                return;
            }
            *long_steps -= 1;
            made.new += u64::from(state.label == UNREACHED);
            state.label = cost;
            *slot = state.take(cost, p);
        }
    }

    fn prices<const WAY: usize>(&self) -> &'a [u32] {
        if WAY == UP { self.graph.raise } else { self.graph.lower }
    }
}

impl Lane {
    /// The price of the last of `steps` steps.
    fn price<const WAY: usize>(&self, prices: &[u32], steps: u32) -> u64 {
        let below = if WAY == UP { self.p + steps - 1 } else { self.p - steps };
        prices[below as usize].into()
    }
}

fn shift<const WAY: usize>(value: u32, steps: u32) -> u32 {
    if WAY == UP { value + steps } else { value - steps }
}
