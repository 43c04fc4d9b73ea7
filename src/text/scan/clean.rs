//! What the scanners of clean blocks have in common.

use crate::text::blocks::Padded;

/// Marks a number as the first of its line. It lies above every legal value, so a line break in the
/// wrong place fails the same comparison as a value out of range.
pub(crate) const STARTS_LINE: u32 = 1 << 31;
/// In a clean block, each number ends at most this many bytes after the one before.
pub(super) const WINDOW: usize = 16;

/// Takes a text, its length, scratch space and room for the numbers. Gives `None` if it is not clean.
pub(super) type Scanner = fn(&Padded, usize, &mut [u16], &mut [u32]) -> Option<Counts>;

/// What a clean block holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Counts {
    pub numbers: usize,
    pub line_ends: usize,
}
