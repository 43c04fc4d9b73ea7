//! A list of bounded length that can be filled without branches.

use std::ops::Deref;

use bytemuck::{Pod, Zeroable};

/// Fewer than `CAPACITY` items. That is a power of two, so the remainder below costs one instruction.
#[derive(Zeroable)]
#[repr(C)]
pub(super) struct List<T, const CAPACITY: usize> {
    items: [T; CAPACITY],
    len: usize,
}

impl<T: Pod, const CAPACITY: usize> List<T, CAPACITY> {
    /// Adds `item` if it is `wanted`. The item is written either way: where the processor cannot
    /// guess the outcome, that is much faster than a branch.
    pub fn push_if(&mut self, item: T, wanted: bool) {
        self.items[self.len % CAPACITY] = item;
        self.len += usize::from(wanted);
    }

    pub fn push(&mut self, item: T) {
        self.push_if(item, true);
    }

    pub fn extend(&mut self, items: &[T]) {
        self.items[self.len..][..items.len()].copy_from_slice(items);
        self.len += items.len();
    }

    /// Keeps the items for which `keep` is true. It is also shown the items that follow.
    pub fn retain(&mut self, mut keep: impl FnMut(T, &[T]) -> bool) {
        let items = &mut self.items[..self.len];
        let mut kept = 0;
        for index in 0..items.len() {
            let item = items[index];
            let stays = keep(item, &items[index + 1..]);
            items[kept] = item;
            kept += usize::from(stays);
        }
        self.len = kept;
    }

    /// An item, without a check that there are so many.
    pub fn at(&self, index: usize) -> T {
        self.items[index % CAPACITY]
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }
}

impl<T, const CAPACITY: usize> Deref for List<T, CAPACITY> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}
