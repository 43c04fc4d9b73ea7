//! A radix heap: offers in buckets that get wider with their distance from a *base* cost.
//!
//! Costs are read as numbers with digits of a few bits. An offer's *level* is the highest digit in
//! which its cost differs from the base, and the value of that digit picks its bucket within the
//! level. So the buckets are in order of cost, and adding an offer compares nothing. To *split* the
//! lowest bucket, the base moves up to its first cost, which spreads it over lower levels. That
//! happens to an offer at most once for each level.
//!
//! No offer may be added that is cheaper than the base.

use std::ops::Range;

use bytemuck::Zeroable;

use crate::error::OutOfMemory;
use crate::machine::Pages;
use crate::search::shard::{Label, Offer};

const DIGIT_BITS: u32 = 8;
const DIGITS: usize = 1 << DIGIT_BITS;
const LEVELS: usize = Label::BITS.div_ceil(DIGIT_BITS) as usize;
/// A bucket is a stack of chunks of this many offers. All but the top chunk are full.
const CHUNK: usize = 64;

pub(super) struct RadixHeap {
    base: Label,
    /// By bucket, where its top chunk ends in the pool; 0 if it is empty.
    ends: [u32; LEVELS * DIGITS],
    /// A bit for each bucket that is not empty.
    occupied: [u64; (LEVELS * DIGITS).div_ceil(64)],
    /// The offers of all chunks.
    pool: Pages<Offer>,
    /// By chunk, the rest of its bucket.
    below: Vec<Below>,
    free_chunks: Vec<u32>,
    len: usize,
    pub pushes: u64,
}

#[derive(Clone, Copy, Default)]
struct Below {
    end: u32,
    len: u32,
}

pub(super) struct Bucket {
    index: usize,
    pub first_cost: Label,
    pub last_cost: Label,
    pub len: usize,
}

impl RadixHeap {
    pub fn new(pool: Pages<Offer>) -> Self {
        Self {
            base: 0,
            ends: [0; _],
            occupied: [0; _],
            pool,
            below: Vec::new(),
            free_chunks: Vec::new(),
            len: 0,
            pushes: 0,
        }
    }

    /// Lends out the pool, which must come back empty. A heap that still had offers is unusable.
    pub fn emptied_pool(&mut self) -> &mut Pages<Offer> {
        self.below.clear();
        self.free_chunks.clear();
        self.pool.set_len(0);
        &mut self.pool
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(never)]
    pub fn extend(&mut self, offers: &[Offer]) -> Result<(), OutOfMemory> {
        self.len += offers.len();
        self.pushes += offers.len() as u64;
        let base = self.base;
        let mut pool = &mut *self.pool;
        for offer in offers {
            let bucket = bucket_of(offer.cost, base);
            let mut end = self.ends[bucket] as usize;
            if end.is_multiple_of(CHUNK) {
                end = self.add_chunk(bucket)?;
                pool = &mut self.pool;
            }
            pool[end] = *offer;
            self.ends[bucket] = end as u32 + 1;
        }
        Ok(())
    }

    /// Puts an empty chunk on top of `bucket`, and returns where it starts in the pool.
    #[cold]
    fn add_chunk(&mut self, bucket: usize) -> Result<usize, OutOfMemory> {
        let chunk = match self.free_chunks.pop() {
            Some(chunk) => chunk as usize,
            None => self.grow_pool()?,
        };
        self.below[chunk] = Below { end: self.ends[bucket], len: self.len_of(bucket) as u32 };
        self.occupied[bucket / 64] |= 1 << (bucket % 64);
        Ok(chunk * CHUNK)
    }

    /// Adds a chunk to the pool, and returns its number.
    fn grow_pool(&mut self) -> Result<usize, OutOfMemory> {
        let chunk = self.below.len();
        self.pool.with_room(CHUNK)?;
        self.pool.set_len((chunk + 1) * CHUNK);
        self.below.try_reserve(1)?;
        self.below.push(Below::default());
        self.free_chunks.try_reserve(chunk + 1)?;
        Ok(chunk)
    }

    fn len_of(&self, bucket: usize) -> usize {
        let top = chunk_ending_at(self.ends[bucket]);
        top.map_or(0, |top| top.len() + self.below[top.start / CHUNK].len as usize)
    }

    /// Roughly how many offers cost at most `limit`: those in the buckets below its own.
    pub fn count_up_to(&self, limit: Label) -> usize {
        let Some(lowest) = self.lowest() else { return 0 };
        (lowest.index..bucket_of(limit, self.base)).map(|bucket| self.len_of(bucket)).sum()
    }

    /// The bucket with the cheapest offers, unless the heap is empty.
    pub fn lowest(&self) -> Option<Bucket> {
        let word = self.occupied.iter().position(|&bits| bits != 0)?;
        let index = 64 * word + self.occupied[word].trailing_zeros() as usize;
        let shift = (index / DIGITS) as u32 * DIGIT_BITS;
        let higher_digits = (self.base >> shift) & !(DIGITS as Label - 1);
        let first_cost = (higher_digits | (index % DIGITS) as Label) << shift;
        let last_cost = first_cost + ((1 << shift) - 1);
        Some(Bucket { index, first_cost, last_cost, len: self.len_of(index) })
    }

    /// Takes some offers out of `bucket`, unless it is empty.
    pub fn pop_chunk(&mut self, bucket: &Bucket) -> Option<&[Offer]> {
        let top = chunk_ending_at(self.ends[bucket.index])?;
        let chunk = top.start / CHUNK;
        self.free_chunks.push(chunk as u32);
        self.ends[bucket.index] = self.below[chunk].end;
        if self.ends[bucket.index] == 0 {
            self.occupied[bucket.index / 64] &= !(1 << (bucket.index % 64));
        }
        self.len -= top.len();
        Some(&self.pool[top])
    }

    /// Spreads the lowest bucket, which spans more than one cost, over narrower ones.
    pub fn split(&mut self, lowest: &Bucket) -> Result<(), OutOfMemory> {
        self.base = lowest.first_cost;
        let mut buffer = [Offer::zeroed(); CHUNK];
        while let Some(offers) = self.pop_chunk(lowest) {
            let copy = &mut buffer[..offers.len()];
            copy.copy_from_slice(offers);
            self.extend(copy)?;
        }
        Ok(())
    }
}

fn bucket_of(cost: Label, base: Label) -> usize {
    debug_assert!(cost >= base);
    let level = ((cost ^ base) | 1).ilog2() / DIGIT_BITS;
    let digit = (cost >> (level * DIGIT_BITS)) as usize % DIGITS;
    level as usize * DIGITS + digit
}

/// The places in the pool of the chunk that ends at `end`, unless that is 0.
fn chunk_ending_at(end: u32) -> Option<Range<usize>> {
    let last = (end as usize).checked_sub(1)?;
    Some(last - last % CHUNK..last + 1)
}
