//! The errors for what the parser finds, from the state of the assembler.

use super::assemble::Assembler;
use crate::diagnostic::{Expected, Fault, Found};
use crate::error::{Place, TextError};

/// `found` stands at `place`, where the assembler's next number should be.
pub(super) fn unexpected(assembler: &Assembler, found: Found, place: Place) -> TextError {
    let (expected, range) = (assembler.expected, assembler.range());
    TextError::new(place, Fault::Unexpected { expected, range, found })
}

/// The assembler has refused `value`.
pub(super) fn out_of_range(assembler: &Assembler, value: u32, place: Place) -> TextError {
    let &Assembler { expected, n, m, listed, .. } = assembler;
    let found = match expected {
        Expected::Target { .. } if value == 0 => Found::IntersectionZero,
        Expected::Target { .. } | Expected::End => Found::BeyondN { value, n },
        Expected::Degree { .. } => Found::BeyondM { value, m, listed },
        _ if value > 0 => Found::AboveLimit(value),
        _ => Found::Zero,
    };
    unexpected(assembler, found, place)
}
