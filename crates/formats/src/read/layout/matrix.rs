//! A section as costs: a list of routes, or a rectangle.

use std::collections::HashSet;

use super::{bordered::is_header, sections::Section};
use crate::read::{
    Fault, Outcome, Part,
    cell::{Cell, Kind, Row, are_counting},
    draft::{List, Matrix, Routes},
    names,
    words::{self, Words},
};

/// The section as routes, and the heading of their costs. If it `is_chosen`, its names may be numbers.
pub(super) fn routes<'a>(section: &Section<'a>, is_chosen: bool) -> Option<(Routes<'a>, Option<Cell<'a>>)> {
    let first = section.rows[0];
    let headings = || section.header.into_iter().flat_map(Row::cells).take(64);
    let headed = |own: Words, other: Words| {
        let is_own = |cell: &Cell<'_>| {
            own.occur_in(cell.text()) && !other.occur_in(cell.text()) && !words::is_costs(cell.text())
        };
        headings().find(is_own).map(|cell| cell.column).filter(|&column| !first.cell(column).is_empty())
    };
    let is_name = |column| is_chosen || first.cell(column).kind() == Kind::Text;
    let ends = headed(words::SUPPLIERS, words::CONSUMERS).zip(headed(words::CONSUMERS, words::SUPPLIERS));
    let heading = headings().find(|cell| words::is_costs(cell.text()) && !words::TOTAL.occur_in(cell.text()));
    let has_values = |column| section.rows.iter().take(8).any(|row| !row.cell(column).is_label());
    let heading = heading.filter(|cell| has_values(cell.column) && cell.row.cells().nth(2).is_some());
    // A rectangle's corner can say "From" and its first column "Shop North"; routes have names or a cost heading too.
    let (from, to) = ends.filter(|&(from, to)| heading.is_some() || (is_name(from) && is_name(to))).or_else(|| {
        let from = first.cells().find(|cell| is_name(cell.column))?.column;
        let is_worded = |row: &Row<'_>| row.cell(from + 1).is_label() || row.cell(from + 1).is_empty();
        (is_chosen || (is_name(from + 1) && section.rows.iter().take(8).all(is_worded))).then_some((from, from + 1))
    })?;
    let heading = heading.filter(|cell| cell.column != from && cell.column != to);
    let unheaded = || first.cells().find(|cell| cell.column > from.max(to) && !cell.is_label());
    let cost = heading.or_else(unheaded)?.column;
    let is_route = |row: &Row<'_>| {
        let is_named = |column| !row.cell(column).is_empty();
        (is_named(from) && is_named(to))
            || (is_named(cost) && (is_named(from) || is_named(to)) && !words::TOTAL.occur_in(row.first().text()))
    };
    // The first route has no number if its cost is empty or mistyped, and so looks like a header.
    let leading = section.header.filter(|row| row.cell(from).text() == first.cell(from).text());
    let rows: Vec<_> = leading.iter().chain(&section.rows).copied().filter(is_route).collect();
    (!rows.is_empty()).then_some((Routes { rows, from, to, cost, is_headed: heading.is_some() }, heading))
}

/// The section as a rectangle that fits the lists, which gain its names or are put in their order. Its own
/// names come with it.
pub(super) fn matrix<'a>(
    section: &Section<'a>,
    supply: &mut List<'a>,
    demand: &mut List<'a>,
) -> Outcome<(Matrix<'a>, Vec<Cell<'a>>)> {
    let (m, n) = (supply.amounts.len(), demand.amounts.len());
    let (mut rows, mut header) = (section.rows.clone(), section.header);
    let width = rows.iter().map(|row| row.value_columns().len()).max().unwrap_or_default();
    // What follows the costs and is much narrower, such as the answer, is not part of them.
    while let [.., before, last] = rows[..]
        && (!last.is_data() || (last.value_columns().len() * 2 < width && (rows.len() > m || !last.follows(before))))
    {
        rows.pop();
    }
    let top = rows[0];
    let is_indented = rows.get(1).is_some_and(|row| row.first().column < top.value_columns().start);
    if rows.len() == m + 1 && is_indented && are_counting(top.value_columns().map(|column| top.cell(column))) {
        header = Some(rows.remove(0));
    }
    let left = rows.iter().map(|row| row.first().column).min().unwrap_or_default();
    let mut end = rows.iter().map(|row| row.value_columns().end).max().unwrap_or_default();
    let leftmost: Vec<_> = rows.iter().map(|row| row.cell(left)).collect();
    let is_worded =
        leftmost.iter().filter(|cell| cell.kind() == Kind::Text || cell.is_empty()).count() * 2 > rows.len();
    let is_numbered = end == left + n + 1 && are_counting(leftmost.iter().copied());
    let start = left
        + usize::from(is_numbered || (is_worded && (end != left + n || leftmost.iter().all(|cell| cell.is_label()))));
    let header = header.filter(|&row| start < end && row.cells().nth(1).is_some() && is_header(row, start..end));
    // A last column of forbidden routes may be all empty.
    if header.is_some_and(|row| row.columns().end == start + n) {
        end = end.max(start + n);
    }
    let down = if start > left && !leftmost.iter().any(|cell| cell.is_empty()) { leftmost } else { Vec::new() };
    let across: Vec<_> = header.iter().flat_map(|row| (start..end).map(|column| row.cell(column))).collect();

    let size = (rows.len(), end.saturating_sub(start));
    let is_named_across = shares_name(&down, &demand.names) && !shares_name(&down, &supply.names);
    let transposed = size == (n, m) && (m != n || is_named_across);
    let (height, width) = if transposed { (n, m) } else { (m, n) };
    let is_odd = |row: &&Row<'_>| {
        row.value_columns().end > start + width || (row.grid.is_spaced() && row.columns().end < start + width)
    };
    if let Some(row) = rows.iter().find(is_odd).or(rows.first().filter(|_| size.1 != width)) {
        return Err(row.miscounted(width, row.value_columns().end.saturating_sub(start)));
    }
    if size.0 != height {
        return Err(supply.amounts[0].row.miscounted(size.0, m));
    }
    let labels = [&down[..], &across].concat();
    let (suppliers, consumers) = if transposed { (across, down) } else { (down, across) };
    arrange(supply, suppliers, Part::Supply)?;
    arrange(demand, consumers, Part::Demand)?;
    Ok((Matrix { rows, columns: start..end, transposed }, labels))
}

pub(super) fn shares_name(some: &[Cell<'_>], others: &[Cell<'_>]) -> bool {
    let known: HashSet<_> = others.iter().map(|&cell| names::key(cell)).collect();
    some.iter().any(|&cell| known.contains(&names::key(cell)))
}

/// Puts `list` in the order of the rectangle's `names`. Names that have nothing in common go by position.
fn arrange<'a>(list: &mut List<'a>, names: Vec<Cell<'a>>, part: Part) -> Outcome<()> {
    if list.names.is_empty() {
        list.names = names;
    } else if shares_name(&names, &list.names) {
        let positions = names::index(&list.names)?;
        names::index(&names)?;
        let position = |&cell: &Cell<'_>| {
            let unknown = || Fault::UnknownName { part, name: cell.excerpt() }.at(cell.place());
            positions.get(&names::key(cell)).copied().ok_or_else(unknown)
        };
        let order: Vec<_> = names.iter().map(position).collect::<Outcome<_>>()?;
        list.amounts = order.iter().map(|&at| list.amounts[at]).collect();
        list.names = order.iter().map(|&at| list.names[at]).collect();
    }
    Ok(())
}
