//! The bill: what a program paid for one wrong number, term by term, beside what was due.
//!
//! Add 1 to one value of the input, and a cost moves by the number of times that it includes that
//! value. If those terms add up to the cost, they are what was paid. If not, nothing is claimed.

use noi_robot::MAX_VALUE;
use serde::{Deserialize, Serialize};

use super::lab::{Lab, Observation};
use crate::base::{Result, message};
use crate::contest::data::{Draft, Rng};
use crate::contest::limits::Property;
use crate::judge::scope;

/// Each takes a run, and a longer bill would not be read.
const MOST_VALUES: usize = 48;
/// How much of the old values each try keeps. Without them the numbers are easier to read, but some
/// failures need their order.
const SCALES: [u32; 5] = [0, 0, 1000, 1000, 100_000];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Bill {
    pub intersection: u32,
    /// Those that were paid or due.
    pub terms: Vec<Term>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub item: Item,
    pub value: u32,
    /// How often it was paid, which may be negative, and how often it was due.
    pub paid: i64,
    pub due: i64,
}

/// One value of the input.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Item {
    V(u32),
    W(u32),
    Road { from: u32, number: u32 },
}

impl Item {
    /// Its name in JSON.
    pub fn key(self) -> String {
        match self {
            Self::V(p) => format!("v{p}"),
            Self::W(p) => format!("w{p}"),
            Self::Road { from, number } => format!("z{from}.{number}"),
        }
    }
}

impl Bill {
    /// A bill that adds up, with its input: the failed one, or the same roads with other values.
    /// With `tries_as_it_is`, the input keeps its values if the bill adds up with them.
    pub fn find(lab: &mut Lab, tries_as_it_is: bool) -> Result<Option<(Draft, Self)>> {
        let input = lab.input.clone();
        let mut drafts = Vec::from_iter(tries_as_it_is.then(|| input.clone()));
        // A program may have a method of its own for free prices.
        for has_prices in [true, false] {
            if has_prices || Property::A.holds(lab.network) {
                let tries = SCALES.into_iter().zip(0..);
                drafts.extend(tries.map(|(scale, seed)| spread(&input, has_prices, scale, seed)));
            }
        }
        for draft in drafts.into_iter().filter(scope::is_kept_by) {
            if let Some(bill) = Self::on(lab, &draft)? {
                return Ok(Some((draft, bill)));
            }
        }
        Ok(None)
    }

    fn on(lab: &mut Lab, draft: &Draft) -> Result<Option<Self>> {
        let items = Vec::from_iter(values(&mut draft.clone()).map(|(item, value)| (item, *value)));
        if items.len() > MOST_VALUES || items.iter().any(|&(_, value)| value >= MAX_VALUE) {
            return Ok(None);
        }
        let Some(costs) = costs(&*lab.run(draft)?) else { return Ok(None) };
        let is_wrong_cost = |&x: &usize| costs[x][0] != costs[x][1] && !costs[x].contains(&-1);
        let wrong = (0..costs.len()).filter(is_wrong_cost);
        let mut bills =
            Vec::from_iter(wrong.map(|x| Self { intersection: x as u32 + 1, terms: Vec::new() }));
        for (index, &(item, value)) in items.iter().enumerate() {
            // A price of 0 adds nothing to a sum, and the test may allow no other.
            if value == 0 || bills.is_empty() {
                continue;
            }
            let mut dearer = draft.clone();
            values(&mut dearer).skip(index).take(1).for_each(|(_, value)| *value += 1);
            let Some(moved) = self::costs(&*lab.run(&dearer)?) else { return Ok(None) };
            bills.retain_mut(|bill| {
                let x = bill.intersection as usize - 1;
                let [paid, due] = [0, 1].map(|side| moved[x][side].saturating_sub(costs[x][side]));
                if paid != 0 || due != 0 {
                    bill.terms.push(Term { item, value, paid, due });
                }
                paid.unsigned_abs() <= MOST_VALUES as u64
            });
        }
        bills.retain(|bill| bill.totals() == costs[bill.intersection as usize - 1]);
        Ok(bills.into_iter().min_by_key(|bill| bill.terms.len()))
    }

    /// What was paid, and what was due.
    pub fn totals(&self) -> [i64; 2] {
        let total = |count: fn(&Term) -> i64| {
            self.terms.iter().map(|it| count(it) * i64::from(it.value)).sum()
        };
        [total(|it| it.paid), total(|it| it.due)]
    }
}

/// The program's number and the answer, for each intersection.
fn costs(run: &Observation) -> Option<Vec<[i64; 2]>> {
    let numbers = run.numbers().filter(|numbers| numbers.len() == run.answer.len())?;
    let pair =
        |(&number, &answer): (&i128, &i128)| [number.try_into().unwrap_or(i64::MAX), answer as i64];
    Some(numbers.iter().zip(&run.answer).map(pair).collect())
}

/// Prices, and then lengths. The roads are in the order of their starts.
fn values(draft: &mut Draft) -> impl Iterator<Item = (Item, &mut u32)> {
    let prices =
        (1..).zip(&mut draft.prices).flat_map(|(p, [v, w])| [(Item::V(p), v), (Item::W(p + 1), w)]);
    let roads =
        draft.roads.chunk_by_mut(|a, b| a.from == b.from).flat_map(|roads| (1..).zip(roads));
    prices.chain(
        roads.map(|(number, road)| (Item::Road { from: road.from, number }, &mut road.length)),
    )
}

/// No two values are alike, and routes that do not tie differ by at least 10.
fn spread(draft: &Draft, has_prices: bool, scale: u32, seed: u64) -> Draft {
    let mut draft = draft.clone();
    let mut tens = Vec::from_iter(1..=2 * values(&mut draft).count() as u32);
    Rng::new(seed).shuffle(&mut tens);
    for ((item, value), tens) in values(&mut draft).zip(tens) {
        if has_prices || matches!(item, Item::Road { .. }) {
            *value = value.saturating_mul(scale).saturating_add(10 * tens);
        }
    }
    draft
}

message!(Item {
    Self::V(p) => "v_{p}", "v_{p}";
    Self::W(p) => "w_{p}", "w_{p}";
    Self::Road { from, number } => "road {number} from {from}", "路口 {from} 的第 {number} 条路";
});
