//! The shipping list's contents, which CSV and the workbook share.

use std::borrow::Cow;

use opora_core::{Cell, Decimal, Line, Optimum, Problem, Side};

use super::{
    Style,
    style::{Terms, Word},
};
use crate::NamedProblem;

/// A route in use.
pub(super) struct Delivery<'a> {
    pub cell: Cell,
    pub ends: [Cow<'a, str>; 2],
    pub amount: Decimal,
    pub per_unit: Decimal,
    pub total: Decimal,
}

/// Unused supply or unmet demand, which takes the place of the missing end.
pub(super) struct Remainder<'a> {
    pub line: Line,
    pub ends: [Cow<'a, str>; 2],
    pub amount: Decimal,
}

pub(super) fn headings<'a>(problem: &Problem, style: &'a Style) -> [&'a str; 5] {
    let terms = Terms::of(problem);
    [Word::From, Word::To, Word::Amount, terms.per_unit, terms.per_route].map(|word| style.word(word))
}

pub(super) fn ends(named: &NamedProblem, cell: Cell) -> [Cow<'_, str>; 2] {
    [named.name(Side::Suppliers, cell.row), named.name(Side::Consumers, cell.column)]
}

/// None is dropped: a certified plan ships on open routes only, and two 64-bit factors fit a decimal.
pub(super) fn deliveries<'a>(named: &'a NamedProblem, optimum: &'a Optimum) -> impl Iterator<Item = Delivery<'a>> {
    optimum.shipments.iter().filter_map(|shipment| {
        let (cell, amount, per_unit) = (shipment.cell, shipment.amount, named.problem.cost(shipment.cell)?);
        Some(Delivery { cell, ends: ends(named, cell), amount, per_unit, total: amount.checked_mul(per_unit)? })
    })
}

pub(super) fn remainders<'a>(
    named: &'a NamedProblem,
    optimum: &'a Optimum,
    style: &'a Style,
) -> impl Iterator<Item = Remainder<'a>> {
    let left = |amounts: &'a [Decimal]| amounts.iter().copied().enumerate().filter(|(_, amount)| !amount.is_zero());
    let unused = left(&optimum.unused_supply).map(|(row, amount)| Remainder {
        line: Line::Row(row),
        ends: [named.name(Side::Suppliers, row), style.word(Word::Unused).into()],
        amount,
    });
    let unmet = left(&optimum.unmet_demand).map(|(column, amount)| Remainder {
        line: Line::Column(column),
        ends: [style.word(Word::Unmet).into(), named.name(Side::Consumers, column)],
        amount,
    });
    unused.chain(unmet)
}

/// All that is shipped. It fits, being no more than the total supply.
pub(super) fn shipped(optimum: &Optimum) -> Decimal {
    optimum.shipments.iter().try_fold(Decimal::ZERO, |sum, next| sum.checked_add(next.amount)).unwrap_or_default()
}
