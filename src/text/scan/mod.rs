//! Turning a block of text into numbers.
//!
//! A block is *clean* if it holds only digits, spaces, tabs, LF and CR LF, no number is above
//! [`MAX_VALUE`](crate::MAX_VALUE), and each ends at most [`clean::WINDOW`] bytes after the one before. A
//! clean block needs no context, so any thread can scan it, with `avx512`, `avx2` or their
//! [`portable`] twin. Every other block goes to [`careful`], which knows all the forms and can name a fault.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod careful;
mod clean;
mod number;
mod portable;
#[cfg(test)]
mod tests;

pub(super) use careful::CarefulScanner;
pub(super) use clean::{Counts, STARTS_LINE};

use super::blocks::{BLOCK_BYTES, Block};

/// The most numbers in a block, and room for a vector's overshoot.
const CAPACITY: usize = BLOCK_BYTES / 2 + 96;

/// A block and its numbers.
#[derive(Default)]
pub(super) struct Scanned {
    pub block: Block,
    pub numbers: Vec<u32>,
    /// `None` if the block is not clean.
    pub counts: Option<Counts>,
    /// Scratch space: where each number ends.
    ends: Vec<u16>,
}

impl Scanned {
    /// Scans the block if it is clean. The first number counts as starting a line only if a line
    /// feed stands before it in this block.
    pub fn scan_if_clean(&mut self) {
        self.counts = None;
        let Some(padded) = self.block.padded() else { return };
        if self.ends.is_empty() {
            let Ok(numbers) = bytemuck::try_zeroed_vec(CAPACITY) else { return };
            let Ok(ends) = bytemuck::try_zeroed_vec(CAPACITY) else { return };
            self.numbers = numbers;
            self.ends = ends;
        }
        let len = self.block.text().len();
        self.counts =
            scanners().next().and_then(|scan| scan(padded, len, &mut self.ends, &mut self.numbers));
    }
}

/// The scanners that the processor can run, the fastest first.
fn scanners() -> impl Iterator<Item = clean::Scanner> {
    #[cfg(target_arch = "x86_64")]
    let vector = [avx512::detect(), avx2::detect()];
    #[cfg(not(target_arch = "x86_64"))]
    let vector = [None];
    vector.into_iter().flatten().chain([portable::scan as clean::Scanner])
}
