//! From a draft to a problem: reading the numbers and the names.

use std::collections::HashMap;

use opora_core::{Costs, Decimal, Objective, Problem, ProblemError};

use super::{
    Fault, Notice, Outcome, Part, Place,
    cell::{Cell, Kind, Row},
    draft::{CostCells, Draft, Evidence, List, Matrix, Routes},
    names,
    numbers::Numbers,
    words,
};
use crate::{MAX_LINES, NamedProblem};

/// The problem that `draft` points at. `progress` is given the share of the costs that has been read.
pub(super) fn build(
    draft: &Draft<'_>,
    numbers: &mut Numbers,
    progress: &mut dyn FnMut(f64),
) -> Outcome<(NamedProblem, Vec<Notice>)> {
    let (rows, columns) = (draft.supply.amounts.len(), draft.demand.amounts.len());
    let place = draft.cost_rows().first().map(|row| row.grid.place.clone()).unwrap_or_default();
    let refused = |error| refusal(&error, draft, &place);
    Problem::check_size(rows, columns).map_err(refused)?;
    if rows + columns > MAX_LINES {
        return Err(Fault::TooManyLines.at(place));
    }
    let mut reader = Reader { numbers, costs: Costs::new(columns), empty: None, notices: Vec::new(), progress };
    let (supply, demand) = (reader.amounts(&draft.supply, Part::Supply)?, reader.amounts(&draft.demand, Part::Demand)?);
    match &draft.costs {
        CostCells::Matrix(matrix) => reader.matrix(matrix, rows, columns)?,
        CostCells::Routes(routes) => reader.routes(routes, &draft.supply, &draft.demand)?,
    }
    let Reader { numbers, costs, empty, mut notices, .. } = reader;
    notices.extend(empty.map(|(count, first)| Notice::EmptyCosts { count, first }));
    notices.extend(wrong_totals(draft, numbers));

    let mut problem = Problem::new(costs, &supply, &demand).map_err(refused)?;
    if let Some(cell) = draft.objective.filter(|cell| words::PROFITS.occur_in(cell.text())) {
        problem = problem.with_objective(Objective::Maximize);
        if !words::is_objective(cell.text()) {
            notices.push(Notice::Maximized { place: cell.place(), found: cell.excerpt() });
        }
    } else if !draft.objective.is_some_and(|cell| words::is_objective(cell.text())) {
        notices.extend(title_of_profits(draft));
    }
    let mut named = NamedProblem::new(problem);
    names::assign(&mut named.suppliers, &draft.supply.names, draft.evidence == Evidence::Ours);
    names::assign(&mut named.consumers, &draft.demand.names, draft.evidence == Evidence::Ours);
    Ok((named, notices))
}

/// A title or a sheet's name may mention profits in passing, so it is only pointed out.
fn title_of_profits(draft: &Draft<'_>) -> Option<Notice> {
    const DEPTH: usize = 8;
    let first = draft.cost_rows().first()?;
    let mentions = |text: &str| text.split_whitespace().take(40).any(|word| words::PROFITS.occur_in(word));
    // A title has its row to itself, where names stand side by side.
    let is_title = |row: &Row<'_>| row.numbers() <= 1 && (row.grid.is_spaced() || row.cells().nth(2).is_none());
    let title =
        first.above().take(DEPTH).filter(is_title).find(|row| row.cells().take(40).any(|cell| mentions(cell.text())));
    let sheet = || first.grid.place.sheet.clone().filter(|name| mentions(name));
    let (place, found) =
        title.map(|row| (row.place(), row.excerpt())).or_else(|| Some((first.grid.place.clone(), sheet()?)))?;
    Some(Notice::MayBeProfits { place, found })
}

fn refusal(error: &ProblemError, draft: &Draft<'_>, whole: &Place) -> Box<super::ReadError> {
    let (ProblemError::Negative { place, .. } | ProblemError::TooLarge { place, .. }) = *error else {
        return if *error == ProblemError::TooManyRoutes { Fault::TooManyRoutes } else { Fault::NoTable }
            .at(whole.clone());
    };
    let cell = match place {
        opora_core::Place::Supply(row) => draft.supply.amounts[row],
        opora_core::Place::Demand(column) => draft.demand.amounts[column],
        _ => return Fault::NoTable.at(whole.clone()),
    };
    let found = cell.excerpt();
    let is_negative = matches!(error, ProblemError::Negative { .. });
    if is_negative { Fault::Negative { found } } else { Fault::TooLarge { found } }.at(cell.place())
}

fn wrong_totals(draft: &Draft<'_>, numbers: &Numbers) -> impl Iterator<Item = Notice> {
    let (supply, demand) = (numbers.sum(&draft.supply.amounts), numbers.sum(&draft.demand.amounts));
    // A zero only fills the rectangle. Under headings the corner may hold either total; without them, a corner that
    // equals only one may be a cost after all.
    let corner = draft.corner.filter(|&cell| numbers.peek(cell) != Some(Decimal::ZERO));
    let is_demand = corner.is_some_and(|cell| numbers.peek(cell) == demand);
    let is_supply = corner.is_some_and(|cell| numbers.peek(cell) == supply);
    let corner = corner.filter(|_| draft.evidence < Evidence::Headings || !(is_supply || is_demand));
    [(corner, if is_supply { demand } else { supply }), (draft.supply.total, supply), (draft.demand.total, demand)]
        .into_iter()
        .filter_map(|(cell, sum)| {
            let (found, sum) = (numbers.peek(cell?)?, sum?);
            (found != sum).then_some(Notice::Total { place: cell?.place(), found, sum })
        })
}

struct Reader<'a> {
    numbers: &'a mut Numbers,
    costs: Costs,
    /// How many cost cells are empty, and where the first is.
    empty: Option<(usize, Place)>,
    notices: Vec<Notice>,
    progress: &'a mut dyn FnMut(f64),
}

impl Reader<'_> {
    fn amounts(&mut self, list: &List<'_>, part: Part) -> Outcome<Vec<Decimal>> {
        let read = |&cell: &Cell<'_>| {
            if cell.is_empty() { Err(Fault::Missing { part }.at(cell.place())) } else { self.numbers.read(cell) }
        };
        list.amounts.iter().map(read).collect()
    }

    fn push(&mut self, cell: Cell<'_>) -> Outcome<()> {
        let cost = match cell.kind() {
            Kind::Forbidden => None,
            Kind::Empty => {
                self.empty.get_or_insert_with(|| (0, cell.place())).0 += 1;
                None
            }
            _ => Some(self.numbers.read(cell)?),
        };
        self.costs.push(cost).map_err(|_| Fault::TooLarge { found: cell.excerpt() }.at(cell.place()))
    }

    fn matrix(&mut self, matrix: &Matrix<'_>, suppliers: usize, consumers: usize) -> Outcome<()> {
        for supplier in 0..suppliers {
            for consumer in 0..consumers {
                let (row, column) = if matrix.transposed { (consumer, supplier) } else { (supplier, consumer) };
                self.push(matrix.rows[row].cell(matrix.columns.start + column))?;
            }
            (self.progress)((supplier + 1) as f64 / suppliers as f64);
        }
        Ok(())
    }

    fn routes(&mut self, routes: &Routes<'_>, supply: &List<'_>, demand: &List<'_>) -> Outcome<()> {
        const UNLISTED: u32 = u32::MAX;
        let (suppliers, consumers) = (names::index(&supply.names)?, names::index(&demand.names)?);
        let find = |known: &HashMap<_, usize>, cell: Cell<'_>, part| {
            let unknown = || Fault::UnknownName { part, name: cell.excerpt() }.at(cell.place());
            known.get(&names::key(cell)).copied().ok_or_else(unknown)
        };
        let columns = demand.amounts.len();
        let mut listed = vec![UNLISTED; supply.amounts.len() * columns];
        for (index, row) in routes.rows.iter().enumerate() {
            let (from, to) = (row.cell(routes.from), row.cell(routes.to));
            let at = find(&suppliers, from, Part::Supply)? * columns + find(&consumers, to, Part::Demand)?;
            if std::mem::replace(&mut listed[at], index as u32) != UNLISTED {
                return Err(Fault::Duplicate { name: format!("{} → {}", from.excerpt(), to.excerpt()) }.at(row.place()));
            }
            (self.progress)(0.8 * index as f64 / routes.rows.len() as f64);
        }
        for &index in &listed {
            match routes.rows.get(index as usize) {
                Some(row) => self.push(row.cell(routes.cost))?,
                None => self.costs.push(None).map_err(|_| Fault::TooManyRoutes.at(Place::default()))?,
            }
        }
        self.notices.extend(listed.iter().position(|&index| index == UNLISTED).map(|at| Notice::MissingRoutes {
            count: listed.len() - routes.rows.len(),
            from: supply.names[at / columns].excerpt(),
            to: demand.names[at % columns].excerpt(),
        }));
        Ok(())
    }
}
