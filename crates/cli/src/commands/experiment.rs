//! `opora experiment`.

use std::time::Instant;

use indicatif::ProgressBar;
use opora_formats::{
    json,
    write::{self, Format, WriteError},
};
use opora_study::{Clock, Experiment, Group, Settings, Stopwatch, Trial, clock_step};

use crate::{
    arguments,
    failure::{Failure, Status},
    output::Output,
    progress, report,
};

/// The bar's length for one size.
const SIZE_LENGTH: u64 = 1000;
/// Solving goes through the problems once, and timing six times more.
const SOLVING_SHARE: f64 = 1.0 / 7.0;

struct SystemClock(Instant);

impl Clock for SystemClock {
    fn now(&self) -> f64 {
        self.0.elapsed().as_secs_f64() * 1000.0
    }
}

pub fn run(arguments: &arguments::Experiment) -> Result<Status, Failure> {
    let mut experiment = Experiment::new(arguments.settings())?;
    let (target, format) = (&arguments.destination.target, arguments.destination.format());
    let mut output = Output::open(target.output.as_deref(), &[])?;
    if format == Some(Format::Lp) {
        return Err(Failure::Format { file: output.label(), cause: WriteError::Unsupported(Format::Lp) });
    }
    experiment.clock_step = clock_step(&SystemClock(Instant::now()));
    progress::with_bar(experiment.groups.len() as u64 * SIZE_LENGTH, |bar| {
        let Experiment { settings, groups, clock_step, .. } = &mut experiment;
        groups.iter_mut().try_for_each(|group| fill(group, settings, *clock_step, bar))
    })?;
    match format {
        None => output.write(report::experiment(&experiment))?,
        Some(Format::Json) => output.write(json::write_experiment(&experiment))?,
        Some(format) => {
            output.write_file(write::tables(&write::experiment_tables(&experiment), format, &target.style()))?;
        }
    }
    output.finish()?;
    Ok(Status::Done)
}

/// Solves the problems of one size, then times them if the clock moves.
fn fill(group: &mut Group, settings: &Settings, step: Option<f64>, bar: &ProgressBar) -> Result<(), Failure> {
    let (size, origin) = (group.size, bar.position());
    let show = |share: f64| bar.set_position(origin + (share * SIZE_LENGTH as f64).round() as u64);

    bar.set_message(format!("Solving {size}"));
    let mut problems = Vec::new();
    for index in 0..settings.count {
        let problem = settings.recipe.generate(size, index)?;
        let flawed = |flaw| Failure::Flaw { problem: format!("problem {index} of size {size}"), flaw };
        group.trials.push(Trial::run(&problem, &settings.methods).map_err(flawed)?);
        problems.push(problem);
        show(SOLVING_SHARE * f64::from(index + 1) / f64::from(settings.count));
    }

    if let Some(step) = step {
        bar.set_message(format!("Timing {size}"));
        let (mut stopwatch, clock) = (Stopwatch::new(problems, &settings.methods, step), SystemClock(Instant::now()));
        group.timings = loop {
            if let Some(timings) = stopwatch.advance(&clock) {
                break timings;
            }
            show(SOLVING_SHARE + (1.0 - SOLVING_SHARE) * stopwatch.progress());
        };
    }
    show(1.0);
    Ok(())
}
