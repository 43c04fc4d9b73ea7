//! What a picture shows. All of its text is our own words and numbers, so none needs escaping.

use std::collections::HashMap;

use noi_robot::{Costs, Network, Step};

use super::{CHANGE, FOLD, PLAIN, Paint, ROUTE, TARGET, UNREACHED};
use crate::contest::plan::running;
use crate::words::counted;

/// The largest network that is drawn whole.
const WHOLE_INTERSECTIONS: u32 = 30;
const WHOLE_ROADS: u32 = 80;
/// The roads shown at each end of a folded route.
const ENDS: usize = 5;

pub struct Scene {
    pub(super) caption: Vec<String>,
    /// The warehouse comes first.
    pub(super) places: Vec<Label>,
    pub(super) arrows: Vec<Arrow>,
}

pub(super) struct Label {
    pub lines: Vec<String>,
    pub paint: Paint,
}

pub(super) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: Label,
}

/// A road of the route, with the change of parameter before it.
struct Leg {
    from: u32,
    road: u32,
    to: u32,
    total: u64,
    label: Label,
}

impl Scene {
    pub fn new(network: &Network, costs: &Costs, target: u32, route: Option<&[Step]>) -> Self {
        let headline = match costs.get(target) {
            Some(cost) => format!("A cheapest route to intersection {target} costs {cost}"),
            None => format!("Intersection {target} cannot be reached"),
        };
        let mut scene = Self { caption: vec![headline], places: Vec::new(), arrows: Vec::new() };
        let place = |at, on_route| place(at, costs.get(at), target, on_route);
        let (n, m) = (network.intersection_count(), network.road_count());
        let legs = legs(route.unwrap_or_default());
        if n <= WHOLE_INTERSECTIONS && m <= WHOLE_ROADS {
            scene.draw_whole(network, costs, legs, place);
        } else {
            let sizes = format!("{} and {}", counted(n, "intersection"), counted(m, "road"));
            scene.caption.push(format!("The network has {sizes}, too many to draw."));
            scene.draw_route(legs, place);
            scene.places.extend(route.is_none().then(|| place(target, false)));
        }
        scene.caption.push(
            "Roads read \"road number: length\". Blue is the route; p changes at yellow.".into(),
        );
        scene
    }

    fn draw_whole(
        &mut self,
        network: &Network,
        costs: &Costs,
        legs: Vec<Leg>,
        place: impl Fn(u32, bool) -> Label,
    ) {
        let intersections = 1..=network.intersection_count();
        self.places.extend(
            intersections
                .clone()
                .map(|at| place(at, at == 1 || legs.iter().any(|leg| leg.to == at))),
        );
        let mut taken: HashMap<_, _> =
            legs.into_iter().map(|leg| ((leg.from, leg.road), leg.label)).collect();
        for from in intersections {
            for (number, road) in (1..).zip(network.roads(from)) {
                let usable = costs.get(from).is_some() && number <= network.max_parameter();
                let label = taken.remove(&(from, number)).unwrap_or_else(|| Label {
                    lines: vec![format!("road {number}: {}", road.length)],
                    paint: if usable { PLAIN } else { UNREACHED },
                });
                self.arrows.push(Arrow {
                    from: from as usize - 1,
                    to: road.to as usize - 1,
                    label,
                });
            }
        }
    }

    fn draw_route(&mut self, legs: Vec<Leg>, place: impl Fn(u32, bool) -> Label) {
        let hidden = if legs.len() > 2 * ENDS + 2 { ENDS..legs.len() - ENDS } else { 0..0 };
        let mut shown_total = 0;
        self.places.push(place(1, true));
        for (index, mut leg) in legs.into_iter().enumerate() {
            if index + 1 == hidden.end {
                let roads = counted(hidden.len(), "road");
                self.caption
                    .push(format!("The middle of the route is folded: {roads} are not shown."));
                let lines = vec![
                    format!("{roads} folded: {}", leg.total - shown_total),
                    format!("total {}", leg.total),
                ];
                leg.label = Label { lines, paint: FOLD };
            } else if hidden.contains(&index) {
                continue;
            }
            shown_total = leg.total;
            self.arrows.push(Arrow {
                from: self.places.len() - 1,
                to: self.places.len(),
                label: leg.label,
            });
            self.places.push(place(leg.to, true));
        }
    }
}

fn place(at: u32, cost: Option<u64>, target: u32, on_route: bool) -> Label {
    let role = match (at == 1, at == target) {
        (true, true) => " warehouse, target",
        (true, false) => " warehouse",
        (false, true) => " target",
        (false, false) => "",
    };
    let paint = match cost {
        None if at == target => Paint { line: "#b91c1c", bold: true, ..UNREACHED },
        None => UNREACHED,
        Some(_) if at == target => TARGET,
        Some(_) if on_route => ROUTE,
        Some(_) => PLAIN,
    };
    Label {
        lines: vec![
            format!("{at}{role}"),
            cost.map_or("unreachable".into(), |cost| format!("cost {cost}")),
        ],
        paint,
    }
}

fn legs(route: &[Step]) -> Vec<Leg> {
    let (mut legs, mut lines) = (Vec::new(), Vec::new());
    for (step, _, total) in running(route) {
        match step {
            Step::Raise { to, cost, .. } => lines.push(format!("raise p to {to} for {cost}")),
            Step::Lower { to, cost, .. } => lines.push(format!("lower p to {to} for {cost}")),
            Step::Move { from, to, road, cost } => {
                let paint = if lines.is_empty() { ROUTE } else { CHANGE };
                lines.extend([format!("road {road}: {cost}"), format!("total {total}")]);
                legs.push(Leg {
                    from,
                    road,
                    to,
                    total,
                    label: Label { lines: std::mem::take(&mut lines), paint },
                });
            }
        }
    }
    legs
}
