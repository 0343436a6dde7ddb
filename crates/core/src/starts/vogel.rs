//! Vogel's approximation: serve first the line that would lose most by missing its cheapest cell.
//!
//! A line's penalty is the gap between its two cheapest open cells. Each line remembers those two, and looks for
//! others, in its [`Ranking`], only when one of them closes. A step therefore reads the open lines once and never
//! the table: about O(mn + (m + n)²) in all.

#![expect(clippy::needless_bitwise_bool, reason = "a test without branches can be vectorised")]
#![expect(clippy::inline_always, reason = "the scans must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

use super::{Open, Rule, filling::open_lines, least_cost::equally_cheap, ranking::Ranking};
use crate::{
    Cell, Line,
    grid::{Grid, Lane},
    order::sorted,
    steps::{Penalty, Reason},
    vector::{CHUNK, places, widest},
};

/// All the rows, or all the columns. Each fact about them is a list of its own, so that a step reads them in vectors.
struct Lines<'a, L: Lane> {
    /// The costs, with these lines as its rows.
    grid: Grid<'a, L>,
    ranking: Ranking<L>,
    /// The places of each line's two cheapest open cells.
    places: [Vec<u32>; 2],
    cheapest: Vec<L>,
    /// Each line's penalty; negative once it is closed.
    gaps: Vec<L>,
}

impl<'a, L: Lane> Lines<'a, L> {
    fn new(grid: Grid<'a, L>, across: &[bool]) -> Self {
        let (count, zeros) = (grid.rows, vec![L::default(); grid.rows]);
        let places = [vec![0; count], vec![0; count]];
        let mut lines = Self { grid, ranking: Ranking::new(count), places, cheapest: zeros.clone(), gaps: zeros };
        (0..count).filter(|_| across.len() > 1).for_each(|line| lines.watch(line, across));
        lines
    }

    fn watch(&mut self, line: usize, across: &[bool]) {
        let [first, second] = self.ranking.first_two(line, self.grid.row(line), across);
        (self.places[0][line], self.places[1][line]) = (first.1, second.1);
        (self.cheapest[line], self.gaps[line]) = (first.0, second.0 - first.0);
    }

    fn close(&mut self, line: usize) {
        (self.places[0][line], self.places[1][line], self.gaps[line]) = (u32::MAX, u32::MAX, L::narrow(-1));
    }

    /// Finds new cells for the lines that had one in the cross line `closed`.
    #[inline(always)]
    fn lose(&mut self, closed: usize, across: &[bool]) {
        let closed = closed as u32;
        for first in (0..self.gaps.len()).step_by(CHUNK) {
            let lines = first..self.gaps.len().min(first + CHUNK);
            let [cheapest, next] = self.places.each_ref().map(|places| &places[lines.clone()]);
            for at in places(cheapest, next, |cheapest, next| (cheapest == closed) | (next == closed)) {
                self.watch(first + at, across);
            }
        }
    }

    /// The largest penalty, and the cheapest cell of the lines that have it. The greater comes first.
    #[inline(always)]
    fn urgency(&self) -> (L, Reverse<L>) {
        let largest = self.gaps.iter().copied().fold(L::default(), L::max);
        let costs = self.gaps.iter().zip(&self.cheapest).map(|(&gap, &cost)| cost.or_max(gap == largest));
        (largest, Reverse(costs.fold(L::MAX, L::min)))
    }

    /// The lowest line with this urgency, and the place of its cheapest cell.
    #[inline(always)]
    fn with(&self, (largest, Reverse(least)): (L, Reverse<L>)) -> (usize, usize) {
        let mut line = 0;
        for (gaps, costs) in self.gaps.chunks(CHUNK).zip(self.cheapest.chunks(CHUNK)) {
            let found = places(gaps, costs, |gap, cost| (gap == largest) & (cost == least)).next();
            line += found.unwrap_or(CHUNK);
            if found.is_some() {
                break;
            }
        }
        (line, self.places[0][line] as usize)
    }

    fn cheapest(&mut self, line: usize, across: &[bool]) -> usize {
        self.ranking.first(line, self.grid.row(line), across).1 as usize
    }

    /// Each line's cheapest cost and penalty, if it is open.
    fn watched(&self) -> impl Iterator<Item = Option<(L, L)>> + Clone {
        self.cheapest.iter().zip(&self.gaps).map(|(&cost, &gap)| (gap >= L::default()).then_some((cost, gap)))
    }

    fn penalties(&self) -> Vec<Option<Penalty>> {
        let unpack = |cost| self.grid.packing.unpack(cost);
        let penalty = |(cost, gap)| Penalty { cheapest: unpack(cost), next: unpack(cost + gap), gap: unpack(gap) };
        self.watched().map(|watched| watched.map(penalty)).collect()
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

    pub fn grid(&self) -> &Grid<'a, L> {
        &self.rows.grid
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
            None => widest(
                #[inline(always)]
                || self.most_urgent(open),
            ),
        }
    }

    /// Brings the penalties up to date with the line that closed last, and picks by them.
    #[inline(always)]
    fn most_urgent(&mut self, open: &Open) -> Cell {
        let closed = open.closed.map(|line| match line {
            Line::Row(row) => (row, &mut self.rows, &mut self.columns, &open.rows),
            Line::Column(column) => (column, &mut self.columns, &mut self.rows, &open.columns),
        });
        if let Some((line, own, across, still_open)) = closed {
            own.close(line);
            across.lose(line, still_open);
        }
        let (of_rows, of_columns) = (self.rows.urgency(), self.columns.urgency());
        if of_rows >= of_columns {
            let (row, column) = self.rows.with(of_rows);
            Cell { row, column }
        } else {
            let (column, row) = self.columns.with(of_columns);
            Cell { row, column }
        }
    }

    /// The cheapest open cells of every line with the largest penalty, in the order that the default rule prefers.
    fn candidates(&self, open: &Open) -> Vec<(Line, Cell)> {
        let rows = self.rows.watched().zip((0..).map(Line::Row));
        let lines = rows.chain(self.columns.watched().zip((0..).map(Line::Column)));
        let lines = lines.filter_map(|(watched, line)| Some((watched?, line)));
        let largest = lines.clone().map(|((_, gap), _)| gap).max();
        let urgent: Vec<(i128, Line)> =
            lines.filter(|&((_, gap), _)| Some(gap) == largest).map(|((cost, _), line)| (cost.into(), line)).collect();
        let mut candidates = Vec::new();
        for (least, line) in sorted(urgent) {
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
