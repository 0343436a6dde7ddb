//! Russell's approximation: the open cell with the least cᵢⱼ − ūᵢ − v̄ⱼ, where ū and v̄ are the largest open costs of
//! its row and its column.
//!
//! Closing a line can only lower those maxima and so raise every score. A heap of the rows' last known best scores
//! therefore holds lower bounds, and only the rows that reach its top are read again.

#![expect(clippy::inline_always, reason = "the scan must be compiled into each copy of `vector::widest`")]

use alloc::{
    collections::{BinaryHeap, binary_heap::PeekMut},
    vec::Vec,
};
use core::cmp::Reverse;

use super::{Open, Rule, filling::open_lines, ranking::Ranking};
use crate::{
    Cell, Line,
    grid::{Grid, Lane},
    steps::Reason,
    vector::widest,
};

pub(super) struct Russell<'a, L: Lane> {
    grid: &'a Grid<'a, L>,
    /// The negated costs by columns, whose cheapest are the columns' largest.
    negated: Grid<'a, L>,
    ranking: Ranking<L>,
    column_maxima: Vec<L>,
    rows: BinaryHeap<Reverse<(L, usize)>>,
}

pub(super) fn rule<'a, L: Lane>(grid: &'a Grid<'a, L>, _: &Open) -> Russell<'a, L> {
    let (zero, negated) = (L::default(), grid.transposed().negated());
    let column_maxima = negated.minima().0.into_iter().map(|least| zero - least).collect();
    let rows = (0..grid.rows).map(|row| Reverse((zero - L::MAX, row))).collect();
    Russell { grid, negated, ranking: Ranking::new(grid.columns), column_maxima, rows }
}

/// A row's largest open cost, and its least c − v̄.
#[inline(always)]
fn extremes<L: Lane>(costs: &[L], column_maxima: &[L], open: &[bool]) -> (L, L) {
    let (zero, cells) = (L::default(), costs.iter().zip(column_maxima).zip(open));
    let (negated, least) = cells.fold((L::MAX, L::MAX), |(negated, least), ((&cost, &largest), &open)| {
        (negated.min((zero - cost).or_max(open)), least.min((cost - largest).or_max(open)))
    });
    (zero - negated, least)
}

impl<L: Lane> Russell<'_, L> {
    fn row_maximum(&self, open: &Open, row: usize) -> L {
        open_lines(&open.columns).map(|column| self.grid.at(Cell { row, column })).max().unwrap_or_default()
    }

    fn score(&self, open: &Open, cell: Cell) -> L {
        self.grid.at(cell) - self.row_maximum(open, cell.row) - self.column_maxima[cell.column]
    }
}

impl<L: Lane> Rule for Russell<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        if let Some(Line::Row(closed)) = open.closed {
            for (column, (largest, &cost)) in self.column_maxima.iter_mut().zip(self.grid.row(closed)).enumerate() {
                if cost == *largest && open.columns[column] {
                    *largest = L::default() - self.ranking.first(column, self.negated.row(column), &open.rows).0;
                }
            }
        }
        while let Some(mut top) = self.rows.peek_mut() {
            let Reverse((known, row)) = *top;
            if !open.rows[row] {
                PeekMut::pop(top);
                continue;
            }
            let (costs, maxima) = (self.grid.row(row), &self.column_maxima);
            let (largest, least) = widest(
                #[inline(always)]
                || extremes(costs, maxima, &open.columns),
            );
            if least - largest == known {
                let column = open_lines(&open.columns).find(|&column| costs[column] - maxima[column] == least);
                return Cell { row, column: column.unwrap_or_default() };
            }
            *top = Reverse((least - largest, row));
        }
        unreachable!("every open row is in the heap")
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        let least = self.score(open, picked);
        open.cells().filter(|&cell| self.score(open, cell) == least).collect()
    }

    fn reason(&self, open: &Open, cell: Cell) -> Reason {
        let unpack = |cost| self.grid.packing.unpack(cost);
        let rows = (0..self.grid.rows).map(|row| open.rows[row].then(|| unpack(self.row_maximum(open, row))));
        let columns =
            self.column_maxima.iter().zip(&open.columns).map(|(&largest, open)| open.then(|| unpack(largest)));
        Reason::Russell { rows: rows.collect(), columns: columns.collect(), score: unpack(self.score(open, cell)) }
    }
}
