//! The textbook's table: a cost in each cell's corner, shipments in the middle, and figures in the margins.

use opora_core::{
    Cell, Cost, Decimal, Line, Shipment,
    steps::{Pricing, Step, Trace},
};
use opora_formats::{
    NamedProblem,
    document::{self, Block, Table, Tone},
};

use crate::i18n::numbers;

/// The names of the balanced table's lines, a dummy's too.
#[derive(Clone, Debug, PartialEq)]
pub struct Names {
    pub rows: Vec<String>,
    pub columns: Vec<String>,
}

impl Names {
    pub fn of(named: &NamedProblem) -> Self {
        let mut names = Self { rows: named.suppliers.clone(), columns: named.consumers.clone() };
        match named.problem.dummy() {
            Some(Line::Row(_)) => names.rows.push(t!("dummy-supplier")),
            Some(Line::Column(_)) => names.columns.push(t!("dummy-consumer")),
            None => {}
        }
        names
    }
}

/// The shipments of a trace's starting plan.
pub fn starting_plan(trace: &Trace) -> Vec<Shipment> {
    let filled = |step: &Step| match step {
        Step::Fill(fill) => Some(Shipment { cell: fill.cell, amount: fill.amount }),
        _ => None,
    };
    trace.steps.iter().map_while(filled).collect()
}

pub struct Tableau {
    table: Table,
    rows: usize,
    columns: usize,
}

impl Tableau {
    /// The costs, the supplies and the demands.
    pub fn new(caption: String, names: &Names, trace: &Trace) -> Self {
        let mut table = Table::new(caption, std::iter::once(String::new()).chain(names.columns.iter().cloned()));
        table.tableau = true;
        for (name, costs) in names.rows.iter().zip(&trace.costs) {
            let mut cells = vec![document::Cell::text(name)];
            for &cost in costs {
                let mut cell = document::Cell::figure("", None);
                cell.corner = numbers::cost(cost);
                cells.push(cell);
            }
            table.rows.push(cells);
        }
        let mut tableau = Self { table, rows: trace.supply.len(), columns: trace.demand.len() };
        let amounts = |amounts: &[Decimal]| amounts.iter().map(|&amount| numbers::exact(amount)).collect();
        tableau.margins([t!("supply"), t!("demand")], [amounts(&trace.supply), amounts(&trace.demand)]);
        tableau
    }

    pub fn cell(&mut self, cell: Cell) -> &mut document::Cell {
        &mut self.table.rows[cell.row + 1][cell.column + 1]
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |row| (0..columns).map(move |column| Cell { row, column }))
    }

    /// Adds a column at the right, with a figure for each row, and a row below, with one for each column.
    pub fn margins(&mut self, [right, below]: [String; 2], [of_rows, of_columns]: [Vec<String>; 2]) {
        let margin = |text| document::Cell::figure(text, None).toned(Tone::Margin);
        let mut figures = of_rows.into_iter();
        self.table.rows[0].push(document::Cell::text(right));
        for row in &mut self.table.rows[1..] {
            row.push(margin(figures.next().unwrap_or_default()));
        }
        let mut row: Vec<_> =
            std::iter::once(document::Cell::text(below)).chain(of_columns.into_iter().map(margin)).collect();
        row.resize(self.table.rows[0].len(), margin(String::new()));
        self.table.rows.push(row);
    }

    /// Sets the costs in the middle of their cells, for a table that holds no plan.
    pub fn center_costs(&mut self) {
        for at in self.cells() {
            let cell = self.cell(at);
            cell.text = std::mem::take(&mut cell.corner);
        }
    }

    pub fn with_plan(mut self, plan: &[Shipment]) -> Self {
        for shipment in plan {
            let cell = self.cell(shipment.cell);
            (cell.text, cell.tone) = (numbers::exact(shipment.amount), Tone::Basic);
        }
        self
    }

    /// Adds u and v in the margins.
    pub fn with_potentials(mut self, pricing: &Pricing) -> Self {
        let worded = |potentials: &[Cost]| potentials.iter().map(|&potential| numbers::cost(potential)).collect();
        self.margins(["u".to_owned(), "v".to_owned()], [worded(&pricing.u), worded(&pricing.v)]);
        self
    }

    /// Notes Δ in every empty cell; `reversed` gives it the sign of u + v − c.
    pub fn with_deltas(mut self, pricing: &Pricing, reversed: bool) -> Self {
        for cell in self.cells() {
            let delta = pricing.deltas[cell.row][cell.column];
            if self.cell(cell).text.is_empty() {
                self.cell(cell).note = format!("Δ\u{a0}{}", numbers::cost(if reversed { -delta } else { delta }));
            }
        }
        self
    }

    /// The finished table, with each cell also put into words for screen readers.
    pub fn block(mut self) -> Block {
        for at in self.cells() {
            let cell = self.cell(at);
            if cell.corner.is_empty() {
                continue;
            }
            let mut parts = vec![t!("spoken-cost", cost = cell.corner)];
            parts.extend((!cell.text.is_empty()).then(|| t!("spoken-amount", amount = cell.text)));
            parts.extend((!cell.note.is_empty()).then(|| cell.note.clone()));
            parts.extend(cell.sign.map(String::from));
            parts.extend((cell.tone == Tone::Closed).then(|| t!("spoken-closed")));
            cell.spoken = parts.join("; ");
        }
        Block::Table(self.table)
    }
}
