//! Finding the problem among sheets and files.

use super::{
    Fault, Hints, Outcome, Place,
    draft::{Draft, Evidence},
    grid::Grid,
    layout::{self, Failure},
    numbers::Numbers,
};

/// A problem, and the grids in which a number that it leaves out deserves a notice.
pub(super) type Selection<'a> = (Draft<'a>, Vec<&'a Grid>);

/// The one problem in `grids`. `found` gains the sheets that hold a table, and the sheet that was read.
pub(super) fn select<'a>(
    grids: &'a [Grid],
    hints: &Hints,
    numbers: &Numbers,
    found: &mut Sheets,
) -> Outcome<Selection<'a>> {
    let all: Vec<_> = grids.iter().collect();
    let mut wholes: Vec<_> = grids.iter().map(|grid| layout::whole(grid, hints, numbers)).collect();
    let holds_table = |whole: &Outcome<Draft<'_>>| {
        whole.as_ref().map_or_else(|error| matches!(error.fault, Fault::Ambiguous(_)), |_| true)
    };
    let tables: Vec<_> = (0..grids.len()).filter(|&at| holds_table(&wholes[at])).collect();
    let evidence = |at: usize| wholes[at].as_ref().map_or(Evidence::Shape, |draft| draft.evidence);
    let file = Place { sheet: None, ..grids[0].place.clone() };
    found.with_table = tables.iter().filter_map(|&at| grids[at].place.sheet.clone()).collect();

    let sources = grids[grids.len() - 1].source + 1;
    let is_headed = tables.iter().any(|&at| evidence(at) >= Evidence::Headings);
    let joined =
        (grids.len() > 1 && !is_headed && (sources > 1 || hints.sheet.is_none())).then(|| layout::join(&all, hints));
    if sources > 1 {
        let several =
            || Fault::SeveralProblems.at(tables.first().map(|&at| grids[at].place.clone()).unwrap_or_default());
        return match joined {
            Some(Ok(draft)) if (0..sources).all(|source| draws_on(&draft, source)) => Ok((draft, all)),
            Some(Err(Failure::Inconsistent(error))) => Err(error),
            Some(Err(Failure::Incomplete(error))) if tables.is_empty() => Err(error),
            _ => Err(several()),
        };
    }

    // A workbook that we wrote begins with the problem; its other tables are results.
    let ours: Vec<_> = tables.iter().copied().filter(|&at| evidence(at) == Evidence::Ours).collect();
    let (at, is_named) = match (&hints.sheet, joined, &tables[..]) {
        (Some(name), ..) if grids[0].place.sheet.is_some() => {
            let at = grids.iter().position(|grid| grid.place.sheet.as_ref() == Some(name));
            (at.ok_or_else(|| Fault::NoSuchSheet { name: name.clone() }.at(file))?, true)
        }
        _ if ours == [0] => (0, true),
        (_, Some(Ok(draft)), _) => {
            found.with_table.clear();
            return Ok((draft, all));
        }
        (_, Some(Err(Failure::Inconsistent(error))), []) => return Err(error),
        (.., &[only]) => (only, false),
        (.., []) => {
            let size = |&at: &usize| grids[at].rows().map(|row| row.numbers() + 1).sum::<usize>();
            ((0..grids.len()).rev().max_by_key(size).unwrap_or_default(), false)
        }
        _ => {
            let readings = found.with_table.iter().map(|name| Hints { sheet: Some(name.clone()), ..hints.clone() });
            return Err(Fault::Ambiguous(readings.collect()).at(file));
        }
    };
    found.read.clone_from(&grids[at].place.sheet);
    Ok((wholes.swap_remove(at)?, if is_named { vec![&grids[at]] } else { all }))
}

#[derive(Default)]
pub(super) struct Sheets {
    pub with_table: Vec<String>,
    pub read: Option<String>,
}

fn draws_on(draft: &Draft<'_>, source: usize) -> bool {
    let rows = [draft.cost_rows()[0], draft.supply.amounts[0].row, draft.demand.amounts[0].row];
    rows.iter().any(|row| row.grid.source == source)
}
