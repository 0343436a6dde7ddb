//! The shipping list's sheet. It has a row for each route in use, so it fits where the table does not.

use opora_core::Optimum;

use super::{
    look::Look,
    plan, problem,
    sheet::{At, Sheet, address, range},
};
use crate::{
    NamedProblem,
    write::{Style, WriteError, shipping, style::Terms},
};

const AMOUNT: usize = 2;
const PER_UNIT: usize = 3;
const TOTAL: usize = 4;

/// What leads to the cells of the two sheets that the list takes its numbers from.
pub(super) struct Sources {
    pub problem: String,
    pub plan: String,
}

/// Fills `sheet`. Without `sources` the list holds its own numbers.
pub(super) fn sheet(
    mut sheet: Sheet,
    named: &NamedProblem,
    optimum: &Optimum,
    sources: Option<&Sources>,
    remarks: &[String],
    style: &Style,
) -> Result<Sheet, WriteError> {
    let (costs, amounts) = sources.map(|sources| (&sources.problem, &sources.plan)).unzip();
    let copy = |sheet: &mut Sheet, at, source: Option<&String>, original: At, value| match source {
        Some(source) => sheet.formula(at, &format!("{source}{}", address(original)), value, Look::Plain),
        None => sheet.number(at, value, Look::Plain),
    };
    let head = sheet.remarks(remarks)?;
    sheet.headings(head, &shipping::headings(&named.problem, style))?;

    let mut row = head + 1;
    for delivery in shipping::deliveries(named, optimum) {
        (0..).zip(&delivery.ends).try_for_each(|(column, name)| sheet.text((row, column), name, Look::Plain))?;
        copy(&mut sheet, (row, AMOUNT), amounts, plan::at(delivery.cell), delivery.amount)?;
        copy(&mut sheet, (row, PER_UNIT), costs, problem::at(delivery.cell), delivery.per_unit)?;
        let product = format!("{}*{}", address((row, AMOUNT)), address((row, PER_UNIT)));
        sheet.formula((row, TOTAL), &product, delivery.total, Look::Plain)?;
        row += 1;
    }

    sheet.text((row, 0), style.word(Terms::of(&named.problem).total), Look::Total)?;
    [1, PER_UNIT].into_iter().try_for_each(|column| sheet.text((row, column), "", Look::Total))?;
    for (column, value) in [(AMOUNT, shipping::shipped(optimum)), (TOTAL, optimum.cost)] {
        // The heading counts for nothing, and keeps the range whole when nothing is shipped.
        let sum = format!("SUM({})", range((head, column), (row - 1, column)));
        sheet.formula((row, column), &sum, value, Look::Total)?;
    }

    for (row, left) in (row + 2..).zip(shipping::remainders(named, optimum, style)) {
        (0..).zip(&left.ends).try_for_each(|(column, name)| sheet.text((row, column), name, Look::Plain))?;
        copy(&mut sheet, (row, AMOUNT), amounts, plan::remainder_at(&named.problem, left.line), left.amount)?;
    }
    Ok(sheet)
}
