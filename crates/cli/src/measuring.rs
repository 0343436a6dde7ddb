//! Carrying out an experiment: solving on several threads, then timing on one.

use std::{env::consts, num::NonZero, thread, time::Instant};

use indicatif::ProgressBar;
use opora_core::Problem;
use opora_study::{Clock, Experiment, Group, Settings, Size, Stopwatch, Trial, clock_step, time_alone};

use crate::{failure::Failure, progress, terminal};

/// A run that is forecast to take longer is announced.
const LONG_MS: f64 = 20_000.0;

struct SystemClock(Instant);

impl Clock for SystemClock {
    fn now(&self) -> f64 {
        self.0.elapsed().as_secs_f64() * 1000.0
    }
}

/// Fills `experiment` in, on the `given` problems or, with none, on generated ones.
pub fn run(experiment: &mut Experiment, given: &[Problem], threads: Option<usize>) -> Result<(), Failure> {
    let threads = threads.unwrap_or_else(|| thread::available_parallelism().map_or(1, NonZero::get));
    experiment.clock_step = clock_step(&SystemClock(Instant::now()));
    experiment.ran_on = format!("opora {}, {} {}", env!("CARGO_PKG_VERSION"), consts::OS, consts::ARCH);
    let Experiment { settings, groups, clock_step, .. } = experiment;
    let forecast = settings.forecast_ms(clock_step.unwrap_or(0.0));
    if forecast > LONG_MS {
        terminal::say(&format!("this will take roughly {:.0} s on one thread", forecast / 1000.0));
    }
    // Each size counts its problems twice: solved, then timed.
    progress::with_bar(groups.len() as u64 * 2 * u64::from(settings.count), |bar| {
        let work = Work { settings, given, bar };
        for group in groups {
            group.trials = work.solve(group.size, threads)?;
            if let Some(step) = *clock_step {
                work.time(group, step)?;
            }
        }
        Ok(())
    })
}

struct Work<'a> {
    settings: &'a Settings,
    given: &'a [Problem],
    bar: &'a ProgressBar,
}

impl Work<'_> {
    fn problem(&self, size: Size, index: u32) -> Result<Problem, Failure> {
        match self.given.get(index as usize) {
            Some(problem) => Ok(problem.clone()),
            None => Ok(self.settings.recipe.generate(size, index)?),
        }
    }

    fn solve(&self, size: Size, threads: usize) -> Result<Vec<Trial>, Failure> {
        self.bar.set_message(format!("Solving {size}"));
        let trial = |&index: &u32| {
            let flawed = |flaw| Failure::Flaw { problem: format!("problem {index} of size {size}"), flaw };
            let found = Trial::run(&self.problem(size, index)?, &self.settings.methods).map_err(flawed);
            self.bar.inc(1);
            found
        };
        let indices: Vec<u32> = (0..self.settings.count).collect();
        thread::scope(|scope| {
            let shares = indices.chunks(indices.len().div_ceil(threads));
            let running: Vec<_> =
                shares.map(|share| scope.spawn(|| share.iter().map(trial).collect::<Vec<_>>())).collect();
            running
                .into_iter()
                .flat_map(|share| share.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        })
    }

    fn time(&self, group: &mut Group, step: f64) -> Result<(), Failure> {
        let (size, settings, origin) = (group.size, self.settings, self.bar.position());
        self.bar.set_message(format!("Timing {size}"));
        let clock = SystemClock(Instant::now());
        let problems: Vec<_> =
            (0..settings.timed_count(size)).map(|index| self.problem(size, index)).collect::<Result<_, _>>()?;
        let profiled = problems.iter().take(settings.profiled_count(size) as usize);
        group.total_times = profiled.map(|problem| time_alone(problem, &settings.methods, &clock, step)).collect();
        let mut stopwatch = Stopwatch::new(problems, &settings.methods, step);
        group.timings = loop {
            let timings = stopwatch.advance(&clock);
            self.bar.set_position(origin + (stopwatch.progress() * f64::from(settings.count)) as u64);
            if let Some(timings) = timings {
                break timings;
            }
        };
        Ok(())
    }
}
