//! How time grows with size: the exponent that an experiment measured, and a forecast for one not yet run.

use alloc::vec::Vec;

use opora_core::Method;

use crate::{Experiment, Settings, Size, Time, Timing, summary::mean};

impl Experiment {
    /// The k of time ∝ nᵏ for the method at place `at`, where n = √(rows × columns), by least squares on the
    /// logarithms. `None` until two different sizes are timed.
    pub fn exponent(&self, at: usize, time: fn(&Timing) -> Time) -> Option<f64> {
        let point = |group: &crate::Group| {
            Some((libm::log(group.size.routes() as f64) / 2.0, libm::log(time(group.timings.get(at)?).median)))
        };
        let points: Vec<(f64, f64)> = self.groups.iter().filter_map(point).collect();
        let (x, y) = (mean(points.iter().map(|point| point.0))?, mean(points.iter().map(|point| point.1))?);
        let spread: f64 = points.iter().map(|point| (point.0 - x) * (point.0 - x)).sum();
        (spread > 1e-9).then(|| points.iter().map(|point| (point.0 - x) * (point.1 - y)).sum::<f64>() / spread)
    }
}

/// The work of taking one problem to its optimum from `method`'s start, in about nanoseconds of a 2025 server.
pub fn work(size: Size, method: Method) -> f64 {
    let (lines, routes) = ((size.rows + size.columns) as f64, size.routes() as f64);
    let exchanges = lines
        * libm::log2(2.0 + size.rows.min(size.columns) as f64)
        * if method == Method::Northwest { 0.4 } else { 0.13 };
    exchanges * (0.3 * routes + 14.0 * lines) + 12.0 * routes + 100.0 * lines
}

impl Settings {
    /// Roughly how many milliseconds the experiment takes with one worker and a clock that moves in steps of
    /// `clock_step` ms: a guide to within a few times, no more.
    pub fn forecast_ms(&self, clock_step: f64) -> f64 {
        let of = |size: Size, method| {
            let (each, timed) = (work(size, method) / 1e6, f64::from(self.timed_count(size)));
            f64::from(self.count) * each + crate::timing::duration_ms(timed * each, clock_step)
        };
        self.sizes.iter().flat_map(|&size| self.methods.iter().map(move |&method| of(size, method))).sum()
    }
}
