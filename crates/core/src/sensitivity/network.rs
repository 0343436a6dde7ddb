//! An optimal plan as the ways in which it can be changed: its residual network.
//!
//! The nodes are the lines of the balanced table, rows first. A unit can go from a row to a column along any open
//! route, and back along a route that ships. Measured by Δ, no such move costs less than 0, and a route that ships
//! costs 0 both ways. The lines that shipments join therefore act as one *group*. A plan without basic zeros is a
//! single group.

use alloc::vec::Vec;

use super::completion::complete;
use crate::{
    Cell, Optimum, Problem, Solution,
    basis::Basis,
    certify,
    solution::{certified, numeric_potentials},
};

pub(super) struct Network<'a> {
    pub problem: &'a Problem,
    pub optimum: &'a Optimum,
    pub basis: Basis,
    /// All u, then all v, free of M.
    pub potentials: Vec<i128>,
    /// Each node's group, named by its highest node in the basis.
    pub group: Vec<usize>,
}

impl<'a> Network<'a> {
    /// `None` unless `solution` is an optimum of `problem`.
    pub fn new(problem: &'a Problem, solution: &'a Solution) -> Option<Self> {
        let (optimum, (supply, demand)) = (solution.optimum()?, problem.balanced_amounts());
        let basis = if let Some(basis) = &solution.basis {
            let fits = basis.rows == supply.len() && basis.columns() == demand.len();
            (fits && certified(problem, basis.clone(), 0, None).ok()?.optimum() == Some(optimum))
                .then(|| basis.clone())?
        } else {
            certify(problem, &solution.outcome).ok().and_then(|()| complete(problem, optimum))?
        };
        let mut group: Vec<usize> = (0..basis.nodes()).collect();
        for &node in basis.descent() {
            if basis.amount(node) > 0 {
                group[node] = group[basis.parent(node)];
            }
        }
        Some(Self { problem, optimum, potentials: numeric_potentials(problem, &basis), basis, group })
    }

    /// The Δ of a cell of the balanced table; `None` if its route is forbidden.
    pub fn delta(&self, cell: Cell) -> Option<i128> {
        let cost = self.problem.balanced_cost(cell);
        (cost.m == 0).then(|| cost.units - self.potentials[cell.row] - self.potentials[self.basis.rows + cell.column])
    }

    pub fn ships(&self, cell: Cell) -> bool {
        self.basis.node(cell).is_some_and(|node| self.basis.amount(node) > 0)
    }
}
