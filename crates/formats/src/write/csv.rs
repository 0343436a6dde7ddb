//! The problem's table and the shipping list as CSV.

use std::iter::once;

use opora_core::{Cell, Decimal, Optimum, Outcome, Side, Solution};

use super::{
    Limit, Style, WriteError, remarks, shipping,
    style::{Terms, Word},
};
use crate::{NamedProblem, document::Dialect};

pub(super) fn problem(named: &NamedProblem, style: &Style) -> Result<Vec<u8>, WriteError> {
    let (problem, mut file) = (&named.problem, File::new(style.dialect));
    let number = |value| unambiguous(value, style.dialect);
    let word = |word| once(Dialect::inert(style.word(word)));

    let consumers = (0..problem.columns()).map(|column| Dialect::inert(&named.name(Side::Consumers, column)));
    file.row(once(Terms::of(problem).corner.to_owned()).chain(consumers).chain(word(Word::Supply)))?;
    for (row, supply) in problem.supply().enumerate() {
        let cost = |column| problem.cost(Cell { row, column }).map_or_else(|| "M".to_owned(), number);
        let name = Dialect::inert(&named.name(Side::Suppliers, row));
        file.row(once(name).chain((0..problem.columns()).map(cost)).chain([number(supply)]))?;
    }
    file.row(word(Word::Demand).chain(problem.demand().map(number)).chain([String::new()]))?;
    file.finish()
}

pub(super) fn solution(named: &NamedProblem, solution: &Solution, style: &Style) -> Result<Vec<u8>, WriteError> {
    let mut file = File::new(style.dialect);
    file.row(shipping::headings(&named.problem, style).map(Dialect::inert))?;
    match &solution.outcome {
        Outcome::Optimal(optimum) => list(&mut file, named, optimum, style)?,
        Outcome::Infeasible(shortage) => {
            remarks::shortage(named, shortage, style).try_for_each(|line| file.entry([&line, ""], [None; 3]))?;
        }
    }
    remarks::rounding(&named.problem, style).iter().try_for_each(|line| file.entry([line, ""], [None; 3]))?;
    file.finish()
}

fn list(file: &mut File, named: &NamedProblem, optimum: &Optimum, style: &Style) -> Result<(), WriteError> {
    for delivery in shipping::deliveries(named, optimum) {
        file.entry(delivery.ends, [delivery.amount, delivery.per_unit, delivery.total].map(Some))?;
    }
    let total = style.word(Terms::of(&named.problem).total);
    file.entry([total, ""], [Some(shipping::shipped(optimum)), None, Some(optimum.cost)])?;
    shipping::remainders(named, optimum, style)
        .try_for_each(|left| file.entry(left.ends, [Some(left.amount), None, None]))
}

/// Three decimals could be taken for a group of thousands, so they get a fourth.
fn unambiguous(value: Decimal, dialect: Dialect) -> String {
    dialect.number(value) + if value.decimals() == 3 { "0" } else { "" }
}

struct File {
    writer: csv::Writer<Vec<u8>>,
    dialect: Dialect,
}

impl File {
    fn new(dialect: Dialect) -> Self {
        Self { writer: dialect.writer(), dialect }
    }

    fn row(&mut self, fields: impl IntoIterator<Item = String>) -> Result<(), WriteError> {
        // Writing to memory cannot fail.
        for field in fields {
            let _ = self.writer.write_field(field);
            Limit::Bytes.check(self.writer.get_ref().len())?;
        }
        let _ = self.writer.write_record(None::<&[u8]>);
        Ok(())
    }

    /// A row of the shipping list.
    fn entry(&mut self, texts: [impl AsRef<str>; 2], figures: [Option<Decimal>; 3]) -> Result<(), WriteError> {
        let figures = figures.map(|figure| figure.map(|value| unambiguous(value, self.dialect)).unwrap_or_default());
        self.row(texts.into_iter().map(|text| Dialect::inert(text.as_ref())).chain(figures))
    }

    fn finish(self) -> Result<Vec<u8>, WriteError> {
        let bytes = self.writer.into_inner().unwrap_or_default();
        Limit::Bytes.check(bytes.len()).map(|()| bytes)
    }
}
