//! Sorting that costs the page few bytes: `sort_unstable` adds some 5 KB for each type.

use alloc::{collections::BinaryHeap, vec::Vec};

pub(crate) fn sort_and_dedup<T: Ord>(items: &mut Vec<T>) {
    if !items.is_sorted() {
        *items = BinaryHeap::from(core::mem::take(items)).into_sorted_vec();
    }
    items.dedup();
}
