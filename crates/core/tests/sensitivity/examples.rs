//! Cases small enough to work out on paper, and the edges of the interface.

use opora_core::{
    Cell, Conventions, Decimal, Method, Outcome,
    sensitivity::{Sensitivity, other_plan},
    solve, solve_from,
    steps::{Choice, Tie, trace},
};

use crate::{oracle::cells, support::problem};

#[test]
fn the_figures_of_the_articles_table_are_those_in_the_manual() {
    let costs = [8, 6, 10, 9, 9, 12, 13, 7, 14, 9, 16, 5].map(Some);
    let problem = problem(&costs, &[120, 100, 80], &[70, 90, 60, 80]);
    let solution = solve_from(&problem, Method::Vogel).unwrap();
    let what_if = Sensitivity::new(&problem, &solution).unwrap();
    let route = what_if.route(Cell { row: 2, column: 1 }).unwrap();
    assert_eq!((route.lowest, route.highest, route.worth_using), (Some(7.into()), None, Some(7.into())));
    let route = what_if.route(Cell { row: 0, column: 3 }).unwrap();
    assert_eq!((route.lowest, route.worth_using), (Some(4.into()), Some(2.into())));
    assert_eq!(what_if.one_more(Some(0), None), Some((-3).into()));
    assert_eq!(what_if.one_more(Some(2), Some(1)), Some(9.into()));
}

#[test]
fn a_zero_delta_whose_loop_moves_nothing_is_no_other_plan() {
    let problem = problem(&[1, 2, 3, 4].map(Some), &[5, 0], &[2, 3]);
    assert_eq!(other_plan(&problem, &solve(&problem).unwrap()), None);
}

#[test]
fn zero_deltas_that_move_nothing_alone_make_another_plan_together() {
    // The start is the diagonal, with basic zeros in the last row. The loops of A1–B2 and A2–B1 each take from one.
    let problem = problem(&[1, 1, 9, 1, 1, 9, 1, 1, 2].map(Some), &[1; 3], &[1; 3]);
    let diagonal = [Choice { step: 1, tie: Tie::Cell, option: 1 }];
    let solution = trace(&problem, Method::LeastCost, Conventions::default(), &diagonal).unwrap().solution;
    let what_if = Sensitivity::new(&problem, &solution).unwrap();
    let place = |cell: Cell| (cell.row, cell.column);
    let basis: Vec<_> = cells(&problem).filter(|&cell| what_if.route(cell).unwrap().basic).map(place).collect();
    assert_eq!(basis, [(0, 0), (1, 1), (2, 0), (2, 1), (2, 2)]);
    let other = other_plan(&problem, &solution).unwrap();
    let used: Vec<_> = other.shipments.iter().map(|shipment| place(shipment.cell)).collect();
    assert_eq!(used, [(0, 1), (1, 0), (2, 2)]);
}

#[test]
fn a_forbidden_basic_zero_leaves_no_trace_of_m() {
    let problem = problem(&[Some(1), None, None, Some(2)], &[3, 4], &[3, 4]);
    let solution = solve(&problem).unwrap();
    let what_if = Sensitivity::new(&problem, &solution).unwrap();
    let routes: Vec<_> = cells(&problem).map(|cell| what_if.route(cell).unwrap()).collect();
    assert_eq!(routes.iter().filter(|route| route.basic).count(), 3);
    assert!(routes.iter().all(|route| route.lowest.or(route.highest).or(route.worth_using).is_none()));
    assert_eq!(what_if.one_more(Some(0), Some(1)), None);
    assert_eq!(what_if.one_more(Some(1), Some(1)), Some(2.into()));
}

#[test]
fn places_outside_the_table_have_no_figures() {
    // The dummy column is not a consumer.
    let problem = problem(&[Some(1)], &[2], &[1]);
    let solution = solve(&problem).unwrap();
    let what_if = Sensitivity::new(&problem, &solution).unwrap();
    for (row, column) in [(0, 1), (1, 0), (usize::MAX, usize::MAX)] {
        assert_eq!(what_if.route(Cell { row, column }), None);
        assert_eq!(what_if.one_more(Some(row), Some(column)), None);
    }
    assert_eq!(what_if.one_more(None, Some(1)), None);
}

#[test]
fn an_edited_solution_is_refused() {
    let problem = problem(&[Some(1); 4], &[1, 1], &[1, 1]);
    let mut solution = solve_from(&problem, Method::Vogel).unwrap();
    solution.outcome = Outcome::Optimal(other_plan(&problem, &solution).unwrap());
    assert!(Sensitivity::new(&problem, &solution).is_none());
}

#[test]
fn lines_with_no_amount_need_no_square_table() {
    let mut demand = vec![0; 100_000];
    demand[0] = 1;
    let problem = problem(&vec![Some(3); demand.len()], &[1], &demand);
    let solution = solve_from(&problem, Method::Northwest).unwrap();
    assert_eq!(Sensitivity::new(&problem, &solution).unwrap().one_more(None, Some(99_999)), Some(Decimal::ZERO));
}

#[test]
fn every_route_of_a_large_assignment_has_its_price() {
    // Each supplier has its own consumer at 0; the best way to use another route is to swap two of them.
    const LINES: usize = 300;
    let costs: Vec<_> = (0..LINES * LINES).map(|at| Some(i64::from(at / LINES != at % LINES) * 7)).collect();
    let problem = problem(&costs, &[1; LINES], &[1; LINES]);
    let solution = solve(&problem).unwrap();
    let what_if = Sensitivity::new(&problem, &solution).unwrap();
    for cell in cells(&problem) {
        assert_eq!(what_if.route(cell).unwrap().worth_using, (cell.row != cell.column).then_some((-7).into()));
    }
    assert_eq!(other_plan(&problem, &solution), None);
}
