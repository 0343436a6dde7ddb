//! A basic plan as a spanning tree.
//!
//! Rows and columns are the nodes (rows first), basic cells are the edges, and the first row is the root. Each
//! other node stores the edge to its parent. An empty cell closes exactly one loop, found by climbing from both of
//! its ends, and an exchange turns one path round: nothing ever searches the table.

use alloc::{vec, vec::Vec};
use core::ops::Sub;

use crate::{Cell, Line};

const ROOT: usize = 0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Basis {
    pub rows: usize,
    parent: Vec<usize>,
    /// The amount on the edge from each node to its parent.
    amount: Vec<i64>,
    /// Every node, parents before their children.
    order: Vec<usize>,
    /// Each node's place in `order`.
    rank: Vec<usize>,
}

/// The loop that an empty cell closes.
#[derive(Default)]
pub(crate) struct Cycle {
    pub entering: Cell,
    /// The other corners, each named by the lower node of its edge, starting along the entering cell's row.
    /// Those at even places lose θ and the others gain it.
    corners: Vec<usize>,
    /// How many of `corners` lie on the climb from the entering cell's row.
    row_side: usize,
    column_side: Vec<usize>,
}

impl Cycle {
    pub fn corners(&self) -> &[usize] {
        &self.corners
    }

    /// The places in `corners` of those that lose θ.
    pub fn minus_places(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.corners.len()).step_by(2)
    }
}

impl Basis {
    /// The tree of `amounts`, which must span the table.
    pub fn new(rows: usize, columns: usize, amounts: &[(Cell, i64)]) -> Self {
        // A leaf's only edge is the XOR of all its edges, so leaves can be peeled off without adjacency lists.
        let nodes = rows + columns;
        let mut incident = vec![(0_usize, 0_usize); nodes];
        for (edge, (cell, _)) in amounts.iter().enumerate() {
            for node in [cell.row, rows + cell.column] {
                incident[node] = (incident[node].0 + 1, incident[node].1 ^ edge);
            }
        }
        let (mut parent, mut amount, mut order) = (vec![ROOT; nodes], vec![0; nodes], Vec::with_capacity(nodes));
        for mut node in 1..nodes {
            while node != ROOT && incident[node].0 == 1 {
                let edge = incident[node].1;
                let (cell, shipped) = amounts[edge];
                let above = if node < rows { rows + cell.column } else { cell.row };
                (parent[node], amount[node], incident[node].0) = (above, shipped, 0);
                incident[above] = (incident[above].0 - 1, incident[above].1 ^ edge);
                order.push(node);
                node = above;
            }
        }
        order.push(ROOT);
        order.reverse();
        let mut rank = vec![0; nodes];
        for (place, &node) in order.iter().enumerate() {
            rank[node] = place;
        }
        Self { rows, parent, amount, order, rank }
    }

    pub fn nodes(&self) -> usize {
        self.parent.len()
    }

    pub fn columns(&self) -> usize {
        self.nodes() - self.rows
    }

    pub fn parent(&self, node: usize) -> usize {
        self.parent[node]
    }

    /// The node that `cell` joins to its parent, if the cell is basic.
    pub fn node(&self, cell: Cell) -> Option<usize> {
        let (row, column) = (cell.row, self.rows + cell.column);
        if self.parent[row] == column { Some(row) } else { (self.parent[column] == row).then_some(column) }
    }

    pub fn line(&self, node: usize) -> Line {
        if node < self.rows { Line::Row(node) } else { Line::Column(node - self.rows) }
    }

    /// The basic cell that joins `node` to its parent.
    pub fn cell(&self, node: usize) -> Cell {
        let above = self.parent[node];
        Cell { row: node.min(above), column: node.max(above) - self.rows }
    }

    pub fn amount(&self, node: usize) -> i64 {
        self.amount[node]
    }

    /// Every node but the root, parents first.
    pub fn descent(&self) -> &[usize] {
        &self.order[1..]
    }

    /// Every node but the root, nearest first: the order in which one finds potentials by hand.
    pub fn by_depth(&self) -> Vec<usize> {
        let mut nodes = vec![ROOT];
        for at in 0..self.nodes() {
            let above = nodes[at];
            nodes.extend((1..self.nodes()).filter(|&node| self.parent[node] == above));
        }
        nodes.split_off(1)
    }

    pub fn amounts(&self) -> impl Iterator<Item = (Cell, i64)> {
        (1..self.nodes()).map(|node| (self.cell(node), self.amount[node]))
    }

    /// Solves u₁ = 0 and uᵢ + vⱼ = cᵢⱼ on the basic cells, into one list: all u, then all v.
    pub fn potentials<T: Copy + Default + Sub<Output = T>>(&self, cost: impl Fn(Cell) -> T, into: &mut Vec<T>) {
        into.resize(self.nodes(), T::default());
        for &node in self.descent() {
            into[node] = cost(self.cell(node)) - into[self.parent[node]];
        }
    }

    /// Finds the loop through `entering`, reusing the memory of `cycle`.
    pub fn cycle_through(&self, entering: Cell, cycle: &mut Cycle) {
        cycle.entering = entering;
        cycle.corners.clear();
        let (mut from_row, mut from_column) = (entering.row, self.rows + entering.column);
        // The node that comes later in `order` cannot be the other's ancestor, so it is the one to climb.
        while from_row != from_column {
            if self.rank[from_row] > self.rank[from_column] {
                cycle.corners.push(from_row);
                from_row = self.parent[from_row];
            } else {
                cycle.column_side.push(from_column);
                from_column = self.parent[from_column];
            }
        }
        cycle.row_side = cycle.corners.len();
        cycle.corners.extend(cycle.column_side.drain(..).rev());
    }

    /// Moves round the loop all that the corner at place `leaving` holds, and swaps it for the entering cell.
    pub fn exchange(&mut self, cycle: &Cycle, leaving: usize) {
        let theta = self.amount[cycle.corners[leaving]];
        for (place, &node) in cycle.corners.iter().enumerate() {
            self.amount[node] += if place % 2 == 0 { -theta } else { theta };
        }
        let (row, column) = (cycle.entering.row, self.rows + cycle.entering.column);
        if leaving < cycle.row_side {
            self.hang(cycle.corners[..=leaving].iter().copied(), column, theta);
        } else {
            self.hang(cycle.corners[leaving..].iter().rev().copied(), row, theta);
        }
    }

    /// Turns an upward path round, dropping its last edge, and hangs it from `above` by an edge holding `amount`.
    fn hang(&mut self, path: impl Iterator<Item = usize>, mut above: usize, mut amount: i64) {
        for node in path {
            self.parent[node] = above;
            amount = core::mem::replace(&mut self.amount[node], amount);
            above = node;
        }
        self.reorder();
    }

    /// Restores `order` and `rank` from the parents.
    fn reorder(&mut self) {
        const UNPLACED: usize = usize::MAX;
        self.rank[1..].fill(UNPLACED);
        self.order.truncate(1);
        for mut node in 1..self.nodes() {
            let first = self.order.len();
            while self.rank[node] == UNPLACED {
                self.order.push(node);
                node = self.parent[node];
            }
            self.order[first..].reverse();
            for (place, &node) in self.order.iter().enumerate().skip(first) {
                self.rank[node] = place;
            }
        }
    }
}
