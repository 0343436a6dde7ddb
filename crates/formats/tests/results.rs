//! The JSON that results are written as.

use opora_core::{Method, compare, solve_from};
use opora_formats::json::{Remarks, read_problem, write_comparison, write_experiment, write_solution};
use opora_study::{Experiment, Settings, Size, Trial};
use serde_json::{Value, json};

fn solved(problem: &str) -> String {
    let named = read_problem(problem.as_bytes()).unwrap();
    write_solution(&named, &solve_from(&named.problem, Method::Northwest).unwrap(), &Remarks::default())
}

fn parsed(line: &str) -> Value {
    assert_eq!(line.find('\n'), Some(line.len() - 1), "a result is one line");
    serde_json::from_str(line).unwrap()
}

#[test]
fn an_optimum_names_its_routes_and_what_is_left() {
    let line = solved(r#"{"costs": [[0.1], [0.2]], "supply": [1, 3], "demand": [2], "consumers": ["Shop"]}"#);
    let expected = json!({
        "status": "optimal", "objective": "min", "cost": 0.3, "iterations": 0,
        "start": {"method": "northwest", "cost": 0.3},
        "shipments": [{"from": "A1", "to": "Shop", "amount": 1}, {"from": "A2", "to": "Shop", "amount": 1}],
        "unused_supply": [{"name": "A2", "amount": 2}], "unmet_demand": [],
        "potentials": {"u": [-0.1, 0], "v": [0.2]},
    });
    assert_eq!(parsed(&line), expected);
}

#[test]
fn a_total_keeps_more_digits_than_a_float_has() {
    let line = solved(r#"{"costs": [[1000000000.000001]], "supply": [1000000001], "demand": [1000000001]}"#);
    assert!(line.contains(r#""cost":1000000001000001000.000001,"#), "{line}");
}

#[test]
fn an_infeasible_problem_names_who_is_short() {
    let result = parsed(&solved(r#"{"costs": [[1, 1], [1, null]], "supply": [2, 8], "demand": [5, 5]}"#));
    assert_eq!([&result["status"], &result["cost"]], [&json!("infeasible"), &Value::Null]);
    assert_eq!(result["shipments"], json!([]));
    assert_eq!(result["shortage"], json!({"side": "consumers", "names": ["B2"], "partners": ["A1"], "amount": 3}));
}

#[test]
fn rounding_is_reported() {
    let result = parsed(&solved(r#"{"costs": [[1e15, 0.123456]], "supply": [2], "demand": [1, 1]}"#));
    assert_eq!(result["rounded"], json!({"cost_decimals": 3, "amount_decimals": null}));
}

#[test]
fn the_deviation_from_an_optimum_of_zero_is_null() {
    let named = read_problem(br#"{"costs": [[1, 0], [0, 1]], "supply": [1, 1], "demand": [1, 1]}"#).unwrap();
    let comparison = compare(&named.problem, &[Method::Northwest]).unwrap();
    let methods = json!([{"method": "northwest", "start_cost": 2, "deviation": null, "iterations": 1}]);
    let result = parsed(&write_comparison(&named.problem, &comparison));
    assert_eq!(result, json!({"objective": "min", "optimum": 0, "methods": methods}));
}

#[test]
fn an_untimed_experiment_has_its_settings_and_null_times() {
    let (mut settings, size) = (Settings::default(), Size { rows: 1, columns: 10 });
    (settings.sizes, settings.count, settings.methods) = (vec![size], 1, vec![Method::Vogel]);
    let trial = Trial::run(&settings.recipe.generate(size, 0).unwrap(), &settings.methods).unwrap();
    let mut experiment = Experiment::new(settings).unwrap();
    experiment.groups[0].trials.push(trial.clone());
    let expected = json!({
        "settings": {
            "sizes": ["1x10"], "count": 1, "seed": 1, "family": "study", "methods": ["vogel"],
            "costs": {"low": 5, "high": 20}, "amounts": {"low": 50, "high": 300},
        },
        "clock_step_ms": null,
        "widened": [{"size": "1x10", "amounts": {"low": 50, "high": 3000}}],
        "results": [{
            "size": "1x10", "method": "vogel", "start_cost": trial.optimum, "deviation": 0.0, "iterations": 0.0,
            "build_ms": null, "build_rounds_ms": null, "optimize_ms": null, "optimize_rounds_ms": null,
            "k_eff": null, "k_conv": null, "k_scale": null,
        }],
    });
    assert_eq!(parsed(&write_experiment(&experiment)), expected);
}
