//! How far one cost can move before the basis stops being optimal.
//!
//! An empty cell's Δ is the sum of the costs round its loop, with their signs. So its own cost and that of each plus
//! corner may fall by Δ, and each minus corner's may rise by Δ. A Δ that holds M sets no limit, and neither does a
//! forbidden route, which can never be used. Every loop is walked once.

use alloc::{vec, vec::Vec};

use super::network::Network;
use crate::{Cell, basis::Cycle, cost::Scaled};

const UNLIMITED: i128 = i128::MAX;

pub(super) struct Ranges {
    /// The basis's own potentials, with any M that a forbidden basic zero puts into them.
    potentials: Vec<Scaled>,
    /// How far the cost of each node's basic cell may rise, and how far it may fall.
    room: Vec<[i128; 2]>,
}

impl Ranges {
    /// `None` if the basis is not optimal.
    pub fn new(network: &Network<'_>) -> Option<Self> {
        let basis = &network.basis;
        let mut ranges = Self { potentials: Vec::new(), room: vec![[UNLIMITED; 2]; basis.nodes()] };
        basis.potentials(|cell| network.problem.balanced_cost(cell), &mut ranges.potentials);
        let mut cycle = Cycle::default();
        for row in 0..basis.rows {
            for column in 0..basis.columns() {
                let cell = Cell { row, column };
                let Some(delta) = ranges.delta(network, cell) else { continue };
                if delta < Scaled::default() {
                    return None;
                }
                if delta.m == 0 && basis.node(cell).is_none() {
                    basis.cycle_through(cell, &mut cycle);
                    for (place, &node) in cycle.corners().iter().enumerate() {
                        let room = &mut ranges.room[node][place % 2];
                        *room = delta.units.min(*room);
                    }
                }
            }
        }
        Some(ranges)
    }

    /// `None` for a forbidden route.
    fn delta(&self, network: &Network<'_>, cell: Cell) -> Option<Scaled> {
        let cost = network.problem.balanced_cost(cell);
        (cost.m == 0).then(|| cost - self.potentials[cell.row] - self.potentials[network.basis.rows + cell.column])
    }

    /// The least and the greatest cost of `cell` in the minimising table.
    pub fn of(&self, network: &Network<'_>, cell: Cell) -> [Option<i128>; 2] {
        let Some(delta) = self.delta(network, cell) else { return [None; 2] };
        let [rise, fall] = match network.basis.node(cell) {
            Some(node) => self.room[node],
            None => [UNLIMITED, if delta.m == 0 { delta.units } else { UNLIMITED }],
        };
        let cost = network.problem.balanced_cost(cell).units;
        [(fall < UNLIMITED).then(|| cost - fall), (rise < UNLIMITED).then(|| cost + rise)]
    }
}
