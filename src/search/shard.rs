//! States and intersections with their labels, and the robot's moves between them.
//!
//! Here the parameter counts from 0 and is called `p`. State `first_state + p` of an intersection is
//! the robot standing there, ready to take road `p + 1`. So the states of one intersection lie side by
//! side. Until the graph is renumbered, a state has the index of its road.
//!
//! Lowering is paid for *in advance*: a raise costs its own price plus the price of undoing it, and
//! lowering is then free, also on arrival. A robot that stops gets its advance back.

use bytemuck::{Pod, Zeroable};

/// The least cost found so far for a state, its advance included; or [`UNREACHED`].
///
/// It cannot overflow. A label only ever falls, so its route repeats no state: that is at most 10^8
/// steps of at most 2 × 10^9 each. In all that is 2 × 10^17, and 2^63 is over 9 × 10^18.
pub(super) type Label = u64;
pub(super) const UNREACHED: Label = 1 << 63;

/// How many items ahead to prefetch. Some processors drop prefetches that come in one burst, so a
/// stage asks again for what the one before it has prefetched.
pub(super) const AHEAD: usize = 64;

/// Flags that share a word with a road's length, which is below 2^30.
const CAN_RAISE: u32 = 1 << 31;
const WAS_SCANNED: u32 = 1 << 30;

/// The robot can be in `state`, whose parameter is `p`, for `cost`.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Offer {
    pub cost: Label,
    pub state: u32,
    pub p: u32,
}

/// The robot can be at `intersection` with parameter `p` for `cost`.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Arrival {
    pub cost: Label,
    pub intersection: u32,
    pub p: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct State {
    pub label: Label,
    /// Where its road leads.
    pub to: u32,
    length_and_flags: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Intersection {
    /// The least cost found so far of stopping here, or [`UNREACHED`].
    pub cost: u64,
    pub first_state: u32,
    pub degree: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Prices<'a> {
    /// `raise[p]` takes the parameter from `p` to `p + 1`, and `lower[p]` takes it back.
    pub raise: &'a [u32],
    pub lower: &'a [u32],
    /// `advance[p]` takes the parameter from `p` to 0. It goes only as far as some degree does.
    pub advance: &'a [u64],
    /// The price of raising the parameter as far as `advance` goes, and lowering it again. No change
    /// costs more, its advance included.
    pub most: u64,
}

/// A run of intersections with their states: the whole graph, or the half that one core works on.
pub(super) struct Shard<'a> {
    pub first_intersection: u32,
    pub first_state: u32,
    pub intersections: &'a mut [Intersection],
    pub states: &'a mut [State],
    pub prices: Prices<'a>,
}

impl Prices<'_> {
    /// The price of a raise from `p`, its advance included.
    pub fn of_raise(self, p: usize) -> u64 {
        (self.raise[p] + self.lower[p]).into()
    }
}

impl Offer {
    /// The offer after one raise. The state must allow it.
    pub fn raised(self, prices: Prices) -> Self {
        let cost = self.cost + prices.of_raise(self.p as usize);
        Self { cost, state: self.state + 1, p: self.p + 1 }
    }

    /// The offer after one lowering. `p` must not be 0.
    pub fn lowered(self) -> Self {
        Self { cost: self.cost, state: self.state - 1, p: self.p - 1 }
    }
}

impl Arrival {
    /// The cost of a route that ends with this arrival.
    pub fn cost_of_stopping(self, prices: Prices) -> u64 {
        self.cost - prices.advance[self.p as usize]
    }
}

impl State {
    pub fn unreached([to, length]: [u32; 2]) -> Self {
        Self { label: UNREACHED, to, length_and_flags: length | CAN_RAISE }
    }

    pub fn forbid_raise(&mut self) {
        self.length_and_flags &= !CAN_RAISE;
    }

    pub fn length(&self) -> u64 {
        (self.length_and_flags & !(CAN_RAISE | WAS_SCANNED)).into()
    }

    /// Whether raising the parameter leads to another state.
    pub fn can_raise(&self) -> bool {
        self.length_and_flags & CAN_RAISE != 0
    }

    /// Where the road leads, for a robot that is in this state by `offer`.
    pub fn take_road(&self, offer: Offer) -> Arrival {
        Arrival { cost: offer.cost + self.length(), intersection: self.to, p: offer.p }
    }

    /// Lowers the label to `cost` if that is less, and says whether it was.
    pub fn lower_label(&mut self, cost: Label) -> bool {
        let is_better = cost < self.label;
        self.label = self.label.min(cost);
        is_better
    }

    /// Marks the state as scanned, and says whether it was marked already.
    pub fn mark_scanned(&mut self) -> bool {
        let was_scanned = self.length_and_flags & WAS_SCANNED != 0;
        self.length_and_flags |= WAS_SCANNED;
        was_scanned
    }
}

impl Intersection {
    /// Notes the cost of stopping here. Gives the offer for going on, and whether it is worth making.
    ///
    /// It is not if the cheapest arrival so far can reach every state here for no more. Where prices
    /// are small beside lengths, that spares most offers a look at their state.
    pub fn receive(&mut self, arrival: Arrival, prices: Prices) -> (Offer, bool) {
        let is_useful = (self.degree > 0) & (arrival.cost < self.cost + prices.most);
        self.cost = self.cost.min(arrival.cost_of_stopping(prices));
        (self.enter(arrival), is_useful)
    }

    /// The offer after lowering the parameter as far as it takes to match a road. It means nothing if
    /// there is no road.
    pub fn enter(&self, arrival: Arrival) -> Offer {
        let p = arrival.p.min(self.degree.wrapping_sub(1));
        Offer { cost: arrival.cost, state: self.first_state + p, p }
    }
}
