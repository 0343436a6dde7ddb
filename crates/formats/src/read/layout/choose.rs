//! Choosing among the shapes that fit a grid without headings.

use opora_core::{Problem, ProblemError};

use super::{
    blocks,
    shaped::{self, Search},
    size::Size,
};
use crate::read::{
    Fault, Hints, Layout, Outcome, ReadError,
    cell::{Cell, Row},
    draft::{Draft, Evidence},
    grid::Grid,
    numbers::Numbers,
};

/// The one reading that fits, or that the totals or custom single out.
pub(super) fn choose<'a>(grid: &'a Grid, hints: &Hints, numbers: &Numbers) -> Outcome<Draft<'a>> {
    let rows: Vec<_> = grid.rows().collect();
    let size = Size::find(&rows);
    let mut candidates =
        Candidates { grid, hints, numbers, fits: Vec::new(), far_fetched: Vec::new(), errors: Vec::new() };
    if let Some(size) = size {
        candidates.gather(size.below(&rows), Some(size));
    }
    let sized_errors = std::mem::take(&mut candidates.errors);
    let is_sized = !candidates.fits.is_empty();
    candidates.gather(&rows, None);
    let Candidates { mut fits, far_fetched, errors, .. } = candidates;
    // Two counts that match what follows are no accident.
    if is_sized {
        fits.retain(|draft| size.is_some_and(|size| has_size(draft, size)));
    }
    if !fits.is_empty() {
        let mut draft = settle(fits, grid, hints, numbers)?;
        if draft.evidence == Evidence::Unusual {
            draft.rival = draft.rival.or_else(|| far_fetched.into_iter().find(|&layout| layout != draft.layout));
        }
        return Ok(draft);
    }
    // Only a row that is narrower than the rest is surely a size line.
    let size = size.filter(|_| rows.iter().any(|row| row.numbers() > 2) || rows.len() == 1);
    if let Some(size) =
        size.filter(|size| Problem::check_size(size.rows, size.columns) == Err(ProblemError::TooManyRoutes))
    {
        return Err(Fault::TooManyRoutes.at(size.cells[0].row.place()));
    }
    // The reading that got farthest is likeliest to be the one that was meant.
    let errors = if size.is_some() { sized_errors } else { errors };
    let best =
        errors.into_iter().filter(|error| error.fault != Fault::NoTable).rev().max_by_key(|error| error.place.row);
    Err(best.map_or_else(|| Fault::NoTable.at(grid.place.clone()), Box::new))
}

fn has_size(draft: &Draft<'_>, size: Size<'_>) -> bool {
    draft.explained.iter().any(|cell| cell.row.index == size.cells[0].row.index)
}

struct Candidates<'r, 'a> {
    grid: &'a Grid,
    hints: &'r Hints,
    numbers: &'r Numbers,
    fits: Vec<Draft<'a>>,
    /// Layouts that fit, but are unusual and do not balance.
    far_fetched: Vec<Layout>,
    errors: Vec<ReadError>,
}

impl<'a> Candidates<'_, 'a> {
    fn gather(&mut self, rows: &[Row<'a>], size: Option<Size<'a>>) {
        let chosen = self.hints.layout;
        let is_wanted = |layout| chosen.is_none_or(|chosen| chosen == layout);
        let search = Search { rows, numbers: self.numbers, is_chosen: chosen.is_some() };
        if is_wanted(Layout::Table) {
            self.offer(search.find(shaped::amounts_last), size, true);
        }
        if is_wanted(Layout::AmountsFirst) {
            self.offer(search.find(shaped::amounts_first), size, chosen.is_some());
        }
        // Rows that stand together with no size line are a table far more often than blocks.
        let is_parted = rows.windows(2).any(|pair| pair[0].is_data() && pair[1].is_data() && pair[1].after_gap());
        for order in blocks::ORDERS.into_iter().filter(|order| is_wanted(order.0)) {
            for found in blocks::find(rows, size, order) {
                self.offer(found, size, size.is_some() || is_parted || chosen.is_some());
            }
        }
    }

    /// Keeps a reading that accounts for the file, or its error if that `is_telling`.
    fn offer(&mut self, found: Outcome<Draft<'a>>, size: Option<Size<'a>>, is_telling: bool) {
        match found.and_then(|draft| self.check(draft, size)) {
            Ok(draft) if size.is_none() && self.is_far_fetched(&draft) => self.far_fetched.push(draft.layout),
            Ok(draft) => self.fits.push(draft),
            Err(error) if is_telling => self.errors.push(*error),
            Err(_) => {}
        }
    }

    fn is_far_fetched(&self, draft: &Draft<'_>) -> bool {
        draft.evidence == Evidence::Unusual && self.hints.layout.is_none() && !draft.is_balanced(self.numbers)
    }

    fn check(&self, mut draft: Draft<'a>, size: Option<Size<'a>>) -> Outcome<Draft<'a>> {
        let is_chosen = self.hints.layout.is_some();
        if let Some(size) = size {
            let (m, n) = (draft.supply.amounts.len(), draft.demand.amounts.len());
            if m != size.rows {
                return Err(draft.supply.amounts[m - 1].row.miscounted(size.rows, m));
            }
            if n != size.columns {
                return Err(draft.demand.amounts[0].row.miscounted(size.columns, n));
            }
            draft.explained.extend(size.cells);
        }
        // A lone number may be the answer. More bare numbers mean that the shape was misjudged.
        let bare = draft.unused(self.grid).filter(|row| !row.cells().any(Cell::is_label));
        let mut left_over = 0;
        for row in bare {
            left_over += row.values();
            if left_over > 1 && (!is_chosen || size.is_some() || row.index <= draft.cost_rows()[0].index) {
                return Err(if size.is_some() {
                    row.miscounted(0, row.values())
                } else {
                    Fault::NoTable.at(row.place())
                });
            }
        }
        Ok(draft)
    }
}

fn settle<'a>(mut fits: Vec<Draft<'a>>, grid: &Grid, hints: &Hints, numbers: &Numbers) -> Outcome<Draft<'a>> {
    let unused: Vec<_> = fits.iter().map(|draft| draft.unused(grid).count()).collect();
    let mut counts = unused.iter();
    fits.retain(|_| counts.next() == unused.iter().min());
    let mut distinct: Vec<Draft<'a>> = Vec::new();
    for draft in fits {
        if !distinct.iter().any(|other| other.layout == draft.layout || is_same(other, &draft, numbers)) {
            distinct.push(draft);
        }
    }
    // A reading loses to one that is no worse in balance and in custom, and better in either.
    let merits: Vec<_> = distinct.iter().map(|draft| (draft.is_balanced(numbers), draft.evidence)).collect();
    let loses =
        |own: (bool, Evidence)| merits.iter().any(|&other| other != own && other.0 >= own.0 && other.1 >= own.1);
    let (mut best, mut beaten) = (Vec::new(), Vec::new());
    for (draft, &merit) in distinct.into_iter().zip(&merits) {
        if loses(merit) { beaten.push((merit, draft.layout)) } else { best.push(draft) }
    }
    if best.len() > 1 {
        let readings = best.iter().map(|draft| Hints { layout: Some(draft.layout), ..hints.clone() });
        return Err(Fault::Ambiguous(readings.collect()).at(grid.place.clone()));
    }
    let rival = beaten.into_iter().rev().max_by_key(|&(merit, _)| merit).map(|(_, layout)| layout);
    best.pop().map(|draft| Draft { rival, ..draft }).ok_or_else(|| Fault::NoTable.at(grid.place.clone()))
}

/// Whether two readings give the same problem, as when the supply and the demand are equal.
fn is_same(one: &Draft<'_>, other: &Draft<'_>, numbers: &Numbers) -> bool {
    let equal = |a: &[Cell<'_>], b: &[Cell<'_>]| {
        a.iter().map(|&cell| numbers.peek(cell)).eq(b.iter().map(|&cell| numbers.peek(cell)))
    };
    one.cost_rows()[0].index == other.cost_rows()[0].index
        && equal(&one.supply.amounts, &other.supply.amounts)
        && equal(&one.demand.amounts, &other.demand.amounts)
}
