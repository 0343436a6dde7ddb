//! The cheapest open cells of each line, sorted only as far as they are needed.
//!
//! A line keeps a short sorted batch of its cheapest open cells and drops them as their cross lines close. When the
//! batch runs out, one scan fetches a batch four times as long. A line is therefore scanned O(log n) times at worst
//! and usually once or twice, where sorting every line would cost O(mn log n) each time.

#![expect(clippy::needless_bitwise_bool, reason = "a test without branches can be vectorised")]
#![expect(clippy::inline_always, reason = "the scans must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};

use crate::{
    grid::Lane,
    order::sorted,
    vector::{CHUNK, places, widest},
};

const FIRST_BATCH: usize = 6;
const GROWTH: usize = 4;

/// A cost and its place along the line. Ordered by cost, then place, which is the rule for ties.
pub(super) type Entry<L> = (L, u32);

#[derive(Clone, Copy)]
struct Batch {
    start: usize,
    end: usize,
    next_length: usize,
}

pub(super) struct Ranking<L> {
    entries: Vec<Entry<L>>,
    batches: Vec<Batch>,
    scratch: Vec<L>,
}

impl<L: Lane> Ranking<L> {
    pub fn new(lines: usize) -> Self {
        Self {
            entries: Vec::with_capacity(lines * FIRST_BATCH),
            batches: vec![Batch { start: 0, end: 0, next_length: FIRST_BATCH }; lines],
            scratch: Vec::new(),
        }
    }

    /// The cheapest open cell of `line`, which must have one.
    pub fn first(&mut self, line: usize, costs: &[L], open: &[bool]) -> Entry<L> {
        let batch = &mut self.batches[line];
        while batch.start < batch.end && !open[self.entries[batch.start].1 as usize] {
            batch.start += 1;
        }
        if batch.start == batch.end {
            self.refill(line, costs, open);
        }
        self.entries[self.batches[line].start]
    }

    /// The two cheapest open cells of `line`, which must have two.
    pub fn first_two(&mut self, line: usize, costs: &[L], open: &[bool]) -> [Entry<L>; 2] {
        let first = self.first(line, costs, open);
        let batch = &mut self.batches[line];
        while batch.start + 1 < batch.end && !open[self.entries[batch.start + 1].1 as usize] {
            batch.start += 1;
        }
        self.entries[batch.start] = first;
        if batch.start + 1 == batch.end {
            self.refill(line, costs, open);
        }
        [first, self.entries[self.batches[line].start + 1]]
    }

    fn refill(&mut self, line: usize, costs: &[L], open: &[bool]) {
        let (start, length) = (self.entries.len(), self.batches[line].next_length);
        // Ties need no sorting, and taking many now spares reading the line again from slow memory.
        let ties = length.max(costs.len() / 8);
        let Self { entries, scratch, .. } = self;
        widest(
            #[inline(always)]
            || gather(costs, open, bound(costs, open, length, scratch), ties, entries),
        );
        if is_rare::<L>() {
            let batch = sorted(entries.split_off(start));
            entries.extend(batch);
        } else {
            entries[start..].sort_unstable();
        }
        self.batches[line] = Batch { start, end: self.entries.len(), next_length: length * GROWTH };
    }
}

/// A cost that at least `length` open cells do not exceed, and not many more; `L::MAX` if there is no such bound.
///
/// The line is dealt into twice as many lanes, whose minima are that many different cells.
#[inline(always)]
fn bound<L: Lane>(costs: &[L], open: &[bool], length: usize, minima: &mut Vec<L>) -> L {
    let lanes = (2 * length).next_multiple_of(CHUNK);
    if costs.len() <= 2 * length {
        return L::MAX;
    }
    minima.clear();
    minima.resize(lanes.min(costs.len()), L::MAX);
    for (costs, open) in costs.chunks(lanes).zip(open.chunks(lanes)) {
        for ((least, &cost), &open) in minima.iter_mut().zip(costs).zip(open) {
            *least = (*least).min(cost.or_max(open));
        }
    }
    if let Ok(minima) = <&[L; CHUNK]>::try_from(minima.as_slice()) {
        // Counting takes more steps than selecting, but they are vectors with no branch to mispredict.
        let mut counts = [0; CHUNK];
        for &other in minima {
            for (count, &least) in counts.iter_mut().zip(minima) {
                *count += u32::from(other <= least);
            }
        }
        let mut bound = L::MAX;
        for (&count, &least) in counts.iter().zip(minima) {
            bound = bound.min(least.or_max(count >= length as u32));
        }
        return bound;
    }
    if is_rare::<L>() { sorted(minima.clone())[length - 1] } else { *minima.select_nth_unstable(length - 1).1 }
}

/// Whether costs are 128-bit, where the library's faster sorts are not worth their code.
const fn is_rare<L>() -> bool {
    size_of::<L>() > 8
}

/// Adds every open cell cheaper than `bound`, and the first `ties` of those that cost just that.
#[inline(always)]
fn gather<L: Lane>(costs: &[L], open: &[bool], bound: L, mut ties: usize, entries: &mut Vec<Entry<L>>) {
    for (chunk, (costs, open)) in costs.chunks(CHUNK).zip(open.chunks(CHUNK)).enumerate() {
        let takes_ties = ties > 0;
        for at in places(costs, open, |cost, open| ((cost < bound) | ((cost == bound) & takes_ties)) & open) {
            ties = ties.saturating_sub(usize::from(costs[at] == bound));
            entries.push((costs[at], (chunk * CHUNK + at) as u32));
        }
    }
}
