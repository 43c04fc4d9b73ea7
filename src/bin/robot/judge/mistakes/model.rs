//! The problem's rules as options, and the ways in which real programs get each of them wrong.

use super::mistake::Mistake::{self, *};

/// How a program takes the problem.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Model {
    pub raise: Prices,
    /// For lowering `p` from the degree or below.
    pub lower: Prices,
    /// For lowering `p` from above the degree.
    pub descent: Prices,
    /// How far off the lower and the upper end of the descent's sum are.
    pub descent_ends: [isize; 2],
    pub roads: Roads,
    pub start: Start,
    pub arrival: Arrival,
    pub stop: Stop,
    /// Takes the place of `stop` at an intersection with no roads.
    pub stop_at_dead_end: Stop,
    /// None for Dijkstra's algorithm.
    pub disorder: Option<Disorder>,
    /// No cost reaches this.
    pub infinity: i64,
    pub narrow: Option<Narrow>,
    pub unreachable: Unreachable,
}

/// What a step of `p` costs. The number says how many places further on the price is read.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Prices {
    V(isize),
    W(isize),
    Free,
    Forbidden,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Roads {
    AsGiven,
    WithoutLoops,
    WithoutParallels,
    /// Each road is also added to the roads of its target, as it is read.
    TwoWay,
    Backwards,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Start {
    Warehouse,
    AnyParameter,
    /// At the first road of the input, whichever intersection it leaves.
    FirstRoad,
    /// The warehouse gets its answer only from the roads that lead to it.
    WithoutAnswer,
}

/// Which arrivals go on, and with what `p`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Arrival {
    Each,
    CheapestSoFar,
    Cheapest,
    WithParameterOne,
}

/// What it takes for an arrival to count as an answer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Stop {
    Free,
    AfterDescent,
    AfterLoweringToOne,
    UnlessAboveDegree,
    Never,
}

/// A search that leaves a state for good before its cost is final. Unlike that of Dijkstra's algorithm,
/// its result depends on how it is written.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Disorder {
    /// It takes the dearest state first, and marks it then. Otherwise it marks a state as it is pushed.
    pub is_max_heap: bool,
    /// A marked state can still get a lower cost.
    pub updates_marked: bool,
    /// An arrival leads to every `p` at once, not step by step.
    pub jumps: bool,
    pub answer: Answer,
}

/// Which arrival gives the answer.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Answer {
    Cheapest,
    First,
    /// The cheapest, from the costs that the states have at the end.
    Afterwards,
}

/// What is kept in 32 bits.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Narrow {
    Costs,
    PriceSums,
}

/// What is printed for an intersection that is not reached.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Unreachable {
    MinusOne,
    Zero,
    Infinity,
}

const RIGHT: Model = Model {
    raise: Prices::V(0),
    lower: Prices::W(0),
    descent: Prices::W(0),
    descent_ends: [0, 0],
    roads: Roads::AsGiven,
    start: Start::Warehouse,
    arrival: Arrival::Each,
    stop: Stop::Free,
    stop_at_dead_end: Stop::Free,
    disorder: None,
    infinity: 0x3f3f_3f3f_3f3f_3f3f,
    narrow: None,
    unreachable: Unreachable::MinusOne,
};

impl Model {
    pub const RIGHT: Self = RIGHT;

    /// Whether two programs of this model may differ where two costs are equal.
    pub fn depends_on_ties(&self) -> bool {
        self.disorder.is_some()
            || matches!(self.arrival, Arrival::Cheapest | Arrival::CheapestSoFar)
    }

    /// A program with the mistakes of both. Where both change a rule, this one's change holds.
    pub fn with(self, other: Self) -> Self {
        macro_rules! merged {
            ($($rule:ident),+) => {
                Self { $($rule: if self.$rule == RIGHT.$rule { other.$rule } else { self.$rule }),+ }
            };
        }
        merged! {
            raise, lower, descent, descent_ends, roads, start, arrival, stop, stop_at_dead_end,
            disorder, infinity, narrow, unreachable
        }
    }

    /// Every model with its mistake. The first of a mistake is its most usual form.
    pub fn all() -> Vec<(Mistake, Self)> {
        [of_prices(), of_the_parameter(), of_roads(), of_the_search(), of_numbers()].concat()
    }
}

fn of_prices() -> Vec<(Mistake, Model)> {
    use Prices::{Free, V, W};
    let prices = |raise, lower, descent| Model { raise, lower, descent, ..RIGHT };
    let mut models = vec![
        (NoPrices, prices(Free, Free, Free)),
        (RaisingFree, prices(Free, W(0), W(0))),
        (LoweringFree, prices(V(0), Free, Free)),
        (VWSwapped, prices(W(0), V(0), V(0))),
        (VWSwapped, prices(W(0), V(0), W(0))),
        // The names are swapped, but not the places: raising from p costs w_p.
        (VWSwapped, prices(W(-1), V(1), V(1))),
        (VWSwapped, prices(W(-1), V(1), W(0))),
    ];
    for v in [V(0), V(1)] {
        let forms = [prices(V(0), v, v), prices(V(0), v, W(0)), prices(V(0), W(0), v)];
        models.extend(forms.map(|model| (VForLowering, model)));
    }
    for shift in [1, -1] {
        models.extend([
            (VOffByOne, prices(V(shift), W(0), W(0))),
            (WOffByOne, prices(V(0), W(shift), W(shift))),
            (WOffByOne, prices(V(0), W(shift), W(0))),
            (WOffByOne, prices(V(0), W(0), W(shift))),
        ]);
    }
    models
}

fn of_the_parameter() -> Vec<(Mistake, Model)> {
    use Prices::Forbidden;
    use Stop::*;
    let stops = |stop, stop_at_dead_end| Model { stop, stop_at_dead_end, ..RIGHT };
    let no_descent = |model| Model { descent: Forbidden, ..model };
    let reset = Model { arrival: Arrival::WithParameterOne, ..RIGHT };
    vec![
        (DescentFree, Model { descent: Prices::Free, ..RIGHT }),
        (DescentOffByOne, Model { descent_ends: [-1, 0], ..RIGHT }),
        (DescentOffByOne, Model { descent_ends: [1, 0], ..RIGHT }),
        (DescentOffByOne, Model { descent_ends: [0, -1], ..RIGHT }),
        (DescentOffByOne, Model { descent_ends: [0, 1], ..RIGHT }),
        (DescentOnStopping, stops(AfterDescent, AfterDescent)),
        (DescentOnStopping, stops(AfterDescent, Free)),
        (DescentOnStopping, stops(AfterDescent, Never)),
        (NoDescent, no_descent(RIGHT)),
        (NoDescent, no_descent(stops(UnlessAboveDegree, Free))),
        (NoDescent, no_descent(stops(UnlessAboveDegree, UnlessAboveDegree))),
        (NoDescent, no_descent(stops(UnlessAboveDegree, Never))),
        (LowersOnlyWhenForced, Model { lower: Forbidden, ..RIGHT }),
        (NeverLowers, Model { lower: Forbidden, descent: Forbidden, ..RIGHT }),
        (NeverRaises, Model { raise: Forbidden, ..RIGHT }),
        (PReset, Model { descent: Prices::Free, lower: Prices::Free, ..reset }),
        (PReset, reset),
        (StartsWithAnyP, Model { start: Start::AnyParameter, ..RIGHT }),
        (StopsOnlyAtPOne, stops(AfterLoweringToOne, AfterLoweringToOne)),
        (StopsOnlyAtPOne, stops(AfterLoweringToOne, Free)),
    ]
}

fn of_roads() -> Vec<(Mistake, Model)> {
    vec![
        (LoopsDropped, Model { roads: Roads::WithoutLoops, ..RIGHT }),
        (ParallelsDropped, Model { roads: Roads::WithoutParallels, ..RIGHT }),
        (RoadsTwoWay, Model { roads: Roads::TwoWay, ..RIGHT }),
        (RoadsNumberedBackwards, Model { roads: Roads::Backwards, ..RIGHT }),
    ]
}

fn of_the_search() -> Vec<(Mistake, Model)> {
    let mut models = vec![
        (CheapestArrivalOnly, Model { arrival: Arrival::Cheapest, ..RIGHT }),
        (CheapestArrivalOnly, Model { arrival: Arrival::CheapestSoFar, ..RIGHT }),
        (DeadWarehouse, Model { start: Start::FirstRoad, ..RIGHT }),
    ];
    for (mistake, is_max_heap) in [(VisitedOnPush, false), (MaxHeap, true)] {
        for updates_marked in [false, true] {
            for jumps in [false, true] {
                for answer in [Answer::Cheapest, Answer::First, Answer::Afterwards] {
                    let disorder = Some(Disorder { is_max_heap, updates_marked, jumps, answer });
                    models.push((mistake, Model { disorder, ..RIGHT }));
                }
            }
        }
    }
    models
}

fn of_numbers() -> Vec<(Mistake, Model)> {
    vec![
        (WarehouseNotZero, Model { start: Start::WithoutAnswer, ..RIGHT }),
        (ZeroForUnreachable, Model { unreachable: Unreachable::Zero, ..RIGHT }),
        (InfinityPrinted, Model { unreachable: Unreachable::Infinity, ..RIGHT }),
        (Infinity1e9, Model { infinity: 0x3f3f_3f3f, ..RIGHT }),
        (Costs32, Model { narrow: Some(Narrow::Costs), ..RIGHT }),
        (PriceSums32, Model { narrow: Some(Narrow::PriceSums), ..RIGHT }),
    ]
}
