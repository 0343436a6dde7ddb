//! Writing a problem, laid out for people to read and edit: a row of costs to a line.

use std::fmt::{self, Display, Formatter};

use opora_core::{Cell, Side};
use serde_json::Value;

use super::{FORMAT, encode::objective_name, error::side_name};
use crate::{NamedProblem, named::numbered};

/// The problem in format 1, which [`read_problem`](super::read_problem) reads back unchanged.
///
/// Names are left out where they are just A1, A2, … or B1, B2, ….
pub fn write_problem(named: &NamedProblem) -> String {
    fmt::from_fn(|out| write(out, named)).to_string()
}

fn write(out: &mut Formatter<'_>, named: &NamedProblem) -> fmt::Result {
    let problem = &named.problem;
    writeln!(out, "{{\n  \"format\": {FORMAT},\n  \"objective\": \"{}\",", objective_name(problem))?;
    for (side, count) in [(Side::Suppliers, problem.rows()), (Side::Consumers, problem.columns())] {
        if (0..count).any(|index| named.name(side, index) != numbered(side, index)) {
            write!(out, "  \"{}\": ", side_name(side))?;
            list(out, (0..count).map(|index| Value::from(named.name(side, index))))?;
            out.write_str(",\n")?;
        }
    }
    out.write_str("  \"costs\": [")?;
    for row in 0..problem.rows() {
        out.write_str(if row == 0 { "\n    " } else { ",\n    " })?;
        let cell = |column| {
            fmt::from_fn(move |out| match problem.cost(Cell { row, column }) {
                Some(cost) => cost.fmt(out),
                None => out.write_str("null"),
            })
        };
        list(out, (0..problem.columns()).map(cell))?;
    }
    out.write_str("\n  ],\n  \"supply\": ")?;
    list(out, problem.supply())?;
    out.write_str(",\n  \"demand\": ")?;
    list(out, problem.demand())?;
    out.write_str("\n}\n")
}

fn list(out: &mut Formatter<'_>, items: impl Iterator<Item = impl Display>) -> fmt::Result {
    out.write_str("[")?;
    for (index, item) in items.enumerate() {
        out.write_str(if index == 0 { "" } else { ", " })?;
        item.fmt(out)?;
    }
    out.write_str("]")
}
