//! What a picture shows. All of its text is our own words and numbers, so none needs escaping.

use std::collections::HashMap;
use std::mem;

use noi_robot::{Costs, Network, Step};

use super::paint::{CHANGE, FOLD, PLAIN, Paint, ROUTE, TARGET, UNREACHED, UNREACHED_TARGET};
use crate::base::{Locale, Message, Text, counted, tr};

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
    locale: Locale,
}

#[derive(Clone)]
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

impl Scene {
    /// A network alone, with no route and no costs.
    pub fn of_network(network: &Network, caption: &str, locale: Locale) -> Self {
        let label = |x| Label::new([name(x, false)], PLAIN, locale);
        let intersections = (1..=network.intersection_count()).map(label).collect();
        let arrows = all_roads(network, |_| true, Vec::new(), locale);
        Self { caption: vec![caption.into()], intersections, arrows, locale }
    }

    /// A cheapest route to `target`, in the whole network if that is small.
    pub fn new(
        network: &Network,
        costs: &Costs,
        target: u32,
        route: Option<&[Step]>,
        locale: Locale,
    ) -> Self {
        let mut caption = vec![match costs.get(target) {
            Some(cost) => tr!(
                "A cheapest route to intersection {target} costs {cost}",
                "到路口 {target} 的最小费用为 {cost}"
            ),
            None => tr!("Intersection {target} cannot be reached", "路口 {target} 无法到达"),
        }];
        let mut legs = legs(route.unwrap_or_default(), locale);
        let (n, m) = (network.intersection_count(), network.road_count());
        let is_whole = n <= WHOLE_INTERSECTIONS && m <= WHOLE_ROADS;
        if !is_whole {
            let (intersections, roads) = (counted(n, "intersection"), counted(m, "road"));
            caption.push(tr!(
                "The network has {intersections} and {roads}, too many to draw.",
                "图中共有 {n} 个路口、{m} 条道路，无法全部画出。"
            ));
            caption.extend(fold_middle(&mut legs, locale));
        }
        caption.push(match route {
            Some(_) => tr!(
                "Roads read \"road number: length\". Blue is the route; p changes at yellow.",
                "道路上标的是“道路编号：长度”。蓝色是最优路线，黄色处修改了 p。"
            ),
            None => tr!("Roads read \"road number: length\".", "道路上标的是“道路编号：长度”。"),
        });

        let visited = Vec::from_iter([1].into_iter().chain(legs.iter().map(|leg| leg.to)));
        let label = |x| {
            let (cost, paint) = match costs.get(x) {
                None if x == target => (tr!("unreachable", "无法到达"), UNREACHED_TARGET),
                None => (tr!("unreachable", "无法到达"), UNREACHED),
                Some(cost) => {
                    let paint = if visited.contains(&x) { ROUTE } else { PLAIN };
                    (tr!("cost {cost}", "费用 {cost}"), if x == target { TARGET } else { paint })
                }
            };
            Label::new([name(x, x == target), cost], paint, locale)
        };
        let (intersections, arrows) = if is_whole {
            let is_reached = |x| costs.get(x).is_some();
            ((1..=n).map(label).collect(), all_roads(network, is_reached, legs, locale))
        } else {
            let shown = visited.iter().copied().chain(route.is_none().then_some(target));
            let arrow = |(from, leg): (usize, Leg)| Arrow { from, to: from + 1, label: leg.label };
            (shown.map(label).collect(), legs.into_iter().enumerate().map(arrow).collect())
        };
        let caption = caption.iter().map(|line| line.text(locale)).collect();
        Self { caption, intersections, arrows, locale }
    }

    /// What is bold: the warehouse, the route and its target. None if the scene has no such thing.
    pub(super) fn route_alone(&self) -> Option<Self> {
        let bold =
            |labels: &[Label]| Vec::from_iter(labels.iter().filter(|it| it.paint.bold).cloned());
        let new_index = |index: usize| bold(&self.intersections[..index]).len();
        let arrows = self.arrows.iter().filter(|arrow| arrow.label.paint.bold).map(|arrow| Arrow {
            from: new_index(arrow.from),
            to: new_index(arrow.to),
            label: arrow.label.clone(),
        });
        let caption = tr!("Only the route fits this screen.", "屏幕较窄，只画出了这条路线。");
        self.intersections[0].paint.bold.then(|| Self {
            caption: vec![caption.text(self.locale)],
            intersections: bold(&self.intersections),
            arrows: arrows.collect(),
            locale: self.locale,
        })
    }
}

impl Label {
    fn new(lines: impl IntoIterator<Item = Text>, paint: Paint, locale: Locale) -> Self {
        Self { lines: lines.into_iter().map(|line| line.text(locale)).collect(), paint }
    }
}

fn name(intersection: u32, is_target: bool) -> Text {
    match (intersection, is_target) {
        (1, true) => tr!("1 warehouse, target", "1 仓库、目标"),
        (1, false) => tr!("1 warehouse", "1 仓库"),
        (_, true) => tr!("{intersection} target", "{intersection} 目标"),
        (_, false) => Text::of(&intersection),
    }
}

fn road_line(number: u32, length: u64) -> Text {
    tr!("road {number}: {length}", "道路 {number}：{length}")
}

fn total_line(total: u64) -> Text {
    tr!("total {total}", "累计 {total}")
}

fn all_roads(
    network: &Network,
    is_reached: impl Fn(u32) -> bool,
    route: Vec<Leg>,
    locale: Locale,
) -> Vec<Arrow> {
    let mut taken: HashMap<_, _> =
        route.into_iter().map(|leg| ((leg.from, leg.road), leg.label)).collect();
    let mut arrows = Vec::new();
    for from in 1..=network.intersection_count() {
        for (number, road) in (1..).zip(network.roads(from)) {
            let is_usable = is_reached(from) && number <= network.max_parameter();
            let paint = if is_usable { PLAIN } else { UNREACHED };
            let plain = || Label::new([road_line(number, road.length.into())], paint, locale);
            let label = taken.remove(&(from, number)).unwrap_or_else(plain);
            arrows.push(Arrow { from: from as usize - 1, to: road.to as usize - 1, label });
        }
    }
    arrows
}

/// Makes the last leg of a long route's middle stand for all of it, and says so.
fn fold_middle(legs: &mut Vec<Leg>, locale: Locale) -> Option<Text> {
    let roads = legs.len().checked_sub(2 * ROADS_AT_EACH_END).filter(|&roads| roads > 2)?;
    let last = ROADS_AT_EACH_END + roads - 1;
    let total = legs[last].total;
    let cost = total - legs[ROADS_AT_EACH_END - 1].total;
    let folded = tr!("{roads} roads folded: {cost}", "折叠 {roads} 条道路：{cost}");
    legs[last].label = Label::new([folded, total_line(total)], FOLD, locale);
    legs.drain(ROADS_AT_EACH_END..last);
    Some(tr!(
        "The middle of the route is folded: {roads} roads are not shown.",
        "路线中段已折叠，省略了 {roads} 条道路。"
    ))
}

fn legs(route: &[Step], locale: Locale) -> Vec<Leg> {
    let mut legs = Vec::new();
    let mut lines = Vec::new();
    let mut total = 0;
    for &step in route {
        total += step.cost();
        match step {
            Step::Raise { to, cost, .. } => {
                lines.push(tr!("raise p to {to} for {cost}", "p 增大到 {to}，费用 {cost}"));
            }
            Step::Lower { to, cost, .. } => {
                lines.push(tr!("lower p to {to} for {cost}", "p 减小到 {to}，费用 {cost}"));
            }
            Step::Move { from, to, road, cost } => {
                let paint = if lines.is_empty() { ROUTE } else { CHANGE };
                lines.extend([road_line(road, cost), total_line(total)]);
                let label = Label::new(mem::take(&mut lines), paint, locale);
                legs.push(Leg { from, road, to, total, label });
            }
        }
    }
    legs
}
