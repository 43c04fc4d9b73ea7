//! A scene as SVG.

use askama::Template;

use super::layout::{Hop, Vector};
use super::page::{BORDER, FONT_SIZE, LINE_HEIGHT, Page, Xy};
use super::paint::{PLAIN, Paint, UNREACHED};
use super::scene::Scene;

/// The widths to aim at. A phone shows the narrow drawing at about nine tenths of its size.
const WIDE: f64 = 1000.0;
const NARROW: f64 = 400.0;
/// A phone would shrink the text of a wider drawing to less than 9 px.
const WIDEST_ON_A_PHONE: f64 = 510.0;
const ARROWHEAD_LENGTH: f64 = 10.0;
const ARROWHEAD_WIDTH: f64 = 9.0;

#[derive(Template)]
#[template(path = "picture.svg", escape = "none")]
struct Drawing<'a> {
    scene: &'a Scene,
    caption: &'a [String],
    page: Page<'a>,
}

struct Arrow {
    path: String,
    head: String,
    paint: Paint,
}

/// A file of its own, with the caption in it.
pub fn svg(scene: &Scene) -> String {
    format!("{}\n", Drawing::new(scene, &scene.caption, WIDE))
}

/// For a web page that has picture.css. The caption is text, which wraps, and a phone gets a drawing
/// of its own.
pub fn figure(scene: &Scene) -> String {
    let [wide, narrow] = [WIDE, NARROW].map(|width| Drawing::new(scene, &[], width));
    let narrow = match scene.route_alone().filter(|_| narrow.page.size.x > WIDEST_ON_A_PHONE) {
        Some(route) => format!("{}<p>{}</p>", Drawing::new(&route, &[], NARROW), route.caption[0]),
        None => narrow.to_string(),
    };
    format!(
        "<figure class=\"picture\"><div class=\"wide\">{wide}</div>\
         <div class=\"narrow\">{narrow}</div><figcaption>{}</figcaption></figure>",
        scene.caption.join("<br>")
    )
}

impl<'a> Drawing<'a> {
    fn new(scene: &'a Scene, caption: &'a [String], width: f64) -> Self {
        Self { scene, caption, page: Page::of(scene, caption, width) }
    }

    /// The route comes last, so that it lies on top.
    fn arrows(&self) -> Vec<Arrow> {
        let roads = self.scene.arrows.iter().zip(&self.page.layout.lines);
        let mut arrows =
            Vec::from_iter(roads.map(|(road, hops)| self.arrow(hops, road.label.paint)));
        arrows.sort_by_key(|arrow| arrow.paint.bold);
        arrows
    }

    fn arrow(&self, hops: &[Hop], paint: Paint) -> Arrow {
        let (&(mut last), earlier) = hops.split_last().expect("a road passes through its label");
        // The line stops at the base of its head, and arrives there straight.
        let tip = last.end.at_box;
        let back = ARROWHEAD_LENGTH.copysign(last.start.at_box.along - tip.along);
        last.end.at_box.along += back;
        last.end.at_edge.along += back;
        let corner = |side: f64| Vector { along: tip.along + back, across: tip.across + side };
        let head = [tip, corner(-ARROWHEAD_WIDTH / 2.0), corner(ARROWHEAD_WIDTH / 2.0)];
        let path = earlier.iter().chain([&last]).map(|hop| self.curve(hop)).collect();
        Arrow { path, head: self.points(&head), paint }
    }

    /// Straight to the edge of one layer, in a curve over the gap, and straight to the next box.
    fn curve(&self, Hop { start, end }: &Hop) -> String {
        let along = start.at_edge.along.midpoint(end.at_edge.along);
        let bend = [Vector { along, ..start.at_box }, Vector { along, ..end.at_box }, end.at_edge];
        let [from, edge, to] =
            [start.at_box, start.at_edge, end.at_box].map(|it| self.points(&[it]));
        format!("M{from} L{edge} C{} L{to}", self.points(&bend))
    }

    fn points(&self, positions: &[Vector]) -> String {
        let on_page = positions.iter().map(|&position| self.page.position_of(position));
        Vec::from_iter(on_page.map(|Xy { x, y }| format!("{x:.1},{y:.1}"))).join(" ")
    }
}

#[test]
fn a_phone_gets_the_route_alone_if_the_whole_network_would_be_too_small_to_read() {
    let narrow = |roads: usize| {
        let input = format!("0 3 {roads} 1 {roads} {} 0 0", "2 1 ".repeat(roads));
        let network = noi_robot::Network::read(input.as_bytes()).unwrap();
        let (routes, locale) = (network.routes().unwrap(), crate::base::Locale::En);
        let route = routes.to(2).unwrap();
        let figure = figure(&Scene::new(&network, routes.costs(), 2, route.as_deref(), locale));
        let narrow = figure.split_once("narrow").unwrap().1;
        (narrow.matches("<polygon").count(), narrow.contains("Only the route"))
    };
    assert_eq!([narrow(9), narrow(80)], [(9, false), (1, true)]);
}
