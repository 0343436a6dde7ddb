//! Supplies and demands that balance without a dummy.

use alloc::vec::Vec;

use super::random::Random;
use crate::{Range, Size};

/// The range that the shorter side needs where `range` could not balance `size`, as with 2×50.
///
/// Its top grows by the ratio of the sides, which brings the two expected totals close.
pub(super) fn widened(size: Size, range: Range) -> Option<Range> {
    let (short, long) = (size.rows.min(size.columns) as i64, size.rows.max(size.columns) as i64);
    (short * range.high < long * range.low).then(|| Range { high: (range.high * long + short - 1) / short, ..range })
}

/// Draws each amount uniformly, then moves randomly chosen ones, within their range, until the totals agree.
pub(super) fn balanced(random: &mut Random, size: Size, range: Range) -> (Vec<i64>, Vec<i64>) {
    let wide = widened(size, range).unwrap_or(range);
    let is_supply = |line: usize| line < size.rows;
    let range_of = |line: usize| if is_supply(line) == (size.rows < size.columns) { wide } else { range };
    let lines = size.rows + size.columns;
    let mut amounts: Vec<i64> = (0..lines).map(|line| random.within(range_of(line))).collect();

    let surplus = amounts[..size.rows].iter().sum::<i64>() - amounts[size.rows..].iter().sum::<i64>();
    let mut gap = surplus.abs();
    let mut movable: Vec<usize> = (0..lines).collect();
    while gap > 0 {
        let at = random.below(movable.len() as u64) as usize;
        let line = movable[at];
        let lowers = is_supply(line) == (surplus > 0);
        let room = if lowers { amounts[line] - range_of(line).low } else { range_of(line).high - amounts[line] };
        if room == 0 {
            movable.swap_remove(at);
            continue;
        }
        let shift = random.within(Range { low: 1, high: room.min(gap) });
        amounts[line] += if lowers { -shift } else { shift };
        gap -= shift;
    }
    let demand = amounts.split_off(size.rows);
    (amounts, demand)
}
