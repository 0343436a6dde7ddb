//! The article's claims, each judged by an experiment's results at its largest size.
//!
//! A claim is a few checks. It is supported if all hold, contradicted if the opposite of one holds, and otherwise
//! undecided. Only the article's four methods take part.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

use opora_core::Method::{self, DoublePreference, LeastCost, Northwest, Vogel};

use crate::{
    Experiment, Group, Score, Size, Summary, Time,
    statistics::{Pair, Sample, pairs},
};

/// Something that the article says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// Vogel's start is closest to the optimum and needs the fewest iterations.
    VogelBest,
    /// The north-west corner is fastest to build and farthest from the optimum.
    NorthwestFastAndFar,
    /// Double preference lies between least cost and Vogel.
    DoublePreferenceBetween,
    /// A better start means fewer iterations, and the saving grows with size.
    FewerIterations,
    /// A better start lowers the total work.
    LessWork,
}

/// What the results say about a claim or a check. The order is that of strength against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It clearly holds.
    Supported,
    /// There is no clear difference, or nothing to judge by.
    Undecided,
    /// The opposite clearly holds.
    Contradicted,
}

/// What a check compares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// δ, by the paired test.
    Deviation,
    /// N, by the paired test.
    Iterations,
    /// The time to build a start, in ms. Clear if the two methods' rounds do not overlap.
    Build,
    /// The time to build and optimise, likewise.
    Total,
    /// The iterations that the first method saves on the second, at this smallest size and at the largest. Clear if the
    /// two confidence intervals do not overlap.
    Saving(Size),
}

/// One comparison, in which the claim says that the first value is the lower.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// What is compared.
    pub quantity: Quantity,
    /// Between which methods.
    pub methods: [Method; 2],
    /// The two means or medians; `None` if the run lacks them.
    pub values: Option<[f64; 2]>,
    /// The corrected p-value of a paired test.
    pub p: Option<f64>,
    /// What follows.
    pub verdict: Verdict,
}

/// A claim with its verdict and the evidence.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Judgement {
    /// The claim.
    pub claim: Claim,
    /// The weakest of the checks' verdicts; undecided without checks.
    pub verdict: Verdict,
    /// The evidence.
    pub checks: Vec<Check>,
}

impl Claim {
    /// Every claim.
    pub const ALL: &'static [Self] = &[
        Self::VogelBest,
        Self::NorthwestFastAndFar,
        Self::DoublePreferenceBetween,
        Self::FewerIterations,
        Self::LessWork,
    ];

    /// The claim's name in JSON.
    pub fn name(self) -> &'static str {
        ["vogel-best", "northwest-fast-and-far", "double-preference-between", "fewer-iterations", "less-work"]
            [self as usize]
    }
}

impl Verdict {
    /// The verdict's name in JSON.
    pub fn name(self) -> &'static str {
        ["supported", "undecided", "contradicted"][self as usize]
    }

    fn of(order: Ordering) -> Self {
        [Self::Supported, Self::Undecided, Self::Contradicted][(order as i8 + 1) as usize]
    }

    /// By two ranges, each from low to high.
    fn of_ranges([first, second]: [(f64, f64); 2]) -> Self {
        Self::of((first.0 > second.1).cmp(&(first.1 < second.0)))
    }
}

struct Court<'a> {
    methods: &'a [Method],
    largest: &'a Group,
    smallest: &'a Group,
    summaries: Vec<Summary>,
    pairs: [Vec<Pair>; 2],
}

impl Court<'_> {
    /// The values, the p-value and the verdict, if the run has both methods and has measured this.
    fn evidence(&self, quantity: Quantity, methods: [Method; 2]) -> Option<([f64; 2], Option<f64>, Verdict)> {
        let [first, second] = methods.map(|method| self.methods.iter().position(|&listed| listed == method));
        let (first, second) = (first?, second?);
        let both = |value: &dyn Fn(&Summary) -> Option<f64>| {
            Some([value(self.summaries.get(first)?)?, value(self.summaries.get(second)?)?])
        };
        let paired = |pairs: &[Pair], values: Option<[f64; 2]>| {
            let pair =
                pairs.iter().flat_map(|&pair| [pair, pair.reversed()]).find(|pair| pair.methods == (first, second))?;
            Some((values?, Some(pair.corrected), Verdict::of(pair.finding())))
        };
        let time = |at: usize| {
            self.largest
                .timings
                .get(at)
                .map(|timing| if quantity == Quantity::Build { timing.build } else { timing.total() })
        };
        let saving = |group: &Group| {
            let saved = group
                .runs(first)
                .zip(group.runs(second))
                .map(|(own, other)| f64::from(other.iterations) - f64::from(own.iterations));
            let Sample { mean, margin, .. } = Sample::of(saved)?;
            Some(Time { median: mean, low: mean - margin?, high: mean + margin? })
        };
        let ranges = match quantity {
            Quantity::Deviation => return paired(&self.pairs[0], both(&|summary| summary.deviation)),
            Quantity::Iterations => return paired(&self.pairs[1], both(&|summary| Some(summary.iterations))),
            Quantity::Build | Quantity::Total => [time(first)?, time(second)?],
            Quantity::Saving(size) if size == self.largest.size => return None,
            Quantity::Saving(_) => [saving(self.smallest)?, saving(self.largest)?],
        };
        Some((ranges.map(|range| range.median), None, Verdict::of_ranges(ranges.map(|range| (range.low, range.high)))))
    }

    fn check(&self, quantity: Quantity, methods: [Method; 2]) -> Check {
        let (values, p, verdict) = self
            .evidence(quantity, methods)
            .map_or((None, None, Verdict::Undecided), |(values, p, verdict)| (Some(values), p, verdict));
        Check { quantity, methods, values, p, verdict }
    }

    /// The pairs in which the first start is clearly closer to the optimum.
    fn better_starts(&self) -> impl Iterator<Item = [Method; 2]> {
        let pairs = Method::ARTICLE.into_iter().rev().flat_map(|first| Method::ARTICLE.map(|second| [first, second]));
        pairs.filter(|&pair| self.check(Quantity::Deviation, pair).verdict == Verdict::Supported)
    }

    fn checks(&self, claim: Claim) -> Vec<Check> {
        let others = |method| Method::ARTICLE.into_iter().filter(move |&other| other != method);
        let lowest = |quantity, method| others(method).map(move |other| self.check(quantity, [method, other]));
        match claim {
            Claim::VogelBest => lowest(Quantity::Deviation, Vogel).chain(lowest(Quantity::Iterations, Vogel)).collect(),
            Claim::NorthwestFastAndFar => {
                let farthest = others(Northwest).map(|other| self.check(Quantity::Deviation, [other, Northwest]));
                lowest(Quantity::Build, Northwest).chain(farthest).collect()
            }
            Claim::DoublePreferenceBetween => {
                vec![
                    self.check(Quantity::Deviation, [DoublePreference, LeastCost]),
                    self.check(Quantity::Deviation, [Vogel, DoublePreference]),
                ]
            }
            Claim::FewerIterations => {
                let saving =
                    self.better_starts().take(1).map(|pair| self.check(Quantity::Saving(self.smallest.size), pair));
                self.better_starts().map(|pair| self.check(Quantity::Iterations, pair)).chain(saving).collect()
            }
            Claim::LessWork => self.better_starts().map(|pair| self.check(Quantity::Total, pair)).collect(),
        }
    }
}

/// Judges every claim; nothing until a problem is finished.
pub fn judge(experiment: &Experiment) -> Vec<Judgement> {
    let smallest =
        experiment.groups.iter().filter(|group| !group.trials.is_empty()).min_by_key(|group| group.size.routes());
    let Some((smallest, largest)) = smallest.zip(experiment.largest()) else { return Vec::new() };
    let methods = &experiment.settings.methods;
    let pairs = Score::ALL.map(|score| pairs(largest, score));
    let court = Court { methods, largest, smallest, summaries: largest.summaries(methods), pairs };
    let judged = |&claim: &Claim| {
        let checks = court.checks(claim);
        Judgement {
            claim,
            verdict: checks.iter().map(|check| check.verdict).max().unwrap_or(Verdict::Undecided),
            checks,
        }
    };
    Claim::ALL.iter().map(judged).collect()
}
