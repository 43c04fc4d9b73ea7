//! Pictures of a route: a [`Scene`] says what to show, and [`dot()`] and [`svg()`] draw it.

mod dot;
mod layout;
mod page;
mod paint;
mod phrase;
mod scene;
mod svg;

pub use dot::dot;
pub use scene::Scene;
pub use svg::svg;
