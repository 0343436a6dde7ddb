//! The solvers against independently computed and published figures.

#[path = "support/fixtures.rs"]
mod fixtures;

use fixtures::{cases, number};
use opora_core::{Method, Table, solve, solve_from};
use serde_json::json;

#[test]
fn every_reference_vector_matches() {
    let cases = cases(include_str!("fixtures/reference.json"));
    assert_eq!(cases.len(), 69);
    let mut checked = 0;
    for (problem, case) in &cases {
        let optimum = number(&case["optimum"]);
        assert_eq!(solve(problem).unwrap().optimum().map(|found| found.cost), optimum, "{}", case["id"]);
        for &method in Method::ALL {
            let Some(expected) = case["methods"].get(method.name()) else { continue };
            let place = format!("{} by {}", case["id"], method.name());
            let cells: Vec<_> = Table::new(problem).start(method).cells().map(|cell| [cell.row, cell.column]).collect();
            assert_eq!(json!(cells), expected["cells"], "{place}");
            let solution = solve_from(problem, method).unwrap();
            assert_eq!(solution.start.unwrap().cost, number(&expected["start_cost"]), "{place}");
            assert_eq!(json!(solution.iterations), expected["iterations"], "{place}");
            assert_eq!(solution.optimum().map(|found| found.cost), optimum, "{place}");
            checked += 1;
        }
    }
    assert_eq!(checked, 69 * 8);
}

#[test]
fn every_published_figure_matches() {
    let cases = cases(include_str!("fixtures/published.json"));
    assert_eq!(cases.len(), 17);
    for (problem, case) in &cases {
        assert_eq!(solve(problem).unwrap().optimum().map(|found| found.cost), number(&case["optimum"]), "{case}");
        for &method in Method::ALL {
            if let Some(printed) = case["published_start_costs"].get(method.name()) {
                assert_eq!(solve_from(problem, method).unwrap().start.unwrap().cost, number(printed), "{case}");
            }
        }
    }
}
