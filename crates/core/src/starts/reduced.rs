//! Vogel's method on a table from which something has been taken off each row and each column.
//!
//! Here too is the total opportunity cost matrix of Kirca and Şatır (1990): (c − row minimum) + (c − column minimum).

use alloc::{boxed::Box, vec::Vec};

use super::{Open, Rule, vogel::Vogel};
use crate::{
    Cell,
    cost::Scaled,
    grid::{Grid, Lane},
    steps::Reason,
};

pub(super) struct Reduced<L: Lane> {
    vogel: Vogel<'static, L>,
    /// What was taken off the rows, and off the columns.
    taken: [Vec<Scaled>; 2],
}

pub(super) fn opportunity_costs<L: Lane>(grid: &Grid<'_, L>, open: &Open) -> Reduced<L> {
    let (rows, columns) = grid.minima();
    let total = |cell: Cell| (grid.at(cell) - rows[cell.row]) + (grid.at(cell) - columns[cell.column]);
    let taken = [&rows, &columns].map(|minima| minima.iter().map(|&least| grid.packing.split(least)).collect());
    Reduced::new(Grid::from_fn(grid.rows, grid.columns, grid.packing, total), taken, open)
}

impl<L: Lane> Reduced<L> {
    pub fn new(grid: Grid<'static, L>, taken: [Vec<Scaled>; 2], open: &Open) -> Self {
        Self { vogel: Vogel::new(grid, open), taken }
    }
}

impl<L: Lane> Rule for Reduced<L> {
    fn pick(&mut self, open: &Open) -> Cell {
        self.vogel.pick(open)
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        self.vogel.ties(open, picked)
    }

    fn reason(&self, open: &Open, cell: Cell) -> Reason {
        let grid = self.vogel.grid();
        let unpack = |costs: &[L]| costs.iter().map(|&cost| grid.packing.unpack(cost)).collect();
        let [rows, columns] =
            self.taken.each_ref().map(|taken| taken.iter().map(|cost| cost.to_cost(grid.packing.decimals)).collect());
        Reason::Reduced {
            costs: (0..grid.rows).map(|row| unpack(grid.row(row))).collect(),
            rows,
            columns,
            then: Box::new(self.vogel.reason(open, cell)),
        }
    }
}
