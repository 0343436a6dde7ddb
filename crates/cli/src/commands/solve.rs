//! `opora solve`.

use std::time::{Duration, Instant};

use opora_core::{
    Conventions, Method, Solution, solve, solve_from,
    steps::{MAX_LINES, Trace, trace},
};
use opora_formats::{
    json::{self, Remarks},
    write::{self, Format},
};

use crate::{
    arguments::Solve,
    failure::{Failure, Status, report_infeasible},
    input::{Loaded, Loader},
    output::Output,
    progress, report,
};

enum Answer {
    Plain(Solution),
    Worked(Trace),
}

/// Solves each problem in turn; one that fails does not stop the rest.
pub fn run(arguments: &Solve) -> Result<Status, Failure> {
    let target = &arguments.destination.target;
    let format = if arguments.steps { Some(Format::Json) } else { arguments.destination.format() };
    let mut output = Output::open(target.output.as_deref(), &arguments.files)?;
    let loader = Loader { hints: arguments.reading.hints(), maximize: arguments.maximize };
    let (mut worst, mut separator) = (Status::Done, "");
    for problem in loader.each(&arguments.files) {
        let is_one_of_several = problem.as_ref().is_ok_and(|problem| problem.one_of_several.is_some());
        if is_one_of_several && format.is_some_and(|format| format != Format::Json) {
            return Err(Failure::SeveralResults { file: output.label() });
        }
        let solved = problem.and_then(|problem| {
            progress::with_spinner("Solving", || solve_one(&problem, arguments)).map(|result| (problem, result))
        });
        let (Loaded { named, label, .. }, (answer, remarks)) = match solved {
            Ok(solved) => solved,
            Err(failure) => {
                worst = worst.max(failure.report());
                continue;
            }
        };
        let (Answer::Plain(solution) | Answer::Worked(Trace { solution, .. })) = &answer;
        match (&answer, format) {
            (Answer::Worked(trace), _) => output.write(json::write_steps(&named, trace, &remarks))?,
            (_, Some(Format::Json)) => output.write(json::write_solution(&named, solution, &remarks))?,
            (_, Some(format)) => output.write_file(write::solution(&named, solution, format, &target.style()))?,
            (_, None) => {
                output.write(separator)?;
                output.write(report::solution(&named, solution, &remarks))?;
                separator = "\n";
            }
        }
        if solution.optimum().is_none() {
            worst = worst.max(report_infeasible(&label));
        }
        if matches!(output, Output::Closed) {
            break;
        }
    }
    output.finish()?;
    Ok(worst)
}

fn solve_one(
    Loaded { named, label, one_of_several }: &Loaded,
    arguments: &Solve,
) -> Result<(Answer, Remarks), Failure> {
    let (rows, columns) = (named.problem.rows(), named.problem.columns());
    if arguments.steps && rows.max(columns) > MAX_LINES {
        return Err(Failure::TooLargeForSteps { file: label.clone(), rows, columns });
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
    let answer = answer.map_err(|flaw| Failure::Flaw { problem: label.clone(), flaw })?;

    let mut remarks = Remarks::default();
    remarks.file = one_of_several.as_ref().map(|path| path.display().to_string());
    remarks.solve_ms = arguments.time.then(|| elapsed.as_nanos() as f64 / 1e6);
    Ok((answer, remarks))
}
