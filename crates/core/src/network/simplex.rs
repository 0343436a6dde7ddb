//! The network simplex on a short list of candidates.
//!
//! Every line starts by shipping to or from the root, at its estimated potential plus a small `penalty`. Each round
//! pivots until no candidate would lower the cost, doubles the penalty if goods still pass the root, and scans the
//! matrix for new candidates. A small penalty keeps the potentials near the estimate and the subtrees small, so most
//! goods are placed by short, cheap pivots, where a big M would drag whole subtrees back and forth.

use alloc::{vec, vec::Vec};

use super::{
    estimate::column_potentials,
    matrix::{Matrix, Potential, Price},
    scan::{Candidate, Scan},
    tree::Tree,
};
use crate::grid::Lane;

/// Candidates a row: in the first scan, and in each later one.
const FIRST_PICKS: usize = 6;
const LATER_PICKS: usize = 6;
/// The best of this many candidates enters.
const BLOCK: usize = 96;
/// A block found only after this many empty ones is used up before the search goes on.
const FAR: usize = 8;
/// Past this many candidates a line, those far from entering are dropped.
const LONGEST_LIST: usize = 6;
/// The pivots of one [`Simplex::advance`]: some milliseconds' worth.
const SLICE: usize = 2000;

pub(super) struct Simplex<C: Price> {
    pub tree: Tree<C::Potential>,
    pub pivots: usize,
    /// The share done, roughly. It never falls.
    pub progress: f64,
    list: Vec<Candidate<C>>,
    /// Where the search of the list goes on.
    cursor: usize,
    /// Whether the search stays in its block for as long as that has something to give.
    lingering: bool,
    /// A typical Δ of a good candidate.
    scale: i128,
    penalty: i128,
}

impl<C: Price> Simplex<C> {
    pub fn new(matrix: &Matrix<'_, C>) -> Self {
        let (rows, zero) = (matrix.supply.len(), C::Potential::default());
        let mut potentials = vec![zero; rows];
        potentials.extend(column_potentials(matrix).into_iter().map(|v| zero.minus(From::from(v))));
        let mut list = Vec::new();
        Scan { matrix, potentials: &potentials, most: FIRST_PICKS, any_sign: true, salt: 0 }.run(&mut list);
        for of_row in list.chunk_by(|first, second| first.row == second.row) {
            let least = of_row.iter().map(|candidate| candidate.delta(&potentials)).min();
            potentials[of_row[0].row as usize] = least.unwrap_or(zero);
        }
        // The median, because a few routes priced out with a huge cost would ruin a mean.
        let mut deltas: Vec<_> = list.iter().step_by(7).map(|candidate| candidate.delta(&potentials)).collect();
        let middle = deltas.len() / 2;
        let scale = if deltas.is_empty() { 1 } else { (*deltas.select_nth_unstable(middle).1).into().max(1) };
        let tight: Vec<_> = list.iter().copied().filter(|candidate| candidate.delta(&potentials) == zero).collect();

        let tree = Tree::star(matrix.supply, matrix.demand, potentials);
        let mut simplex = Self { tree, pivots: 0, progress: 0.0, list, cursor: 0, lingering: false, scale, penalty: 0 };
        simplex.raise_penalty((scale / 3).max(1));
        // Where many cells tie, filling the tight ones greedily does much of the work.
        for candidate in tight {
            if simplex.tree.has_rest(candidate.row) && simplex.tree.has_rest(candidate.column) {
                simplex.enter(candidate);
            }
        }
        simplex
    }

    fn raise_penalty(&mut self, penalty: i128) {
        self.tree.raise_root_edges(Lane::narrow(penalty - self.penalty));
        self.penalty = penalty;
    }

    fn enter(&mut self, candidate: Candidate<C>) {
        self.tree.pivot(candidate.row, candidate.column, candidate.delta(&self.tree.potentials));
        self.pivots += 1;
    }

    /// The best candidate of the next block that has one with a negative Δ.
    fn entering(&mut self) -> Option<Candidate<C>> {
        let zero = C::Potential::default();
        for skipped in 0..=self.list.len().div_ceil(BLOCK) {
            self.cursor = if self.cursor < self.list.len() { self.cursor } else { 0 };
            let block = &self.list[self.cursor..self.list.len().min(self.cursor + BLOCK)];
            let potentials = self.tree.potentials.as_slice();
            let tagged = block.iter().enumerate().map(|(at, candidate)| candidate.delta(potentials).tagged(at as u8));
            let best = tagged.fold(zero, Ord::min);
            if best < zero {
                self.lingering = skipped >= FAR || (self.lingering && skipped == 0);
                self.cursor += if self.lingering { 0 } else { block.len() };
                return Some(block[usize::from(best.into() as u8)]);
            }
            self.cursor += block.len();
        }
        None
    }

    /// Does a slice of the work. Returns true once the plan is optimal, or ships as much as can be shipped.
    pub fn advance(&mut self, matrix: &Matrix<'_, C>) -> bool {
        for _ in 0..SLICE {
            match self.entering() {
                Some(candidate) => self.enter(candidate),
                None => return self.refill(matrix),
            }
        }
        false
    }

    fn refill(&mut self, matrix: &Matrix<'_, C>) -> bool {
        let (rows, lines) = (matrix.supply.len(), matrix.supply.len() + matrix.demand.len());
        let unserved = (0..lines as u32).filter(|&line| self.tree.has_rest(line)).count();
        // At this penalty any path of open routes is cheaper than the way through the root.
        let enough = (rows.min(lines - rows) as i128 + 8) * i128::from(matrix.largest) + 1;
        if unserved > 0 && self.penalty < enough {
            // Once the penalty is past every cost, the estimate has nothing more to give.
            let growth = if self.penalty > matrix.largest.into() { 16 } else { 2 };
            self.raise_penalty(enough.min(self.penalty * growth));
        }
        let potentials = &self.tree.potentials;
        if self.list.len() > LONGEST_LIST * lines {
            let near = C::Potential::narrow(self.scale);
            self.list.retain(|candidate| candidate.delta(potentials) <= near);
        }
        let found =
            Scan { matrix, potentials, most: LATER_PICKS, any_sign: false, salt: self.pivots }.run(&mut self.list);

        // Both counts fall about geometrically.
        let left = |count: usize, all: usize| f64::from((count + 1).ilog2()) / f64::from((all + 1).ilog2());
        self.progress = self.progress.max(1.0 - 0.5 * (left(unserved, lines) + left(found, rows)));
        found == 0 && (unserved == 0 || self.penalty >= enough)
    }
}
