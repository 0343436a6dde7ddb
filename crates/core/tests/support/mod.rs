//! Random problems of every awkward kind.

use opora_core::{Costs, Decimal, Objective, Problem};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

/// A fixed seed, so that a failure repeats.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..ProptestConfig::default() }
}

pub fn problem(costs: &[Option<i64>], supply: &[i64], demand: &[i64]) -> Problem {
    let mut table = Costs::new(demand.len());
    for cost in costs {
        table.push(cost.map(Decimal::from)).unwrap();
    }
    let decimals = |amounts: &[i64]| amounts.iter().map(|&amount| amount.into()).collect::<Vec<_>>();
    Problem::new(table, &decimals(supply), &decimals(demand)).unwrap()
}

/// Ties, zeros, forbidden routes, unbalanced totals, profits, and costs at the edges of 32 and 64 bits.
pub fn problems(lines: usize) -> impl Strategy<Value = Problem> {
    let spread = prop::sample::select(vec![1, 3, 20, 10_000, i64::from(i32::MAX) - 1, 1 << 31, i64::MAX - 1]);
    let amounts = prop::sample::select(vec![1_i64, 4, 300, 1 << 55]);
    let forbidden = prop::sample::select(vec![0, 0, 2, 6]);
    (1..=lines, 1..=lines, spread, amounts, forbidden).prop_flat_map(|(m, n, spread, most, forbidden)| {
        let cost = prop_oneof![4 => -spread..=spread, 1 => Just(spread), 1 => Just(-spread)];
        let cell = (cost, 0..10).prop_map(move |(cost, draw)| (draw >= forbidden).then_some(cost));
        (vec(cell, m * n), vec(0..=most, m), vec(0..=most, n), any::<[bool; 2]>()).prop_map(
            |(costs, mut supply, mut demand, [balanced, maximize])| {
                let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
                if balanced {
                    *if surplus > 0 { &mut demand[0] } else { &mut supply[0] } += surplus.abs();
                }
                let objective = if maximize { Objective::Maximize } else { Objective::Minimize };
                problem(&costs, &supply, &demand).with_objective(objective)
            },
        )
    })
}
