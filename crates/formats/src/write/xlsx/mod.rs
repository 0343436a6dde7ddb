//! Excel workbooks. Every cell is held in memory until the end, which sets the limits here.

mod book;
mod list;
mod look;
mod plan;
mod problem;
mod sensitivity;
mod sheet;
mod table;

use opora_core::{Optimum, Outcome, Problem, Solution};

use self::{
    book::Book,
    list::Sources,
    look::Look,
    sheet::{Sheet, is_held},
};
use super::{Limit, Style, WriteError, remarks, routes, style::Word};
use crate::{NamedProblem, document::Table};

pub(super) fn problem(named: &NamedProblem, style: &Style) -> Result<Vec<u8>, WriteError> {
    problem::check_size(&named.problem)?;
    let mut book = Book::default();
    book.add(style.word(Word::Problem), problem::sheet(named, style)?)?;
    book.finish()
}

pub(super) fn solution(named: &NamedProblem, solution: &Solution, style: &Style) -> Result<Vec<u8>, WriteError> {
    let problem = &named.problem;
    Limit::Names.check(problem.rows() + problem.columns())?;
    let (mut book, mut left_out) = (Book::default(), Vec::new());
    let source = if problem::check_size(problem).is_ok() {
        Some(book.add(style.word(Word::Problem), problem::sheet(named, style)?)?)
    } else {
        left_out.push(Word::Problem);
        None
    };

    let optimum = match &solution.outcome {
        Outcome::Optimal(optimum) => optimum,
        Outcome::Infeasible(shortage) => {
            let mut sheet = Sheet::default();
            for (row, line) in remarks::shortage(named, shortage, style).enumerate() {
                sheet.line(row, &line, if row == 0 { Look::Strong } else { Look::Plain })?;
            }
            sheet.remarks(&remarks(problem, &left_out, style))?;
            book.add(style.word(Word::Plan), sheet.shown_first())?;
            return book.finish();
        }
    };

    let source = source.filter(|_| plan::fits(problem));
    left_out.extend(source.is_none().then_some(Word::Plan));
    let what_if = sensitivity::sheet(named, solution, style)?;
    left_out.extend(what_if.is_none().then_some(Word::Sensitivity));

    let is_live = can_be_live(problem, optimum, source.is_some());
    let mut remarks = remarks(problem, &left_out, style);
    remarks.push(style.word(if is_live { Word::AboutFormulas } else { Word::NoFormulas }).to_owned());
    if is_live && !is_held(optimum.cost) {
        remarks.push(format!("{}: {}", style.word(Word::ExactTotal), style.dialect.number(optimum.cost)));
    }
    let blank = || Sheet::with_formulas(is_live);

    let mut sources = None;
    if let Some(problem) = source {
        let sheet = plan::sheet(blank().shown_first(), named, optimum, &problem, &remarks, style)?;
        sources = Some(Sources { problem, plan: book.add(style.word(Word::Plan), sheet)? });
    }
    book.add(style.word(Word::List), list::sheet(blank(), named, optimum, sources.as_ref(), &remarks, style)?)?;
    if let Some(sheet) = what_if {
        book.add(style.word(Word::Sensitivity), sheet)?;
    }
    book.finish()
}

pub(super) fn tables(tables: &[Table], style: &Style) -> Result<Vec<u8>, WriteError> {
    Limit::Cells.check(tables.iter().flat_map(|table| &table.rows).map(Vec::len).sum())?;
    let mut book = Book::default();
    for table in tables {
        let known =
            [Word::Summary, Word::Runs, Word::Settings].into_iter().find(|word| word.english() == table.caption);
        book.add(known.map_or(&table.caption, |word| style.word(word)), table::sheet(table)?)?;
    }
    book.finish()
}

/// What was rounded, and which sheets are missing.
fn remarks(problem: &Problem, left_out: &[Word], style: &Style) -> Vec<String> {
    let mut remarks = remarks::rounding(problem, style);
    if !left_out.is_empty() {
        let names: Vec<_> = left_out.iter().map(|&word| style.word(word)).collect();
        remarks.push(format!("{}: {}", style.word(Word::LeftOut), names.join(", ")));
    }
    remarks
}

/// Whether all that formulas would read is stored as numbers. A sum takes a number stored as text for zero.
fn can_be_live(problem: &Problem, optimum: &Optimum, has_plan: bool) -> bool {
    let shipped = optimum.shipments.iter().flat_map(|used| problem.cost(used.cell).into_iter().chain([used.amount]));
    let mut given =
        routes(problem).filter_map(|cell| problem.cost(cell)).chain(problem.supply()).chain(problem.demand());
    shipped.into_iter().all(is_held) && (!has_plan || given.all(is_held))
}
