//! Least cost: always the cheapest open cell.
//!
//! A heap holds each open row under the cost of its cheapest open cell. Closing a column can only raise that cost,
//! so a stale key is a lower bound, and is corrected when it reaches the top. About O(mn).

use alloc::{
    collections::{BinaryHeap, binary_heap::PeekMut},
    vec::Vec,
};
use core::cmp::Reverse;

use super::{Open, Rule, filling::open_lines, ranking::Ranking};
use crate::{
    Cell,
    grid::{Grid, Lane},
    steps::Reason,
};

pub(super) struct LeastCost<'a, L: Lane> {
    grid: &'a Grid<'a, L>,
    ranking: Ranking<L>,
    rows: BinaryHeap<Reverse<(L, usize)>>,
}

pub(super) fn rule<'a, L: Lane>(grid: &'a Grid<'a, L>, open: &Open) -> LeastCost<'a, L> {
    let mut ranking = Ranking::new(grid.rows);
    let keyed = |row| Reverse((ranking.first(row, grid.row(row), &open.columns).0, row));
    let rows = open_lines(&open.rows).map(keyed).collect();
    LeastCost { grid, ranking, rows }
}

/// The open cells that cost the same as `picked`.
pub(super) fn equally_cheap<L: Lane>(grid: &Grid<'_, L>, open: &Open, picked: Cell) -> Vec<Cell> {
    open.cells().filter(|&cell| grid.at(cell) == grid.at(picked)).collect()
}

impl<L: Lane> Rule for LeastCost<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        while let Some(mut top) = self.rows.peek_mut() {
            let Reverse((key, row)) = *top;
            if !open.rows[row] {
                PeekMut::pop(top);
                continue;
            }
            let (cost, column) = self.ranking.first(row, self.grid.row(row), &open.columns);
            if cost == key {
                return Cell { row, column: column as usize };
            }
            *top = Reverse((cost, row));
        }
        unreachable!("every open row is in the heap")
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        equally_cheap(self.grid, open, picked)
    }

    fn reason(&self, _: &Open, _: Cell) -> Reason {
        Reason::Cheapest
    }
}
