//! A first guess at the columns' potentials. It only steers the search, so it may be wrong.
//!
//! Where lines fall into clusters, the problem between the clusters is solved first, by this same solver, and each column
//! takes the v that its cheapest leader allows. Otherwise each row's minimum is taken off, and then each column's.

#![expect(clippy::inline_always, reason = "the kernels must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};

use super::{
    clusters::{LANDMARKS, cluster},
    matrix::{Matrix, Potential, Price},
    simplex::Simplex,
};
use crate::vector::widest;

/// A problem with fewer routes gains nothing from a coarse one.
const COARSEN_FROM: usize = 12_000;
/// Each side shrinks at least this many times, down to [`FEWEST_CLUSTERS`].
const SHRINK: usize = 4;
const FEWEST_CLUSTERS: usize = 32;
/// The coarse matrix has at most this many cells for each line of the problem, so memory grows with m + n.
const CELLS_PER_LINE: usize = 64;

/// Lowers each v to at most c − u. `u` must not be negative, or a forbidden route's mark would overflow.
#[inline(always)]
fn lower<C: Price>(v: &mut [C], costs: &[C], u: C) {
    for (v, &cost) in v.iter_mut().zip(costs) {
        *v = (*v).min(cost - u);
    }
}

/// v for every column, a dummy's too, each within 5·`largest` of 0.
pub(super) fn column_potentials<C: Price>(matrix: &Matrix<'_, C>) -> Vec<C> {
    if i128::from(matrix.largest) > C::MAX.into() / 8 {
        return vec![C::default(); matrix.demand.len()];
    }
    let (largest, zeros) = (C::narrow(matrix.largest.into()), matrix.dummy_row());
    let mut v = vec![C::MAX; matrix.demand.len()];
    let coarse = coarse_potentials(matrix);
    widest(
        #[inline(always)]
        || {
            for at in 0..coarse.as_ref().map_or(matrix.supply.len(), Vec::len) {
                let (row, known) = coarse.as_ref().map_or((at, None), |coarse| (coarse[at].0, Some(coarse[at].1)));
                let costs = if row < matrix.rows() { matrix.row(row) } else { &zeros };
                let mut u = known.unwrap_or_default();
                if known.is_none() {
                    u = costs.iter().copied().fold(largest, C::min) + largest;
                }
                lower(&mut v, costs, u);
                lower(&mut v[matrix.columns..], &[C::default()], u);
            }
        },
    );
    v.into_iter().map(|v| v.min(largest)).collect()
}

/// Some rows, each with a u from 0 to 4·`largest`; `None` if the problem is small, or has no clusters.
fn coarse_potentials<C: Price>(matrix: &Matrix<'_, C>) -> Option<Vec<(usize, C)>> {
    let (rows, columns) = (matrix.rows(), matrix.columns);
    if matrix.cells.len() < COARSEN_FROM || rows.min(columns) < LANDMARKS {
        return None;
    }
    let shrink = SHRINK.max((matrix.cells.len() / (CELLS_PER_LINE * (rows + columns))).isqrt() + 1);
    // Clustering a side takes lines × clusters, which must not outgrow the matrix.
    let most = |lines: usize, across: usize| (lines / shrink).min(2 * across).max(FEWEST_CLUSTERS);
    // Golden-ratio steps spread the landmarks evenly, whatever the period of the lines' order.
    let landmark = |at: usize, lines: usize| {
        ((u64::from((at as u32 + 1).wrapping_mul(0x9e37_79b9)) * lines as u64) >> 32) as usize
    };
    let cost = |row: usize, column: usize| matrix.row(row)[column].into().min(matrix.largest.into()) as i64 as f32;
    let of_row = |row| core::array::from_fn(|at| cost(row, landmark(at, columns)));
    let of_column = |column| core::array::from_fn(|at| cost(landmark(at, rows), column));
    let mut suppliers = cluster(&matrix.supply[..rows], most(rows, columns), &of_row)?;
    let mut consumers = cluster(&matrix.demand[..columns], most(columns, rows), &of_column)?;

    let mut cells = Vec::with_capacity(suppliers.leaders.len() * consumers.leaders.len());
    for costs in suppliers.leaders.iter().map(|&row| matrix.row(row)) {
        cells.extend(consumers.leaders.iter().map(|&column| costs[column]));
    }
    suppliers.leaders.extend(rows..matrix.supply.len());
    suppliers.amounts.extend(&matrix.supply[rows..]);
    consumers.amounts.extend(&matrix.demand[columns..]);
    let (supply, demand) = (&suppliers.amounts, &consumers.amounts);
    let coarse = Matrix { cells: &cells, columns: consumers.leaders.len(), largest: matrix.largest, supply, demand };
    let mut simplex = Simplex::new(&coarse);
    while !simplex.advance(&coarse) {}

    let u = &simplex.tree.potentials[..supply.len()];
    let least = u.iter().map(|each| each.minus(u[0])).min()?.plus(u[0]);
    let bounded = |u: &C::Potential| C::narrow(u.minus(least).into().min(4 * i128::from(matrix.largest)));
    Some(suppliers.leaders.into_iter().zip(u.iter().map(bounded)).collect())
}
