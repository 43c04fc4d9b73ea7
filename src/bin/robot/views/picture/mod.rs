//! Pictures of a route: a [`Scene`] says what to show, and [`dot()`], [`svg()`] and
//! [`figure()`] draw it.

mod dot;
mod layout;
mod page;
mod paint;
mod scene;
mod svg;

pub use dot::dot;
pub use scene::Scene;
pub use svg::{figure, svg};
