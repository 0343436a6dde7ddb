//! Why a problem has no plan.
//!
//! An optimum that still ships along forbidden routes ships as little there as is possible. Take the consumers that
//! it serves that way, the suppliers open to them, those suppliers' other customers, and so on. That group needs
//! more than all its suppliers hold (Hall's condition fails), by exactly the forbidden amount. Where demand exceeds
//! supply it is the suppliers that must be emptied, and the two sides change places.

use alloc::{vec, vec::Vec};

use crate::{Cell, Decimal, Problem, Side};

/// A group that cannot be served, however the rest is planned.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Shortage {
    /// Whether the group is consumers that cannot get their demand, or suppliers that cannot ship their supply.
    pub side: Side,
    /// The group.
    pub members: Vec<usize>,
    /// Everyone on the other side with an open route to the group.
    pub partners: Vec<usize>,
    /// The group's total less its partners' total.
    pub amount: Decimal,
}

pub(crate) fn shortage(problem: &Problem, amounts: &[(Cell, i64)]) -> Shortage {
    let side = if problem.surplus < 0 { Side::Suppliers } else { Side::Consumers };
    let of_suppliers = side == Side::Suppliers;
    let ends = |cell: Cell| if of_suppliers { (cell.row, cell.column) } else { (cell.column, cell.row) };
    let route = |member, partner| {
        let (row, column) = ends(Cell { row: member, column: partner });
        Cell { row, column }
    };
    let (member_count, partner_count) = ends(Cell { row: problem.rows(), column: problem.columns() });

    let (mut amount, mut waiting) = (0, Vec::new());
    let mut served_by = vec![Vec::new(); partner_count];
    for (cell, units) in amounts.iter().copied().filter(|&(cell, units)| units > 0 && problem.contains(cell)) {
        let (member, partner) = ends(cell);
        if problem.costs.get(cell).is_some() {
            served_by[partner].push(member);
        } else {
            amount += units;
            waiting.push(member);
        }
    }

    let (mut members, mut partners) = (vec![false; member_count], vec![false; partner_count]);
    while let Some(member) = waiting.pop() {
        if core::mem::replace(&mut members[member], true) {
            continue;
        }
        for (partner, reached) in partners.iter_mut().enumerate() {
            if !*reached && problem.costs.get(route(member, partner)).is_some() {
                *reached = true;
                waiting.append(&mut served_by[partner]);
            }
        }
    }
    let listed = |flags: Vec<bool>| (0..flags.len()).filter(|&at| flags[at]).collect();
    Shortage { side, members: listed(members), partners: listed(partners), amount: problem.amount(amount) }
}
