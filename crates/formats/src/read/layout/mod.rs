//! Recognising where a grid keeps its costs, supply and demand.
//!
//! Headings are trusted first. Without them every shape that fits is a candidate, and [`choose`] either has a reason
//! for one or asks. A mistyped number does not change a shape, so that it is reported at its cell later.

mod beside;
mod blocks;
mod bordered;
mod choose;
mod headed;
mod join;
mod list;
mod matrix;
mod sections;
mod shaped;
mod size;

use self::choose::choose;
pub(super) use self::join::{Failure, join};
use super::{Fault, Hints, Outcome, draft::Draft, grid::Grid, numbers::Numbers};
use crate::MAX_LINES;

/// The problem that `grid` holds by itself.
pub(super) fn whole<'a>(grid: &'a Grid, hints: &Hints, numbers: &Numbers) -> Outcome<Draft<'a>> {
    let is_wanted = |draft: &Draft<'_>| hints.layout.is_none_or(|layout| layout == draft.layout);
    if grid.entries.is_empty() {
        return Err(Fault::Empty.at(grid.place.clone()));
    }
    // Only a list of routes can be so long, and trying the other shapes on it would take gigabytes.
    if grid.entries.len() > MAX_LINES {
        return join(&[grid], hints).map_err(|failure| match failure {
            Failure::Inconsistent(error) => error,
            Failure::Incomplete(_) => Fault::TooManyLines.at(grid.place.clone()),
        });
    }
    if let Some(draft) = headed::ours(grid).filter(is_wanted) {
        return Ok(draft);
    }
    let table = headed::table(grid).filter(|table| table.as_ref().map_or(hints.layout.is_none(), is_wanted));
    // A table's headings look like titles, and some of its rows like the lists; only titled costs outweigh it.
    let outweighs_table = |draft: &Draft<'_>| draft.objective.is_some() || !matches!(table, Some(Ok(_)));
    let joined = match join(&[grid], hints) {
        Ok(draft) if is_wanted(&draft) && outweighs_table(&draft) => return Ok(draft),
        Ok(_) => Failure::Incomplete(Fault::NoTable.at(grid.place.clone())),
        Err(failure) => failure,
    };
    if let Some(table) = table {
        return table;
    }
    match joined {
        Failure::Inconsistent(error) if hints.layout.is_none() => Err(error),
        Failure::Inconsistent(error) | Failure::Incomplete(error) => {
            choose(grid, hints, numbers).map_err(|shaped| if shaped.fault == Fault::NoTable { error } else { shaped })
        }
    }
}
