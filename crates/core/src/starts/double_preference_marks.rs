//! Double preference as Russian textbooks have it: cells with two marks, then those with one, then the rest, each tier
//! cheapest first. About O(mn), plus sorting the open cells that have one mark.

use alloc::vec::Vec;
use core::cmp::Reverse;

use super::{
    Open, Rule,
    double_preference::{self, DoublePreference},
    least_cost::equally_cheap,
};
use crate::{
    Cell,
    grid::{Grid, Lane},
    order::sorted,
    steps::Reason,
};

pub(super) struct Tiers<'a, L: Lane> {
    grid: &'a Grid<'a, L>,
    /// It takes care of the first tier and the last.
    plain: DoublePreference<'a, L>,
    /// The cells with one mark, the next one last. Listed once those with two are spent.
    once_marked: Option<Vec<Reverse<(L, Cell)>>>,
}

pub(super) fn rule<'a, L: Lane>(grid: &'a Grid<'a, L>, open: &Open) -> Tiers<'a, L> {
    Tiers { grid, plain: double_preference::rule(grid, open), once_marked: None }
}

impl<L: Lane> Rule for Tiers<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        if let Some(cell) = self.plain.doubly_marked(open) {
            return cell;
        }
        let marked = self.once_marked.get_or_insert_with(|| {
            let cells = open.cells().filter(|&cell| self.plain.marks(cell) == 1);
            sorted(cells.map(|cell| Reverse((self.grid.at(cell), cell))).collect())
        });
        while marked.pop_if(|Reverse((_, cell))| !(open.rows[cell.row] && open.columns[cell.column])).is_some() {}
        marked.last().map_or_else(|| self.plain.pick(open), |next| next.0.1)
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        let mut cells = equally_cheap(self.grid, open, picked);
        cells.retain(|&cell| self.plain.marks(cell) == self.plain.marks(picked));
        cells
    }

    fn reason(&self, _: &Open, cell: Cell) -> Reason {
        self.plain.marked(self.plain.marks(cell))
    }
}
