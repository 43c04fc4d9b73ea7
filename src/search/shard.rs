//! One shard's round. Arrivals pass through the stages in batches:
//!
//! 1. *pick* the cheap ones out of the pile;
//! 2. *arrive*: label the intersection, and descend to a state;
//! 3. *label* the state if that is an improvement, and take its road;
//! 4. *sweep* on to the states above and below, while that improves them;
//! 5. *mail* the new arrivals that belong to the other shard.
//!
//! Each stage prefetches what the next one reads, so a whole batch waits for memory once. No stage
//! branches on a cost: it writes every result, and advances only past those that it keeps.

use std::hint::select_unpredictable;

use super::Labels;
use super::graph::{Arrival, Graph, Label, UNREACHED};
use crate::error::OutOfMemory;
use crate::machine::{Pages, prefetch};

const BATCH: usize = 128;
/// A round tries about `SHARE` in `SAMPLE` of the pile. More would lower more labels twice, and
/// fewer would look through the pile more often.
const SHARE: usize = 11;
const SAMPLE: usize = 32;
/// The steps that a sweep takes before it goes back to the pile to wait its turn.
const SWEEP: usize = 2;
/// With a pile this thin there is little else to do, so sweeps run on for up to `LONG_SWEEP` steps.
const THIN: usize = 32;
const LONG_SWEEP: usize = 2048;

/// The robot is ready to take road `state` of the shard, at an intersection whose last is `top`.
#[derive(Clone, Copy, Default)]
struct Ready {
    cost: Label,
    at: u32,
    p: u32,
    state: u32,
    top: u32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    /// Arrivals looked at.
    pub seen: u64,
    /// Labels of states lowered, and how many of those for the first time.
    pub lowered: u64,
    pub new: u64,
}

pub(super) struct Shard<'a> {
    part: Part<'a>,
    pile: Pages<Arrival>,
    pub inbox: Pages<Arrival>,
    pub outbox: Pages<Arrival>,
    /// How the last round went.
    pub outcome: Result<Tally, OutOfMemory>,
}

/// A range of intersections. Its slices start at its own first intersection and first state.
struct Part<'a> {
    graph: &'a Graph<'a>,
    start: u32,
    intersections: &'a mut [Label],
    first: &'a [u32],
    states: &'a mut [Label],
    roads: &'a [[u32; 2]],
}

impl<'a> Shard<'a> {
    /// The shards of the intersections below `border`, and of the rest.
    pub fn split(graph: &'a Graph<'a>, labels: &'a mut Labels, border: usize) -> (Self, Self) {
        let shard = |start: usize, intersections: &'a mut [Label], states: &'a mut [Label]| {
            let first = &graph.first[start..=start + intersections.len()];
            let roads = &graph.roads[first[0] as usize..][..states.len()];
            let part = Part { graph, start: start as u32, intersections, first, states, roads };
            let (pile, inbox, outbox) = Default::default();
            Self { part, pile, inbox, outbox, outcome: Ok(Tally::default()) }
        };
        let intersections = labels.intersections.split_at_mut(border);
        let states = labels.states.split_at_mut(graph.first[border] as usize);
        (shard(0, intersections.0, states.0), shard(border, intersections.1, states.1))
    }

    /// Takes its own arrivals out of `frontier`.
    pub fn adopt(&mut self, frontier: &[Arrival]) -> Result<(), OutOfMemory> {
        let mut own = frontier.iter().filter(|arrival| self.part.owns(arrival));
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
        // The old pile is read up to `end`. What stays moves down to `kept`; what is new piles up
        // from `end`.
        let end = self.pile.len();
        let (mut read, mut kept) = (0, 0);
        let limit = cheap_limit(&self.pile);
        let mut long_steps = if end <= THIN { LONG_SWEEP } else { 0 };
        let mut tally = Tally { seen: end as u64, ..Tally::default() };
        let mut picked = [Arrival::default(); BATCH];
        let mut ready = [Ready::default(); BATCH];
        let mut sweeps = [[Ready::default(); BATCH]; 2];
        while read < end {
            let count = pick(&mut self.pile[..end], &mut read, &mut kept, limit, &mut picked);
            let count = self.part.arrive(&picked[..count], &mut ready);

            let start = self.pile.len();
            let fresh = &mut self.pile.with_room(count * (2 * SWEEP + 3) + long_steps + 1)?[start..];
            let mut out = Fresh { arrivals: fresh, len: 0, new: 0 };
            let [rising, falling] = self.part.label(&ready[..count], &mut sweeps, &mut out);
            let unfinished = self.part.sweep::<true>(&mut sweeps[0], rising, &mut long_steps, &mut out)
                + self.part.sweep::<false>(&mut sweeps[1], falling, &mut long_steps, &mut out);
            tally.lowered += (out.len - unfinished) as u64;
            tally.new += out.new;
            let own = self.part.mail(&mut out.arrivals[..out.len], &mut self.outbox)?;
            self.pile.set_len(start + own);
        }
        let len = self.pile.len();
        self.pile.copy_within(end.., kept);
        self.pile.set_len(kept + len - end);
        Ok(tally)
    }
}

/// The cost up to which arrivals count as cheap. It is one of theirs, so a round always advances.
fn cheap_limit(pile: &[Arrival]) -> Label {
    if pile.len() <= THIN {
        return Label::MAX;
    }
    let mut sample: [Label; SAMPLE] = std::array::from_fn(|i| pile[i * (pile.len() / SAMPLE) + i * (pile.len() % SAMPLE) / SAMPLE].cost);
    *sample.select_nth_unstable(SHARE).1
}

/// Moves cheap arrivals from `pile[read..]` to `picked`, and the others down to `kept`.
#[inline(never)]
fn pick(
    pile: &mut [Arrival],
    read: &mut usize,
    kept: &mut usize,
    limit: Label,
    picked: &mut [Arrival; BATCH],
) -> usize {
    let (mut count, mut stay) = (0, *kept);
    while *read < pile.len() && count < BATCH * 3 / 4 {
        let until = pile.len().min(*read + BATCH - count);
        for index in *read..until {
            let arrival = pile[index];
            let cheap = arrival.cost <= limit;
            picked[count % BATCH] = arrival;
            pile[stay] = arrival;
            count += usize::from(cheap);
            stay += usize::from(!cheap);
        }
        *read = until;
    }
    *kept = stay;
    count
}

/// The arrivals that a batch gives rise to, and how many states it labelled for the first time.
struct Fresh<'a> {
    arrivals: &'a mut [Arrival],
    len: usize,
    new: u64,
}

impl Part<'_> {
    fn owns(&self, arrival: &Arrival) -> bool {
        (arrival.at.wrapping_sub(self.start) as usize) < self.intersections.len()
    }

    #[inline(never)]
    fn arrive(&mut self, picked: &[Arrival], ready: &mut [Ready; BATCH]) -> usize {
        let (intersections, states, roads) = (&mut *self.intersections, &*self.states, self.roads);
        let first = &self.first[..=intersections.len()];
        let (start, base, fall, k) = (self.start, first[0], &*self.graph.fall, self.graph.k);
        for arrival in picked {
            prefetch(first, (arrival.at - start) as usize);
            prefetch(intersections, (arrival.at - start) as usize);
        }
        let mut count = 0;
        for &Arrival { cost, at, p: came_with } in picked {
            let x = (at - start) as usize;
            intersections[x] = intersections[x].min(cost);
            let degree = (first[x + 1] - first[x]).min(k);
            let top = degree.wrapping_sub(1);
            let p = came_with.min(top);
            let state = select_unpredictable(degree > 0, first[x] - base + p, 0);
            prefetch(states, state as usize);
            prefetch(roads, state as usize);
            let cost = cost + fall[came_with as usize] - fall[p as usize];
            ready[count % BATCH] = Ready { cost, at, p, state, top };
            count += usize::from(degree > 0);
        }
        count
    }

    /// Returns how many sweeps it has started upwards and downwards.
    #[inline(never)]
    fn label(&mut self, ready: &[Ready], sweeps: &mut [[Ready; BATCH]; 2], out: &mut Fresh) -> [usize; 2] {
        let (mut rising, mut falling) = (0, 0);
        let (states, roads) = (&mut *self.states, self.roads);
        let mut local = Fresh { arrivals: &mut *out.arrivals, ..*out };
        for ready in ready {
            let improved = improve(states, roads, ready, &mut local);
            sweeps[0][rising % BATCH] = *ready;
            sweeps[1][falling % BATCH] = *ready;
            rising += usize::from(improved & ready.can_step::<true>());
            falling += usize::from(improved & ready.can_step::<false>());
        }
        (out.len, out.new) = (local.len, local.new);
        [rising, falling]
    }

    /// Advances the first `count` sweeps. Those still improving go back to the pile as arrivals;
    /// returns how many.
    #[inline(never)]
    fn sweep<const UP: bool>(
        &mut self,
        sweeps: &mut [Ready; BATCH],
        mut count: usize,
        long_steps: &mut usize,
        out: &mut Fresh,
    ) -> usize {
        let prices = if UP { self.graph.raise } else { self.graph.lower };
        let (states, roads) = (&mut *self.states, self.roads);
        let mut local = Fresh { arrivals: &mut *out.arrivals, ..*out };
        for _ in 0..SWEEP {
            for index in 0..std::mem::take(&mut count) {
                let next = sweeps[index % BATCH].step::<UP>(prices);
                let improved = improve(states, roads, &next, &mut local);
                sweeps[count % BATCH] = next;
                count += usize::from(improved & next.can_step::<UP>());
            }
        }
        let mut unfinished = 0;
        'sweeps: for sweep in &sweeps[..count] {
            let mut next = sweep.step::<UP>(prices);
            while *long_steps > 0 {
                *long_steps -= 1;
                if !(improve(states, roads, &next, &mut local) && next.can_step::<UP>()) {
                    continue 'sweeps;
                }
                next = next.step::<UP>(prices);
            }
            local.arrivals[local.len] = Arrival { cost: next.cost, at: next.at, p: next.p };
            local.len += 1;
            unfinished += 1;
        }
        (out.len, out.new) = (local.len, local.new);
        unfinished
    }

    /// Moves the other shard's arrivals to `outbox`. Returns how many stay at the front of `fresh`.
    #[inline(never)]
    fn mail(&self, fresh: &mut [Arrival], outbox: &mut Pages<Arrival>) -> Result<usize, OutOfMemory> {
        if self.first.len() == self.graph.first.len() {
            return Ok(fresh.len());
        }
        let (mut own, mut sent) = (0, outbox.len());
        let room = outbox.with_room(fresh.len())?;
        for index in 0..fresh.len() {
            let arrival = fresh[index];
            let stays = self.owns(&arrival);
            (fresh[own], room[sent]) = (arrival, arrival);
            own += usize::from(stays);
            sent += usize::from(!stays);
        }
        outbox.set_len(sent);
        Ok(own)
    }
}

/// If `ready` beats its state's label, lowers the label and takes the road.
#[inline(always)]
fn improve(states: &mut [Label], roads: &[[u32; 2]], ready: &Ready, out: &mut Fresh) -> bool {
    let label = &mut states[ready.state as usize];
    let improved = ready.cost < *label;
    out.new += u64::from(*label == UNREACHED);
    *label = ready.cost.min(*label);
    let [to, length] = roads[ready.state as usize];
    out.arrivals[out.len] = Arrival { cost: ready.cost + i64::from(length), at: to, p: ready.p };
    out.len += usize::from(improved);
    improved
}

impl Ready {
    fn can_step<const UP: bool>(&self) -> bool {
        if UP { self.p < self.top } else { self.p > 0 }
    }

    fn step<const UP: bool>(self, prices: &[u32]) -> Self {
        let (p, state) = if UP { (self.p + 1, self.state + 1) } else { (self.p - 1, self.state - 1) };
        let price = prices[if UP { self.p } else { p } as usize];
        Self { cost: self.cost + i64::from(price), p, state, ..self }
    }
}
