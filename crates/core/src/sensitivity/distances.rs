//! The cheapest way to move a unit between any two lines of an optimal plan.
//!
//! Within a group every move is free in Δ, so Floyd and Warshall's algorithm runs on the groups. A line with no amount
//! is a group that a path can only start in (a row) or end in (a column). The distances therefore fit a table of at
//! most m × n, and only the k ≤ min(m, n) groups that ship are tried as stops on the way: O(k · mn) at worst.

use alloc::{vec, vec::Vec};

use super::network::Network;
use crate::Cell;

/// No way. Beyond any real distance, and safe to add to itself.
const FAR: i128 = i128::MAX / 2;

pub(super) struct Distances {
    /// Each node's row in `table`, if a path can leave it.
    source: Vec<Option<usize>>,
    /// Each node's column in `table`, if a path can reach it.
    target: Vec<Option<usize>>,
    /// The least sum of Δ from group to group. The groups that ship come first, both ways.
    table: Vec<Vec<i128>>,
}

impl Distances {
    pub fn new(network: &Network<'_>) -> Self {
        let (basis, rows) = (&network.basis, network.basis.rows);
        let (mut source, mut stops) = (vec![None; basis.nodes()], 0);
        for &node in basis.descent().iter().filter(|&&node| basis.amount(node) > 0) {
            let top = network.group[node];
            if source[top].is_none() {
                (source[top], stops) = (Some(stops), stops + 1);
            }
            source[node] = source[top];
        }
        let mut target = source.clone();
        let (height, width) = (number_rest(&mut source[..rows], stops), number_rest(&mut target[rows..], stops));

        let mut table = vec![vec![FAR; width]; height];
        for (row, &from) in source[..rows].iter().flatten().enumerate() {
            for (column, &to) in target[rows..].iter().flatten().enumerate() {
                table[from][to] = table[from][to].min(network.delta(Cell { row, column }).unwrap_or(FAR));
            }
        }
        for stop in 0..stops {
            table[stop][stop] = 0;
            let onward = table[stop].clone();
            for line in &mut table {
                let so_far = line[stop];
                for (distance, rest) in line.iter_mut().zip(&onward) {
                    *distance = (so_far + rest).min(*distance);
                }
            }
        }
        Self { source, target, table }
    }

    /// What the total gains when a unit goes from node `from` to node `to`; `None` if it cannot.
    pub fn between(&self, network: &Network<'_>, from: usize, to: usize) -> Option<i128> {
        let deltas = if from == to { 0 } else { self.table[self.source[from]?][self.target[to]?] };
        // Along a path, the potentials inside each Δ cancel but for the two at its ends.
        let level = |node: usize| if node < network.basis.rows { 1 } else { -1 } * network.potentials[node];
        (deltas < FAR).then(|| deltas + level(from) - level(to))
    }
}

/// Gives the places that have no number the numbers from `next` on; returns the first one left.
fn number_rest(places: &mut [Option<usize>], mut next: usize) -> usize {
    for place in places.iter_mut().filter(|place| place.is_none()) {
        (*place, next) = (Some(next), next + 1);
    }
    next
}
