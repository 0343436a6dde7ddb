//! A section as a list of amounts.

use super::sections::Section;
use crate::MAX_LINES;
use crate::read::{
    Fault, Outcome,
    cell::{Cell, Kind, Row, are_counting},
    draft::List,
    words,
};

/// The list that `section` begins with, and the rows after it.
pub(super) fn list<'r, 'a>(section: &'r Section<'a>) -> Outcome<(List<'a>, &'r [Row<'a>])> {
    let (rows, first) = (&section.rows[..], section.rows[0]);
    let header = section.header.filter(|row| row.cells().nth(1).is_some());
    let is_heading = |cell: &Cell<'_>| words::amounts(cell.text()).is_some();
    let is_inline = section.title.and_then(|title| title.cell).is_some_and(|cell| cell.row.index == first.index);
    // Words split by spaces are a title, and stand over no column.
    let heading =
        header.filter(|_| !first.grid.is_spaced() && !is_inline).and_then(|row| row.cells().rfind(is_heading));
    let mut values = first.value_columns();
    // No amount is forbidden, so X or M is a name here.
    values.start += usize::from(values.len() == 2 && first.first().kind() == Kind::Forbidden);
    let second = rows.get(1).filter(|row| row.follows(first) && row.value_columns() == values);
    match (heading, values.len(), second) {
        (Some(heading), ..) if heading.column > first.first().column => down(rows, heading.column, header),
        (_, 1, _) if !is_inline => down(rows, values.start, header),
        (_, 2, Some(&second)) if are_counting([first.first(), second.first()]) => down(rows, values.start + 1, header),
        (_, _, Some(&second)) if are_counting(values.clone().map(|column| first.cell(column))) => {
            Ok((along(second, Some(first)), &rows[2..]))
        }
        (_, 0, _) => Err(Fault::NoTable.at(first.place())),
        (_, _, Some(second)) if second.first().is_label() => Err(first.miscounted(1, first.numbers())),
        _ => Ok((along(first, header), &rows[1..])),
    }
}

fn along<'a>(row: Row<'a>, header: Option<Row<'a>>) -> List<'a> {
    let columns = row.value_columns();
    let mut list = List { amounts: columns.clone().map(|column| row.cell(column)).collect(), ..List::default() };
    // Spaced names are matched by their count, since they have no columns to stand in.
    let names = header.filter(|header| words::amounts(header.last().text()).is_none()).map(|header| {
        if row.grid.is_spaced() {
            header.cells().collect()
        } else {
            columns.map(|column| header.cell(column)).collect()
        }
    });
    let is_whole =
        |names: &Vec<Cell<'_>>| names.len() == list.amounts.len() && !names.iter().any(|cell| cell.is_empty());
    list.names = names.filter(is_whole).unwrap_or_default();
    take_total(&mut list);
    list
}

fn down<'r, 'a>(rows: &'r [Row<'a>], column: usize, header: Option<Row<'a>>) -> Outcome<(List<'a>, &'r [Row<'a>])> {
    let first = rows[0];
    let is_alike = |row: &Row<'_>| row.numbers() == first.numbers() && row.cell(column).is_number();
    let is_entry = |row: &Row<'_>| is_alike(row) || (!row.after_gap() && row.numbers() <= first.numbers().max(1));
    let mut length = 1 + rows[1..].iter().take_while(|row| is_entry(row)).count();
    // Words alone at the end are a note.
    while length > 1 && rows[length - 1].cell(column).is_empty() && rows[length - 1].numbers() == 0 {
        length -= 1;
    }
    if length > MAX_LINES {
        return Err(Fault::TooManyLines.at(first.place()));
    }
    let is_named = |cell: &Cell<'_>| {
        cell.column != column && [words::SUPPLIERS, words::CONSUMERS].iter().any(|words| words.occur_in(cell.text()))
    };
    let others = || first.cells().filter(|cell| cell.column != column);
    let titled = header.filter(|_| !first.grid.is_spaced()).and_then(|row| row.cells().find(is_named));
    let names =
        titled.or_else(|| others().find(|cell| !cell.is_number() && cell.column < column)).or_else(|| others().next());
    let cells = |column: usize| rows[..length].iter().map(|row| row.cell(column)).collect();
    let mut list =
        List { amounts: cells(column), names: names.map(|cell| cells(cell.column)).unwrap_or_default(), total: None };
    take_total(&mut list);
    Ok((list, &rows[length..]))
}

/// A last entry called "Total", or with no name among named ones, is no supplier or consumer.
pub(super) fn take_total(list: &mut List<'_>) {
    if list.names.len() > 1
        && list.names.last().is_some_and(|name| name.is_empty() || words::TOTAL.occur_in(name.text()))
    {
        list.names.pop();
        list.total = list.amounts.pop();
    }
}
