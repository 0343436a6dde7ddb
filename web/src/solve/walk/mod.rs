//! The walk-through: the solver's steps as the textbook's tables and sentences.

mod frame;
mod options;
mod potentials;
mod progress;
mod start;
pub mod view;

use opora_core::{Cell, Cost, Objective, Problem, steps::Trace};
use opora_formats::document::Block;

pub use self::{frame::Frame, options::Options, start::annotate};
use crate::{
    i18n::numbers,
    tableau::{Names, Tableau},
};

/// All that the wording of a step draws on.
pub struct Telling<'a> {
    pub problem: &'a Problem,
    pub names: &'a Names,
    pub trace: &'a Trace,
    pub options: &'a Options,
}

impl Telling<'_> {
    /// A heading, a table, and what there is to say about it.
    pub fn frame(&self, frame: Frame) -> Vec<Block> {
        match frame {
            Frame::Problem => self.problem(),
            Frame::Fill(at) => self.fill(at),
            Frame::Start(at) => self.start(at),
            Frame::Potentials(at) => self.potentials(at).unwrap_or_default(),
            Frame::Deltas(at) => self.deltas(at).unwrap_or_default(),
            Frame::Loop(at) => self.cycle(at).unwrap_or_default(),
            Frame::NewPlan(at) => self.new_plan(at).unwrap_or_default(),
        }
    }

    pub fn tableau(&self, caption: String) -> Tableau {
        Tableau::new(caption, self.names, self.trace)
    }

    pub fn cost_of(&self, cell: Cell) -> Cost {
        self.trace.costs[cell.row][cell.column]
    }

    fn maximizes(&self) -> bool {
        self.problem.objective() == Objective::Maximize
    }

    /// A plan's cost, and the profit that it stands for.
    fn total(&self, cost: Cost) -> String {
        match cost.finite().filter(|_| self.maximizes()) {
            Some(cost) => t!("total-as-profit", cost = cost, profit = -cost),
            None => numbers::cost(cost),
        }
    }
}

#[cfg(test)]
mod tests {
    use opora_core::Method;

    use super::*;
    use crate::{
        i18n::Language,
        solve::{examples, worked::Worked},
    };

    fn told(example: usize, options: &Options) -> Vec<String> {
        let worked = Worked::of(&examples::draft(&examples::EXAMPLES[example]), options).unwrap();
        let words = |block: Block| match block {
            Block::Heading(_, text) | Block::Paragraph(text) => Some(text),
            Block::List(items) => Some(items.join(" | ")),
            _ => None,
        };
        let frame = |&frame: &Frame| {
            worked.telling(options).frame(frame).into_iter().filter_map(words).collect::<Vec<_>>().join(" ")
        };
        worked.frames.iter().map(frame).map(|text| text.replace('\u{a0}', " ")).collect()
    }

    #[test]
    fn every_example_is_told_by_every_method_in_every_language() {
        for language in Language::ALL {
            language.make_current();
            for (example, &method) in
                (0..examples::EXAMPLES.len()).flat_map(|at| Method::ALL.iter().map(move |method| (at, method)))
            {
                let mut options = Options { method, reversed: example % 2 == 0, ..Options::default() };
                options.conventions.dummy_last = example % 2 == 1;
                assert!(told(example, &options).iter().all(|frame| frame.len() > 40));
            }
        }
    }

    /// The fixtures were checked line by line against a calculation made without the solver.
    #[test]
    fn table_1_and_a_degenerate_unbalanced_problem_read_as_checked() {
        for language in [Language::English, Language::Russian] {
            language.make_current();
            let text =
                [told(0, &Options::default()), told(3, &Options { method: Method::Vogel, ..Options::default() })];
            let path = format!("{}/../tests/fixtures/walk-{}.txt", env!("CARGO_MANIFEST_DIR"), language.code());
            let text = text.concat().join("\n") + "\n";
            if std::env::var_os("OPORA_BLESS").is_some() {
                std::fs::write(&path, &text).unwrap();
            }
            assert_eq!(text, std::fs::read_to_string(path).unwrap());
        }
    }
}
