//! The supply and the demand as two lists side by side, perhaps beside the routes.

use super::{list::take_total, sections::Section};
use crate::MAX_LINES;
use crate::read::{
    Part,
    cell::{Cell, Row},
    draft::List,
    words,
};

/// Headings are looked for in this many cells.
const WIDEST: usize = 32;

/// The headings of the supply and of the demand, if `row` has one of each.
pub(super) fn headings(row: Row<'_>) -> Option<[Cell<'_>; 2]> {
    let only = |part| {
        let mut found = row.cells().take(WIDEST).filter(|cell| words::amounts(cell.text()) == Some(part));
        found.next().filter(|_| found.next().is_none() && !row.grid.is_spaced())
    };
    Some([only(Part::Supply)?, only(Part::Demand)?])
}

/// Takes the supply and the demand from the section that has both. It stays in the pool if it has routes too.
pub(super) fn take_lists<'a>(pool: &mut Vec<Section<'a>>) -> Option<[List<'a>; 2]> {
    let (at, found) = pool.iter().enumerate().find_map(|(at, section)| Some((at, headings(section.header?)?)))?;
    let lists = [list(&pool[at].rows, found[0], found[1])?, list(&pool[at].rows, found[1], found[0])?];
    if !found[0].row.cells().take(WIDEST).any(|cell| words::is_costs(cell.text())) {
        pool.remove(at);
    }
    Some(lists)
}

/// The amounts under `heading`, with the names on their left.
fn list<'a>(rows: &[Row<'a>], heading: Cell<'a>, other: Cell<'a>) -> Option<List<'a>> {
    let is_names = |&column: &usize| {
        let title = heading.row.cell(column).text();
        let is_titled = words::SUPPLIERS.occur_in(title) || words::CONSUMERS.occur_in(title);
        column != other.column && !words::is_costs(title) && (is_titled || rows[0].cell(column).is_label())
    };
    let names = heading.column.checked_sub(1).filter(is_names);
    let is_entry = |row: &&Row<'_>| names.into_iter().chain([heading.column]).any(|at| !row.cell(at).is_empty());
    // Longer lists are left to the reader of single ones, which refuses them before it holds them.
    let length = Some(rows.iter().take_while(is_entry).count()).filter(|&length| length <= MAX_LINES)?;
    let cells = |column| -> Vec<_> { rows[..length].iter().map(|row| row.cell(column)).collect() };
    let mut list = List { amounts: cells(heading.column), names: names.map(cells).unwrap_or_default(), total: None };
    // Words alone at the end are a note.
    while list.amounts.pop_if(|cell| cell.is_empty() && cell.row.numbers() == 0).is_some() {
        list.names.pop();
    }
    take_total(&mut list);
    list.amounts.iter().any(|cell| cell.is_number()).then_some(list)
}
