//! Another optimal plan.
//!
//! Every optimal plan uses only routes with Δ = 0. Take each such route that ships nothing as an arrow from its
//! supplier's group to its consumer's. Goods can move without changing the total exactly when the arrows form a
//! circle, which one depth-first search finds. A circle of one arrow is the textbook's loop with θ > 0.

use alloc::{vec, vec::Vec};

use super::network::Network;
use crate::{Cell, Optimum, Outcome, Problem, Solution, certify};

/// An optimal plan that ships differently from `solution`'s, if there is one. It is certified, with the same
/// potentials. Takes O(mn) time and O(m + n) memory.
///
/// Also `None` if `solution` has no plan, or is not a solution of `problem`.
pub fn other_plan(problem: &Problem, solution: &Solution) -> Option<Optimum> {
    let network = Network::new(problem, solution)?;
    let mut other = network.optimum.clone();
    other.set_amounts(problem, &shifted(&network, &circle(&network)?)?);
    certify(problem, &Outcome::Optimal(other.clone())).ok().map(|()| other)
}

/// Unused routes with Δ = 0 that lead from group to group and back, through no group twice.
fn circle(network: &Network<'_>) -> Option<Vec<Cell>> {
    let (basis, group) = (&network.basis, &network.group);
    // Each group's rows, with the columns not yet read: no cell is read twice.
    let mut unread = vec![Vec::new(); basis.nodes()];
    for row in (0..basis.rows).rev() {
        unread[group[row]].push((row, 0..basis.columns()));
    }
    let mut next_arrow = |from: usize| loop {
        let (row, columns) = unread[from].last_mut()?;
        let mut cells = columns.map(|column| Cell { row: *row, column });
        if let Some(cell) = cells.find(|&cell| network.delta(cell) == Some(0) && !network.ships(cell)) {
            return Some(cell);
        }
        unread[from].pop();
    };

    // For each group on the path, the place of the arrow that leaves it.
    let (mut path, mut place) = (Vec::new(), vec![None; basis.nodes()]);
    for mut here in group[..basis.rows].iter().copied() {
        loop {
            if let Some(cell) = next_arrow(here) {
                place[here] = Some(path.len());
                path.push(cell);
                here = group[basis.rows + cell.column];
                if let Some(first) = place[here] {
                    return Some(path.split_off(first));
                }
            } else {
                place[here] = None;
                let Some(back) = path.pop() else { break };
                here = group[back.row];
            }
        }
    }
    None
}

/// The amounts after moving as much as possible round `circle`.
fn shifted(network: &Network<'_>, circle: &[Cell]) -> Option<Vec<(Cell, i64)>> {
    let basis = &network.basis;
    // What each node's basic cell must gain, per unit moved, to keep the node's sum: −1, 0 or 1 once its children
    // are settled. A group is entered as often as it is left, so nothing passes beyond its highest node.
    let mut gain = vec![0_i64; basis.nodes()];
    for cell in circle {
        gain[cell.row] -= 1;
        gain[basis.rows + cell.column] -= 1;
    }
    for &node in basis.descent().iter().rev() {
        gain[basis.parent(node)] -= gain[node];
    }
    let nodes = 1..basis.nodes();
    let theta = nodes.clone().filter(|&node| gain[node] < 0).map(|node| basis.amount(node)).min()?;
    let kept = nodes.map(|node| (basis.cell(node), basis.amount(node) + gain[node] * theta));
    Some(kept.chain(circle.iter().map(|&cell| (cell, theta))).collect())
}
