//! Double preference, as the article has it: mark each row's minima and each column's, once; fill the cells with
//! both marks, cheapest first; then go on by least cost.
//!
//! The doubly marked cells of a row all cost its minimum, so taking the rows in order of their minima and walking
//! along each visits them cheapest first, without listing them. About O(mn).

use alloc::{collections::BinaryHeap, vec::Vec};
use core::cmp::Reverse;

use super::{
    Open, Rule,
    least_cost::{self, LeastCost, equally_cheap},
};
use crate::{
    Cell,
    grid::{Grid, Lane},
    steps::Reason,
};

pub(super) struct DoublePreference<'a, L: Lane> {
    grid: &'a Grid<'a, L>,
    row_minima: Vec<L>,
    column_minima: Vec<L>,
    /// The rows that may still hold an open cell with both marks, and how far along the first of them has been read.
    rows: BinaryHeap<Reverse<(L, usize)>>,
    column: usize,
    rest: Option<LeastCost<'a, L>>,
}

pub(super) fn rule<'a, L: Lane>(grid: &'a Grid<'a, L>, _: &Open) -> DoublePreference<'a, L> {
    let (row_minima, column_minima) = grid.minima();
    let rows = row_minima.iter().copied().zip(0..).map(Reverse).collect();
    DoublePreference { grid, row_minima, column_minima, rows, column: 0, rest: None }
}

impl<L: Lane> DoublePreference<'_, L> {
    pub fn marks(&self, cell: Cell) -> u8 {
        let cost = self.grid.at(cell);
        u8::from(cost == self.row_minima[cell.row]) + u8::from(cost == self.column_minima[cell.column])
    }

    /// The cheapest open cell with both marks.
    pub fn doubly_marked(&mut self, open: &Open) -> Option<Cell> {
        while let Some(&Reverse((least, row))) = self.rows.peek() {
            let costs = self.grid.row(row);
            let marked = |&at: &usize| (costs[at] == least) & open.columns[at] && self.column_minima[at] == least;
            if open.rows[row]
                && let Some(column) = (self.column..costs.len()).find(marked)
            {
                self.column = column;
                return Some(Cell { row, column });
            }
            self.rows.pop();
            self.column = 0;
        }
        None
    }

    pub fn marked(&self, tier: u8) -> Reason {
        let row = |row| (0..self.grid.columns).map(|column| self.marks(Cell { row, column })).collect();
        Reason::Marked { marks: (0..self.grid.rows).map(row).collect(), tier }
    }

    /// The tier being filled when `cell` is picked.
    fn tier(&self, cell: Cell) -> u8 {
        if self.rest.is_some() { 0 } else { self.marks(cell) }
    }
}

impl<L: Lane> Rule for DoublePreference<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        self.doubly_marked(open)
            .unwrap_or_else(|| self.rest.get_or_insert_with(|| least_cost::rule(self.grid, open)).pick(open))
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        let mut cells = equally_cheap(self.grid, open, picked);
        cells.retain(|&cell| self.tier(cell) == self.tier(picked));
        cells
    }

    fn reason(&self, _: &Open, cell: Cell) -> Reason {
        self.marked(self.tier(cell))
    }
}
