//! Each figure by its definition: change one number and solve again.

use opora_core::{
    Cell, Costs, Decimal, Objective, Optimum, Problem,
    sensitivity::Route,
    solve,
    steps::{Step, Trace},
};

fn add(left: Decimal, right: Decimal) -> Decimal {
    left.checked_add(right).unwrap()
}

fn times(left: Decimal, right: Decimal) -> Decimal {
    left.checked_mul(right).unwrap()
}

/// Finer than any cost or amount tested, so that it never passes a second breakpoint.
fn nudge() -> Decimal {
    Decimal::new(1, 7)
}

/// Beyond any bound of the problems tested.
fn far() -> Decimal {
    10_000_000_000.into()
}

pub fn cells(problem: &Problem) -> impl Iterator<Item = Cell> {
    (0..problem.rows()).flat_map(|row| (0..problem.columns()).map(move |column| Cell { row, column }))
}

/// A problem that can be edited.
#[derive(Clone)]
pub struct Draft {
    pub costs: Vec<Option<Decimal>>,
    pub supply: Vec<Decimal>,
    pub demand: Vec<Decimal>,
    pub maximize: bool,
}

impl Draft {
    pub fn problem(&self) -> Problem {
        let mut costs = Costs::new(self.demand.len());
        self.costs.iter().for_each(|&cost| costs.push(cost).unwrap());
        let problem = Problem::new(costs, &self.supply, &self.demand).unwrap();
        assert_eq!(problem.rounded_costs().or(problem.rounded_amounts()), None);
        problem.with_objective(if self.maximize { Objective::Maximize } else { Objective::Minimize })
    }

    fn total(&self) -> Option<Decimal> {
        solve(&self.problem()).unwrap().optimum().map(|optimum| optimum.cost)
    }
}

pub struct Oracle<'a> {
    problem: &'a Problem,
    draft: Draft,
    worked: &'a Trace,
    optimum: &'a Optimum,
    basis: Vec<Cell>,
    degenerate: bool,
}

impl<'a> Oracle<'a> {
    pub fn new(problem: &'a Problem, worked: &'a Trace) -> Self {
        let Some(Step::Pricing(last)) = worked.steps.last() else { panic!("a pricing comes last") };
        Self {
            problem,
            draft: Draft {
                costs: cells(problem).map(|cell| problem.cost(cell)).collect(),
                supply: problem.supply().collect(),
                demand: problem.demand().collect(),
                maximize: problem.objective() == Objective::Maximize,
            },
            worked,
            optimum: worked.solution.optimum().unwrap(),
            basis: last.plan.iter().map(|shipment| shipment.cell).collect(),
            degenerate: last.plan.iter().any(|shipment| shipment.amount.is_zero()),
        }
    }

    fn minimising(&self, value: Decimal) -> Decimal {
        if self.draft.maximize { -value } else { value }
    }

    fn shipped(&self, cell: Cell) -> Option<Decimal> {
        self.optimum.shipments.iter().find(|shipment| shipment.cell == cell).map(|shipment| shipment.amount)
    }

    /// Whether some plan beats the present one once `cell` costs `price`.
    fn beaten(&self, cell: Cell, price: Decimal) -> bool {
        let mut draft = self.draft.clone();
        let before = draft.costs[cell.row * draft.demand.len() + cell.column].replace(price);
        let change = self.shipped(cell).map_or(Decimal::ZERO, |amount| times(amount, add(price, -before.unwrap())));
        draft.total().unwrap() != add(self.optimum.cost, change)
    }

    /// Whether every open route still has Δ ≥ 0 once `changed` costs `price`, with M as a very large number.
    fn basis_holds(&self, changed: Cell, price: Decimal) -> bool {
        let (table, rows) = (&self.worked.costs, self.worked.supply.len());
        let cost = |cell: Cell| match table[cell.row][cell.column].finite() {
            _ if cell == changed => self.minimising(price),
            cost => cost.unwrap_or_else(|| times(far(), far())),
        };
        let mut potentials = vec![None; rows + self.worked.demand.len()];
        potentials[0] = Some(Decimal::ZERO);
        while potentials.contains(&None) {
            for &cell in &self.basis {
                for (known, other) in [(cell.row, rows + cell.column), (rows + cell.column, cell.row)] {
                    potentials[other] = potentials[other].or(potentials[known].map(|known| add(cost(cell), -known)));
                }
            }
        }
        let holds = |row: usize, column: usize| {
            let sum = add(potentials[row].unwrap(), potentials[rows + column].unwrap());
            table[row][column].finite().is_none() || sum <= cost(Cell { row, column })
        };
        (0..rows).all(|row| (0..table[0].len()).all(|column| holds(row, column)))
    }

    pub fn check_range(&self, cell: Cell, route: Route) {
        assert_eq!(route.basic, self.basis.contains(&cell), "{cell:?}");
        if self.problem.cost(cell).is_none() {
            return assert_eq!((route.lowest, route.highest), (None, None), "{cell:?}");
        }
        for (bound, unbounded, outward) in [(route.lowest, -far(), -nudge()), (route.highest, far(), nudge())] {
            let edge = bound.unwrap_or(unbounded);
            assert!(self.basis_holds(cell, edge) && !self.beaten(cell, edge), "{cell:?}: {route:?} is too wide");
            if bound.is_some() {
                let beyond = add(edge, outward);
                assert!(!self.basis_holds(cell, beyond), "{cell:?}: {route:?} is too narrow");
                assert!(self.degenerate || self.beaten(cell, beyond), "{cell:?}: {route:?} is too narrow");
            }
        }
    }

    pub fn check_worth_using(&self, cell: Cell, route: Route) {
        let right = match route.worth_using {
            _ if self.shipped(cell).is_some() => route.worth_using.is_none(),
            None => !self.beaten(cell, self.minimising(-far())),
            Some(price) => !self.beaten(cell, price) && self.beaten(cell, add(price, self.minimising(-nudge()))),
        };
        assert!(right, "{cell:?}: {route:?}");
    }

    pub fn one_more(&self, supplier: Option<usize>, consumer: Option<usize>) -> Option<Decimal> {
        let mut draft = self.draft.clone();
        for (amounts, line) in [(&mut draft.supply, supplier), (&mut draft.demand, consumer)] {
            if let Some(line) = line {
                amounts[line] = add(amounts[line], nudge());
            }
        }
        Some(times(add(draft.total()?, -self.optimum.cost), 10_000_000.into()))
    }

    /// Another optimal plan ships more or less on some route, so it wins once that route's cost is nudged.
    pub fn has_other_plan(&self) -> bool {
        let tips = |cell, cost| [nudge(), -nudge()].into_iter().any(|nudge| self.beaten(cell, add(cost, nudge)));
        cells(self.problem).any(|cell| self.problem.cost(cell).is_some_and(|cost| tips(cell, cost)))
    }
}
