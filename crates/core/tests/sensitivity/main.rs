//! The what-if figures against solving again.

mod examples;
#[path = "../support/fixtures.rs"]
mod fixtures;
mod oracle;
mod speed;
#[path = "../support/mod.rs"]
mod support;

use opora_core::{
    Cell, Conventions, Method, Outcome, Problem, certify,
    sensitivity::{Sensitivity, other_plan},
    solve,
    steps::trace,
};
use proptest::{collection::vec, prelude::*, sample::select};
use support::{problems, seeded};

use self::oracle::{Draft, Oracle, cells};

/// Small amounts and few distinct costs, so that most optima are degenerate; in whole numbers or in hundredths.
fn degenerate_problems() -> impl Strategy<Value = Problem> {
    let shape =
        (1..=6_usize, 1..=6_usize, select(vec![1_i64, 3, 20]), select(vec![0..=1_i64, 1..=1, 0..=3, 1..=2, 1..=40]));
    (shape, select(vec![0, 2, 5])).prop_flat_map(|((m, n, spread, amounts), forbidden)| {
        let cell = (-spread..=spread, 0..10).prop_map(move |(cost, draw)| (draw >= forbidden).then_some(cost));
        (vec(cell, m * n), vec(amounts.clone(), m), vec(amounts, n), any::<[bool; 3]>()).prop_map(
            |(costs, mut supply, mut demand, [balanced, maximize, hundredths])| {
                let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
                if balanced {
                    *if surplus > 0 { &mut demand[0] } else { &mut supply[0] } += surplus.abs();
                }
                let number = |units: i64| opora_core::Decimal::new(units.into(), if hundredths { 2 } else { 0 });
                let draft = Draft {
                    costs: costs.into_iter().map(|cost| cost.map(number)).collect(),
                    supply: supply.into_iter().map(number).collect(),
                    demand: demand.into_iter().map(number).collect(),
                    maximize,
                };
                draft.problem()
            },
        )
    })
}

/// Checks every figure of `problem`'s optimum from `method`. Returns whether it has another plan, if it has one at all.
fn check(problem: &Problem, method: Method) -> Option<bool> {
    let worked = trace(problem, method, Conventions::default(), &[]).unwrap();
    let (what_if, other) = (Sensitivity::new(problem, &worked.solution), other_plan(problem, &worked.solution));
    let Some(optimum) = worked.solution.optimum() else {
        assert!(what_if.is_none() && other.is_none());
        return None;
    };
    let (what_if, oracle) = (what_if.unwrap(), Oracle::new(problem, &worked));
    for cell in cells(problem) {
        let route = what_if.route(cell).unwrap();
        oracle.check_range(cell, route);
        oracle.check_worth_using(cell, route);
    }
    let lines = |count| (0..count).map(Some).chain([None]);
    for supplier in lines(problem.rows()) {
        for consumer in lines(problem.columns()) {
            let rate = what_if.one_more(supplier, consumer);
            assert_eq!(rate, oracle.one_more(supplier, consumer), "{supplier:?} and {consumer:?}");
        }
    }
    assert_eq!(other.is_some(), oracle.has_other_plan());
    let Some(other) = other else { return Some(false) };
    assert_ne!(other.shipments, optimum.shipments);
    assert!(other.shipments.iter().all(|shipment| !shipment.amount.is_zero()));
    assert!(other.shipments.is_sorted_by(|first, second| first.cell < second.cell));
    assert_eq!(other.cost, optimum.cost);
    assert_eq!(certify(problem, &Outcome::Optimal(other)), Ok(()));
    Some(true)
}

#[test]
fn every_figure_of_the_fixtures_holds() {
    let mut with_other_plans = [0; 2];
    for json in [include_str!("../fixtures/published.json"), include_str!("../fixtures/reference.json")] {
        for (problem, case) in fixtures::cases(json) {
            let mut answers = Method::ARTICLE.map(|method| check(&problem, method)).to_vec();
            answers.dedup();
            assert_eq!(answers.len(), 1, "{}: the start decides whether the optimum is unique", case["id"]);
            assert_eq!(answers[0].is_some(), fixtures::number(&case["optimum"]).is_some());
            if let Some(other) = answers[0] {
                with_other_plans[usize::from(other)] += 1;
            }
        }
    }
    assert!(with_other_plans.iter().all(|&count| count >= 10), "{with_other_plans:?}");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn every_figure_holds_when_solved_again(problem in degenerate_problems(), method in select(Method::ALL)) {
        check(&problem, method);
    }

    /// Numbers at the edges of 64 bits leave no room to nudge them, so the figures are checked against each other.
    #[test]
    fn extreme_numbers_give_ordered_figures(problem in problems(7)) {
        let solution = solve(&problem).unwrap();
        let what_if = Sensitivity::new(&problem, &solution);
        prop_assert_eq!(what_if.is_some(), solution.optimum().is_some());
        let Some(what_if) = what_if else { return Ok(()) };
        for cell in cells(&problem).filter(|&cell| problem.cost(cell).is_some()) {
            let (route, cost) = (what_if.route(cell).unwrap(), problem.cost(cell));
            let direct = what_if.one_more(Some(cell.row), Some(cell.column));
            let mut rising = [route.worth_using, direct, cost];
            if problem.objective() == opora_core::Objective::Maximize {
                rising.reverse();
            }
            prop_assert!(direct.is_some() && rising.iter().flatten().is_sorted(), "{rising:?}");
            prop_assert!([route.lowest, cost, route.highest].iter().flatten().is_sorted());
        }
    }

    #[test]
    fn a_foreign_solution_is_taken_only_if_it_is_true(problem in problems(2), foreign in problems(2)) {
        let solution = solve(&foreign).unwrap();
        if solution.optimum().is_none() || certify(&problem, &solution.outcome).is_err() {
            prop_assert!(Sensitivity::new(&problem, &solution).is_none());
            prop_assert_eq!(other_plan(&problem, &solution), None);
        } else if let Some(what_if) = Sensitivity::new(&problem, &solution) {
            prop_assert!(what_if.route(Cell::default()).is_some());
        }
    }
}
