//! Why some bytes are not a JSON problem.

use opora_core::{Decimal, Place, ProblemError, Side};

use super::FORMAT;
use crate::MAX_INPUT_BYTES;

/// Why some bytes are not a JSON problem.
///
/// A place in the text counts from 1, and a place in the table from 0, as in the core; the messages count from 1.
/// `found` is the beginning of the offending JSON.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages describe the variants")]
pub enum ReadError {
    #[error("the input is larger than the limit of {} MiB", MAX_INPUT_BYTES >> 20)]
    TooManyBytes,
    #[error("the problem has more than the limit of 2 million suppliers and consumers")]
    TooManyLines,
    #[error("the input is empty")]
    Blank,
    #[error("line {line}, column {column}: the text is not UTF-8; save it in that encoding")]
    Encoding { line: usize, column: usize },
    #[error("line {line}, column {column}: not valid JSON: {cause}")]
    Syntax { line: usize, column: usize, cause: String },
    #[error(r#"a problem is an object with "costs", "supply" and "demand", not {found}"#)]
    NotAnObject { found: String },
    #[error("the problem is in format {found}, but this version of Opora reads format {FORMAT}; update Opora")]
    NewerFormat { found: String },
    #[error(r#""format" must be {FORMAT}, not {found}"#)]
    Format { found: String },
    #[error(r#""objective" must be "min" or "max", not {found}"#)]
    Objective { found: String },
    #[error(r#""{field}" is missing"#)]
    Missing { field: &'static str },
    #[error(r#""{field}" must be a list, not {found}"#)]
    NotAList { field: &'static str, found: String },
    #[error(r#"row {} of "costs" must be a list, not {found}"#, row + 1)]
    NotARow { row: usize, found: String },
    #[error(r#""costs" needs one row per supply: expected {expected}, found {count}"#)]
    RowCount { expected: usize, count: usize },
    #[error(r#"row {} of "costs" needs one cost per demand: expected {expected}, found {count}"#, row + 1)]
    RowLength { row: usize, expected: usize, count: usize },
    #[error("{place} must be a number, not {found}{}", advice(*place))]
    NotANumber { place: Place, found: String },
    #[error("{place} is too large to compute with exactly: {value}{}", advice(*place))]
    TooLarge { place: Place, value: Decimal },
    #[error(r#"name {} of "{}" must be a string, not {found}"#, index + 1, side_name(*side))]
    NotAName { side: Side, index: usize, found: String },
    #[error(r#""{}" has the wrong number of names: expected {expected}, found {count}"#, side_name(*side))]
    NameCount { side: Side, expected: usize, count: usize },
    /// The JSON is in order, but its numbers do not make a problem.
    #[error(transparent)]
    Problem(ProblemError),
}

fn advice(place: Place) -> &'static str {
    if matches!(place, Place::Cost(_)) { "; for a forbidden route (M), write null" } else { "" }
}

/// What a side is called in JSON.
pub(super) fn side_name(side: Side) -> &'static str {
    match side {
        Side::Suppliers => "suppliers",
        Side::Consumers => "consumers",
    }
}

impl From<ProblemError> for ReadError {
    fn from(error: ProblemError) -> Self {
        match error {
            ProblemError::TooLarge { place, value } => Self::TooLarge { place, value },
            other => Self::Problem(other),
        }
    }
}
