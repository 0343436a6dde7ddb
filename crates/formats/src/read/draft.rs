//! Which cells hold what: the outcome of recognising a layout, before any cost is read.

use std::ops::Range;

use super::{
    Layout, Notice,
    cell::{Cell, Row},
    grid::Grid,
    numbers::Numbers,
};

/// The supply or the demand.
#[derive(Clone, Default)]
pub(super) struct List<'a> {
    pub amounts: Vec<Cell<'a>>,
    /// One for each amount, or none.
    pub names: Vec<Cell<'a>>,
    pub total: Option<Cell<'a>>,
}

/// A rectangle of costs.
#[derive(Clone)]
pub(super) struct Matrix<'a> {
    pub rows: Vec<Row<'a>>,
    pub columns: Range<usize>,
    /// Whether its rows are the consumers.
    pub transposed: bool,
}

/// A row for each route, and the columns that matter.
#[derive(Clone)]
pub(super) struct Routes<'a> {
    pub rows: Vec<Row<'a>>,
    pub from: usize,
    pub to: usize,
    pub cost: usize,
    /// Whether a heading, not its position, picked the cost's column.
    pub is_headed: bool,
}

#[derive(Clone)]
pub(super) enum CostCells<'a> {
    Matrix(Matrix<'a>),
    Routes(Routes<'a>),
}

#[derive(Clone)]
pub(super) struct Draft<'a> {
    pub layout: Layout,
    pub costs: CostCells<'a>,
    pub supply: List<'a>,
    pub demand: List<'a>,
    /// The grand total's cell.
    pub corner: Option<Cell<'a>>,
    /// The heading of the costs or the corner of their table, which may say that the table holds profits.
    pub objective: Option<Cell<'a>>,
    /// Other numbers that are accounted for, such as a size line.
    pub explained: Vec<Cell<'a>>,
    pub evidence: Evidence,
    /// Another layout that fits.
    pub rival: Option<Layout>,
}

/// What a reading rests on, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    /// The shape fits, but files are seldom written so.
    Unusual,
    Shape,
    Headings,
    /// `min` or `max` in the corner: a table as we write it, whose names are taken letter for letter.
    Ours,
}

impl<'a> Draft<'a> {
    pub fn new(layout: Layout, costs: CostCells<'a>, supply: List<'a>, demand: List<'a>, evidence: Evidence) -> Self {
        let (corner, objective, explained, rival) = Default::default();
        Self { layout, costs, supply, demand, corner, objective, explained, evidence, rival }
    }

    pub fn is_balanced(&self, numbers: &Numbers) -> bool {
        numbers.sum(&self.supply.amounts).is_some_and(|supply| numbers.sum(&self.demand.amounts) == Some(supply))
    }

    pub fn cost_rows(&self) -> &[Row<'a>] {
        let (CostCells::Matrix(Matrix { rows, .. }) | CostCells::Routes(Routes { rows, .. })) = &self.costs;
        rows
    }

    /// The rows of `grid` that have a number which plays no part.
    pub fn unused<'g>(&self, grid: &'g Grid) -> impl Iterator<Item = Row<'g>> + use<'g> {
        let mut used = vec![0_u32; grid.entries.len()];
        let is_here = |row: Row<'_>| std::ptr::eq(row.grid, grid);
        let lists = [&self.supply, &self.demand].map(|list| list.amounts.iter().chain(&list.names).chain(&list.total));
        for cell in lists.into_iter().flatten().chain(&self.corner).chain(&self.explained) {
            if is_here(cell.row) {
                used[cell.row.index] += u32::from(cell.is_number());
            }
        }
        for &row in self.cost_rows().iter().filter(|&&row| is_here(row)) {
            let count =
                |columns: &mut dyn Iterator<Item = usize>| columns.filter(|&at| row.cell(at).is_number()).count();
            used[row.index] += match &self.costs {
                CostCells::Routes(Routes { is_headed: true, .. }) => row.numbers(),
                CostCells::Routes(routes) => count(&mut [routes.from, routes.to, routes.cost].into_iter()),
                // Counting what lies outside is quicker.
                CostCells::Matrix(Matrix { columns, .. }) => {
                    let Range { start, end } = row.columns();
                    row.numbers() - count(&mut (start..columns.start.min(end)).chain(columns.end.max(start)..end))
                }
            } as u32;
        }
        grid.rows().filter(move |row| (used[row.index] as usize) < row.numbers())
    }

    pub fn ignored(&self, grids: &[&Grid]) -> Option<Notice> {
        let mut rows = grids.iter().flat_map(|grid| self.unused(grid));
        let first = rows.next()?;
        Some(Notice::Ignored { count: 1 + rows.count(), first: first.place(), found: first.excerpt() })
    }
}
