//! "Robot" (NOI 2025, day 1).
//!
//! Prices do not depend on where the robot stands, so p need only change just before a road is
//! taken. That leaves one state per road: "at its start, with p set to its number". A state leads
//! to its two neighbours in p, and along its road. If p is above the number of roads at the far
//! end, the robot must lower it to go on, but it may stop there without doing so.
//!
//! Dijkstra's algorithm over these m states and at most 3m arcs takes O(n + k + m log m) time and
//! O(n + k + m) memory. Costs reach 6 * 10^14, so they need 64 bits.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::io::{self, BufRead, BufReader, BufWriter, Write};

const UNREACHED: u64 = u64::MAX;
const DEAD_END: u32 = u32::MAX;

/// A road, which is also a state. Here p and the intersections count from 0.
#[derive(Clone, Copy)]
struct Road {
    p: u32,
    to: u32,
    length: u32,
    /// The state that the robot is in once it can go on from `to`.
    next: u32,
    /// The least cost of being ready to take this road.
    ready: u64,
}

/// Finds each road's next state. The roads of intersection x are `roads[first[x]..first[x + 1]]`.
/// Doing this first is faster than doing it in the search, because the look-ups can overlap.
fn link(roads: &mut [Road], first: &[u32]) {
    for road in roads {
        let (start, end) = (first[road.to as usize], first[road.to as usize + 1]);
        road.next = if start == end { DEAD_END } else { (start + road.p).min(end - 1) };
    }
}

/// Dijkstra's algorithm from state 0. `raise[p]` is the price of going from p to p + 1, and
/// `fall[p]` is the price of going from p all the way down to 0.
fn search(roads: &mut [Road], raise: &[u32], fall: &[u64]) {
    // An entry is a cost above a state: one wide number compares faster than a pair.
    let mut heap = BinaryHeap::from(vec![Reverse(0u128)]);
    roads[0].ready = 0;
    while let Some(Reverse(entry)) = heap.pop() {
        let (cost, here) = ((entry >> 64) as u64, entry as u64 as usize);
        let road = roads[here];
        if cost > road.ready {
            continue;
        }
        let descent = |to: u32| fall[road.p as usize] - fall[to as usize];
        let mut offer = |roads: &mut [Road], state: usize, cost: u64| {
            if cost < roads[state].ready {
                roads[state].ready = cost;
                heap.push(Reverse((u128::from(cost) << 64) | state as u128));
            }
        };
        if here + 1 < roads.len() && roads[here + 1].p > 0 {
            offer(roads, here + 1, cost + u64::from(raise[road.p as usize]));
        }
        if road.p > 0 {
            offer(roads, here - 1, cost + descent(road.p - 1));
        }
        if road.next != DEAD_END {
            let kept = roads[road.next as usize].p;
            offer(roads, road.next as usize, cost + u64::from(road.length) + descent(kept));
        }
    }
}

/// The cost of an intersection is that of the cheapest road into it, with no descent.
fn answers(roads: &[Road], n: usize) -> Vec<u64> {
    let mut costs = vec![UNREACHED; n];
    costs[0] = 0;
    for road in roads {
        let arrival = road.ready.saturating_add(u64::from(road.length));
        costs[road.to as usize] = costs[road.to as usize].min(arrival);
    }
    costs
}

/// Reads the next number, whatever blanks come before it.
fn number<R: BufRead>(input: &mut R) -> u32 {
    let (mut value, mut started) = (0, false);
    loop {
        let bytes = input.fill_buf().expect("the input can be read");
        for (index, &byte) in bytes.iter().enumerate() {
            if byte >= b'0' {
                value = value * 10 + u32::from(byte - b'0');
                started = true;
            } else if started {
                input.consume(index + 1);
                return value;
            }
        }
        match bytes.len() {
            0 => return value,
            len => input.consume(len),
        }
    }
}

fn main() -> io::Result<()> {
    let (input, output) = (io::stdin(), io::stdout());

    let mut input = BufReader::with_capacity(1 << 16, input);
    let mut next = || number(&mut input);
    let (_test, n, m, k) = (next(), next() as usize, next() as usize, next() as usize);
    let raise: Vec<u32> = (1..k).map(|_| next()).collect();
    let mut fall = vec![0; k];
    for p in 1..k {
        fall[p] = fall[p - 1] + u64::from(next());
    }
    let (mut first, mut roads) = (vec![0; n + 1], Vec::with_capacity(m));
    for x in 0..n {
        for p in 0..next() {
            let (to, length) = (next() - 1, next());
            roads.push(Road { p, to, length, next: DEAD_END, ready: UNREACHED });
        }
        first[x + 1] = roads.len() as u32;
    }

    // If the warehouse has no roads, state 0 belongs to another intersection.
    if first[1] > 0 {
        link(&mut roads, &first);
        search(&mut roads, &raise, &fall);
    }

    let mut output = BufWriter::with_capacity(1 << 16, output);
    for (x, cost) in (1..).zip(answers(&roads, n)) {
        match cost {
            UNREACHED => output.write_all(b"-1")?,
            _ => write!(output, "{}", cost)?,
        }
        output.write_all(if x < n { b" " } else { b"\n" })?;
    }
    output.flush()
}
