//! Estimates a problem's potentials by Sinkhorn's scaling.
//!
//! The table exp(−c/T) is scaled by turns so that its rows, and then its columns, add up to their amounts. T·ln of the
//! factors approaches the optimal potentials as the temperature T falls. Squaring the scaled table halves T, so the
//! sweeps at each temperature start from the last one's answer.
//!
//! Only +, ×, ÷ and libm are used, and sums keep one order, so every platform gets the same bits.

#![expect(clippy::inline_always, reason = "the sweeps must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};
use core::array::from_fn;

use crate::vector::widest;

/// The first temperature, as a share of a typical cost.
const FIRST_TEMPERATURE: f32 = 0.5;
const TEMPERATURES: usize = 5;
const SWEEPS: usize = 4;
/// No entry falls below this, which keeps every sum positive and every product clear of slow subnormal floats.
const FLOOR: f32 = FLOOR_ROOT * FLOOR_ROOT;
const FLOOR_ROOT: f32 = 3e-8;
/// No factor passes this or its inverse, even where forbidden routes leave no plan.
const CEILING: f32 = 1e8;
const LANES: usize = 8;
/// Rows are swept this many at a time, so that their sums do not wait for each other.
const BAND: usize = 4;

type Lanes = [f32; LANES];

#[inline(always)]
fn total(lanes: Lanes) -> f32 {
    let halves: [f32; LANES / 2] = from_fn(|lane| lanes[lane] + lanes[lane + LANES / 2]);
    (halves[0] + halves[2]) + (halves[1] + halves[3])
}

/// The mean of the `costs` that are below `limit`, from partial sums that can be vectors.
#[inline(always)]
fn mean_below(costs: &[f32], limit: f32) -> f32 {
    let (chunks, rest) = costs.as_chunks::<LANES>();
    let last: Lanes = from_fn(|lane| rest.get(lane).copied().unwrap_or(f32::INFINITY));
    let (mut sums, mut counts) = ([0.0; LANES], [0_u32; LANES]);
    for part in [chunks, &[last]] {
        for chunk in part {
            for lane in 0..LANES {
                let keep = u32::from(chunk[lane] < limit);
                sums[lane] += f32::from_bits(chunk[lane].to_bits() & keep.wrapping_neg());
                counts[lane] += keep;
            }
        }
    }
    total(sums) / counts.iter().sum::<u32>().max(1) as f32
}

/// The mean of the finite `costs`, none of which is negative; at least 1.
pub(super) fn typical(costs: &[f32]) -> f32 {
    // The mean is taken again below four times itself, so that routes priced out with a huge cost do not set it.
    let mean = |limit: f32| {
        widest(
            #[inline(always)]
            || mean_below(costs, limit),
        )
    };
    mean(4.0 * mean(f32::INFINITY)).max(1.0)
}

/// About exp(−x) for x ≥ 0, as (1 − x/256)²⁵⁶.
#[inline(always)]
fn decay(x: f32) -> f32 {
    let mut power = 1.0 - (if x < 32.0 { x } else { 32.0 }) / 256.0;
    for _ in 0..8 {
        power *= power;
    }
    power
}

/// u and v for `costs` in row order, which are infinite on forbidden routes.
pub(super) fn potentials(costs: &[f32], typical: f32, amounts: [&[i64]; 2]) -> [Vec<f32>; 2] {
    let lines = amounts[0].len().max(amounts[1].len()) as f32;
    let shares = amounts.map(|amounts| {
        let scale = lines / amounts.iter().sum::<i64>().max(1) as f32;
        amounts.iter().map(|&amount| (amount as f32 * scale).max(1e-3)).collect::<Vec<_>>()
    });
    widest(
        #[inline(always)]
        || anneal(costs, FIRST_TEMPERATURE * typical, shares),
    )
}

#[inline(always)]
fn factor(amount: f32, sum: f32) -> f32 {
    (amount / sum).clamp(CEILING.recip(), CEILING)
}

/// Scales each row of `table`, times `b`, to its supply; `a` gets the factors, and `sums` the columns' sums with them.
#[inline(always)]
fn scale_rows(table: &[Lanes], supply: &[f32], a: &mut [f32], b: &[Lanes], sums: &mut [Lanes]) {
    let width = b.len();
    let (sums, supply) = (&mut sums[..width], supply.as_chunks::<BAND>().0);
    sums.fill([0.0; LANES]);
    for ((band, a), supply) in table.chunks_exact(BAND * width).zip(a.as_chunks_mut::<BAND>().0).zip(supply) {
        let rows: [&[Lanes]; BAND] = from_fn(|row| &band[row * width..][..width]);
        let mut totals = [[0.0; LANES]; BAND];
        for at in 0..width {
            for (totals, row) in totals.iter_mut().zip(rows) {
                *totals = from_fn(|lane| totals[lane] + row[at][lane] * b[at][lane]);
            }
        }
        *a = from_fn(|row| factor(supply[row], total(totals[row])));
        for at in 0..width {
            let mut sum = sums[at];
            for (row, a) in rows.into_iter().zip(*a) {
                sum = from_fn(|lane| sum[lane] + row[at][lane] * a);
            }
            sums[at] = sum;
        }
    }
}

#[inline(always)]
fn anneal(costs: &[f32], mut temperature: f32, [mut supply, mut demand]: [Vec<f32>; 2]) -> [Vec<f32>; 2] {
    let (columns, rate) = (demand.len(), temperature.recip());
    let mut potentials = [vec![0.0; supply.len()], vec![0.0; columns]];
    // Lines with no amount and the least entries fill the last band and the last lanes.
    supply.resize(supply.len().next_multiple_of(BAND), 0.0);
    demand.resize(columns.next_multiple_of(LANES), 0.0);
    let mut table = vec![FLOOR; supply.len() * demand.len()];
    for (entries, costs) in table.chunks_exact_mut(demand.len()).zip(costs.chunks_exact(columns)) {
        for (entry, &cost) in entries.iter_mut().zip(costs) {
            *entry = decay(cost * rate);
        }
    }
    let (mut a, mut b, mut sums) = (vec![1.0; supply.len()], vec![1.0; demand.len()], vec![0.0; demand.len()]);
    for stage in 0..TEMPERATURES {
        if stage > 0 {
            for (entries, &a) in table.chunks_exact_mut(b.len()).zip(&a) {
                for (entry, &b) in entries.iter_mut().zip(&b) {
                    let scaled = *entry * a * b;
                    let scaled = if scaled > FLOOR_ROOT { scaled } else { FLOOR_ROOT };
                    *entry = scaled * scaled;
                }
            }
            temperature /= 2.0;
            b.fill(1.0);
        }
        for _ in 0..SWEEPS {
            scale_rows(table.as_chunks().0, &supply, &mut a, b.as_chunks().0, sums.as_chunks_mut().0);
            for ((b, &demand), &sum) in b.iter_mut().zip(&demand).zip(&sums) {
                *b = factor(demand, sum);
            }
        }
        for (potentials, factors) in potentials.iter_mut().zip([&a, &b]) {
            for (potential, &factor) in potentials.iter_mut().zip(factors) {
                *potential += temperature * libm::logf(factor);
            }
        }
    }
    potentials
}
