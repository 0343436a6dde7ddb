//! The cheapest open cells of each line, sorted only as far as they are needed.
//!
//! A line keeps a short sorted batch of its cheapest open cells and drops them as their cross lines close. When the
//! batch runs out, one scan fetches a batch four times as long. A line is therefore scanned O(log n) times at worst
//! and usually once or twice, where sorting every line would cost O(mn log n) each time.

use alloc::{collections::BinaryHeap, vec, vec::Vec};

use crate::grid::Lane;

const FIRST_BATCH: usize = 6;
const GROWTH: usize = 4;
/// Cells tested at once against the batch's dearest cost; nearly all such chunks hold nothing cheaper.
const CHUNK: usize = 16;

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
    scratch: Vec<Entry<L>>,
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
        let length = self.batches[line].next_length;
        let mut kept = BinaryHeap::from(core::mem::take(&mut self.scratch));
        // Once the batch is full, only a strictly cheaper cell gets in: a later place loses a tie.
        let mut dearest = L::MAX;
        for (chunk, (costs, open)) in costs.chunks(CHUNK).zip(open.chunks(CHUNK)).enumerate() {
            #[expect(clippy::needless_bitwise_bool, reason = "a branch would keep the loop from being vectorised")]
            let wanted = |any, (&cost, &open): (&L, &bool)| any | ((cost < dearest) & open);
            if let (Ok(costs), Ok(open)) = (<&[L; CHUNK]>::try_from(costs), <&[bool; CHUNK]>::try_from(open))
                && !costs.iter().zip(open).fold(false, wanted)
            {
                continue;
            }
            for (place, (&cost, &open)) in ((chunk * CHUNK) as u32..).zip(costs.iter().zip(open)) {
                if (cost < dearest) & open {
                    if kept.len() < length {
                        kept.push((cost, place));
                    } else if let Some(mut last) = kept.peek_mut() {
                        *last = (cost, place);
                    }
                    if kept.len() == length {
                        dearest = kept.peek().map_or(dearest, |last| last.0);
                    }
                }
            }
        }
        self.scratch = kept.into_sorted_vec();
        let start = self.entries.len();
        self.entries.append(&mut self.scratch);
        self.batches[line] = Batch { start, end: self.entries.len(), next_length: length * GROWTH };
    }
}
