//! The solver for "Robot" (NOI 2025, day 1).
//!
//! A robot crosses a [`Network`] of one-way roads. Its parameter `p` picks which road it may take
//! out of an intersection, and raising or lowering `p` has a price. This crate finds the least cost
//! from intersection 1 to every intersection ([`Costs`]), and the routes behind them ([`Routes`]).
//!
//! Intersections, roads and values of `p` are numbered from 1, as in the problem.
//!
//! ```
//! use noi_robot::Network;
//!
//! let input = "0\n5 6 3\n2 4\n1 1\n3 2 5 3 1 4 2\n1 3 2\n2 1 2 4 1\n0\n0\n";
//! let costs = Network::read(input.as_bytes())?.costs()?;
//! assert_eq!(costs.get(4), Some(4));
//! assert_eq!(costs.get(5), None);
//!
//! let mut answer = Vec::new();
//! costs.write(&mut answer)?;
//! assert_eq!(answer, b"0 5 3 4 -1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To make a network without text, see [`Builder`].
//!
//! Reading, searching and writing may each borrow a second core, on a thread that ends before the call
//! returns. From some tens of thousands of roads they take one that Linux reports as idle, and on a job
//! ten times that size they take one on any system.

#[cfg(test)]
#[macro_use]
#[path = "../tests/library/sampled.rs"]
mod sampled;

pub mod diagnostic;
mod error;
mod machine;
mod network;
mod search;
mod text;

pub use error::{Error, TextError};
pub use network::{Builder, MAX_COUNT, MAX_VALUE, Network, Road};
pub use search::{Costs, Routes, Step};
