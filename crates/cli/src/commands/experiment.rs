//! `opora experiment`.

use std::path::Path;

use opora_core::Problem;
use opora_formats::{
    document::{Block, Document},
    json,
    read::Hints,
    saved,
    write::{self, Format, WriteError},
};
use opora_study::{Experiment, Size};

use crate::{
    arguments,
    failure::{Failure, Status},
    input::{self, Loader},
    measuring,
    output::Output,
    report,
};

pub fn run(arguments: &arguments::Experiment) -> Result<Status, Failure> {
    let (mut experiment, given) = prepare(arguments)?;
    let inputs: Vec<_> = arguments.files.iter().chain(&arguments.open).cloned().collect();
    let mut output = Output::open(arguments.destination.target.output.as_deref(), &inputs)?;
    let save = arguments.save.as_deref().map(|path| Output::open(Some(path), &inputs)).transpose()?;
    if arguments.destination.format() == Some(Format::Lp) {
        return Err(Failure::Format { file: output.label(), cause: WriteError::Unsupported(Format::Lp) });
    }
    if arguments.open.is_none() {
        measuring::run(&mut experiment, &given, arguments.threads.map(usize::from))?;
    }
    let shares_output = matches!((&save, &output), (Some(Output::Standard), Output::Standard));
    if let Some(mut save) = save {
        save.write(saved::write_experiment(&experiment))?;
        save.finish()?;
    }
    if !shares_output {
        output.write_file(results(&experiment, arguments))?;
    }
    output.finish()?;
    Ok(Status::Done)
}

/// The experiment, and the user's own problems if it runs on those.
fn prepare(arguments: &arguments::Experiment) -> Result<(Experiment, Vec<Problem>), Failure> {
    if let Some(path) = &arguments.open {
        return Ok((input::saved_experiment(path)?, Vec::new()));
    }
    if arguments.files.is_empty() {
        return Ok((Experiment::new(arguments.settings())?, Vec::new()));
    }
    let (mut files, mut problems) = (Vec::new(), Vec::new());
    for loaded in (Loader { hints: Hints::default(), maximize: false }).each(&arguments.files) {
        let loaded = loaded?;
        let problem = loaded.named.problem;
        files.push((loaded.label, Size { rows: problem.rows(), columns: problem.columns() }));
        problems.push(problem);
    }
    Ok((Experiment::of_files(files, &arguments.settings().methods)?, problems))
}

fn results(experiment: &Experiment, arguments: &arguments::Experiment) -> Result<Vec<u8>, WriteError> {
    let target = &arguments.destination.target;
    // The means, the runs and the settings. A format that holds one table takes the first.
    let tables = || write::experiment_tables(experiment).split_off(usize::from(arguments.runs));
    let first = || tables().into_iter().take(1).map(Block::Table).collect::<Vec<_>>();
    let ending = target.output.as_deref().and_then(Path::extension).map(std::ffi::OsStr::to_ascii_lowercase);
    let text = match (arguments.destination.format(), ending.as_ref().and_then(|ending| ending.to_str())) {
        (Some(Format::Json), _) if arguments.statistics => json::write_analysis(experiment, arguments.weights),
        (Some(Format::Json), _) => json::write_experiment(experiment),
        (Some(format), _) => return write::tables(&tables(), format, &target.style()),
        (None, Some("md")) => Document::new("Opora", "en", &first()).to_markdown(),
        (None, Some("tex")) => Document::new("Opora", "en", &first()).to_latex(|_| {}),
        (None, _) if arguments.runs => return write::tables(&tables(), Format::Csv, &target.style()),
        (None, _) if arguments.statistics => {
            report::experiment(experiment) + "\n" + &report::statistics(experiment, arguments.weights)
        }
        (None, _) => report::experiment(experiment),
    };
    Ok(text.into())
}
