//! The mistakes that we can name, and models of them. Only `naming` runs a program.
//!
//! | Part | Job |
//! |---|---|
//! | `mistake` | the list, with its ids |
//! | `model` | the rules as options, and the ways in which programs make each mistake |
//! | `solver` | one plain solver that follows a model |
//! | `probes` | small inputs on which the models of any two mistakes differ |
//! | `example` | the smallest input that shows a mistake |
//! | `evidence` | what one output shows |
//! | `naming` | what runs of a program show |

pub mod evidence;
mod example;
mod mistake;
mod model;
pub mod naming;
pub mod probes;
mod solver;

pub use mistake::{Mistake, Rule};
pub use model::Model;
pub use naming::{Bill, Term};
