//! Test data: named shapes, the twenty tests and the extra tests, all from seeded random numbers.

pub mod aim;
mod collisions;
pub mod draft;
pub mod extra;
mod gadgets;
mod generator;
mod layouts;
pub mod rng;
pub mod shapes;
pub mod suite;
pub mod tariff;
pub mod test_id;
