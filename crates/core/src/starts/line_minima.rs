//! Row minima: always the cheapest open cell of the first open row. Column minima: the same by columns. About O(mn).

use alloc::vec::Vec;

use super::{Open, Rule, filling::open_lines, ranking::Ranking};
use crate::{
    Cell, Line,
    grid::{Grid, Lane},
    steps::Reason,
};

pub(super) struct LineMinima<'a, L: Lane> {
    /// The costs, with the lines that are served in turn as its rows.
    grid: Grid<'a, L>,
    by_columns: bool,
    ranking: Ranking<L>,
    line: usize,
}

pub(super) fn rows<'a, L: Lane>(grid: &'a Grid<'a, L>, _: &Open) -> LineMinima<'a, L> {
    LineMinima {
        grid: grid.corner(grid.rows, grid.columns),
        by_columns: false,
        ranking: Ranking::new(grid.rows),
        line: 0,
    }
}

pub(super) fn columns<'a, L: Lane>(grid: &'a Grid<'a, L>, _: &Open) -> LineMinima<'a, L> {
    LineMinima { grid: grid.transposed(), by_columns: true, ranking: Ranking::new(grid.columns), line: 0 }
}

impl<L: Lane> LineMinima<'_, L> {
    /// Which of the lines being served are open, and which of those across them.
    fn sides<'a>(&self, open: &'a Open) -> (&'a [bool], &'a [bool]) {
        if self.by_columns { (&open.columns, &open.rows) } else { (&open.rows, &open.columns) }
    }

    fn cell(&self, place: usize) -> Cell {
        if self.by_columns { Cell { row: place, column: self.line } } else { Cell { row: self.line, column: place } }
    }
}

impl<L: Lane> Rule for LineMinima<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        let (own, across) = self.sides(open);
        while !own[self.line] {
            self.line += 1;
        }
        let (_, place) = self.ranking.first(self.line, self.grid.row(self.line), across);
        self.cell(place as usize)
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        let costs = self.grid.row(self.line);
        let least = costs[if self.by_columns { picked.row } else { picked.column }];
        open_lines(self.sides(open).1).filter(|&place| costs[place] == least).map(|place| self.cell(place)).collect()
    }

    fn reason(&self, _: &Open, _: Cell) -> Reason {
        Reason::FirstLine(if self.by_columns { Line::Column(self.line) } else { Line::Row(self.line) })
    }
}
