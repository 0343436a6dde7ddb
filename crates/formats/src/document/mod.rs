//! Worded results as plain data: paragraphs and tables that the page shows and every export writes.
//!
//! All text here is text. Each writer escapes it for its own format, so a name can never become markup or a formula.

mod csv;
mod html;

use opora_core::Decimal;
use serde::{Deserialize, Serialize};

pub use self::{
    csv::{Dialect, to_csv},
    html::to_html_fragment,
};

/// A part of a document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Block {
    /// A heading of this level; the document's title is level 1.
    Heading(u8, String),
    /// A paragraph.
    Paragraph(String),
    /// A remark in smaller type.
    Note(String),
    /// A list of short items.
    List(Vec<String>),
    /// A table.
    Table(Table),
}

/// A table whose first row and first column are headings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Table {
    /// What it shows.
    pub caption: String,
    /// The rows, headings first.
    pub rows: Vec<Vec<Cell>>,
    /// Whether it is a transportation table, ruled as a grid with a cost in each cell's corner.
    pub tableau: bool,
}

impl Table {
    /// A plain table with these column headings.
    pub fn new(caption: String, headings: impl IntoIterator<Item = String>) -> Self {
        Self { caption, rows: vec![headings.into_iter().map(Cell::text).collect()], tableau: false }
    }

    /// Whether the cells below heading `column` hold figures, which are set flush right.
    fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().skip(1).any(|row| row.get(column).is_some_and(|cell| cell.figure))
    }
}

/// How a cell stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Tone {
    /// It does not.
    #[default]
    Plain,
    /// The best value of its column.
    Best,
    /// A basic cell.
    Basic,
    /// The cell or line that this step is about.
    Chosen,
    /// As good as the chosen one.
    Tied,
    /// Crossed out.
    Closed,
    /// A figure in the table's margin.
    Margin,
}

/// A cell of a [`Table`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cell {
    /// What it says.
    pub text: String,
    /// Whether that is a figure.
    pub figure: bool,
    /// The figure unrounded, for spreadsheets.
    pub value: Option<Decimal>,
    /// How it stands out.
    pub tone: Tone,
    /// Small text in the top corner: a route's cost.
    pub corner: String,
    /// Small text below: a Δ, marks, or a spread.
    pub note: String,
    /// `+` or `−` at a corner of a loop.
    pub sign: Option<char>,
    /// Whether a loop runs from the cell's middle to its top, right, bottom and left edges.
    pub path: [bool; 4],
    /// What a screen reader says instead of the cell's parts.
    pub spoken: String,
    /// The number of the marker that stands for a method.
    pub ink: Option<u8>,
    /// A place in the page that the text leads to, without the `#`.
    pub link: Option<String>,
}

impl Cell {
    /// Words.
    pub fn text(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// A figure as shown, and unrounded if it is a plain number.
    pub fn figure(text: impl Into<String>, value: Option<Decimal>) -> Self {
        Self { figure: true, value, ..Self::text(text) }
    }

    /// The same cell in another tone.
    pub fn toned(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }
}
