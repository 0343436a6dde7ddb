//! Which method to use, given how much accuracy, time and steadiness each matter.

use alloc::vec::Vec;

use opora_core::Method;

use crate::{Group, Score};

/// One method's place in the ranking.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Advice {
    /// The method.
    pub method: Method,
    /// Mean δ, the total time in ms, and the standard deviation of δ.
    pub measures: [f64; 3],
    /// The weighted mean of best ÷ own over the three, from 0 to 100. One point is added to δ and to its spread, so that
    /// a perfect 0 does not wipe out every other method.
    pub score: f64,
    /// Whether no other method is at least as good in both δ and time, and better in one.
    pub unbeaten: bool,
}

/// The methods from best to worst for these `weights` of accuracy, time and steadiness. Weights that are all 0 count
/// alike. Methods whose δ is undefined are left out, and so are all until the group is timed.
pub fn rank(group: &Group, methods: &[Method], weights: [f64; 3]) -> Vec<Advice> {
    const OFFSETS: [f64; 3] = [1.0, 0.0, 1.0];
    let weights =
        if weights.iter().any(|&weight| weight > 0.0) { weights.map(|weight| weight.max(0.0)) } else { [1.0; 3] };
    let measured = |(at, &method): (usize, &Method)| {
        let (sample, timing) = (group.sample(at, Score::Deviation)?, group.timings.get(at)?);
        Some((method, [sample.mean, timing.total().median, sample.spread.unwrap_or(0.0)]))
    };
    let all: Vec<_> = methods.iter().enumerate().filter_map(measured).collect();
    let best = |at: usize| all.iter().map(|(_, measures)| measures[at]).fold(f64::INFINITY, f64::min);
    let mut ranking = Vec::<Advice>::new();
    for &(method, measures) in &all {
        let points: f64 = (0..3).map(|at| weights[at] * (best(at) + OFFSETS[at]) / (measures[at] + OFFSETS[at])).sum();
        let beats = |other: &[f64; 3]| other[0] <= measures[0] && other[1] <= measures[1] && other[..2] < measures[..2];
        let score = 100.0 * points / weights.iter().sum::<f64>();
        let advice = Advice { method, measures, score, unbeaten: !all.iter().any(|(_, other)| beats(other)) };
        ranking.insert(ranking.partition_point(|ranked| ranked.score >= score), advice);
    }
    ranking
}
