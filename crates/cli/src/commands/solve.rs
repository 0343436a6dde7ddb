//! `opora solve`.

use std::{
    path::Path,
    time::{Duration, Instant},
};

use opora_core::{
    Conventions, Method, Solution, solve, solve_from,
    steps::{MAX_LINES, Trace, trace},
};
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

enum Answer {
    Plain(Solution),
    Worked(Trace),
}

/// Solves each file in turn; one that fails does not stop the rest.
pub fn run(arguments: &Solve) -> Result<Status, Failure> {
    let mut output = Output::open(arguments.destination.output.as_deref(), &arguments.files)?;
    let (mut worst, mut separator) = (Status::Done, "");
    for path in &arguments.files {
        let (named, answer, remarks) = match progress::with_spinner("Solving", || solve_file(path, arguments)) {
            Ok(solved) => solved,
            Err(failure) => {
                worst = worst.max(failure.report());
                continue;
            }
        };
        let (Answer::Plain(solution) | Answer::Worked(Trace { solution, .. })) = &answer;
        if let Answer::Worked(trace) = &answer {
            output.write(&json::write_steps(&named, trace, &remarks))?;
        } else if arguments.destination.wants_json() {
            output.write(&json::write_solution(&named, solution, &remarks))?;
        } else {
            output.write(separator)?;
            output.write(&report::solution(&named, solution, &remarks))?;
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

fn solve_file(path: &Path, arguments: &Solve) -> Result<(NamedProblem, Answer, Remarks), Failure> {
    let named = input::load(path, arguments.maximize)?;
    let (rows, columns) = (named.problem.rows(), named.problem.columns());
    if arguments.steps && rows.max(columns) > MAX_LINES {
        return Err(Failure::TooLargeForSteps { file: input::label(path), rows, columns });
    }
    let began = Instant::now();
    let answer = match arguments.start {
        start if arguments.steps => {
            trace(&named.problem, start.unwrap_or(Method::Vogel), Conventions::default(), &[]).map(Answer::Worked)
        }
        Some(method) => solve_from(&named.problem, method).map(Answer::Plain),
        None => solve(&named.problem).map(Answer::Plain),
    };
    // A coarse clock may not have moved, but no work takes no time.
    let elapsed = began.elapsed().max(Duration::from_nanos(1));
    let answer = answer.map_err(|flaw| Failure::Flaw { problem: input::label(path), flaw })?;

    let mut remarks = Remarks::default();
    remarks.file = (arguments.files.len() > 1).then(|| path.display().to_string());
    remarks.solve_ms = arguments.time.then(|| elapsed.as_nanos() as f64 / 1e6);
    Ok((named, answer, remarks))
}
