//! The contest around the problem: its limits, inputs, tests, checker and packages.

pub mod check;
pub mod data;
pub mod input;
mod input_faults;
pub mod limits;
pub mod package;
pub mod route_table;
pub mod submission;
pub mod test_set;
pub mod validate;
