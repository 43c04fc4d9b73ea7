//! The states of a small network, and the prices between them.

use std::fmt;

use noi_robot::{Network, Road};

/// At intersection `x`, with the parameter `p`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct State {
    pub x: u32,
    pub p: u32,
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},\u{a0}{})", self.x, self.p)
    }
}

#[derive(Clone, Copy)]
pub struct Graph<'a>(pub &'a Network);

impl Graph<'_> {
    /// Roads that are numbered above `k` can never be taken, and do not count.
    pub fn degree(self, x: u32) -> u32 {
        self.0.max_parameter().min(self.0.roads(x).len() as u32)
    }

    pub fn road(self, State { x, p }: State) -> Option<Road> {
        self.0.roads(x).nth(p as usize - 1)
    }

    /// The price of raising the parameter from `p`.
    pub fn v(self, p: u32) -> u64 {
        self.0.raise_prices()[p as usize - 1].into()
    }

    /// The price of lowering the parameter from `p`.
    pub fn w(self, p: u32) -> u64 {
        self.0.lower_prices()[p as usize - 2].into()
    }

    /// The state in which the robot goes on after it arrives at `x`, and the price of the descent.
    pub fn entry(self, State { x, p }: State) -> Option<(State, u64)> {
        let lowered = p.min(self.degree(x));
        let price = || (lowered + 1..=p).map(|from| self.w(from)).sum();
        (lowered > 0).then(|| (State { x, p: lowered }, price()))
    }
}
