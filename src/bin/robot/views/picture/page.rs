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
    pub fn of(scene: &'a Scene) -> Self {
        let (direction, layout) = better_layout(scene);
        let drawing = direction.xy(layout.size);
        let inner_width = drawing.x.max(text_width(&scene.caption));
        let origin = Xy {
            x: BORDER + (inner_width - drawing.x) / 2.0,
            y: 2.0 * BORDER + LINE_HEIGHT * scene.caption.len() as f64,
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

/// The direction that needs less scrolling, with its layout.
fn better_layout(scene: &Scene) -> (Direction, Layout<'_>) {
    let right = lay_out(scene, |label| Direction::Right.vector(label_size(label)));
    let down = lay_out(scene, |label| Direction::Down.vector(label_size(label)));
    // Up to a screen's width nothing is lost, and scrolling down is easier than scrolling sideways.
    let scrolling = |size: Xy| size.x.max(0.7 * size.y).max(1000.0);
    if scrolling(Direction::Down.xy(down.size)) < scrolling(Direction::Right.xy(right.size)) {
        (Direction::Down, down)
    } else {
        (Direction::Right, right)
    }
}

fn text_width(lines: &[String]) -> f64 {
    let longest = lines.iter().map(|line| line.width()).max().unwrap_or(0);
    CHARACTER_WIDTH * longest as f64
}

fn label_size(label: &Label) -> Xy {
    const PADDING: Xy = Xy { x: 18.0, y: 8.0 };
    let text_height = LINE_HEIGHT * label.lines.len() as f64;
    Xy { x: text_width(&label.lines) + PADDING.x, y: text_height + PADDING.y }
}
