//! Tables whose headings say where the amounts are.

use super::bordered::{Bordered, is_header, is_units};
use crate::read::{
    Outcome,
    cell::{Cell, Kind, Row, are_counting},
    draft::{Draft, Evidence},
    grid::Grid,
    words,
};

/// How many rows of words are tried as the header, so that the search stays linear.
const TRIES: usize = 8;

/// A table as we write it. Its names may be any text, so only positions count.
pub(super) fn ours(grid: &Grid) -> Option<Draft<'_>> {
    let header = grid.rows().next().filter(|row| words::is_objective(row.first().text()) && row.last().is_label())?;
    let (columns, side) = (header.first().column + 1..header.last().column, header.last().column);
    let mut body: Vec<_> = header.below().take_while(|row| !row.after_gap()).collect();
    let edge = body.pop()?;
    let is_plain = |row: &Row<'_>| row.last().column == side && row.last().is_number();
    // A second column of labels, or a note under the table, is a person's addition.
    let is_sound = !columns.is_empty()
        && !body.is_empty()
        && body.iter().all(is_plain)
        && edge.last().column + 1 == side
        && edge.numbers() == columns.len()
        && edge.cell(columns.start).is_number();
    let table = Bordered { body, edge_start: columns.start, columns, side, edge, header: Some(header) };
    is_sound.then(|| table.draft(Evidence::Ours))
}

/// The first table that has a column headed by one kind of amount, and a row labelled with the other.
pub(super) fn table(grid: &Grid) -> Option<Outcome<Draft<'_>>> {
    let headers = grid.rows().filter(|row| row.numbers() == 0 || row.last().is_label() || row.index < TRIES);
    headers.flat_map(headings).take(TRIES).find_map(under)
}

/// The cells that head amounts, but not those that share their word with a neighbour, as names can.
fn headings(row: Row<'_>) -> Vec<Cell<'_>> {
    let found =
        row.cells().filter(|cell| cell.is_label()).filter_map(|cell| Some((cell, words::amounts(cell.text())?)));
    let found: Vec<_> = found.collect();
    let is_alone = |part| found.iter().filter(|(_, other)| *other == part).take(2).count() == 1;
    found.iter().rev().take(2).filter(|(_, part)| is_alone(*part)).map(|(cell, _)| *cell).collect()
}

fn under(heading: Cell<'_>) -> Option<Outcome<Draft<'_>>> {
    let (top, side, part) = (heading.row, heading.column, words::amounts(heading.text()));
    // In `Supply: 120, 100` the word labels its own row.
    if top.cell(side + 1).is_number() && top.numbers() + 1 == top.cells().count() && !are_counting(top.cells().skip(1))
    {
        return None;
    }
    let is_edge = |row: &Row<'_>| {
        let leading = row.cells().take_while(|cell| cell.is_label()).take(2);
        // In a table that is written from right to left, the labels come last.
        let mut labels =
            leading.chain(Some(row.last()).filter(|_| side == top.first().column && row.first().is_number()));
        row.numbers() > 0 && labels.any(|cell| words::amounts(cell.text()).is_some_and(|other| Some(other) != part))
    };
    // The body begins at the first amount, or before it at a row of costs whose amount is missing.
    let is_costs = |row: &Row<'_>| {
        let is_named = row.number_columns().all(|column| !top.cell(column).is_empty());
        let is_numbering = are_counting(row.number_columns().map(|column| row.cell(column)));
        row.numbers() > 0 && row.first().column < side && (is_named || (row.first().is_label() && !is_numbering))
    };
    let first = top.below().find(|row| !is_edge(row) && (row.cell(side).is_number() || is_costs(row)))?;
    let rest = || [first].into_iter().chain(first.below());
    let (edge, body): (_, Vec<_>) = if let Some(edge) = first.above().take(3).find(is_edge) {
        let is_inside = |row: &Row<'_>| row.cell(side).is_number() || (row.numbers() > 1 && !row.after_gap());
        (edge, rest().take_while(is_inside).collect())
    } else {
        // A supplier's name can have the word in it too, but then it has an amount and more rows follow.
        let is_name = |row: &Row<'_>| {
            let mut next = row.below().take_while(|row| !row.after_gap());
            row.cell(side).is_number() && next.any(|row| is_edge(&row))
        };
        let edge = first.below().find(|row| is_edge(row) && !is_name(row))?;
        let is_subtitle = |row: &Row<'_>| row.numbers() == 0 && row.cells().nth(1).is_none();
        (edge, rest().take_while(|row| row.index < edge.index).filter(|row| !is_subtitle(row)).collect())
    };
    if !body.iter().any(|row| row.cell(side).is_number()) {
        return None;
    }
    let mut table = match Bordered::new(body, side, edge, Some(top)) {
        Ok(table) => table,
        Err(error) => return edge.cells().nth(2).map(|_| Err(error)),
    };
    let columns = table.columns.clone();
    let has_costs = table.body.iter().any(|row| columns.clone().any(|column| row.cell(column).kind() != Kind::Empty));
    // Numbers beyond the last heading mean that the header is out of line with the table.
    let overhangs = |row: &Row<'_>| row.last().column == side + 1 && row.last().is_number();
    let is_shifted = side >= columns.end && top.last().column == side && table.body.iter().all(overhangs);
    let is_title = side < columns.start && top.cells().nth(1).is_none();
    if !has_costs || is_shifted || is_title {
        return None;
    }
    let is_full = |row: Row<'_>| !row.grid.is_spaced() && columns.clone().all(|column| !row.cell(column).is_empty());
    let mut candidates = first.above().take_while(|row| row.index >= top.index).filter(|row| row.index != edge.index);
    table.header = candidates
        .find(|&row| is_header(row, columns.clone()) || (is_full(row) && !is_units(row, columns.clone())))
        .or_else(|| edge.above().next().filter(|&row| row.index < top.index && is_header(row, columns.clone())));
    Some(Ok(table.draft(Evidence::Headings)))
}
