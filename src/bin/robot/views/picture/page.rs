//! Fitting a layout on a page, under its caption. The font is monospaced, so the size of every text
//! is known without a renderer. A Chinese character gets two places, a little more than it takes.

use unicode_width::UnicodeWidthStr;

use super::layout::{Layout, Vector, lay_out};
use super::scene::{Label, Scene};

pub const FONT_SIZE: f64 = 13.0;
/// A little more than the common monospaced fonts take.
const CHARACTER_WIDTH: f64 = 0.62 * FONT_SIZE;
pub const LINE_HEIGHT: f64 = 17.0;
pub const BORDER: f64 = 16.0;

/// A position or a size on the page.
#[derive(Clone, Copy)]
pub struct Xy {
    pub x: f64,
    pub y: f64,
}

pub struct Page<'a> {
    pub layout: Layout<'a>,
    pub size: Xy,
    /// Whether the layers follow each other downwards, and not to the right.
    is_downwards: bool,
    /// Where the layout starts.
    origin: Xy,
}

impl<'a> Page<'a> {
    /// A page that is at most `width` wide, or else as narrow as it can be.
    pub fn of(scene: &'a Scene, caption: &[String], width: f64) -> Self {
        let (is_downwards, layout) = layout_within(scene, width - 2.0 * BORDER);
        let drawing = xy(layout.size, is_downwards);
        let inner_width = drawing.x.max(text_width(caption));
        let origin = Xy {
            x: BORDER + (inner_width - drawing.x) / 2.0,
            y: if caption.is_empty() { BORDER } else { 2.0 * BORDER + text_height(caption) },
        };
        let size = Xy {
            x: (inner_width + 2.0 * BORDER).ceil(),
            y: (origin.y + drawing.y + BORDER).ceil(),
        };
        Self { layout, size, is_downwards, origin }
    }

    pub fn position_of(&self, position: Vector) -> Xy {
        let Xy { x, y } = self.size_of(position);
        Xy { x: self.origin.x + x, y: self.origin.y + y }
    }

    pub fn size_of(&self, size: Vector) -> Xy {
        xy(size, self.is_downwards)
    }
}

fn xy(Vector { along, across }: Vector, is_downwards: bool) -> Xy {
    if is_downwards { Xy { x: across, y: along } } else { Xy { x: along, y: across } }
}

/// From left to right if that fits, and otherwise downwards, with ever fewer boxes side by side.
fn layout_within(scene: &Scene, width: f64) -> (bool, Layout<'_>) {
    let mut last = (false, lay_out(scene, |label| label_size(label, false), f64::INFINITY));
    for share in [1.0, 0.85, 0.7, 0.55, 0.4] {
        if xy(last.1.size, last.0).x > width {
            last = (true, lay_out(scene, |label| label_size(label, true), share * width));
        }
    }
    last
}

fn text_height(lines: &[String]) -> f64 {
    LINE_HEIGHT * lines.len() as f64
}

fn text_width(lines: &[String]) -> f64 {
    let longest = lines.iter().map(|line| line.width()).max().unwrap_or(0);
    CHARACTER_WIDTH * longest as f64
}

/// With its padding.
fn label_size(label: &Label, is_downwards: bool) -> Vector {
    let (x, y) = (text_width(&label.lines) + 18.0, text_height(&label.lines) + 8.0);
    if is_downwards { Vector { along: y, across: x } } else { Vector { along: x, across: y } }
}
