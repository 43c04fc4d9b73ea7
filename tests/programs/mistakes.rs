//! The catalogue of wrong solutions: one right program, and a switch for each mistake.
//!
//! The first argument names the mistake. Work is counted, not timed: a step for each offer, and one
//! for each level of the heap that it enters. Past `MOST_WORK` steps, which no judge would allow in a
//! second, the program exits with `TOO_SLOW`.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};
use std::io::Read;

const MOST_WORK: u64 = 200_000_000;
const TOO_SLOW: i32 = 99;

/// A cost, an intersection and a parameter, the last two from 0.
type Entry = (i64, usize, usize);
type Roads = Vec<Vec<(usize, i64)>>;

struct Solver {
    mistake: String,
    k: usize,
    /// The prices of raising from 0 to p, and of lowering from p to 0.
    rise: Vec<i64>,
    fall: Vec<i64>,
    roads: Roads,
    /// The number here of each intersection of the input.
    places: Vec<usize>,
    first: Vec<usize>,
    labels: Vec<i64>,
    heap: BinaryHeap<Reverse<Entry>>,
    queue: VecDeque<Entry>,
    queued: Vec<bool>,
    work: u64,
}

impl Solver {
    fn read(mistake: String, text: &str) -> Self {
        let is = |name: &str| mistake == name;
        let mut lines = Vec::from_iter(text.lines());
        if is("k-one-by-lines") {
            // It skips empty lines, and still takes two lines for the prices.
            lines.retain(|line| !line.is_empty());
            if lines[1].ends_with(" 1") {
                lines.drain(2..4);
            }
        }
        let mut numbers = lines
            .iter()
            .flat_map(|line| line.split(' '))
            .filter_map(|word| word.parse::<usize>().ok());
        let mut next = || numbers.next().expect("a number");
        let (_test, n, _m, k) = (next(), next(), next(), next());
        let [mut raise, mut lower] =
            [(); 2].map(|()| Vec::from_iter((1..k).map(|_| next() as i64)));
        match mistake.as_str() {
            "v-w-swapped" => std::mem::swap(&mut raise, &mut lower),
            "w-off-by-one" => lower = lower.into_iter().skip(1).chain([0]).collect(),
            "no-prices" => (raise, lower) = (vec![0; k - 1], vec![0; k - 1]),
            _ => {}
        }
        let [rise, fall] = [raise, lower].map(|prices| {
            let sums = prices.iter().scan(0, |sum, price| {
                *sum += price;
                Some(*sum)
            });
            Vec::from_iter([0].into_iter().chain(sums))
        });
        let line = |_| Vec::from_iter((0..next()).map(|_| (next() - 1, next() as i64)));
        let (mut roads, places) = renumbered(&Vec::from_iter((0..n).map(line)));
        let mut first = vec![0];
        for (x, out) in roads.iter_mut().enumerate() {
            let mut seen = std::collections::HashSet::new();
            out.retain(|&(y, _)| {
                !(is("loops-dropped") && y == x || is("parallels-dropped") && !seen.insert(y))
            });
            first.push(first[x] + if is("table") { k } else { out.len() });
        }
        let work = first[n] as u64;
        let states = match mistake.as_str() {
            _ if work > MOST_WORK => std::process::exit(TOO_SLOW),
            "sized-for-k" => k,
            "sized-for-max-k" => 250_005,
            _ => first[n],
        };
        let infinity = match mistake.as_str() {
            "infinity-1e9" => 0x3f3f_3f3f,
            "infinity-5e14" => 500_000_000_000_000,
            _ => i64::MAX,
        };
        let (labels, queued) = (vec![infinity; states], vec![false; states]);
        Self {
            mistake,
            k,
            rise,
            fall,
            roads,
            places,
            first,
            labels,
            heap: BinaryHeap::new(),
            queue: VecDeque::new(),
            queued,
            work,
        }
    }

    #[inline(always)]
    fn is(&self, name: &str) -> bool {
        self.mistake == name
    }

    fn change(&self, from: usize, to: usize) -> i64 {
        let sum = if from < to {
            self.rise[to] - self.rise[from]
        } else {
            self.fall[from] - self.fall[to]
        };
        if self.is("price-sums-32") { (sum as u32).into() } else { sum }
    }

    fn settings(&self, x: usize) -> usize {
        if self.is("table") { self.k } else { self.roads[x].len() }
    }

    #[inline]
    fn offer(&mut self, cost: i64, x: usize, p: usize) {
        self.work += 1;
        if self.work > MOST_WORK {
            std::process::exit(TOO_SLOW);
        }
        let state = self.first[x] + p;
        if cost >= self.labels[state] {
            return;
        }
        self.labels[state] = cost;
        if self.is("spfa") {
            if !std::mem::replace(&mut self.queued[state], true) {
                self.queue.push_back((cost, x, p));
            }
            return;
        }
        assert!(!self.is("heap-of-131072") || self.heap.len() < 1 << 17);
        self.heap.push(Reverse((cost, x, p)));
        self.work += u64::from(self.heap.len().ilog2());
    }

    fn pop(&mut self) -> Option<Entry> {
        if let Some((_, x, p)) = self.queue.pop_front() {
            self.queued[self.first[x] + p] = false;
            return Some((self.labels[self.first[x] + p], x, p));
        }
        self.heap.pop().map(|Reverse(entry)| entry)
    }

    fn solve(&mut self) -> Vec<Option<i64>> {
        let mut answers = vec![None; self.roads.len()];
        answers[0] = Some(0);
        let infinity = self.labels.first().copied().unwrap_or(i64::MAX);
        if self.is("dead-warehouse") {
            // It starts in state 0, whichever intersection that belongs to.
            self.offer(0, self.roads.iter().position(|out| !out.is_empty()).unwrap(), 0);
        } else if self.settings(0) > 0 {
            self.offer(0, 0, 0);
        }
        while let Some((cost, x, p)) = self.pop() {
            if cost > self.labels[self.first[x] + p] {
                continue;
            }
            if p + 1 < self.settings(x) {
                self.offer(cost + self.change(p, p + 1), x, p + 1);
            }
            if p > 0 && !self.is("lowers-only-when-forced") {
                self.offer(cost + self.change(p, p - 1), x, p - 1);
            }
            let Some(&(y, length)) = self.roads[x].get(p) else { continue };
            let arrival = cost + length;
            let p = if self.is("setting-16") { p as u16 as usize } else { p };
            let kept =
                if self.is("p-reset") { 0 } else { p.min(self.settings(y).saturating_sub(1)) };
            let descent = if self.is("descent-free") { 0 } else { self.change(p, kept) };
            let stop = arrival + if self.is("descent-on-stopping") { descent } else { 0 };
            if stop < answers[y].unwrap_or(infinity) {
                answers[y] = Some(stop);
            }
            if self.is("cheapest-arrival-only") && answers[y] != Some(arrival) {
                continue;
            }
            if self.is("every-setting") {
                (0..self.settings(y)).for_each(|q| self.offer(arrival + self.change(p, q), y, q));
            } else if self.settings(y) > 0 {
                self.offer(arrival + descent, y, kept);
            }
        }
        if self.is("costs-32") {
            answers.iter_mut().flatten().for_each(|cost| *cost = (*cost as i32).into());
        }
        self.places.iter().map(|&x| answers[x]).collect()
    }
}

/// The same network numbered breadth first, and the new numbers. That changes only how ties are broken,
/// and spares the slow programs a cache miss on each step.
fn renumbered(roads: &Roads) -> (Roads, Vec<usize>) {
    let (mut order, mut places) = (Vec::new(), vec![None; roads.len()]);
    let mut waiting = VecDeque::new();
    for start in 0..roads.len() {
        waiting.push_back(start);
        while let Some(x) = waiting.pop_front() {
            if places[x].is_none() {
                places[x] = Some(order.len());
                order.push(x);
                waiting.extend(roads[x].iter().map(|&(y, _)| y));
            }
        }
    }
    let places = Vec::from_iter(places.into_iter().flatten());
    let out = |&x: &usize| roads[x].iter().map(|&(y, length)| (places[y], length)).collect();
    (order.iter().map(out).collect(), places)
}

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap();
    let answers = Solver::read(std::env::args().nth(1).unwrap(), &text).solve();
    println!(
        "{}",
        Vec::from_iter(answers.iter().map(|cost| cost.unwrap_or(-1).to_string())).join(" ")
    );
}
