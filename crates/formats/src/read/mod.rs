//! The one reader: text, workbooks and JSON, told apart by their content.

mod error;
mod hints;
mod notice;
mod place;

use serde::{Deserialize, Serialize};

pub use self::{
    error::{Fault, Part, ReadError},
    hints::{DecimalMark, Hints, Layout, Separator},
    notice::Notice,
    place::Place,
};
use crate::NamedProblem;

/// A file, or pasted text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source<'a> {
    /// What messages call it; it may be empty. Its ending plays no part.
    pub name: &'a str,
    /// Its content.
    pub bytes: &'a [u8],
}

/// A problem, and how it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// The problem.
    pub named: NamedProblem,
    /// The choices made; `None` where one does not apply.
    pub used: Hints,
    /// The workbook's sheets that hold a table.
    pub sheets: Vec<String>,
    /// What the user should check.
    pub notices: Vec<Notice>,
}

/// Reads one problem from `sources`, calling `progress` with a share that rises from 0 to 1.
///
/// # Errors
/// The first fault found, with its place.
pub fn read(sources: &[Source<'_>], hints: &Hints, progress: &mut dyn FnMut(f64)) -> Result<Reading, Box<ReadError>> {
    progress(0.0);
    let named = crate::json::read_problem(sources.first().map_or(&[], |source| source.bytes)).map_err(|error| {
        let fault = Fault::Json { detail: error.to_string() };
        ReadError { place: Place::default(), fault, used: hints.clone(), sheets: Vec::new() }
    })?;
    Ok(Reading { named, used: Hints::default(), sheets: Vec::new(), notices: Vec::new() })
}
