//! Results survive the journey from a worker.

#![cfg(feature = "serde")]

#[path = "support/fixtures.rs"]
mod fixtures;

use opora_core::{Comparison, Method, Outcome, compare, solve};
use serde_json::{from_str, to_string};

#[test]
fn outcomes_and_comparisons_come_back_the_same() {
    for (problem, _) in fixtures::cases(include_str!("fixtures/reference.json")) {
        let (outcome, comparison) = (solve(&problem).unwrap().outcome, compare(&problem, Method::ALL).unwrap());
        assert_eq!(from_str::<Outcome>(&to_string(&outcome).unwrap()).unwrap(), outcome);
        assert_eq!(from_str::<Comparison>(&to_string(&comparison).unwrap()).unwrap(), comparison);
    }
}
