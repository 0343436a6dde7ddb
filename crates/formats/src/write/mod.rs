//! Problems, solutions and tables as files: CSV, JSON, Excel workbooks, and the model in LP format.
//!
//! ```
//! use opora_formats::write::{self, Format, Style};
//!
//! let named = write::template();
//! let solution = opora_core::solve(&named.problem)?;
//! let csv = write::solution(&named, &solution, Format::Csv, &Style::default())?;
//! assert!(String::from_utf8(csv)?.contains("Least total cost,,150,,645"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod csv;
mod error;
mod experiment;
mod lp;
mod remarks;
mod shipping;
mod style;
mod template;
mod xlsx;

use opora_core::{Cell, Problem, Solution, certify};
use serde::{Deserialize, Serialize};

pub use self::{
    error::{Limit, WriteError},
    experiment::experiment_tables,
    style::Style,
    template::template,
};
use crate::{NamedProblem, document, json};

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// One table as text, in the [`Style`]'s dialect.
    Csv,
    /// The JSON of [`crate::json`].
    Json,
    /// An Excel workbook.
    Xlsx,
    /// The linear programme in CPLEX LP format, for other solvers.
    Lp,
}

impl Format {
    /// How such a file's name ends, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Json => "json",
            Self::Xlsx => "xlsx",
            Self::Lp => "lp",
        }
    }

    /// The format with this [`extension`](Self::extension), in any case.
    pub fn from_extension(extension: &str) -> Option<Self> {
        [Self::Csv, Self::Json, Self::Xlsx, Self::Lp]
            .into_iter()
            .find(|format| format.extension().eq_ignore_ascii_case(extension))
    }
}

/// The problem. As a table it has `min` or `max` at the top left, supply at the right, demand below, and `M` for a
/// forbidden route.
///
/// # Errors
/// The problem is past a [`Limit`] of `format`.
pub fn problem(named: &NamedProblem, format: Format, style: &Style) -> Result<Vec<u8>, WriteError> {
    match format {
        Format::Csv => csv::problem(named, style),
        Format::Json => json_problem(named),
        Format::Xlsx => xlsx::problem(named, style),
        Format::Lp => lp::model(named),
    }
}

/// The solution: as CSV the shipping list, as LP the model, and as a workbook the problem, the plan, the shipping list
/// and the sensitivity. A sheet that would be too large is left out, and a line above the shipping list says so.
///
/// # Errors
/// `solution` does not solve `named`, or the shipping list or the model is past a [`Limit`] of `format`.
pub fn solution(
    named: &NamedProblem,
    solution: &Solution,
    format: Format,
    style: &Style,
) -> Result<Vec<u8>, WriteError> {
    certify(&named.problem, &solution.outcome).map_err(|_| WriteError::ForeignSolution)?;
    match format {
        Format::Csv => csv::solution(named, solution, style),
        Format::Json => Ok(json::write_solution(named, solution, &json::Remarks::default()).into_bytes()),
        Format::Xlsx => xlsx::solution(named, solution, style),
        Format::Lp => lp::model(named),
    }
}

/// The first table as CSV, or a workbook with a sheet for each, named from its caption. The captions of
/// [`experiment_tables`] are put into the style's words.
///
/// # Errors
/// `format` is neither of those two, or the tables are past a [`Limit`] of a workbook.
pub fn tables(tables: &[document::Table], format: Format, style: &Style) -> Result<Vec<u8>, WriteError> {
    match format {
        Format::Csv => Ok(document::to_csv(tables.first().unwrap_or(&document::Table::default()), style.dialect)),
        Format::Xlsx => xlsx::tables(tables, style),
        Format::Json | Format::Lp => Err(WriteError::Unsupported(format)),
    }
}

fn json_problem(named: &NamedProblem) -> Result<Vec<u8>, WriteError> {
    /// A sign, `0.`, 30 decimals, a comma and a space.
    const LONGEST_COST: usize = 35;

    // The text is built in one piece, so one that could be too long is measured first.
    let problem = &named.problem;
    if problem.rows() * problem.columns() * LONGEST_COST > Limit::Bytes.most() {
        routes(problem).try_fold(0, |bytes, cell| {
            let bytes = bytes + problem.cost(cell).map_or("null".len(), |cost| cost.to_string().len()) + ", ".len();
            Limit::Bytes.check(bytes).map(|()| bytes)
        })?;
    }
    let text = json::write_problem(named);
    Limit::Bytes.check(text.len()).map(|()| text.into_bytes())
}

/// Every route, in row order.
fn routes(problem: &Problem) -> impl Iterator<Item = Cell> {
    (0..problem.rows()).flat_map(|row| (0..problem.columns()).map(move |column| Cell { row, column }))
}
