//! Cutting a grid at its titles.

use super::beside;
use crate::read::{
    Part,
    cell::{Cell, Row},
    grid::Grid,
    words,
};

/// Rows of values under one title.
#[derive(Clone)]
pub(super) struct Section<'a> {
    pub title: Option<Title<'a>>,
    /// The row of words right above the values.
    pub header: Option<Row<'a>>,
    /// From the first row with a value; not empty.
    pub rows: Vec<Row<'a>>,
}

#[derive(Clone, Copy)]
pub(super) struct Title<'a> {
    pub part: Part,
    /// `None` for the name of the sheet or the file.
    pub cell: Option<Cell<'a>>,
    /// False for a word such as "Suppliers", which heads the names in a table of costs too.
    pub is_plain: bool,
}

impl<'a> Title<'a> {
    fn of_text(text: &str, cell: Option<Cell<'a>>) -> Option<Self> {
        let title = |part, is_plain| Some(Self { part, cell, is_plain });
        match (words::amounts(text), words::is_costs(text)) {
            (Some(part), false) => title(part, true),
            (_, true) => title(Part::Costs, true),
            _ => match (words::SUPPLIERS.occur_in(text), words::CONSUMERS.occur_in(text)) {
                (true, false) => title(Part::Supply, false),
                (false, true) => title(Part::Demand, false),
                _ => None,
            },
        }
    }

    /// The title in a row of words.
    fn of_row(row: Row<'a>) -> Option<Self> {
        const WIDEST: usize = 32;
        let titles: Vec<_> =
            row.cells().take(WIDEST).filter_map(|cell| Self::of_text(cell.text(), Some(cell))).collect();
        let has = |part| titles.iter().find(|title| title.part == part).copied();
        let plain = |part| titles.iter().find(|title| title.part == part && title.is_plain).copied();
        match (plain(Part::Supply), plain(Part::Demand)) {
            (Some(title), None) | (None, Some(title)) => Some(title),
            (Some(_), Some(_)) => None,
            (None, None) => match (has(Part::Supply), has(Part::Demand)) {
                (Some(_), Some(_)) => has(Part::Costs).or(Some(Self { part: Part::Costs, cell: None, is_plain: true })),
                (supply, demand) => has(Part::Costs).or(supply).or(demand),
            },
        }
    }

    /// The title that a row of values begins with, as in `Supply: 120 100 80`.
    fn before_values(row: Row<'a>) -> Option<Self> {
        let cell = Some(row.first()).filter(|cell| cell.is_label() && !row.cell(cell.column + 1).is_label())?;
        let is_name = cell.text().contains(' ') && !cell.text().contains([':', '=', '(', ',']) && row.numbers() < 2;
        let title = Self::of_text(cell.text(), Some(cell)).filter(|title| title.is_plain && !is_name)?;
        (!words::TOTAL.occur_in(cell.text())).then_some(title)
    }
}

/// The sections of `grid`. If it has only one, with no plain title, the name of its sheet or file may give it one.
pub(super) fn sections(grid: &Grid) -> Vec<Section<'_>> {
    /// A file of more sections than this is something else.
    const MOST: usize = 64;
    let (mut found, mut open) = (Vec::new(), Section { title: None, header: None, rows: Vec::new() });
    for row in grid.rows() {
        let is_data = row.is_data();
        let title = if is_data { Title::before_values(row) } else { Title::of_row(row) };
        let is_plain = title.is_some_and(|title| title.is_plain);
        // Among rows of values, words alone may be a route with no cost, or a supplier with no amount.
        let is_heading = !is_data && (row.after_gap() || (title.is_some() && row.cells().nth(1).is_none()));
        let ends_inline = open.title.is_some_and(|title| {
            title.part != Part::Costs
                && title.cell.zip(open.rows.last()).is_some_and(|(cell, last)| cell.row.index == last.index)
        });
        let heads_lists = !is_data && beside::headings(row).is_some();
        if !open.rows.is_empty() && (is_plain || is_heading || heads_lists || ends_inline) {
            found.push(std::mem::replace(&mut open, Section { title: None, header: None, rows: Vec::new() }));
            if found.len() == MOST {
                return Vec::new();
            }
        }
        if open.rows.is_empty() && title.is_some() && (is_plain || open.title.is_none_or(|title| !title.is_plain)) {
            open.title = title;
        }
        let is_entry =
            open.header.is_some_and(|header| row.follows(header) && title.is_none() && heads_entries(header));
        if is_data || is_entry || !open.rows.is_empty() {
            open.rows.push(row);
        } else {
            open.header = Some(row);
        }
    }
    found.extend(Some(open).filter(|open| !open.rows.is_empty()));
    if let [only] = &mut found[..]
        && only.title.is_none_or(|title| !title.is_plain)
    {
        let file = grid.place.file.as_deref().and_then(|path| path.rsplit(['/', '\\']).next());
        let named = grid.place.sheet.as_deref().into_iter().chain(file).find_map(|name| Title::of_text(name, None));
        only.title = named.or(only.title);
    }
    found
}

/// Whether `row` is the header of routes or of named amounts, so that the next row is one even if it has no number.
fn heads_entries(row: Row<'_>) -> bool {
    if !row.grid.is_spaced() && row.columns().len() == 2 {
        return words::amounts(row.last().text()).is_some();
    }
    let has = |words: words::Words| row.cells().take(8).position(|cell| words.occur_in(cell.text()));
    let places = [words::SUPPLIERS, words::CONSUMERS, words::COSTS].map(has);
    !row.grid.is_spaced()
        && matches!(places, [Some(from), Some(to), Some(cost)] if from != to && to != cost && cost != from)
}
