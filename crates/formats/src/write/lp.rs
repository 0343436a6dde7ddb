//! The problem as a linear programme, in CPLEX LP format.
//!
//! Names stand in comments only, so no name can change the model. A forbidden route has no variable.

use opora_core::{Cell, Decimal, Line, Objective, Side};

use super::{Limit, Style, WriteError, remarks, routes};
use crate::{NamedProblem, named::numbered};

/// A sum goes on in the next line past this many bytes.
const WIDTH: usize = 100;
/// The characters of a name that are kept. At four bytes each they fit the 255 that the strictest readers take.
const NAME_LENGTH: usize = 50;

pub(super) fn model(named: &NamedProblem) -> Result<Vec<u8>, WriteError> {
    let problem = &named.problem;
    let (rows, columns) = (problem.rows(), problem.columns());
    Limit::Routes.check(rows * columns)?;
    let mut text = Text::default();
    text.line("\\ A transportation problem. x_i_j is the amount that supplier i sends to consumer j.")?;
    text.line("\\ A forbidden route has no variable.")?;
    for remark in remarks::rounding(problem, &Style::default()) {
        text.line(&format!("\\ {remark}"))?;
    }
    legend(&mut text, named)?;

    text.line(if problem.objective() == Objective::Maximize { "Maximize" } else { "Minimize" })?;
    text.sum("total", routes(problem).filter_map(|cell| Some((problem.cost(cell)?, cell))))?;

    text.line("Subject To")?;
    let (of_supply, of_demand) = match problem.dummy() {
        None => ("=", "="),
        Some(Line::Column(_)) => ("<=", "="),
        Some(Line::Row(_)) => ("=", "<="),
    };
    let once = |cell| problem.cost(cell).map(|_| (Decimal::from(1), cell));
    for (row, supply) in problem.supply().enumerate() {
        text.sum(&format!("supply_{}", row + 1), (0..columns).filter_map(|column| once(Cell { row, column })))?;
        text.term(&format!(" {of_supply} {supply}"))?;
    }
    for (column, demand) in problem.demand().enumerate() {
        text.sum(&format!("demand_{}", column + 1), (0..rows).filter_map(|row| once(Cell { row, column })))?;
        text.term(&format!(" {of_demand} {demand}"))?;
    }
    text.line("End\n")?;
    Ok(text.written.into_bytes())
}

/// A comment for each name other than A1, A2, … and B1, B2, ….
fn legend(text: &mut Text, named: &NamedProblem) -> Result<(), WriteError> {
    let is_unsafe = |letter: char| letter.is_control() || matches!(letter, '\\' | '\u{2028}' | '\u{2029}');
    let sides =
        [(Side::Suppliers, "Supplier", named.problem.rows()), (Side::Consumers, "Consumer", named.problem.columns())];
    for (side, title, count) in sides {
        for index in (0..count).filter(|&index| named.name(side, index) != numbered(side, index)) {
            let name: String = named.name(side, index).chars().take(NAME_LENGTH).collect();
            text.line(&format!("\\ {title} {}: {}", index + 1, name.replace(is_unsafe, " ")))?;
        }
    }
    Ok(())
}

#[derive(Default)]
struct Text {
    written: String,
    /// Where the last line starts.
    line_start: usize,
}

impl Text {
    /// Starts a line.
    fn line(&mut self, start: &str) -> Result<(), WriteError> {
        if !self.written.is_empty() {
            self.push("\n")?;
        }
        self.line_start = self.written.len();
        self.push(start)
    }

    fn term(&mut self, term: &str) -> Result<(), WriteError> {
        if self.written.len() - self.line_start + term.len() > WIDTH {
            self.line("  ")?;
        }
        self.push(term)
    }

    fn sum(&mut self, label: &str, terms: impl Iterator<Item = (Decimal, Cell)>) -> Result<(), WriteError> {
        self.line(&format!(" {label}:"))?;
        let mut terms = terms.peekable();
        if terms.peek().is_none() {
            // The format has no empty sum.
            return self.term(" 0 no_route");
        }
        terms.try_for_each(|(factor, Cell { row, column })| {
            let sign = if factor.is_negative() { '-' } else { '+' };
            let factor = if factor.abs() == 1.into() { String::new() } else { format!(" {}", factor.abs()) };
            self.term(&format!(" {sign}{factor} x_{}_{}", row + 1, column + 1))
        })
    }

    fn push(&mut self, text: &str) -> Result<(), WriteError> {
        Limit::Bytes.check(self.written.len() + text.len()).map(|()| self.written.push_str(text))
    }
}
