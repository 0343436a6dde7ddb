//! Vogel's approximation: serve first the line that would lose most by missing its cheapest cell.
//!
//! A line's penalty is the gap between its two cheapest open cells. Each line remembers those two, and looks for
//! others, in its [`Ranking`], only when one of them closes. A step therefore reads the open lines once and never
//! the table: about O(mn + (m + n)²) in all.

use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

use super::{
    Open, Rule,
    filling::open_lines,
    least_cost::equally_cheap,
    ranking::{Entry, Ranking},
};
use crate::{
    Cell, Line,
    grid::{Grid, Lane},
    steps::{Penalty, Reason},
};

/// An open line with its two cheapest open cells.
#[derive(Clone, Copy)]
struct Watched<L> {
    line: usize,
    cells: [Entry<L>; 2],
}

impl<L: Lane> Watched<L> {
    fn gap(&self) -> L {
        self.cells[1].0 - self.cells[0].0
    }

    /// The greater comes first: the larger penalty, then the cheaper cell.
    fn urgency(&self) -> (L, Reverse<L>) {
        (self.gap(), Reverse(self.cells[0].0))
    }
}

/// All the rows, or all the columns.
struct Lines<'a, L: Lane> {
    /// The costs, with these lines as its rows.
    grid: Grid<'a, L>,
    ranking: Ranking<L>,
    watched: Vec<Watched<L>>,
}

impl<'a, L: Lane> Lines<'a, L> {
    fn new(grid: Grid<'a, L>, across: &[bool]) -> Self {
        let mut ranking = Ranking::new(grid.rows);
        let watch = |line| Watched { line, cells: ranking.first_two(line, grid.row(line), across) };
        let watched = if across.len() > 1 { (0..grid.rows).map(watch).collect() } else { Vec::new() };
        Self { grid, ranking, watched }
    }

    /// Brings the penalties up to date, and returns the most urgent line; among equals, the lowest.
    fn most_urgent(&mut self, open: &[bool], count: usize, across: &[bool]) -> Watched<L> {
        if self.watched.len() > count {
            self.watched.retain(|watched| open[watched.line]);
        }
        let mut best: Option<Watched<L>> = None;
        for watched in &mut self.watched {
            if !(across[watched.cells[0].1 as usize] & across[watched.cells[1].1 as usize]) {
                watched.cells = self.ranking.first_two(watched.line, self.grid.row(watched.line), across);
            }
            if best.is_none_or(|best| watched.urgency() > best.urgency()) {
                best = Some(*watched);
            }
        }
        best.expect("two lines are open")
    }

    fn cheapest(&mut self, line: usize, across: &[bool]) -> usize {
        self.ranking.first(line, self.grid.row(line), across).1 as usize
    }

    fn penalties(&self) -> Vec<Option<Penalty>> {
        let unpack = |cost| self.grid.packing.unpack(cost);
        let mut penalties = vec![None; self.grid.rows];
        for watched in &self.watched {
            let [cheapest, next] = watched.cells.map(|(cost, _)| unpack(cost));
            penalties[watched.line] = Some(Penalty { cheapest, next, gap: unpack(watched.gap()) });
        }
        penalties
    }
}

pub(super) struct Vogel<'a, L: Lane> {
    rows: Lines<'a, L>,
    columns: Lines<'a, L>,
    /// The only open row or column, once it has come to that.
    last_line: Option<Line>,
}

pub(super) fn rule<'a, L: Lane>(grid: &'a Grid<'a, L>, open: &Open) -> Vogel<'a, L> {
    Vogel::new(grid.corner(grid.rows, grid.columns), open)
}

impl<'a, L: Lane> Vogel<'a, L> {
    pub fn new(grid: Grid<'a, L>, open: &Open) -> Self {
        let columns = Lines::new(grid.transposed(), &open.rows);
        Self { rows: Lines::new(grid, &open.columns), columns, last_line: None }
    }

    fn default_pick(&mut self, open: &Open) -> Cell {
        if self.last_line.is_none() && open.row_count == 1 {
            self.last_line = open_lines(&open.rows).next().map(Line::Row);
        } else if self.last_line.is_none() && open.column_count == 1 {
            self.last_line = open_lines(&open.columns).next().map(Line::Column);
        }
        match self.last_line {
            Some(Line::Row(row)) => Cell { row, column: self.rows.cheapest(row, &open.columns) },
            Some(Line::Column(column)) => Cell { row: self.columns.cheapest(column, &open.rows), column },
            None => {
                let row = self.rows.most_urgent(&open.rows, open.row_count, &open.columns);
                let column = self.columns.most_urgent(&open.columns, open.column_count, &open.rows);
                if row.urgency() >= column.urgency() {
                    Cell { row: row.line, column: row.cells[0].1 as usize }
                } else {
                    Cell { row: column.cells[0].1 as usize, column: column.line }
                }
            }
        }
    }

    /// The cheapest open cells of every line with the largest penalty, in the order that the default rule prefers.
    fn candidates(&self, open: &Open) -> Vec<(Line, Cell)> {
        let rows = self.rows.watched.iter().map(|watched| (Line::Row(watched.line), watched));
        let lines = rows.chain(self.columns.watched.iter().map(|watched| (Line::Column(watched.line), watched)));
        let largest = lines.clone().map(|(_, watched)| watched.gap()).max();
        let mut urgent: Vec<(i128, Line)> = lines
            .filter(|(_, watched)| Some(watched.gap()) == largest)
            .map(|(line, watched)| (watched.cells[0].0.into(), line))
            .collect();
        urgent.sort_unstable();
        let mut candidates = Vec::new();
        for (least, line) in urgent {
            let across = if matches!(line, Line::Row(_)) { &open.columns } else { &open.rows };
            let cells = open_lines(across).map(|other| match line {
                Line::Row(row) => Cell { row, column: other },
                Line::Column(column) => Cell { row: other, column },
            });
            candidates.extend(cells.filter(|&cell| self.rows.grid.at(cell).into() == least).map(|cell| (line, cell)));
        }
        candidates
    }
}

impl<L: Lane> Rule for Vogel<'_, L> {
    fn pick(&mut self, open: &Open) -> Cell {
        let picked = self.default_pick(open);
        if !open.conventions.largest_shipment {
            return picked;
        }
        self.ties(open, picked).into_iter().min_by_key(|&cell| Reverse(open.capacity(cell))).unwrap_or(picked)
    }

    fn ties(&self, open: &Open, picked: Cell) -> Vec<Cell> {
        if self.last_line.is_some() {
            return equally_cheap(&self.rows.grid, open, picked);
        }
        let mut cells = Vec::new();
        for (_, cell) in self.candidates(open) {
            // A cell can be the choice of both its row and its column.
            if !cells.contains(&cell) {
                cells.push(cell);
            }
        }
        cells
    }

    fn reason(&self, open: &Open, cell: Cell) -> Reason {
        if let Some(line) = self.last_line {
            return Reason::LastLine(line);
        }
        let line =
            self.candidates(open).iter().find(|found| found.1 == cell).map_or(Line::Row(cell.row), |found| found.0);
        Reason::Penalty { rows: self.rows.penalties(), columns: self.columns.penalties(), line }
    }
}
