//! A transportation problem, checked and scaled to integers.

use alloc::vec::Vec;
use core::{cmp::Ordering, fmt};

use crate::{Cost, Costs, Decimal, cost::Scaled, costs::MAX_DECIMALS};

/// The most routes (suppliers × consumers) that a problem may have.
pub const MAX_ROUTES: usize = 25_000_000;

/// A cell of the table, that is, a route. Counted from 0; ordered by row, then column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Cell {
    /// The supplier.
    pub row: usize,
    /// The consumer.
    pub column: usize,
}

/// A row or a column, counted from 0. Rows come before columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Line {
    /// A supplier's row.
    Row(usize),
    /// A consumer's column.
    Column(usize),
}

/// One of the problem's two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Side {
    /// The rows.
    Suppliers,
    /// The columns.
    Consumers,
}

/// Whether the table holds costs or profits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Objective {
    /// Find the least total cost.
    #[default]
    Minimize,
    /// Find the greatest total profit.
    Maximize,
}

/// Where a number stands in a problem, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// A route's cost.
    Cost(Cell),
    /// A supplier's supply.
    Supply(usize),
    /// A consumer's demand.
    Demand(usize),
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cost(cell) => write!(out, "the cost in row {}, column {}", cell.row + 1, cell.column + 1),
            Self::Supply(row) => write!(out, "the supply in row {}", row + 1),
            Self::Demand(column) => write!(out, "the demand in column {}", column + 1),
        }
    }
}

/// Why some numbers do not make a problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages describe the variants")]
pub enum ProblemError {
    #[error("a problem needs at least one supplier and one consumer")]
    Empty,
    #[error("the problem has more than the limit of 25 million routes")]
    TooManyRoutes,
    #[error("the costs do not fill a table of {rows} rows (one per supply) and {columns} columns (one per demand)")]
    Shape { rows: usize, columns: usize },
    #[error("{place} is negative: {value}")]
    Negative { place: Place, value: Decimal },
    #[error("{place} is too large to compute with exactly: {value}")]
    TooLarge { place: Place, value: Decimal },
}

/// Suppliers, consumers, and the cost of each route between them.
///
/// The totals need not agree. With more supply than demand, every demand is met and some supply stays unused;
/// with less, every supply is shipped and some demand stays unmet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// Negated when maximising, so that every solver minimises.
    pub(crate) costs: Costs,
    /// Scaled by 10^`amount_decimals`; each total fits an `i64`.
    pub(crate) supply: Vec<i64>,
    pub(crate) demand: Vec<i64>,
    /// Total supply less total demand.
    pub(crate) surplus: i64,
    pub(crate) amount_decimals: u8,
    pub(crate) rounded_amounts: Option<u8>,
    pub(crate) objective: Objective,
}

/// Scales one side's amounts, or names the one that takes their total past 64 bits.
fn scale_amounts(amounts: &[Decimal], decimals: u8, place: fn(usize) -> Place) -> Result<Vec<i64>, ProblemError> {
    let mut total = 0_i64;
    let scale = |(at, &value): (usize, &Decimal)| {
        if value.is_negative() {
            return Err(ProblemError::Negative { place: place(at), value });
        }
        let units = value.units(decimals).and_then(|units| i64::try_from(units).ok());
        let Some((units, sum)) = units.and_then(|units| Some((units, total.checked_add(units)?))) else {
            return Err(ProblemError::TooLarge { place: place(at), value });
        };
        total = sum;
        Ok(units)
    };
    amounts.iter().enumerate().map(scale).collect()
}

impl Problem {
    /// A problem to minimise.
    ///
    /// ```
    /// # use opora_core::{Costs, Problem, solve};
    /// let mut costs = Costs::new(2);
    /// for cost in [Some("0.1".parse()?), None, Some(7.into()), Some("0.2".parse()?)] {
    ///     costs.push(cost)?;
    /// }
    /// let one_each = [1.into(), 1.into()];
    /// let solution = solve(&Problem::new(costs, &one_each, &one_each)?)?;
    /// assert_eq!(solution.optimum().unwrap().cost.to_string(), "0.3");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The shapes disagree, the problem is empty or past [`MAX_ROUTES`], or an amount is negative or too large.
    pub fn new(mut costs: Costs, supply: &[Decimal], demand: &[Decimal]) -> Result<Self, ProblemError> {
        let (rows, columns) = (supply.len(), demand.len());
        Self::check_size(rows, columns)?;
        if costs.columns != columns || costs.len() != rows * columns {
            return Err(ProblemError::Shape { rows, columns });
        }
        costs.shrink_to_fit();
        let wanted = supply.iter().chain(demand).map(|amount| amount.decimals()).max().unwrap_or(0);
        let scale_both = |decimals| {
            Ok((scale_amounts(supply, decimals, Place::Supply)?, scale_amounts(demand, decimals, Place::Demand)?))
        };
        let mut amount_decimals = wanted.min(MAX_DECIMALS.into()) as u8;
        let (supply, demand) = loop {
            match scale_both(amount_decimals) {
                Err(ProblemError::TooLarge { .. }) if amount_decimals > 0 => amount_decimals -= 1,
                scaled => break scaled?,
            }
        };
        let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
        let rounded_amounts = (u32::from(amount_decimals) < wanted).then_some(amount_decimals);
        Ok(Self { costs, supply, demand, surplus, amount_decimals, rounded_amounts, objective: Objective::Minimize })
    }

    /// A problem to minimise, from whole numbers, with every route open.
    ///
    /// # Errors
    /// As for [`Problem::new`].
    pub fn from_integers(costs: &[impl AsRef<[i64]>], supply: &[i64], demand: &[i64]) -> Result<Self, ProblemError> {
        let mut table = Costs::new(demand.len());
        for row in costs.iter().map(AsRef::as_ref) {
            if row.len() != demand.len() {
                return Err(ProblemError::Shape { rows: supply.len(), columns: demand.len() });
            }
            row.iter().try_for_each(|&cost| table.push(Some(cost.into())))?;
        }
        let decimals = |amounts: &[i64]| amounts.iter().map(|&amount| amount.into()).collect::<Vec<_>>();
        Self::new(table, &decimals(supply), &decimals(demand))
    }

    /// Checks a size before anything is allocated for it.
    ///
    /// # Errors
    /// The size is empty or past [`MAX_ROUTES`].
    pub fn check_size(rows: usize, columns: usize) -> Result<(), ProblemError> {
        match rows.saturating_mul(columns) {
            0 => Err(ProblemError::Empty),
            1..=MAX_ROUTES => Ok(()),
            _ => Err(ProblemError::TooManyRoutes),
        }
    }

    /// The same table, read as costs or as profits.
    pub fn with_objective(mut self, objective: Objective) -> Self {
        if objective != self.objective {
            self.costs.map(|cost| -cost);
            self.objective = objective;
        }
        self
    }

    /// Whether the table holds costs or profits.
    pub fn objective(&self) -> Objective {
        self.objective
    }

    /// The number of suppliers.
    pub fn rows(&self) -> usize {
        self.supply.len()
    }

    /// The number of consumers.
    pub fn columns(&self) -> usize {
        self.demand.len()
    }

    /// A route's cost or profit; `None` if it is forbidden or outside the table.
    pub fn cost(&self, cell: Cell) -> Option<Decimal> {
        let units = self.contains(cell).then(|| self.costs.get(cell))??;
        Some(self.in_user_terms(Decimal::new(units.into(), self.costs.decimals)))
    }

    /// What each supplier holds.
    pub fn supply(&self) -> impl ExactSizeIterator<Item = Decimal> {
        self.supply.iter().map(|&units| self.amount(units))
    }

    /// What each consumer needs.
    pub fn demand(&self) -> impl ExactSizeIterator<Item = Decimal> {
        self.demand.iter().map(|&units| self.amount(units))
    }

    /// Total supply less total demand.
    pub fn surplus(&self) -> Decimal {
        self.amount(self.surplus)
    }

    /// The line of zero cost that balances the table, if it needs one: a last row or a last column.
    pub fn dummy(&self) -> Option<Line> {
        match self.surplus.cmp(&0) {
            Ordering::Less => Some(Line::Row(self.rows())),
            Ordering::Equal => None,
            Ordering::Greater => Some(Line::Column(self.columns())),
        }
    }

    /// The decimals that the costs were rounded to, if they could not be held whole.
    pub fn rounded_costs(&self) -> Option<u8> {
        self.costs.rounded.then_some(self.costs.decimals)
    }

    /// The decimals that supply and demand were rounded to, if they could not be held whole.
    pub fn rounded_amounts(&self) -> Option<u8> {
        self.rounded_amounts
    }

    pub(crate) fn contains(&self, cell: Cell) -> bool {
        cell.row < self.rows() && cell.column < self.columns()
    }

    pub(crate) fn amount(&self, units: i64) -> Decimal {
        Decimal::new(units.into(), self.amount_decimals)
    }

    /// Undoes the negation of a maximising problem.
    pub(crate) fn in_user_terms(&self, value: Decimal) -> Decimal {
        if self.objective == Objective::Maximize { -value } else { value }
    }

    /// Supply and demand with the dummy's amount appended.
    pub(crate) fn balanced_amounts(&self) -> (Vec<i64>, Vec<i64>) {
        let (mut supply, mut demand) = (self.supply.clone(), self.demand.clone());
        supply.extend((self.surplus < 0).then_some(-self.surplus));
        demand.extend((self.surplus > 0).then_some(self.surplus));
        (supply, demand)
    }

    /// A cell's cost in the balanced, minimising table.
    pub(crate) fn balanced_cost(&self, cell: Cell) -> Scaled {
        if !self.contains(cell) {
            return Scaled::default();
        }
        self.costs.get(cell).map_or(Scaled::M, |units| Scaled { m: 0, units: units.into() })
    }

    /// What these amounts cost in the balanced, minimising table.
    pub(crate) fn balanced_total(&self, amounts: impl IntoIterator<Item = (Cell, i64)>) -> Cost {
        let (mut m, mut units) = (0, 0);
        for (cell, amount) in amounts {
            let cost = self.balanced_cost(cell);
            m += cost.m * amount;
            units += cost.units * i128::from(amount);
        }
        Cost { m: self.amount(m), number: Decimal::new(units, self.costs.decimals + self.amount_decimals) }
    }
}
