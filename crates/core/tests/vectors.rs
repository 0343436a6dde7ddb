//! The solvers against independently computed and published figures.

use opora_core::{Costs, Decimal, Method, Objective, Problem, Table, solve, solve_from};
use serde_json::{Value, json};

fn number(value: &Value) -> Option<Decimal> {
    value.as_number().map(|number| number.to_string().parse().unwrap())
}

fn cases(json: &str) -> Vec<(Problem, Value)> {
    let list = |value: &Value| value.as_array().unwrap().clone();
    let read = |case: Value| {
        let amounts = |key| list(&case["problem"][key]).iter().map(|amount| number(amount).unwrap()).collect();
        let (supply, demand): (Vec<_>, Vec<_>) = (amounts("supply"), amounts("demand"));
        let mut costs = Costs::new(demand.len());
        for cost in list(&case["problem"]["costs"]).iter().flat_map(list) {
            costs.push(number(&cost)).unwrap();
        }
        let objective = if case["problem"]["objective"] == "max" { Objective::Maximize } else { Objective::Minimize };
        (Problem::new(costs, &supply, &demand).unwrap().with_objective(objective), case)
    };
    list(&serde_json::from_str(json).unwrap()).into_iter().map(read).collect()
}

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
    assert_eq!(checked, 69 * 4);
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
