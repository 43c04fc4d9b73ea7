//! Pictures of a route: a [`Scene`] says what to show, and [`dot`] and [`svg`] draw it.

mod dot;
mod layers;
mod scene;
mod svg;

pub use dot::dot;
pub use scene::Scene;
pub use svg::svg;

/// The colours of a box or a road: its outline, its filling and its text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Paint {
    line: &'static str,
    fill: &'static str,
    text: &'static str,
    bold: bool,
    dashed: bool,
}

const PLAIN: Paint =
    Paint { line: "#6b7280", fill: "#ffffff", text: "#1f2937", bold: false, dashed: false };
const UNREACHED: Paint =
    Paint { line: "#9ca3af", fill: "#f3f4f6", text: "#5b6472", dashed: true, ..PLAIN };
const ROUTE: Paint =
    Paint { line: "#1d4ed8", fill: "#dbeafe", text: "#172554", bold: true, ..PLAIN };
const CHANGE: Paint = Paint { fill: "#fde68a", ..ROUTE };
const FOLD: Paint = Paint { fill: "#ffffff", dashed: true, ..ROUTE };
const TARGET: Paint = Paint { line: "#15803d", fill: "#dcfce7", ..ROUTE };
