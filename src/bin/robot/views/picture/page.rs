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

/// The direction in which layers follow each other.
#[derive(Clone, Copy)]
enum Direction {
    Right,
    Down,
}

impl Direction {
    fn xy(self, Vector { along, across }: Vector) -> Xy {
        match self {
            Self::Right => Xy { x: along, y: across },
            Self::Down => Xy { x: across, y: along },
        }
    }

    fn vector(self, Xy { x, y }: Xy) -> Vector {
        match self {
            Self::Right => Vector { along: x, across: y },
            Self::Down => Vector { along: y, across: x },
        }
    }
}

pub struct Page<'a> {
    pub layout: Layout<'a>,
    pub size: Xy,
    direction: Direction,
    /// Where the layout starts.
    origin: Xy,
}

impl<'a> Page<'a> {
    /// A page that is at most `width` wide, or else as narrow as it can be.
    pub fn of(scene: &'a Scene, caption: &[String], width: f64) -> Self {
        let (direction, layout) = layout_within(scene, width - 2.0 * BORDER);
        let drawing = direction.xy(layout.size);
        let inner_width = drawing.x.max(text_width(caption));
        let origin = Xy {
            x: BORDER + (inner_width - drawing.x) / 2.0,
            y: if caption.is_empty() { BORDER } else { 2.0 * BORDER + text_height(caption) },
        };
        let size = Xy {
            x: (inner_width + 2.0 * BORDER).ceil(),
            y: (origin.y + drawing.y + BORDER).ceil(),
        };
        Self { layout, size, direction, origin }
    }

    pub fn position_of(&self, position: Vector) -> Xy {
        let Xy { x, y } = self.direction.xy(position);
        Xy { x: self.origin.x + x, y: self.origin.y + y }
    }

    pub fn size_of(&self, size: Vector) -> Xy {
        self.direction.xy(size)
    }
}

/// From left to right if that fits, and otherwise downwards, with ever fewer boxes side by side.
fn layout_within(scene: &Scene, width: f64) -> (Direction, Layout<'_>) {
    let attempt = |direction: Direction, room| {
        (direction, lay_out(scene, |label| direction.vector(label_size(label)), room))
    };
    let mut last = attempt(Direction::Right, f64::INFINITY);
    for share in [1.0, 0.85, 0.7, 0.55, 0.4] {
        if last.0.xy(last.1.size).x <= width {
            break;
        }
        last = attempt(Direction::Down, share * width);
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

fn label_size(label: &Label) -> Xy {
    const PADDING: Xy = Xy { x: 18.0, y: 8.0 };
    Xy { x: text_width(&label.lines) + PADDING.x, y: text_height(&label.lines) + PADDING.y }
}
