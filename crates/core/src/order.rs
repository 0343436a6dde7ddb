//! Sorting for the places where speed hardly matters.

use alloc::{collections::BinaryHeap, vec::Vec};

/// In rising order. A heap sort, because the page pays about 2 KB of download for each type that `slice::sort` is used on.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
