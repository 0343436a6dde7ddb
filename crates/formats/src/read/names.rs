//! The names of suppliers and consumers.

use std::collections::HashMap;

use super::{Fault, Outcome, cell::Cell};
use crate::document::Dialect;

fn tidy(cell: Cell<'_>) -> &str {
    cell.text().trim_end_matches([':', '=']).trim_end()
}

/// Replaces textbook names by those in `cells`. Unless they are `exact`, they are tidied and empty ones passed over.
pub(super) fn assign(names: &mut [String], cells: &[Cell<'_>], exact: bool) {
    for (name, &cell) in names.iter_mut().zip(cells) {
        let text = if exact { cell.raw() } else { tidy(cell) };
        let is_text_file = cell.row.grid.separator.is_some();
        let unguarded = text.strip_prefix('\'').filter(|rest| is_text_file && Dialect::inert(rest) == text);
        if exact || !text.is_empty() {
            unguarded.unwrap_or(text).clone_into(name);
        }
    }
}

/// What a name is joined by: case and the spaces around it do not count.
pub(super) fn key(cell: Cell<'_>) -> String {
    tidy(cell).to_lowercase()
}

/// The position of each name, by its [`key`].
pub(super) fn index(cells: &[Cell<'_>]) -> Outcome<HashMap<String, usize>> {
    let mut positions = HashMap::with_capacity(cells.len());
    for (position, &cell) in cells.iter().enumerate() {
        if positions.insert(key(cell), position).is_some() {
            return Err(Fault::Duplicate { name: cell.excerpt() }.at(cell.place()));
        }
    }
    Ok(positions)
}
