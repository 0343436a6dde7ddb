//! The core's reference and published problems, through the command.

use opora_core::Method;
use serde_json::Value;

use crate::run::opora;

fn cases(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

/// Runs the command on a case, and checks that the exit status says whether it has a plan.
fn result(arguments: &str, case: &Value) -> Value {
    let run = opora(arguments, &case["problem"].to_string());
    assert_eq!(run.status, i32::from(case["optimum"].is_null()), "{}: {run:?}", case["id"]);
    run.json()
}

fn assert_solved(case: &Value) {
    let solved = result("solve - --json", case);
    assert_eq!(solved["cost"].as_f64(), case["optimum"].as_f64(), "{}", case["id"]);
    assert_eq!(solved["status"], if case["optimum"].is_null() { "infeasible" } else { "optimal" });
    assert!(solved.get("start").is_none() && solved.get("solve_ms").is_none());
}

#[test]
fn every_reference_vector_matches() {
    let cases = cases(include_str!("../../../core/tests/fixtures/reference.json"));
    assert_eq!(cases.len(), 69);
    for case in &cases {
        assert_solved(case);
        let compared = result("compare - --json", case);
        assert_eq!(compared["optimum"].as_f64(), case["optimum"].as_f64(), "{}", case["id"]);
        for (at, name) in Method::ARTICLE.map(Method::name).into_iter().enumerate() {
            let (expected, row) = (&case["methods"][name], &compared["methods"][at]);
            let solved = result(&format!("solve - --json --start {name}"), case);
            let wanted = (&Value::from(name), expected["start_cost"].as_f64(), &expected["iterations"]);
            assert_eq!((&row["method"], row["start_cost"].as_f64(), &row["iterations"]), wanted, "{}", case["id"]);
            let start = &solved["start"];
            assert_eq!((&start["method"], start["cost"].as_f64(), &solved["iterations"]), wanted, "{}", case["id"]);
        }
    }
}

#[test]
fn the_steps_of_every_reference_vector_match() {
    for case in &cases(include_str!("../../../core/tests/fixtures/reference.json")) {
        // The reference has the textbook methods, not those from recent papers.
        for name in Method::ALL.iter().map(|method| method.name()).filter(|name| case["methods"].get(name).is_some()) {
            let (expected, place) = (&case["methods"][name], format!("{} by {name}", case["id"]));
            let solved = result(&format!("solve - --steps --start {name}"), case);
            let steps = solved["steps"].as_array().unwrap();
            let of_kind = |kind| steps.iter().filter(move |step| step["kind"] == kind);
            let cells: Value = of_kind("fill").map(|fill| fill["cell"].clone()).collect();
            assert_eq!(cells, expected["cells"], "{place}");
            assert!(of_kind("fill").all(|fill| fill["reason"]["kind"] != "other"), "{place}: a reason has no wording");
            assert_eq!(of_kind("other").count(), 0, "{place}: a step has no wording");
            assert_eq!(of_kind("exchange").count(), expected["iterations"], "{place}");
            let sign = if case["problem"]["objective"] == "max" { -1.0 } else { 1.0 };
            let total =
                |step: &Value| (step["cost"]["m"] == 0).then(|| step["cost"]["number"].as_f64().unwrap() * sign);
            assert_eq!(of_kind("pricing").next().and_then(total), expected["start_cost"].as_f64(), "{place}");
            assert_eq!(steps.last().and_then(total), case["optimum"].as_f64(), "{place}");
        }
    }
}

#[test]
fn every_published_figure_matches() {
    let cases = cases(include_str!("../../../core/tests/fixtures/published.json"));
    assert_eq!(cases.len(), 17);
    for case in &cases {
        assert_solved(case);
        for name in Method::ALL.iter().map(|method| method.name()) {
            if let Some(printed) = case["published_start_costs"].get(name) {
                let compared = result(&format!("compare - --json --methods {name}"), case);
                assert_eq!(&compared["methods"][0]["start_cost"], printed, "{} by {name}", case["id"]);
                let solved = result(&format!("solve - --steps --start {name}"), case);
                assert_eq!((&solved["start"]["cost"], &solved["cost"]), (printed, &case["optimum"]), "{}", case["id"]);
            }
        }
    }
}
