//! Suppliers and consumers as points on a map.

use alloc::vec::Vec;

use super::random::Random;
use crate::Range;

const SIDE: Range = Range { low: 0, high: 1000 };
const TOWNS: usize = 4;
const HALF_TOWN: Range = Range { low: -40, high: 40 };

pub(super) type Point = (i32, i32);

pub(super) fn scattered(random: &mut Random, count: usize) -> Vec<Point> {
    (0..count).map(|_| (random.within(SIDE) as i32, random.within(SIDE) as i32)).collect()
}

pub(super) fn in_towns(random: &mut Random, count: usize) -> Vec<Point> {
    let towns = scattered(random, TOWNS);
    let place = |_| {
        let (x, y) = towns[random.below(TOWNS as u64) as usize];
        // The sum of two draws thins out towards the town's edge.
        let mut stray = || (random.within(HALF_TOWN) + random.within(HALF_TOWN)) as i32;
        (x + stray(), y + stray())
    };
    (0..count).map(place).collect()
}

/// `cost` of each squared distance, in row order.
pub(super) fn table(from: &[Point], to: &[Point], cost: impl Fn(i32) -> i32) -> Vec<i32> {
    let mut costs = Vec::with_capacity(from.len() * to.len());
    for a in from {
        costs.extend(to.iter().map(|b| cost((a.0 - b.0).pow(2) + (a.1 - b.1).pow(2))));
    }
    costs
}

/// Straight-line distances, rounded. A square root is exactly specified, so these are the same everywhere.
pub(super) fn distances(from: &[Point], to: &[Point]) -> Vec<i32> {
    table(from, to, |squared| (libm::sqrt(squared.into()) + 0.5) as i32)
}
