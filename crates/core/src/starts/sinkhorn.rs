//! Estimates a problem's potentials by Sinkhorn's scaling.
//!
//! The table exp(−c/T) is scaled by turns so that its rows, and then its columns, add up to their amounts. T·ln of the
//! factors approaches the optimal potentials as the temperature T falls. Squaring the scaled table halves T, so the
//! sweeps at each temperature start from the last one's answer.
//!
//! Only +, ×, ÷ and libm are used, and sums keep one order, so every platform gets the same bits.

#![expect(clippy::inline_always, reason = "the sweeps must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};

use crate::vector::widest;

/// The first temperature, as a share of a typical cost.
const FIRST_TEMPERATURE: f32 = 0.25;
const TEMPERATURES: usize = 5;
const SWEEPS: usize = 5;
/// No entry falls below this, which keeps every sum positive and every product clear of slow subnormal floats.
const FLOOR: f32 = 1e-15;
/// No factor passes this or its inverse, even where forbidden routes leave no plan.
const CEILING: f32 = 1e8;
const LANES: usize = 8;

/// Σ `term`, in [`LANES`] partial sums that can be vectors.
#[inline(always)]
fn sum(first: &[f32], second: &[f32], term: impl Fn(f32, f32) -> f32) -> f32 {
    let ((chunks, rest), (other_chunks, other_rest)) = (first.as_chunks::<LANES>(), second.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (first, second) in chunks.iter().zip(other_chunks) {
        sums = core::array::from_fn(|lane| sums[lane] + term(first[lane], second[lane]));
    }
    let halves: [f32; LANES / 2] = core::array::from_fn(|lane| sums[lane] + sums[lane + LANES / 2]);
    rest.iter()
        .zip(other_rest)
        .fold((halves[0] + halves[2]) + (halves[1] + halves[3]), |sum, (&first, &second)| sum + term(first, second))
}

/// The mean of the finite `costs`, none of which is negative; at least 1.
pub(super) fn typical(costs: &[f32]) -> f32 {
    // The mean is taken again below four times itself, so that routes priced out with a huge cost do not set it.
    let mean_below = |limit: f32| {
        sum(costs, costs, |cost, _| if cost < limit { cost } else { 0.0 })
            / sum(costs, costs, |cost, _| f32::from(cost < limit)).max(1.0)
    };
    mean_below(4.0 * mean_below(f32::INFINITY)).max(1.0)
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
        || anneal(costs, FIRST_TEMPERATURE * typical, &shares),
    )
}

#[inline(always)]
fn anneal(costs: &[f32], mut temperature: f32, [supply, demand]: &[Vec<f32>; 2]) -> [Vec<f32>; 2] {
    let (rows, columns, rate) = (supply.len(), demand.len(), temperature.recip());
    let mut table = costs.to_vec();
    for entry in &mut table {
        *entry = decay(*entry * rate);
    }
    let (mut potentials, mut a, mut b, mut sums) =
        ([vec![0.0; rows], vec![0.0; columns]], vec![1.0; rows], vec![1.0; columns], vec![0.0; columns]);
    let factor = |amount: f32, sum: f32| (amount / sum).clamp(CEILING.recip(), CEILING);
    for stage in 0..TEMPERATURES {
        if stage > 0 {
            for (entries, &a) in table.chunks_exact_mut(columns).zip(&a) {
                for (entry, &b) in entries.iter_mut().zip(&b) {
                    let scaled = *entry * a * b;
                    *entry = if scaled * scaled > FLOOR { scaled * scaled } else { FLOOR };
                }
            }
            temperature /= 2.0;
            b.fill(1.0);
        }
        for _ in 0..SWEEPS {
            sums.fill(0.0);
            for ((entries, a), &supply) in table.chunks_exact(columns).zip(&mut a).zip(supply) {
                *a = factor(supply, sum(entries, &b, |entry, b| entry * b));
                for (sum, &entry) in sums.iter_mut().zip(entries) {
                    *sum += entry * *a;
                }
            }
            for ((b, &demand), &sum) in b.iter_mut().zip(demand).zip(&sums) {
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
