//! The north-west corner: always the first open row and the first open column. It never reads a cost. O(m + n).

use alloc::{vec, vec::Vec};

use super::{Open, Rule};
use crate::{
    Cell,
    grid::{Grid, Lane},
    steps::Reason,
};

pub(super) struct Northwest {
    corner: Cell,
    reason: Reason,
}

pub(super) fn rule<L: Lane>(_: &Grid<'_, L>, _: &Open) -> Northwest {
    Northwest::new(Reason::Corner)
}

impl Northwest {
    /// The rule, giving `reason` for each of its picks.
    pub fn new(reason: Reason) -> Self {
        Self { corner: Cell::default(), reason }
    }
}

impl Rule for Northwest {
    fn pick(&mut self, open: &Open) -> Cell {
        while !open.rows[self.corner.row] {
            self.corner.row += 1;
        }
        while !open.columns[self.corner.column] {
            self.corner.column += 1;
        }
        self.corner
    }

    fn ties(&self, _: &Open, picked: Cell) -> Vec<Cell> {
        vec![picked]
    }

    fn reason(&self, _: &Open, _: Cell) -> Reason {
        self.reason.clone()
    }
}
