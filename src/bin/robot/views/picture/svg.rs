//! A scene as SVG.

use super::layout::{Hop, Item, Vector};
use super::page::{BORDER, FONT_SIZE, LINE_HEIGHT, Page, Xy};
use super::paint::{PLAIN, Paint, UNREACHED};
use super::scene::Scene;

/// The widths to aim at. A phone shows the narrow drawing at about nine tenths of its size.
const WIDE: f64 = 1000.0;
const NARROW: f64 = 400.0;
const ARROWHEAD_LENGTH: f64 = 10.0;
const ARROWHEAD_WIDTH: f64 = 9.0;

/// What a text or a box stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Caption,
    Intersection,
    Road,
}

/// A file of its own, with the caption in it.
pub fn svg(scene: &Scene) -> String {
    draw(scene, &scene.caption, WIDE)
}

/// For a web page that has picture.css. The caption is text, which wraps, and a phone gets a drawing
/// of its own.
pub fn figure(scene: &Scene) -> String {
    let caption = scene.caption.join("<br>");
    let [wide, narrow] = [WIDE, NARROW].map(|width| draw(scene, &[], width));
    format!(
        "<figure class=\"picture\"><div class=\"wide\">{wide}</div>\
         <div class=\"narrow\">{narrow}</div><figcaption>{caption}</figcaption></figure>"
    )
}

fn draw(scene: &Scene, caption: &[String], width: f64) -> String {
    let page = Page::of(scene, caption, width);
    let mut text = opening(page.size, &scene.caption[0]);
    for (index, line) in caption.iter().enumerate() {
        let position = Xy { x: BORDER, y: BORDER + LINE_HEIGHT * (index as f64 + 0.5) };
        text += &text_line(line, index, position, Part::Caption, PLAIN);
    }
    let paints = scene.arrows.iter().map(|arrow| arrow.label.paint);
    let mut arrows = Vec::from_iter(paints.zip(&page.layout.lines));
    // The route is drawn last, so that it lies on top.
    arrows.sort_by_key(|(paint, _)| paint.bold);
    for (paint, hops) in arrows {
        text += &arrow(&page, hops, paint);
    }
    let (intersections, roads) = page.layout.items.split_at(scene.intersections.len());
    text.extend(intersections.iter().filter_map(|item| text_box(&page, item, Part::Intersection)));
    text.extend(roads.iter().filter_map(|item| text_box(&page, item, Part::Road)));
    text + "</svg>\n"
}

fn opening(Xy { x: width, y: height }: Xy, title: &str) -> String {
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"{FONT_SIZE}\">\n\
         <title>{title}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n"
    )
}

fn stroke(paint: Paint) -> String {
    let width = if paint.bold { 2.5 } else { 1.2 };
    let dashes = if paint.dashed { " stroke-dasharray=\"5 3\"" } else { "" };
    format!("stroke=\"{}\" stroke-width=\"{width}\"{dashes}", paint.line)
}

/// The line at `index` of a text. `position.y` is the middle of the line.
fn text_line(line: &str, index: usize, position: Xy, part: Part, paint: Paint) -> String {
    let x = position.x;
    let baseline = position.y + 0.35 * FONT_SIZE;
    let anchor = if part == Part::Caption { "start" } else { "middle" };
    let weight = if index == 0 && part != Part::Road { " font-weight=\"bold\"" } else { "" };
    let colour = paint.text;
    format!(
        "<text x=\"{x:.1}\" y=\"{baseline:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\"{weight}>\
         {line}</text>\n"
    )
}

/// An intersection is a rounded box with an outline, and a road's label is a plain patch on its line.
fn text_box(page: &Page, item: &Item, part: Part) -> Option<String> {
    let label = item.label?;
    let centre = page.position_of(item.centre);
    let Xy { x: width, y: height } = page.size_of(item.size);
    let left = centre.x - width / 2.0;
    let top = centre.y - height / 2.0;
    let style = match label.paint.fill {
        fill if part == Part::Intersection => {
            format!("rx=\"10\" fill=\"{fill}\" {}", stroke(label.paint))
        }
        // Without an outline, a white patch would not show.
        fill if fill == PLAIN.fill => format!("fill=\"{}\"", UNREACHED.fill),
        fill => format!("fill=\"{fill}\""),
    };
    let mut text = format!(
        "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}/>\n"
    );
    let middle_line = (label.lines.len() - 1) as f64 / 2.0;
    for (index, line) in label.lines.iter().enumerate() {
        let y = centre.y + LINE_HEIGHT * (index as f64 - middle_line);
        text += &text_line(line, index, Xy { y, ..centre }, part, label.paint);
    }
    Some(text)
}

fn arrow(page: &Page, hops: &[Hop], paint: Paint) -> String {
    let Some((&(mut last), earlier)) = hops.split_last() else { return String::new() };
    // The line stops at the base of its head, and arrives there straight.
    let tip = last.end.at_box;
    let back = ARROWHEAD_LENGTH.copysign(last.start.at_box.along - tip.along);
    last.end.at_box.along += back;
    last.end.at_edge.along += back;
    let corner = |side: f64| Vector { along: tip.along + back, across: tip.across + side };
    let head = points(page, &[tip, corner(-ARROWHEAD_WIDTH / 2.0), corner(ARROWHEAD_WIDTH / 2.0)]);
    let path: String = earlier.iter().chain([&last]).map(|hop| curve(page, hop)).collect();
    format!(
        "<path d=\"{path}\" fill=\"none\" {}/>\n<polygon points=\"{head}\" fill=\"{}\"/>\n",
        stroke(paint),
        paint.line
    )
}

/// Straight to the edge of one layer, in a curve over the gap, and straight to the next box.
fn curve(page: &Page, Hop { start, end }: &Hop) -> String {
    let middle = start.at_edge.along.midpoint(end.at_edge.along);
    let first_control = Vector { along: middle, ..start.at_box };
    let second_control = Vector { along: middle, ..end.at_box };
    format!(
        "M{} L{} C{} L{}",
        points(page, &[start.at_box]),
        points(page, &[start.at_edge]),
        points(page, &[first_control, second_control, end.at_edge]),
        points(page, &[end.at_box])
    )
}

fn points(page: &Page, positions: &[Vector]) -> String {
    let on_page = positions.iter().map(|&position| page.position_of(position));
    Vec::from_iter(on_page.map(|Xy { x, y }| format!("{x:.1},{y:.1}"))).join(" ")
}
