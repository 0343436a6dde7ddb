//! `opora generate`.

use serde_json::json;

use crate::run::opora;

/// People cite seeds. If this fails, mend the generator, not the fixture.
#[test]
fn a_seeded_problem_never_changes() {
    let stored = include_str!("../fixtures/generate-3x4-seed-1.json");
    assert_eq!(opora("generate --size 3x4 --seed 1", "").stdout, stored);
    for other in ["--seed 2", "--seed 1 --index 1"] {
        let run = opora(&format!("generate --size 3x4 {other}"), "");
        assert!(run.status == 0 && run.stdout != stored);
    }
}

#[test]
fn generated_problems_are_those_of_the_experiment() {
    let recipe = "--seed 7 --costs -5..40 --amounts 1..9";
    let start_cost = |index: u32| {
        let problem = opora(&format!("generate --size 6x5 --index {index} {recipe}"), "").stdout;
        let solved = opora("solve - --json --start northwest", &problem).json();
        assert_eq!([&solved["unused_supply"], &solved["unmet_demand"]], [&json!([]); 2]);
        solved["start"]["cost"].as_f64().unwrap()
    };
    let experiment = opora(&format!("experiment --sizes 6x5 --count 2 --methods northwest --json {recipe}"), "").json();
    assert_eq!(experiment["results"][0]["start_cost"], start_cost(0).midpoint(start_cost(1)));
}

#[test]
fn the_ranges_are_obeyed() {
    let problem = opora("generate --size 2x2 --costs -3..-3 --amounts 4..4", "").json();
    assert_eq!([&problem["costs"], &problem["supply"]], [&json!([[-3, -3], [-3, -3]]), &json!([4, 4])]);
}

#[test]
fn a_widened_range_is_noted_apart_from_the_problem() {
    let run = opora("generate --size 2x50", "");
    assert!(run.stderr.contains("the range of supplies was widened to 50..7500"), "{run:?}");
    let solved = opora("solve -", &run.stdout);
    assert!(solved.status == 0 && !solved.stdout.contains("Plan"), "too wide for a grid: {solved:?}");
}
