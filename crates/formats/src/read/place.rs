//! Where something stands in the user's files.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Where something stands in the user's files, as far as that is known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The [`Source`](super::Source)'s name.
    pub file: Option<String>,
    /// The workbook's sheet.
    pub sheet: Option<String>,
    /// The row of a sheet or the line of a text, from 1.
    pub row: Option<usize>,
    /// The cell in that row, from 1; in JSON, the character.
    pub column: Option<usize>,
}

/// Each known part with its punctuation, so that a message can follow directly: `a.csv: row 2, column 3: `.
impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(out, "{file}: ")?;
        }
        let parts = [
            self.sheet.as_ref().map(|sheet| format!("sheet \"{sheet}\"")),
            self.row.map(|row| format!("row {row}")),
            self.column.map(|column| format!("column {column}")),
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        if parts.is_empty() { Ok(()) } else { write!(out, "{}: ", parts.join(", ")) }
    }
}
