//! Pictures of the layered graph: a column for each intersection, and a row for each value of `p`.
//!
//! A road leaves its state to the right, and runs to its target along a lane above the row. Its label
//! stands between two columns, on a stretch of lane that no other road uses, so labels never meet.

use askama::Template;

use super::graph::{Graph, State};
use super::search::Step;
use crate::base::Locale;

const BOX_WIDTH: i32 = 48;
const BOX_HEIGHT: i32 = 36;
const LANE: i32 = 20;
/// Below each row but the lowest, for the prices of raising and lowering.
const PRICES_HEIGHT: i32 = 34;
const LEFT_MARGIN: i32 = 38;
/// The lowest row is centred on y = 0, and the names of the columns stand below it.
const BOTTOM: i32 = 58;
pub const FIRST_ROUNDED: u64 = 100_000;

#[derive(Clone, Copy)]
pub enum View<'a> {
    AllStates,
    /// The states with `p ≤ d`.
    KeptStates,
    /// Those, with their labels.
    Search(&'a Step),
}

#[derive(Template)]
#[template(path = "lesson/states.svg", escape = "html")]
pub struct Picture<'a> {
    graph: Graph<'a>,
    view: View<'a>,
    locale: Locale,
    column_width: i32,
    /// The middle of each row.
    rows: Vec<i32>,
    top: i32,
    arrows: Vec<Arrow>,
}

/// The template draws each kind.
enum Shape {
    Raise,
    Lower,
    /// Straight to the next column.
    Short,
    Routed {
        lane: i32,
        entry: i32,
    },
}

struct Arrow {
    from: State,
    to: State,
    shape: Shape,
    class: &'static str,
    label: String,
}

impl<'a> Picture<'a> {
    pub fn new(graph: Graph<'a>, view: View<'a>, locale: Locale) -> Self {
        let n = graph.0.intersection_count();
        let column_width = (460 / n as i32).clamp(64, 110);
        let (rows, arrows) = (Vec::new(), Vec::new());
        let mut picture = Self { graph, view, locale, column_width, rows, top: 0, arrows };
        let mut middle = 0;
        for p in 1..=(1..=n).map(|x| picture.height(x)).fold(1, u32::max) {
            picture.rows.push(middle);
            picture.top = middle - BOX_HEIGHT / 2 - LANE * picture.add_row(p) - 12;
            middle = picture.top - PRICES_HEIGHT - BOX_HEIGHT / 2;
        }
        picture
    }

    /// How many states of intersection `x` are shown.
    fn height(&self, x: u32) -> u32 {
        match self.view {
            View::AllStates => self.graph.0.max_parameter(),
            View::KeptStates | View::Search(_) => self.graph.degree(x),
        }
    }

    fn x(&self, state: &State) -> i32 {
        LEFT_MARGIN + BOX_WIDTH / 2 + (state.x as i32 - 1) * self.column_width
    }

    fn y(&self, state: &State) -> i32 {
        self.rows[state.p as usize - 1]
    }

    /// Adds the arrows that leave row `p`, and returns the number of its lanes.
    fn add_row(&mut self, p: u32) -> i32 {
        let mut lanes = Vec::new();
        for x in 1..=self.graph.0.intersection_count() {
            let from = State { x, p };
            let change = |p, shape, price| Arrow {
                from,
                to: State { x, p },
                shape,
                class: "change",
                label: short(price),
            };
            if p < self.height(x) {
                self.arrows.push(change(p + 1, Shape::Raise, self.graph.v(p)));
            }
            if (2..=self.height(x)).contains(&p) {
                self.arrows.push(change(p - 1, Shape::Lower, self.graph.w(p)));
            }
            self.arrows.extend(self.road(from, &mut lanes));
        }
        lanes.len() as i32
    }

    /// `lanes` has the stretches that are taken in each lane of the row.
    fn road(&self, from: State, lanes: &mut Vec<Vec<[i32; 2]>>) -> Option<Arrow> {
        let road = self.graph.road(from)?;
        let (arrival, length) = (State { x: road.to, ..from }, u64::from(road.length));
        let (to, class, label) = match self.graph.entry(arrival) {
            _ if from.p <= self.height(road.to) => (arrival, "road", short(length)),
            None => (State { p: 1, ..arrival }, "dead-end", short(length)),
            Some((state, price)) => {
                let sum = Some(format!("{length}+{price}")).filter(|sum| sum.len() <= 5);
                (state, "descent", sum.unwrap_or_else(|| short(length + price)))
            }
        };
        let has_room = 8 * label.len() as i32 + 16 <= self.column_width - BOX_WIDTH;
        if to == (State { x: from.x + 1, ..from }) && has_room {
            return Some(Arrow { from, to, shape: Shape::Short, class, label });
        }
        // A road within a row keeps clear of the arrows between the rows.
        let entry = self.x(&to) - if class == "road" { 12 } else { 0 };
        let corner = self.x(&from) + self.column_width / 2;
        let stretch = [entry.min(corner - 20), entry.max(corner + 20)];
        let is_apart = |other: &[i32; 2]| other[1] + 8 < stretch[0] || stretch[1] + 8 < other[0];
        let index = lanes.iter().take_while(|lane| !lane.iter().all(is_apart)).count();
        lanes.resize(lanes.len().max(index + 1), Vec::new());
        lanes[index].push(stretch);
        let lane = self.y(&from) - BOX_HEIGHT / 2 - LANE * (index as i32 + 1);
        Some(Arrow { from, to, shape: Shape::Routed { lane, entry }, class, label })
    }

    /// The boxes of a column. One without states gets a mark for its roads to end at.
    fn column(&self, x: &u32) -> Vec<State> {
        (1..=self.height(*x).max(1)).map(|p| State { x: *x, p }).collect()
    }

    /// A box's class, and its label during the search.
    fn look(&self, state: &State) -> (&'static str, Option<String>) {
        match self.view {
            _ if self.height(state.x) == 0 => ("dead-end", None),
            _ if state.p > self.graph.degree(state.x) => ("roadless", None),
            View::AllStates | View::KeptStates => ("kept", None),
            View::Search(step) => match step.labels.get(state) {
                None => ("unseen", Some("∞".into())),
                Some(&label) if step.current == Some(*state) => ("current", Some(short(label))),
                Some(&label) if step.heap.contains(&(label, *state)) => {
                    ("waiting", Some(short(label)))
                }
                Some(&label) => ("kept", Some(short(label))),
            },
        }
    }

    /// While the search follows the arcs of one state, the others fade.
    fn is_faded(&self, arrow: &Arrow) -> bool {
        matches!(self.view, View::Search(Step { current: Some(state), .. }) if *state != arrow.from)
    }
}

/// At most five characters, for any cost in a network that can be drawn.
fn short(number: u64) -> String {
    match number {
        0..FIRST_ROUNDED => number.to_string(),
        FIRST_ROUNDED..9_950_000_000 => format!("{:.1e}", number as f64),
        _ => format!("{:.0}e9", number as f64 / 1e9),
    }
}
