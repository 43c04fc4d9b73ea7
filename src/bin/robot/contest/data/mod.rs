//! Test data: named shapes, the twenty tests and the extra tests, all from seeded random numbers.

mod collisions;
mod draft;
mod extra;
mod gadgets;
mod generator;
mod layouts;
mod rng;
mod shapes;
mod suite;
mod tariff;
mod test_id;

pub use draft::{Draft, DraftRoad, Input};
pub use rng::{Distribution, Rng};
pub use shapes::{Shape, ShapeOptions};
pub use tariff::NamedTariff;
pub use test_id::TestId;
