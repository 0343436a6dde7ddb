//! The problems in `fixtures/`.

use opora_core::{Costs, Decimal, Objective, Problem};
use serde_json::Value;

pub fn number(value: &Value) -> Option<Decimal> {
    value.as_number().map(|number| number.to_string().parse().unwrap())
}

/// Each case's problem, beside the whole case.
pub fn cases(json: &str) -> Vec<(Problem, Value)> {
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
