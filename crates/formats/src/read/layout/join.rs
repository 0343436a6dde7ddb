//! One problem from parts: titled sections, sheets or files.

use super::{
    beside,
    list::list,
    matrix::{matrix, routes, shares_name},
    sections::{Section, sections},
};
use crate::read::{
    Fault, Hints, Layout, Outcome, Part, Place, ReadError,
    cell::{Cell, Row},
    draft::{CostCells, Draft, Evidence, List},
    grid::Grid,
};

pub(in crate::read) enum Failure {
    /// A part was not found, so the grids may hold something else.
    Incomplete(Box<ReadError>),
    /// The three parts are there, but do not fit together.
    Inconsistent(Box<ReadError>),
}

/// The problem whose costs, supply and demand lie anywhere in `grids`.
pub(in crate::read) fn join<'a>(grids: &[&'a Grid], hints: &Hints) -> Result<Draft<'a>, Failure> {
    let place = match grids {
        [only] => only.place.clone(),
        [first, .., last] if first.source == last.source => Place { sheet: None, ..first.place.clone() },
        _ => Place::default(),
    };
    let mut pool: Vec<_> = grids.iter().flat_map(|grid| sections(grid)).collect();
    let is_any_titled = pool.iter().any(|section| section.title.is_some());
    let missing = |part| {
        Failure::Incomplete(if is_any_titled { Fault::Missing { part } } else { Fault::NoTable }.at(place.clone()))
    };
    let [supply, demand] = match beside::take_lists(&mut pool) {
        Some(lists) => lists.map(|list| Some(Ok(list))),
        None => [Part::Supply, Part::Demand].map(|part| take_list(&mut pool, part)),
    };
    let largest = |is_titled: bool| {
        let is_candidate =
            |section: &Section<'_>| section.title.is_some_and(|title| title.part == Part::Costs) == is_titled;
        let candidates = (0..pool.len()).rev().filter(|&at| is_candidate(&pool[at]));
        candidates.max_by_key(|&at| pool[at].rows.iter().map(|row| row.columns().len()).sum::<usize>())
    };
    let costs =
        largest(true).or_else(|| largest(false)).map(|at| pool.swap_remove(at)).ok_or_else(|| missing(Part::Costs))?;
    let listed = routes(&costs, hints.layout == Some(Layout::Routes));

    // A list with no title is known by its names.
    let mut by_names = |column: Option<usize>| {
        let names: Vec<_> = costs.rows.iter().take(1000).map(|row| row.cell(column.unwrap_or_default())).collect();
        let is_it = |section: &Section<'_>| list(section).is_ok_and(|(list, _)| shares_name(&names, &list.names));
        let mut found = (0..pool.len()).filter(|&at| column.is_some() && is_it(&pool[at]));
        let at = found.next().filter(|_| found.next().is_none())?;
        Some(list(&pool.remove(at)).map(|(list, _)| list))
    };
    let supply = supply.or_else(|| by_names(listed.as_ref().map(|(routes, _)| routes.from)));
    let demand = demand.or_else(|| by_names(listed.as_ref().map(|(routes, _)| routes.to)));
    let (supply, demand) = (supply.ok_or_else(|| missing(Part::Supply))?, demand.ok_or_else(|| missing(Part::Demand))?);
    let (mut supply, mut demand) = (supply.map_err(Failure::Inconsistent)?, demand.map_err(Failure::Inconsistent)?);

    let title = costs.title.and_then(|title| title.cell);
    let (layout, cells, objective, explained) = if let Some((routes, heading)) = listed {
        let ends = [(&supply, Part::Supply, routes.from), (&demand, Part::Demand, routes.to)];
        if let Some((_, part, column)) = ends.into_iter().find(|(list, ..)| list.names.is_empty()) {
            let cell = routes.rows[0].cell(column);
            return Err(Failure::Inconsistent(Fault::UnknownName { part, name: cell.excerpt() }.at(cell.place())));
        }
        (Layout::Routes, CostCells::Routes(routes), heading, Vec::new())
    } else {
        let (matrix, labels) = matrix(&costs, &mut supply, &mut demand).map_err(Failure::Inconsistent)?;
        (order(matrix.rows[0], supply.amounts[0], demand.amounts[0]), CostCells::Matrix(matrix), title, labels)
    };
    Ok(Draft { objective, explained, ..Draft::new(layout, cells, supply, demand, Evidence::Headings) })
}

/// Takes the section that is titled as `part`, and leaves the rows after its list in the pool.
fn take_list<'a>(pool: &mut Vec<Section<'a>>, part: Part) -> Option<Outcome<List<'a>>> {
    let titled = |is_plain: bool| -> Vec<_> {
        let is_it = |section: &Section<'_>| {
            // "Supplier" heads the names in a table of costs too, but there a row has several numbers.
            section.title.is_some_and(|title| title.part == part && title.is_plain == is_plain)
                && (is_plain || section.rows.len() == 1 || section.rows[0].numbers() == 1)
        };
        (0..pool.len()).filter(|&at| is_it(&pool[at])).collect()
    };
    let found = Some(titled(true)).filter(|found| !found.is_empty()).unwrap_or_else(|| titled(false));
    if let [first, second, ..] = found[..] {
        let (first, second) = (&pool[first], &pool[second]);
        let cell =
            second.title.and_then(|title| title.cell).filter(|_| std::ptr::eq(first.rows[0].grid, second.rows[0].grid));
        return Some(Err(match cell {
            Some(cell) => Fault::Duplicate { name: cell.excerpt() }.at(cell.place()),
            None => Fault::SeveralProblems.at(second.rows[0].grid.place.clone()),
        }));
    }
    let section = pool.remove(*found.first()?);
    Some(list(&section).map(|(list, rest)| {
        let (words, rows) = rest.split_at(rest.iter().take_while(|row| !row.is_data()).count());
        if !rows.is_empty() {
            pool.push(Section { title: None, header: words.last().copied(), rows: rows.to_vec() });
        }
        list
    }))
}

/// The layout that names the order of the parts.
fn order(costs: Row<'_>, supply: Cell<'_>, demand: Cell<'_>) -> Layout {
    let position = |row: Row<'_>| (row.grid.source, row.index);
    let (costs, supply, demand) = (position(costs), position(supply.row), position(demand.row));
    match (costs < supply.min(demand), supply <= demand) {
        (true, true) => Layout::CostsSupplyDemand,
        (true, false) => Layout::CostsDemandSupply,
        (false, true) => Layout::SupplyDemandCosts,
        (false, false) => Layout::DemandSupplyCosts,
    }
}
