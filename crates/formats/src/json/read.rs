//! Reading a problem.

use opora_core::{Cell, Costs, Decimal, Objective, Place, Problem, Side};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::{
    FORMAT, ReadError,
    error::side_name,
    scan::{self, List, excerpt},
};
use crate::{MAX_INPUT_BYTES, MAX_LINES, NamedProblem};

/// The fields as slices of the input, so that they can be read in the order that needs the least memory.
#[derive(Deserialize)]
struct Fields<'a> {
    #[serde(borrow)]
    format: Option<&'a RawValue>,
    objective: Option<&'a RawValue>,
    suppliers: Option<&'a RawValue>,
    consumers: Option<&'a RawValue>,
    costs: Option<&'a RawValue>,
    supply: Option<&'a RawValue>,
    demand: Option<&'a RawValue>,
}

/// Reads `{"costs": [[8, 6, null]], "supply": [..], "demand": [..]}`, where `null` forbids a route.
///
/// `"format"`, `"objective"`, `"suppliers"` and `"consumers"` are optional; other fields are ignored. The text is
/// UTF-8, with or without a byte order mark.
///
/// # Errors
/// The first fault found, with its place. Input past [`MAX_INPUT_BYTES`], [`MAX_LINES`] or
/// [`MAX_ROUTES`](opora_core::MAX_ROUTES) is refused before anything is allocated for its numbers.
pub fn read_problem(bytes: &[u8]) -> Result<NamedProblem, ReadError> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ReadError::TooManyBytes);
    }
    let fields = fields(scan::text(bytes)?)?;
    // A newer format may mean anything by the other fields, so it is checked before them.
    fields.format.map(check_format).transpose()?;
    let objective = fields.objective.map(objective).transpose()?.unwrap_or_default();

    let costs = list("costs", fields.costs)?;
    let (supply, demand) = (list("supply", fields.supply)?, list("demand", fields.demand)?);
    let (rows, columns) = (supply.count()?, demand.count()?);
    Problem::check_size(rows, columns)?;
    if rows + columns > MAX_LINES {
        return Err(ReadError::TooManyLines);
    }
    let problem = Problem::new(
        table(costs, rows, columns)?,
        &amounts(supply, rows, Place::Supply)?,
        &amounts(demand, columns, Place::Demand)?,
    )?;

    let mut named = NamedProblem::new(problem.with_objective(objective));
    rename(&mut named.suppliers, Side::Suppliers, fields.suppliers)?;
    rename(&mut named.consumers, Side::Consumers, fields.consumers)?;
    Ok(named)
}

fn fields(text: &str) -> Result<Fields<'_>, ReadError> {
    match text.trim_ascii_start().as_bytes().first() {
        None => Err(ReadError::Blank),
        Some(b'{') => scan::parse(text),
        Some(_) => Err(ReadError::NotAnObject { found: excerpt(scan::parse(text)?) }),
    }
}

fn check_format(value: &RawValue) -> Result<(), ReadError> {
    match value.get().parse::<Decimal>() {
        Ok(format) if format == FORMAT.into() => Ok(()),
        Ok(format) if format > FORMAT.into() => Err(ReadError::NewerFormat { found: excerpt(value) }),
        _ => Err(ReadError::Format { found: excerpt(value) }),
    }
}

fn string(value: &RawValue) -> Option<String> {
    serde_json::from_str(value.get()).ok()
}

fn objective(value: &RawValue) -> Result<Objective, ReadError> {
    match string(value).as_deref() {
        Some("min") => Ok(Objective::Minimize),
        Some("max") => Ok(Objective::Maximize),
        _ => Err(ReadError::Objective { found: excerpt(value) }),
    }
}

fn list<'a>(field: &'static str, value: Option<&'a RawValue>) -> Result<List<'a>, ReadError> {
    let value = value.ok_or(ReadError::Missing { field })?;
    List::new(value).ok_or_else(|| ReadError::NotAList { field, found: excerpt(value) })
}

fn number(value: &RawValue, place: Place) -> Result<Decimal, ReadError> {
    // Programs write exact decimals as strings, so that no float rounds them.
    value.get().trim_matches('"').parse().map_err(|_| ReadError::NotANumber { place, found: excerpt(value) })
}

fn table(list: List<'_>, rows: usize, columns: usize) -> Result<Costs, ReadError> {
    let mut costs = Costs::new(columns);
    let count = list.visit(rows, |row, cells| {
        let cells = List::new(cells).ok_or_else(|| ReadError::NotARow { row, found: excerpt(cells) })?;
        let count = cells.visit(columns, |column, cell| {
            let cost = (cell.get() != "null").then(|| number(cell, Place::Cost(Cell { row, column })));
            Ok(costs.push(cost.transpose()?)?)
        })?;
        if count == columns { Ok(()) } else { Err(ReadError::RowLength { row, expected: columns, count }) }
    })?;
    if count == rows { Ok(costs) } else { Err(ReadError::RowCount { expected: rows, count }) }
}

fn amounts(list: List<'_>, count: usize, place: fn(usize) -> Place) -> Result<Vec<Decimal>, ReadError> {
    let mut amounts = Vec::with_capacity(count);
    list.visit(count, |index, value| number(value, place(index)).map(|amount| amounts.push(amount)))?;
    Ok(amounts)
}

fn rename(names: &mut [String], side: Side, value: Option<&RawValue>) -> Result<(), ReadError> {
    if value.is_none() {
        return Ok(());
    }
    let expected = names.len();
    let count = list(side_name(side), value)?.visit(expected, |index, name| {
        names[index] = string(name).ok_or_else(|| ReadError::NotAName { side, index, found: excerpt(name) })?;
        Ok(())
    })?;
    if count == expected { Ok(()) } else { Err(ReadError::NameCount { side, expected, count }) }
}
