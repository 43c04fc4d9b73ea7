//! A scene as SVG. The font is monospaced, so the size of every label is known without a renderer.

use super::layers::{Hop, Item, lay_out};
use super::scene::{Label, Scene};
use super::{PLAIN, Paint};

const FONT: f64 = 13.0;
/// A little more than the common monospaced fonts take.
const CHARACTER: f64 = 0.62 * FONT;
const LINE: f64 = 17.0;
const BORDER: f64 = 16.0;
const HEAD: f64 = 10.0;

pub fn svg(scene: &Scene) -> String {
    let turn = |[a, b]: [f64; 2], downwards| if downwards { [b, a] } else { [a, b] };
    let [rightwards, downwards] =
        [false, true].map(|downwards| lay_out(scene, |label| turn(measure(label), downwards)));
    // Pages scroll down more readily than sideways.
    let awkwardness = |[width, height]: [f64; 2]| width.max(0.7 * height).max(1000.0);
    let is_downwards = awkwardness(turn(downwards.size, true)) < awkwardness(rightwards.size);
    let layout = if is_downwards { downwards } else { rightwards };

    let [width, height] = turn(layout.size, is_downwards);
    let inner = width.max(text_width(&scene.caption));
    let origin = [BORDER + (inner - width) / 2.0, 2.0 * BORDER + LINE * scene.caption.len() as f64];
    let (width, height) = ((inner + 2.0 * BORDER).ceil(), (origin[1] + height + BORDER).ceil());
    let on_page = |point| {
        let [x, y] = turn(point, is_downwards);
        [origin[0] + x, origin[1] + y]
    };

    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"{FONT}\">\n\
         <title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n",
        scene.caption[0]
    );
    for (index, line) in scene.caption.iter().enumerate() {
        text += &text_line(
            line,
            [BORDER, BORDER + LINE * (index as f64 + 0.5)],
            "start",
            PLAIN,
            index == 0,
        );
    }
    let mut lines =
        Vec::from_iter(scene.arrows.iter().map(|arrow| arrow.label.paint).zip(&layout.lines));
    // The route is drawn last, so that it lies on top.
    lines.sort_by_key(|(paint, _)| paint.bold);
    text.extend(lines.into_iter().map(|(paint, hops)| arrow(hops, paint, on_page)));
    for (index, item) in layout.items.iter().enumerate() {
        text.extend(labelled_box(
            item,
            on_page(item.centre),
            turn(item.size, is_downwards),
            index < scene.places.len(),
        ));
    }
    text + "</svg>\n"
}

fn text_width(lines: &[String]) -> f64 {
    CHARACTER * lines.iter().map(String::len).max().unwrap_or(0) as f64
}

fn measure(label: &Label) -> [f64; 2] {
    [text_width(&label.lines) + 18.0, LINE * label.lines.len() as f64 + 8.0]
}

fn stroke(paint: Paint) -> String {
    let (width, dashes) = (
        if paint.bold { 2.5 } else { 1.2 },
        if paint.dashed { " stroke-dasharray=\"5 3\"" } else { "" },
    );
    format!("stroke=\"{}\" stroke-width=\"{width}\"{dashes}", paint.line)
}

fn text_line(line: &str, [x, middle]: [f64; 2], anchor: &str, paint: Paint, bold: bool) -> String {
    let (y, weight) = (middle + 0.35 * FONT, if bold { " font-weight=\"bold\"" } else { "" });
    format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{}\"{weight}>{line}</text>\n",
        paint.text
    )
}

/// An intersection is a rounded box with an outline, and a road's label a plain patch on its line.
fn labelled_box(
    item: &Item,
    [x, y]: [f64; 2],
    [width, height]: [f64; 2],
    is_place: bool,
) -> Option<String> {
    let Label { lines, paint } = item.label?;
    let (left, top) = (x - width / 2.0, y - height / 2.0);
    let style = match paint.fill {
        fill if is_place => format!("rx=\"10\" fill=\"{fill}\" {}", stroke(*paint)),
        "#ffffff" => "fill=\"#f3f4f6\"".into(),
        fill => format!("fill=\"{fill}\""),
    };
    let mut text = format!(
        "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}/>\n"
    );
    for (index, line) in lines.iter().enumerate() {
        let middle = y + LINE * (index as f64 - (lines.len() - 1) as f64 / 2.0);
        text += &text_line(line, [x, middle], "middle", *paint, is_place && index == 0);
    }
    Some(text)
}

fn arrow(hops: &[Hop], paint: Paint, on_page: impl Fn([f64; 2]) -> [f64; 2]) -> String {
    let point = |point| {
        let [x, y] = on_page(point);
        format!("{x:.1},{y:.1}")
    };
    let (mut path, mut head) = (String::new(), String::new());
    for (index, &[start, start_edge, mut end_edge, mut end]) in hops.iter().enumerate() {
        if index + 1 == hops.len() {
            // The line stops at the base of its head, and arrives there straight.
            let back = HEAD.copysign(start[0] - end[0]);
            head = [end, [end[0] + back, end[1] - 4.5], [end[0] + back, end[1] + 4.5]]
                .map(point)
                .join(" ");
            (end[0], end_edge[0]) = (end[0] + back, end_edge[0] + back);
        }
        let middle = start_edge[0].midpoint(end_edge[0]);
        let curve = [[middle, start[1]], [middle, end[1]], end_edge].map(point).join(" ");
        path += &format!("M{} L{} C{curve} L{}", point(start), point(start_edge), point(end));
    }
    format!(
        "<path d=\"{path}\" fill=\"none\" {}/>\n<polygon points=\"{head}\" fill=\"{}\"/>\n",
        stroke(paint),
        paint.line
    )
}
