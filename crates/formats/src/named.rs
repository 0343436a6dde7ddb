//! A problem together with what its rows and columns are called.

use std::borrow::Cow;

use opora_core::{Problem, Side};
use serde::{Deserialize, Serialize};

/// A problem and the names of its suppliers and consumers.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NamedProblem {
    /// The numbers.
    pub problem: Problem,
    /// A name for each row.
    pub suppliers: Vec<String>,
    /// A name for each column.
    pub consumers: Vec<String>,
}

/// The textbook name of the supplier or consumer at `index`.
pub(crate) fn numbered(side: Side, index: usize) -> String {
    format!("{}{}", if side == Side::Suppliers { 'A' } else { 'B' }, index + 1)
}

impl NamedProblem {
    /// Names the suppliers A1, A2, … and the consumers B1, B2, …, as textbooks do.
    pub fn new(problem: Problem) -> Self {
        let all = |side, count| (0..count).map(|index| numbered(side, index)).collect();
        Self {
            suppliers: all(Side::Suppliers, problem.rows()),
            consumers: all(Side::Consumers, problem.columns()),
            problem,
        }
    }

    /// The name of the supplier or consumer at `index`, from 0; its textbook name if the list is too short.
    pub fn name(&self, side: Side, index: usize) -> Cow<'_, str> {
        let names = if side == Side::Suppliers { &self.suppliers } else { &self.consumers };
        names.get(index).map_or_else(|| numbered(side, index).into(), Cow::from)
    }
}
