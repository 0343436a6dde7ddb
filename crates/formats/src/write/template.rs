//! A small problem to overwrite.

use opora_core::{Costs, Decimal, Problem, ProblemError};

use crate::NamedProblem;

/// A small problem to overwrite with one's own. It has a forbidden route, to show how one is written.
#[expect(clippy::missing_panics_doc, reason = "the numbers are fixed, and make a problem")]
pub fn template() -> NamedProblem {
    NamedProblem::new(numbers().expect("twelve small costs fill three rows of four"))
}

fn numbers() -> Result<Problem, ProblemError> {
    let rows = [[4, 6, 9, 7].map(Some), [5, 3, 8, 6].map(Some), [None, Some(7), Some(5), Some(4)]];
    let mut costs = Costs::new(4);
    rows.into_iter().flatten().try_for_each(|cost| costs.push(cost.map(Decimal::from)))?;
    Problem::new(costs, &[50, 60, 40].map(Decimal::from), &[40, 45, 30, 35].map(Decimal::from))
}
