//! The colours of a picture.

/// The colours of a box or a road: its outline, its filling and its text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Paint {
    pub line: &'static str,
    pub fill: &'static str,
    pub text: &'static str,
    pub bold: bool,
    pub dashed: bool,
}

pub const PLAIN: Paint =
    Paint { line: "#6b7280", fill: "#ffffff", text: "#1f2937", bold: false, dashed: false };
pub const UNREACHED: Paint =
    Paint { line: "#9ca3af", fill: "#f3f4f6", text: "#5b6472", dashed: true, ..PLAIN };
pub const ROUTE: Paint =
    Paint { line: "#1d4ed8", fill: "#dbeafe", text: "#172554", bold: true, ..PLAIN };
pub const CHANGE: Paint = Paint { fill: "#fde68a", ..ROUTE };
pub const FOLD: Paint = Paint { fill: "#ffffff", dashed: true, ..ROUTE };
pub const TARGET: Paint = Paint { line: "#15803d", fill: "#dcfce7", ..ROUTE };
pub const UNREACHED_TARGET: Paint = Paint { line: "#b91c1c", bold: true, ..UNREACHED };
