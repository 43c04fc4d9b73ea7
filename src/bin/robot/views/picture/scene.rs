//! What a picture shows. All of its text is our own words and numbers, so none needs escaping.

use std::collections::HashMap;
use std::mem;

use noi_robot::{Costs, Network, Step};

use super::paint::{CHANGE, FOLD, PLAIN, Paint, ROUTE, TARGET, UNREACHED, UNREACHED_TARGET};
use super::phrase::Phrase;
use crate::base::message::{Locale, Message};

/// The largest network that is drawn whole.
const WHOLE_INTERSECTIONS: u32 = 30;
const WHOLE_ROADS: u32 = 80;
/// The roads shown at each end of a folded route.
const ROADS_AT_EACH_END: usize = 5;

pub struct Scene {
    pub(super) caption: Vec<String>,
    /// The warehouse comes first.
    pub(super) intersections: Vec<Label>,
    pub(super) arrows: Vec<Arrow>,
}

pub(super) struct Label {
    pub lines: Vec<String>,
    pub paint: Paint,
}

/// A road. Its ends are indices of the scene's intersections.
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

/// The question that a picture answers.
struct Subject<'a> {
    network: &'a Network,
    costs: &'a Costs,
    target: u32,
    locale: Locale,
}

#[derive(Clone, Copy)]
enum Visit {
    OnRoute,
    OffRoute,
}

impl Scene {
    pub fn new(
        network: &Network,
        costs: &Costs,
        target: u32,
        route: Option<&[Step]>,
        locale: Locale,
    ) -> Self {
        let headline = match costs.get(target) {
            Some(cost) => Phrase::Cheapest { target, cost },
            None => Phrase::NoRoute { target },
        };
        let mut scene = Self {
            caption: vec![headline.text(locale)],
            intersections: Vec::new(),
            arrows: Vec::new(),
        };
        let subject = Subject { network, costs, target, locale };
        let legs = legs(route.unwrap_or_default(), locale);
        let n = network.intersection_count();
        let m = network.road_count();
        if n <= WHOLE_INTERSECTIONS && m <= WHOLE_ROADS {
            scene.draw_whole(&subject, legs);
        } else {
            scene.caption.push(Phrase::TooLarge { n, m }.text(locale));
            scene.draw_route(&subject, legs);
            if route.is_none() {
                scene.intersections.push(subject.label(target, Visit::OffRoute));
            }
        }
        scene.caption.push(Phrase::Legend.text(locale));
        scene
    }

    fn draw_whole(&mut self, subject: &Subject, legs: Vec<Leg>) {
        let network = subject.network;
        let intersections = 1..=network.intersection_count();
        for intersection in intersections.clone() {
            let is_visited = intersection == 1 || legs.iter().any(|leg| leg.to == intersection);
            let visit = if is_visited { Visit::OnRoute } else { Visit::OffRoute };
            self.intersections.push(subject.label(intersection, visit));
        }
        let mut taken: HashMap<_, _> =
            legs.into_iter().map(|leg| ((leg.from, leg.road), leg.label)).collect();
        for from in intersections {
            for (number, road) in (1..).zip(network.roads(from)) {
                let is_usable =
                    subject.costs.get(from).is_some() && number <= network.max_parameter();
                let label = taken.remove(&(from, number)).unwrap_or_else(|| Label {
                    lines: vec![
                        Phrase::Road { number, length: road.length.into() }.text(subject.locale),
                    ],
                    paint: if is_usable { PLAIN } else { UNREACHED },
                });
                self.arrows.push(Arrow {
                    from: from as usize - 1,
                    to: road.to as usize - 1,
                    label,
                });
            }
        }
    }

    fn draw_route(&mut self, subject: &Subject, mut legs: Vec<Leg>) {
        if legs.len() > 2 * ROADS_AT_EACH_END + 2 {
            self.fold_middle(&mut legs, subject.locale);
        }
        self.intersections.push(subject.label(1, Visit::OnRoute));
        for (from, leg) in legs.into_iter().enumerate() {
            self.arrows.push(Arrow { from, to: from + 1, label: leg.label });
            self.intersections.push(subject.label(leg.to, Visit::OnRoute));
        }
    }

    /// Makes the last leg of the middle stand for all of it.
    fn fold_middle(&mut self, legs: &mut Vec<Leg>, locale: Locale) {
        let middle = ROADS_AT_EACH_END..legs.len() - ROADS_AT_EACH_END;
        let roads = middle.len();
        self.caption.push(Phrase::MiddleFolded { roads }.text(locale));
        let last = middle.end - 1;
        let total = legs[last].total;
        let cost = total - legs[middle.start - 1].total;
        let lines =
            vec![Phrase::Folded { roads, cost }.text(locale), Phrase::Total(total).text(locale)];
        legs[last].label = Label { lines, paint: FOLD };
        legs.drain(middle.start..last);
    }
}

impl Subject<'_> {
    fn label(&self, intersection: u32, visit: Visit) -> Label {
        let is_target = intersection == self.target;
        let name = match intersection {
            1 if is_target => Phrase::WarehouseAndTarget,
            1 => Phrase::Warehouse,
            _ if is_target => Phrase::Target(intersection),
            _ => Phrase::Intersection(intersection),
        };
        let name = name.text(self.locale);
        let Some(cost) = self.costs.get(intersection) else {
            let paint = if is_target { UNREACHED_TARGET } else { UNREACHED };
            return Label { lines: vec![name, Phrase::Unreachable.text(self.locale)], paint };
        };
        let paint = match visit {
            _ if is_target => TARGET,
            Visit::OnRoute => ROUTE,
            Visit::OffRoute => PLAIN,
        };
        Label { lines: vec![name, Phrase::Cost(cost).text(self.locale)], paint }
    }
}

fn legs(route: &[Step], locale: Locale) -> Vec<Leg> {
    let mut legs = Vec::new();
    let mut lines = Vec::new();
    let mut total = 0;
    for &step in route {
        total += step.cost();
        match step {
            Step::Raise { to, cost, .. } => lines.push(Phrase::Raise { to, cost }.text(locale)),
            Step::Lower { to, cost, .. } => lines.push(Phrase::Lower { to, cost }.text(locale)),
            Step::Move { from, to, road, cost } => {
                let paint = if lines.is_empty() { ROUTE } else { CHANGE };
                lines.push(Phrase::Road { number: road, length: cost }.text(locale));
                lines.push(Phrase::Total(total).text(locale));
                let label = Label { lines: mem::take(&mut lines), paint };
                legs.push(Leg { from, road, to, total, label });
            }
        }
    }
    legs
}
