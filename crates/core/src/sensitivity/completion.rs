//! An optimal basis for an optimum that came without one.
//!
//! The routes in use may leave the lines in several groups. Starting from the first, all the others' potentials are
//! moved together until some route between the two parts has Δ = 0; that route joins as a basic zero. No Δ turns
//! negative on the way. Only lines still outside are looked at, so it takes O(mn) at worst and O(m + n) for one group.

use alloc::{collections::BinaryHeap, vec, vec::Vec};
use core::cmp::Reverse;

use crate::{Cell, Decimal, Optimum, Problem, basis::Basis};

type Amounts = Vec<(Cell, i64)>;

/// The balanced table's shipments, and its potentials: all u, then all v. `optimum` must have passed its certificate.
fn balanced(problem: &Problem, optimum: &Optimum) -> Option<(Amounts, Vec<i128>)> {
    let (rows, columns) = (problem.rows(), problem.columns());
    let shipped = optimum.shipments.iter().map(|shipment| (shipment.cell, shipment.amount));
    let unused = (0..).zip(&optimum.unused_supply).map(|(row, &amount)| (Cell { row, column: columns }, amount));
    let unmet = (0..).zip(&optimum.unmet_demand).map(|(column, &amount)| (Cell { row: rows, column }, amount));
    let scaled = |(cell, amount): (Cell, Decimal)| Some((cell, amount.units(problem.amount_decimals)? as i64));
    let amounts = shipped.chain(unused).chain(unmet).filter(|(_, amount)| !amount.is_zero()).map(scaled);
    let dummy = |has: bool| has.then_some(&Decimal::ZERO);
    let potentials =
        optimum.u.iter().chain(dummy(problem.surplus < 0)).chain(&optimum.v).chain(dummy(problem.surplus > 0));
    let potentials = potentials.map(|&potential| problem.in_user_terms(potential).units(problem.costs.decimals));
    Some((amounts.collect::<Option<_>>()?, potentials.collect::<Option<_>>()?))
}

/// `None` if the routes in use hold a loop, which no solver's do.
pub(super) fn complete(problem: &Problem, optimum: &Optimum) -> Option<Basis> {
    let (mut amounts, mut potentials) = balanced(problem, optimum)?;
    let (lines, rows) = (potentials.len(), problem.rows() + usize::from(problem.surplus < 0));
    let cell = |first: usize, second: usize| Cell { row: first.min(second), column: first.max(second) - rows };
    let side = |line: usize| usize::from(line >= rows);
    let mut partners = vec![Vec::new(); lines];
    for &(Cell { row, column }, _) in &amounts {
        partners[row].push(rows + column);
        partners[rows + column].push(row);
    }

    // Outside rows have u + `moved`, and outside columns v − `moved`. Each offer is a Δ at `moved` = 0, with its cell.
    let (mut inside, mut least) = (vec![false; lines], vec![i128::MAX; lines]);
    let mut outside: [Vec<usize>; 2] = [(0..rows).collect(), (rows..lines).collect()];
    let mut offers: [BinaryHeap<Reverse<(i128, usize, usize)>>; 2] = [BinaryHeap::new(), BinaryHeap::new()];
    let (mut joining, mut moved) = (0, 0);
    loop {
        let mut group = vec![joining];
        inside[joining] = true;
        for at in 0.. {
            let Some(&line) = group.get(at) else { break };
            potentials[line] += [moved, -moved][side(line)];
            group.extend(partners[line].iter().filter(|&&partner| !core::mem::replace(&mut inside[partner], true)));
        }
        for line in group {
            let across = 1 - side(line);
            outside[across].retain(|&other| !inside[other]);
            for &other in &outside[across] {
                let cost = problem.balanced_cost(cell(line, other));
                let delta = cost.units - potentials[line] - potentials[other];
                if cost.m == 0 && delta < least[other] {
                    least[other] = delta;
                    offers[across].push(Reverse((delta, other, line)));
                }
            }
        }

        let mut best = |side: usize| core::iter::from_fn(|| offers[side].pop()).find(|offer| !inside[offer.0.1]);
        let from;
        if let Some(Reverse((delta, line, partner))) = best(0).or_else(|| best(1)) {
            (joining, from, moved) = (line, partner, [delta, -delta][side(line)]);
        } else {
            // No open route leads out, so a forbidden one does: from the first row, or else from the first column.
            let mut next = |side: usize| core::iter::from_fn(|| outside[side].pop()).find(|&line| !inside[line]);
            let Some(line) = next(1).or_else(|| next(0)) else { break };
            (joining, from) = (line, [rows, 0][side(line)]);
        }
        amounts.push((cell(from, joining), 0));
    }
    (amounts.len() + 1 == lines).then(|| Basis::new(rows, lines - rows, &amounts))
}
