//! The problem's sheet: the table and nothing else, so that it is read back unchanged.

use opora_core::{Cell, Problem, Side};

use super::{
    look::Look,
    sheet::{At, Sheet},
};
use crate::{
    NamedProblem,
    write::{
        Limit, Style, WriteError,
        style::{Terms, Word},
    },
};

/// Where a route's cost stands. Supply is one column past the last, and demand one row.
pub(super) fn at(cell: Cell) -> At {
    (cell.row + 1, cell.column + 1)
}

pub(super) fn check_size(problem: &Problem) -> Result<(), WriteError> {
    let (rows, columns) = (problem.rows() + 2, problem.columns() + 2);
    Limit::Columns.check(columns)?;
    Limit::Names.check(problem.rows() + problem.columns())?;
    Limit::Cells.check(rows * columns)
}

pub(super) fn sheet(named: &NamedProblem, style: &Style) -> Result<Sheet, WriteError> {
    let (problem, mut sheet) = (&named.problem, Sheet::default());
    let (bottom, right) = at(Cell { row: problem.rows(), column: problem.columns() });
    sheet.text((0, 0), Terms::of(problem).corner, Look::Heading)?;
    sheet.text((0, right), style.word(Word::Supply), Look::FigureHeading)?;
    sheet.text((bottom, 0), style.word(Word::Demand), Look::Total)?;
    for (column, demand) in problem.demand().enumerate() {
        sheet.text((0, column + 1), &named.name(Side::Consumers, column), Look::FigureHeading)?;
        sheet.number((bottom, column + 1), demand, Look::Total)?;
    }
    for (row, supply) in problem.supply().enumerate() {
        sheet.text((row + 1, 0), &named.name(Side::Suppliers, row), Look::Name)?;
        for cell in (0..problem.columns()).map(|column| Cell { row, column }) {
            match problem.cost(cell) {
                Some(cost) => sheet.number(at(cell), cost, Look::Plain)?,
                None => sheet.symbol(at(cell), "M", Look::Plain)?,
            }
        }
        sheet.number((row + 1, right), supply, Look::Name)?;
    }
    sheet.freeze((1, 1))?;
    Ok(sheet)
}
