//! Test data: named shapes and the twenty tests, built from gadgets with seeded dice.

pub mod dice;
pub mod draft;
mod gadgets;
pub mod shapes;
mod sketch;
pub mod suite;
