//! Guided Vogel, Opora's own start: estimate the potentials, then run Vogel on c − u − v.
//!
//! Taking potentials off the lines changes every plan's cost alike, but shows which cells an optimum would use. Vogel's
//! penalties then measure a real loss, and no longer a difference that some other line must pay for anyway. It makes no
//! exchange, and costs a fixed number of passes over the table more than Vogel does.

use alloc::{vec, vec::Vec};

use super::{Open, reduced::Reduced, sinkhorn};
use crate::{
    cost::Scaled,
    grid::{Grid, Lane, Packing},
    vector::widest,
};

/// Reduced costs are rounded so that a typical one has this many digits, which keeps them readable in a table.
const DIGITS: i32 = 3;
/// They are cut off at this many units, and a forbidden route is packed as eight times as many.
const FARTHEST: i32 = 4_000_000;

pub(super) fn rule<L: Lane>(grid: &Grid<'_, L>, open: &Open) -> Reduced<i32> {
    // Exact minima come off first, so that floats lose nothing to a large constant.
    let forbidden = if grid.packing.big == 0 { L::MAX } else { L::narrow(grid.packing.big) };
    let open_or_zero = |least: L| if least == forbidden || least == L::MAX { L::default() } else { least };
    let (mut row_minima, mut column_minima) = (Vec::with_capacity(grid.rows), vec![L::MAX; grid.columns]);
    for costs in (0..grid.rows).map(|row| grid.row(row)) {
        let least = open_or_zero(costs.iter().copied().fold(L::MAX, L::min));
        for (column, &cost) in column_minima.iter_mut().zip(costs) {
            *column = (*column).min((cost - least).or_max(cost != forbidden));
        }
        row_minima.push(least);
    }
    let column_minima: Vec<L> = column_minima.into_iter().map(open_or_zero).collect();
    let mut costs = Vec::with_capacity(grid.rows * grid.columns);
    for (row, &u) in row_minima.iter().enumerate() {
        let above = |(&cost, &v): (&L, &L)| if cost == forbidden { f32::INFINITY } else { (cost - u - v).to_f32() };
        costs.extend(grid.row(row).iter().zip(&column_minima).map(above));
    }
    guided(
        &costs,
        [row_minima, column_minima].map(|minima| minima.into_iter().map(L::into).collect()),
        grid.packing,
        open,
    )
}

/// `costs` are what is left after the `minima` of the rows and of the columns.
fn guided(costs: &[f32], minima: [Vec<i128>; 2], packing: Packing, open: &Open) -> Reduced<i32> {
    let (rows, columns, typical) = (minima[0].len(), minima[1].len(), sinkhorn::typical(costs));
    let estimates = sinkhorn::potentials(costs, typical, [&open.supply[..rows], &open.demand[..columns]]);

    let shift = DIGITS - 1 - libm::floorf(libm::log10f(typical)) as i32;
    let scale = libm::exp10f(shift as f32);
    let rounded = |value: f32| nearest(value * scale);
    let [u, v] = estimates.map(|side| side.into_iter().map(rounded).collect::<Vec<_>>());
    let mut reduced = vec![0; costs.len()];
    widest(
        #[inline(always)]
        || {
            for ((reduced, costs), &u) in reduced.chunks_exact_mut(columns).zip(costs.chunks_exact(columns)).zip(&u) {
                for ((reduced, &cost), &v) in reduced.iter_mut().zip(costs).zip(&v) {
                    let left = (nearest(cost * scale) - u - v).clamp(-FARTHEST, FARTHEST);
                    *reduced = left.max(if cost == f32::INFINITY { 8 * FARTHEST } else { -FARTHEST });
                }
            }
        },
    );

    let finer = Packing { big: (8 * FARTHEST).into(), decimals: packing.decimals + shift };
    let [row_minima, column_minima] = minima;
    let taken = [(row_minima, u), (column_minima, v)].map(|(minima, estimates)| {
        let whole =
            |(least, estimate): (i128, i32)| Scaled { m: 0, units: rescaled(least, shift) + i128::from(estimate) };
        minima.into_iter().zip(estimates).map(whole).collect()
    });
    Reduced::new(Grid::new(reduced, rows, columns, finer), taken, open)
}

/// The nearest whole number within [`FARTHEST`]. Adding 1.5·2²³ leaves it in a float's low bits, which, unlike a cast,
/// can be vectorised.
#[inline]
fn nearest(value: f32) -> i32 {
    const SHIFT: f32 = 12_582_912.0;
    (value.clamp(-FARTHEST as f32, FARTHEST as f32) + SHIFT).to_bits() as i32 - SHIFT.to_bits() as i32
}

/// `units` · 10^`shift`, towards zero.
fn rescaled(units: i128, shift: i32) -> i128 {
    let power = 10_i128.pow(shift.unsigned_abs());
    if shift < 0 { units / power } else { units * power }
}
