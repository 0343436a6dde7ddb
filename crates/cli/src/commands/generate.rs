//! `opora generate`.

use opora_formats::{NamedProblem, json};

use crate::{
    arguments::Generate,
    failure::{Failure, Status},
    output::Output,
    report, terminal,
};

pub fn run(arguments: &Generate) -> Result<Status, Failure> {
    let recipe = arguments.generator.recipe();
    let problem = recipe.generate(arguments.size, arguments.index)?;
    if let Some(note) = report::widening(&recipe, arguments.size) {
        terminal::say(&note);
    }
    Output::Standard.write(&json::write_problem(&NamedProblem::new(problem)))?;
    Ok(Status::Done)
}
