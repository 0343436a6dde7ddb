//! The fast solver against the textbook's. `OPORA_CASES=50000 cargo test --release --test agreement` runs the long version.

mod support;

use opora_core::{
    Cell, Method, Objective, Outcome, Problem, Solver,
    sensitivity::{Sensitivity, other_plan},
    solve, solve_from,
};
use proptest::{prelude::*, test_runner::TestRng};
use support::{problem, problems, seeded};

fn cases(share: u32) -> u32 {
    std::env::var("OPORA_CASES").map_or(3000, |cases| cases.parse().unwrap()) / share
}

fn agree(problem: &Problem) {
    let (fast, textbook) = (solve(problem).unwrap(), solve_from(problem, Method::Vogel).unwrap());
    match (&fast.outcome, &textbook.outcome) {
        (Outcome::Optimal(fast), Outcome::Optimal(textbook)) => assert_eq!(fast.cost, textbook.cost),
        (Outcome::Infeasible(fast), Outcome::Infeasible(textbook)) => assert_eq!(fast.amount, textbook.amount),
        outcomes => panic!("{outcomes:?}"),
    }
    assert_eq!(other_plan(problem, &fast).is_some(), other_plan(problem, &textbook).is_some());
    // These figures do not depend on the basis, so they test the one that is made for the fast solver's plan.
    let figures = |solution| {
        let what_if = Sensitivity::new(problem, solution)?;
        let of_row =
            |row| (what_if.route(Cell { row, column: 0 }).unwrap().worth_using, what_if.one_more(Some(row), Some(0)));
        Some((0..problem.rows()).map(of_row).collect::<Vec<_>>())
    };
    if problem.rows() * problem.columns() < 200 && other_plan(problem, &fast).is_none() {
        assert_eq!(figures(&fast), figures(&textbook));
    }
}

/// Large enough for whole vector lanes, stretches and a coarse problem, with points on a line or costs at random.
fn large(mut random: TestRng) -> Problem {
    let mut below = |bound: i64| (random.next_u64() % bound as u64) as i64;
    let (m, n) = [(130, 130), (20, 700), (700, 20), (33, 65), (1, 300)][below(5) as usize];
    let spread = [2, 20, 10_000, 1 << 27, (1 << 31) - 2, 1 << 59, i64::MAX - 1][below(7) as usize];
    let (most, forbidden, on_a_line) =
        ([0, 3, 300][below(3) as usize], [0, 0, 3, 95][below(4) as usize], below(2) == 0);
    let points: Vec<i64> = (0..m + n).map(|_| below(spread)).collect();
    let mut cost = |at: usize| {
        let cost = if on_a_line { (points[at / n] - points[m + at % n]).abs() } else { below(spread) - spread / 2 };
        (below(100) >= forbidden).then_some(cost)
    };
    let costs: Vec<_> = (0..m * n).map(&mut cost).collect();
    let mut amounts = |count| (0..count).map(|_| if most == 0 { 1 } else { below(most) }).collect::<Vec<_>>();
    let (mut supply, mut demand) = (amounts(m), amounts(n));
    let surplus = supply.iter().sum::<i64>() - demand.iter().sum::<i64>();
    let (balanced, smaller) = (below(2) == 0, if surplus > 0 { &mut demand } else { &mut supply });
    for _ in (0..surplus.abs()).filter(|_| balanced) {
        let line = below(smaller.len() as i64) as usize;
        smaller[line] += 1;
    }
    problem(&costs, &supply, &demand).with_objective([Objective::Minimize, Objective::Maximize][below(2) as usize])
}

proptest! {
    #![proptest_config(seeded(cases(1)))]

    #[test]
    fn on_small_problems_of_every_kind(problem in problems(12)) {
        agree(&problem);
    }
}

proptest! {
    #![proptest_config(seeded(cases(10)))]

    #[test]
    fn on_larger_problems_of_every_kind(problem in Just(()).prop_perturb(|(), random| large(random))) {
        agree(&problem);
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn slices_end_in_the_same_solution_and_progress_never_falls(problem in Just(()).prop_perturb(|(), random| large(random))) {
        let (mut solver, mut shares) = (Solver::new(&problem), vec![0.0]);
        let solution = loop {
            match solver.advance() {
                Some(result) => break result,
                None => shares.push(solver.progress()),
            }
        };
        shares.push(1.0);
        prop_assert!(shares.is_sorted());
        prop_assert_eq!(solution, solve(&problem));
    }
}
