//! `opora solve`.

use std::{
    path::Path,
    time::{Duration, Instant},
};

use opora_core::{Solution, solve, solve_from};
use opora_formats::{
    NamedProblem,
    json::{self, Remarks},
};

use crate::{
    arguments::Solve,
    failure::{Failure, Status, report_infeasible},
    input,
    output::Output,
    progress, report,
};

/// Solves each file in turn; one that fails does not stop the rest.
pub fn run(arguments: &Solve) -> Result<Status, Failure> {
    let mut output = Output::open(arguments.destination.output.as_deref(), &arguments.files)?;
    let (mut worst, mut separator) = (Status::Done, "");
    for path in &arguments.files {
        let (named, solution, remarks) = match progress::with_spinner("Solving", || solve_file(path, arguments)) {
            Ok(solved) => solved,
            Err(failure) => {
                worst = worst.max(failure.report());
                continue;
            }
        };
        if arguments.destination.wants_json() {
            output.write(&json::write_solution(&named, &solution, &remarks))?;
        } else {
            output.write(separator)?;
            output.write(&report::solution(&named, &solution, &remarks))?;
            separator = "\n";
        }
        if solution.optimum().is_none() {
            worst = worst.max(report_infeasible(&input::label(path)));
        }
        if matches!(output, Output::Closed) {
            break;
        }
    }
    output.finish()?;
    Ok(worst)
}

fn solve_file(path: &Path, arguments: &Solve) -> Result<(NamedProblem, Solution, Remarks), Failure> {
    let named = input::load(path, arguments.maximize)?;
    let began = Instant::now();
    let solution = match arguments.start {
        Some(method) => solve_from(&named.problem, method),
        None => solve(&named.problem),
    };
    // A coarse clock may not have moved, but no work takes no time.
    let elapsed = began.elapsed().max(Duration::from_nanos(1));
    let solution = solution.map_err(|flaw| Failure::Flaw { problem: input::label(path), flaw })?;

    let mut remarks = Remarks::default();
    remarks.file = (arguments.files.len() > 1).then(|| path.display().to_string());
    remarks.solve_ms = arguments.time.then(|| elapsed.as_nanos() as f64 / 1e6);
    Ok((named, solution, remarks))
}
