//! Test data: named shapes, the twenty tests and the extra tests, all from seeded random numbers.

mod collisions;
pub mod draft;
mod extra;
mod gadgets;
mod generator;
mod layouts;
pub mod rng;
pub mod shapes;
mod suite;
pub mod tariff;
pub mod test_id;
