//! Groups rows, or columns, whose costs are alike, as those of neighbours on a map are.

#![expect(clippy::inline_always, reason = "the kernel must be compiled into each copy of `vector::widest`")]

use alloc::{vec, vec::Vec};

use crate::vector::widest;

/// Lines are compared by their costs in this many places.
pub(super) const LANDMARKS: usize = 8;
/// Where costs have a structure, this many leaders already bring every line much nearer to one.
const TRIAL_LEADERS: usize = 24;
/// How much nearer. Points of a plane come to about 0.2 of the first distance, and random costs to about 0.6.
const TRIAL_SHRINK: f32 = 0.4;

pub(super) struct Clusters {
    /// The line that stands for each cluster.
    pub leaders: Vec<usize>,
    /// Each cluster's total amount.
    pub amounts: Vec<i64>,
}

/// Up to `most` clusters of the lines that hold `amounts`; `None` if their costs show no likeness.
///
/// Each new leader is the line farthest from all leaders so far (Gonzalez, 1985). O(lines · `most`).
pub(super) fn cluster(amounts: &[i64], most: usize, costs: &dyn Fn(usize) -> [f32; LANDMARKS]) -> Option<Clusters> {
    let lines = amounts.len();
    if most >= lines {
        return Some(Clusters { leaders: (0..lines).collect(), amounts: amounts.to_vec() });
    }
    let mut profiles: [Vec<f32>; LANDMARKS] = core::array::from_fn(|_| Vec::with_capacity(lines));
    for costs in (0..lines).map(costs) {
        // A constant added to a whole line changes no plan.
        let mean = costs.iter().sum::<f32>() / LANDMARKS as f32;
        for (profile, cost) in profiles.iter_mut().zip(costs) {
            profile.push(cost - mean);
        }
    }

    let (mut distances, mut owners, mut leaders) = (vec![i32::MAX; lines], vec![0_u32; lines], Vec::new());
    let (mut leader, mut first_radius) = (0, 0.0);
    while leaders.len() < most {
        let radius = widest(
            #[inline(always)]
            || gather(&profiles, leader, leaders.len() as u32, &mut distances, &mut owners),
        );
        leaders.push(leader);
        let length = f32::from_bits(radius as u32);
        first_radius = length.max(first_radius);
        if leaders.len() == TRIAL_LEADERS.min(most) && length > TRIAL_SHRINK * first_radius {
            return None;
        }
        if radius == 0 {
            break;
        }
        leader = distances.iter().position(|&distance| distance == radius)?;
    }
    let mut totals = vec![0; leaders.len()];
    for (&owner, amount) in owners.iter().zip(amounts) {
        totals[owner as usize] += amount;
    }
    Some(Clusters { leaders, amounts: totals })
}

/// Gives cluster `number` the lines that are nearest to `leader`, and returns the greatest distance left.
///
/// Distances are floats' bits, which order as the floats do and let the comparisons be vectorised.
#[inline(always)]
fn gather(
    profiles: &[Vec<f32>; LANDMARKS],
    leader: usize,
    number: u32,
    distances: &mut [i32],
    owners: &mut [u32],
) -> i32 {
    let lines = distances.len();
    let (profiles, owners) = (profiles.each_ref().map(|profile| &profile[..lines]), &mut owners[..lines]);
    let (centre, mut radius) = (profiles.map(|profile| profile[leader]), 0);
    for line in 0..lines {
        let apart: f32 = (0..LANDMARKS).map(|at| (profiles[at][line] - centre[at]).abs()).sum();
        let apart = apart.to_bits() as i32;
        owners[line] = if apart < distances[line] { number } else { owners[line] };
        distances[line] = distances[line].min(apart);
        radius = radius.max(distances[line]);
    }
    radius
}
