//! An experiment's results, filled in as the work is done.

use alloc::vec::Vec;

use opora_core::{Decimal, Flaw, Method, Problem, compare};
use serde::{Deserialize, Serialize};

use crate::{Settings, SettingsError, Size, Summary, Timing};

/// One method on one problem.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Run {
    /// Z₀; `None` if the start ships along a forbidden route.
    pub start_cost: Option<f64>,
    /// δ, in per cent; `None` without Z₀ or Z*, and where Z* = 0.
    pub deviation: Option<f64>,
    /// N.
    pub iterations: u32,
}

/// Every method on one problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// Z*; `None` if the problem has no plan.
    pub optimum: Option<f64>,
    /// One run for each method, in the experiment's order.
    pub runs: Vec<Run>,
}

impl Trial {
    /// Takes each method's start on `problem` to a certified optimum.
    ///
    /// # Errors
    /// A [`Flaw`] if a result fails its independent check.
    pub fn run(problem: &Problem, methods: &[Method]) -> Result<Self, Flaw> {
        let comparison = compare(problem, methods)?;
        let runs = comparison.methods.iter().map(|result| Run {
            start_cost: result.start_cost.map(Decimal::to_f64),
            deviation: result.deviation,
            iterations: result.iterations as u32,
        });
        Ok(Self { optimum: comparison.optimum.map(Decimal::to_f64), runs: runs.collect() })
    }
}

/// The problems of one size.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// Their size.
    pub size: Size,
    /// The problems finished so far, by index.
    pub trials: Vec<Trial>,
    /// One timing for each method, in the experiment's order; empty until they are measured.
    pub timings: Vec<Timing>,
}

impl Group {
    /// The means and criteria of each of the experiment's `methods`; nothing until a problem is finished.
    pub fn summaries(&self, methods: &[Method]) -> Vec<Summary> {
        methods.iter().enumerate().filter_map(|(at, &method)| Summary::of(self, at, method)).collect()
    }

    /// The runs of the method at place `at` in the experiment's order.
    pub fn runs(&self, at: usize) -> impl Iterator<Item = Run> + Clone {
        self.trials.iter().filter_map(move |trial| trial.runs.get(at).copied())
    }
}

/// An experiment, finished or not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Experiment {
    /// What it was asked to do.
    pub settings: Settings,
    /// One group for each size.
    pub groups: Vec<Group>,
    /// The step of the clock that timed it, in milliseconds.
    pub clock_step: Option<f64>,
}

impl Experiment {
    /// An experiment with nothing done yet.
    ///
    /// # Errors
    /// The settings are past their limits.
    pub fn new(settings: Settings) -> Result<Self, SettingsError> {
        settings.check()?;
        let groups = settings.sizes.iter().map(|&size| Group { size, trials: Vec::new(), timings: Vec::new() });
        Ok(Self { groups: groups.collect(), settings, clock_step: None })
    }

    /// The summaries so far, size by size.
    pub fn summaries(&self) -> Vec<Summary> {
        self.groups.iter().flat_map(|group| group.summaries(&self.settings.methods)).collect()
    }
}
