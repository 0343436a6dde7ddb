//! The plan's sheet: the amounts where the problem's sheet has the costs, with totals in the margins.

use opora_core::{Cell, Decimal, Line, Optimum, Problem, Side};

use super::{
    look::Look,
    problem,
    sheet::{At, Sheet, address, range},
};
use crate::{
    NamedProblem,
    write::{
        Limit, Style, WriteError,
        style::{Terms, Word},
    },
};

/// The row of the consumers' names. The total stands above it, where it stays in view.
const HEAD: usize = 2;
/// Each margin has three lines: what is shipped, what is given, and what is left.
const MARGIN: usize = 3;

/// Where a route's amount stands.
pub(super) fn at(cell: Cell) -> At {
    (HEAD + 1 + cell.row, 1 + cell.column)
}

/// Where a supplier's unused supply, or a consumer's unmet demand, stands.
pub(super) fn remainder_at(problem: &Problem, line: Line) -> At {
    at(beyond(problem, line, MARGIN - 1))
}

pub(super) fn fits(problem: &Problem) -> bool {
    Limit::Columns.check(1 + problem.columns() + MARGIN).is_ok()
}

/// The cell `step` places past the end of `line`.
fn beyond(problem: &Problem, line: Line, step: usize) -> Cell {
    match line {
        Line::Row(row) => Cell { row, column: problem.columns() + step },
        Line::Column(column) => Cell { row: problem.rows() + step, column },
    }
}

/// Fills `sheet`. `source` leads to the cells of the problem's sheet.
pub(super) fn sheet(
    mut sheet: Sheet,
    named: &NamedProblem,
    optimum: &Optimum,
    source: &str,
    remarks: &[String],
    style: &Style,
) -> Result<Sheet, WriteError> {
    let problem = &named.problem;
    let (first, last) = (Cell::default(), Cell { row: problem.rows() - 1, column: problem.columns() - 1 });
    let costs = range(problem::at(first), problem::at(last));
    sheet.text((0, 0), style.word(Terms::of(problem).total), Look::Strong)?;
    let total = format!("SUMPRODUCT({source}{costs},{})", range(at(first), at(last)));
    sheet.formula((0, 1), &total, optimum.cost, Look::Strong)?;

    sheet.text((HEAD, 0), "", Look::Heading)?;
    let (bottom, right) = at(Cell { row: problem.rows(), column: problem.columns() });
    for (column, word) in (right..).zip([Word::Shipped, Word::Supply, Word::Unused]) {
        sheet.text((HEAD, column), style.word(word), Look::FigureHeading)?;
    }
    for (row, word) in (bottom..).zip([Word::Received, Word::Demand, Word::Unmet]) {
        sheet.text((row, 0), style.word(word), Look::Name)?;
    }
    for shipment in &optimum.shipments {
        sheet.number(at(shipment.cell), shipment.amount, Look::Used)?;
    }

    let decimals = problem.supply().chain(problem.demand()).map(Decimal::decimals).max().unwrap_or(0);
    let margin = Margin { problem, source, decimals };
    for (row, (supply, &unused)) in problem.supply().zip(&optimum.unused_supply).enumerate() {
        sheet.text((HEAD + 1 + row, 0), &named.name(Side::Suppliers, row), Look::Name)?;
        margin.write(&mut sheet, Line::Row(row), supply, unused)?;
    }
    for (column, (demand, &unmet)) in problem.demand().zip(&optimum.unmet_demand).enumerate() {
        sheet.text((HEAD, 1 + column), &named.name(Side::Consumers, column), Look::FigureHeading)?;
        margin.write(&mut sheet, Line::Column(column), demand, unmet)?;
    }
    sheet.remarks(remarks)?;
    sheet.freeze(at(first))?;
    Ok(sheet)
}

struct Margin<'a> {
    problem: &'a Problem,
    source: &'a str,
    /// The most decimals in any amount.
    decimals: u32,
}

impl Margin<'_> {
    fn write(&self, sheet: &mut Sheet, line: Line, given: Decimal, left: Decimal) -> Result<(), WriteError> {
        let problem = self.problem;
        let [shipped_at, given_at, left_at] = [0, 1, 2].map(|step| at(beyond(problem, line, step)));
        let (first, last) = match line {
            Line::Row(row) => (Cell { row, column: 0 }, Cell { row, column: problem.columns() - 1 }),
            Line::Column(column) => (Cell { row: 0, column }, Cell { row: problem.rows() - 1, column }),
        };
        let shipped = given.checked_add(-left).unwrap_or_default();
        sheet.formula(shipped_at, &format!("SUM({})", range(at(first), at(last))), shipped, Look::Margin)?;
        let original = address(problem::at(beyond(problem, line, 0)));
        sheet.formula(given_at, &format!("{}{original}", self.source), given, Look::Margin)?;

        let mut difference = format!("{}-{}", address(given_at), address(shipped_at));
        if self.decimals > 0 {
            // A spreadsheet's binary fractions would leave 1E-16 where nothing is left.
            difference = format!("ROUND({difference},{})", self.decimals);
        }
        sheet.formula(left_at, &difference, left, if left.is_zero() { Look::Margin } else { Look::Name })
    }
}
