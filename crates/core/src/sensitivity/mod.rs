//! What would change an optimum: a route's cost, one more unit, another plan that is as good.
//!
//! Textbooks read these off the potentials. A degenerate optimum has many sets of potentials, and any one of them
//! gives only bounds; the figures here are the true ones, and are in the user's terms: no dummy, no M, profits as
//! profits.
//!
//! ```
//! use opora_core::{Cell, Problem, sensitivity::{Sensitivity, other_plan}, solve};
//!
//! let problem = Problem::from_integers(&[[1, 4], [6, 2]], &[5, 5], &[5, 5])?;
//! let solution = solve(&problem)?;
//! let what_if = Sensitivity::new(&problem, &solution).expect("every route is open, so a plan exists");
//!
//! // A unit sent from A1 to B2 forces one from A2 to B1, so that route pays only below 1 + 2 − 6.
//! let unused = what_if.route(Cell { row: 0, column: 1 }).expect("the cell is in the table");
//! assert_eq!(unused.worth_using, Some((-3).into()));
//! // If A1 has one more and B2 needs one more, it goes straight there.
//! assert_eq!(what_if.one_more(Some(0), Some(1)), Some(4.into()));
//! assert_eq!(other_plan(&problem, &solution), None);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alternative;
mod completion;
mod distances;
mod network;
mod ranges;

pub use self::alternative::other_plan;
use self::{distances::Distances, network::Network, ranges::Ranges};
use crate::{Cell, Decimal, Objective, Problem, Solution};

/// The what-if figures of one optimum.
pub struct Sensitivity<'a> {
    network: Network<'a>,
    ranges: Ranges,
    distances: Distances,
}

/// What one route's cost, or profit, does to the optimum while everything else stays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Route {
    /// Whether the route is in the final basis. A basic route may ship nothing, and may even be forbidden.
    pub basic: bool,
    /// The least cost at which the basis is still optimal; `None` if there is no bound or the route is forbidden.
    pub lowest: Option<Decimal>,
    /// The greatest such cost, likewise.
    pub highest: Option<Decimal>,
    /// The cost below which, or the profit above which, using the route strictly improves the total; for a forbidden
    /// route, if it were opened. `None` if the route ships already, or if no plan could use it.
    pub worth_using: Option<Decimal>,
}

impl<'a> Sensitivity<'a> {
    /// Analyses `solution`; `None` if it has no plan, or is not a solution of `problem`.
    ///
    /// Takes O(mn · min(m, n)) time and O(mn) memory at worst. Without degeneracy it is O(mn) times the mean length
    /// of a loop, and O(m + n) memory.
    pub fn new(problem: &'a Problem, solution: &'a Solution) -> Option<Self> {
        let network = Network::new(problem, solution)?;
        Some(Self { ranges: Ranges::new(&network)?, distances: Distances::new(&network), network })
    }

    /// The figures of the route in `cell`, in O(1); `None` outside the table.
    pub fn route(&self, cell: Cell) -> Option<Route> {
        let network = &self.network;
        if !network.problem.contains(cell) {
            return None;
        }
        let [mut lowest, mut highest] = self.ranges.of(network, cell);
        if network.problem.objective() == Objective::Maximize {
            (lowest, highest) = (highest, lowest);
        }
        // A unit sent along the route has to be made up for, from its consumer back to its supplier.
        let way_back = self.distances.between(network, network.basis.rows + cell.column, cell.row);
        Some(Route {
            basic: network.basis.node(cell).is_some(),
            lowest: self.worded(lowest),
            highest: self.worded(highest),
            worth_using: self.worded(way_back.filter(|_| !network.ships(cell)).map(|cost| -cost)),
        })
    }

    /// The rate at which the optimal total changes, per unit, when `supplier` has a little more, or `consumer` needs
    /// a little more, or both at once. `None` if that leaves no plan, or if either is outside the table.
    ///
    /// One side alone unbalances a balanced problem: the unit stays with some supplier, or some consumer goes
    /// without it, whichever is best. That case takes O(m + n), and the others O(1).
    pub fn one_more(&self, supplier: Option<usize>, consumer: Option<usize>) -> Option<Decimal> {
        let network = &self.network;
        let (problem, rows, nodes) = (network.problem, network.basis.rows, network.basis.nodes());
        if !problem.contains(Cell { row: supplier.unwrap_or(0), column: consumer.unwrap_or(0) }) {
            return None;
        }
        if supplier.is_none() && consumer.is_none() {
            return Some(Decimal::ZERO);
        }
        let dummy = if problem.surplus < 0 { rows - 1..rows } else { nodes - 1..nodes };
        let ends = |node: Option<usize>, if_balanced| match node {
            Some(node) => node..node + 1,
            None if problem.surplus == 0 => if_balanced,
            None => dummy.clone(),
        };
        let (sources, targets) = (ends(supplier, rows..nodes), ends(consumer.map(|column| rows + column), 0..rows));
        let pairs = sources.flat_map(|from| targets.clone().map(move |to| (from, to)));
        self.worded(pairs.filter_map(|(from, to)| self.distances.between(network, from, to)).min())
    }

    fn worded(&self, units: Option<i128>) -> Option<Decimal> {
        let problem = self.network.problem;
        Some(problem.in_user_terms(Decimal::new(units?, problem.costs.decimals)))
    }
}
