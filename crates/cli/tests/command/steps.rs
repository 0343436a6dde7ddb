//! `solve --steps`.

use serde_json::{Value, json};

use crate::run::{ARTICLE, INFEASIBLE, opora, opora_in};

fn plain(number: i64) -> Value {
    json!({"m": 0, "number": number})
}

fn flat(rows: usize, columns: usize) -> String {
    json!({"costs": vec![vec![1; columns]; rows], "supply": vec![2; rows], "demand": vec![1; columns]}).to_string()
}

#[test]
fn steps_are_added_to_the_result_of_vogels_start() {
    let mut worked = opora("solve - --steps", ARTICLE).json();
    let fields = worked.as_object_mut().unwrap();
    let (steps, table) = (fields.remove("steps").unwrap(), fields.remove("table").unwrap());
    assert_eq!(worked, opora("solve - --json --start vogel", ARTICLE).json());
    assert_eq!((&table["costs"][2][3], &table["dummy"]), (&plain(5), &Value::Null));
    let reason = &steps[0]["reason"];
    assert_eq!((&reason["kind"], &reason["line"]), (&json!("penalty"), &json!({"row": 2})));
    assert_eq!(reason["rows"][2], json!({"cheapest": plain(5), "next": plain(9), "gap": plain(4)}));
    assert_eq!(steps[1]["reason"]["rows"][2], Value::Null);
    assert_eq!(steps[5]["reason"], json!({"kind": "last-line", "line": {"row": 1}}));
}

#[test]
fn each_kind_of_step_has_its_fields() {
    let problem = r#"{"costs": [[4, 1], [2, 3]], "supply": [5, 5], "demand": [6, 4]}"#;
    let steps = &opora("solve - --steps --start northwest", problem).json()["steps"];
    let basic = |row: usize, column: usize, amount: i64| json!({"cell": [row, column], "amount": amount});
    let fill = json!({
        "kind": "fill", "cell": [0, 0], "reason": {"kind": "corner"}, "tied": [[0, 0]],
        "supply": 5, "demand": 6, "amount": 5, "closed": {"row": 0}, "either_line": false,
        "supply_left": [0, 5], "demand_left": [1, 4],
    });
    let pricing = json!({
        "kind": "pricing", "plan": [basic(0, 0, 5), basic(1, 0, 1), basic(1, 1, 4)], "cost": plain(34),
        "equations": [
            {"cell": [0, 0], "solves": {"column": 0}},
            {"cell": [1, 0], "solves": {"row": 1}},
            {"cell": [1, 1], "solves": {"column": 1}},
        ],
        "u": [plain(0), plain(-2)], "v": [plain(4), plain(5)],
        "deltas": [[plain(0), plain(-4)], [plain(0), plain(0)]],
        "entering": [0, 1], "tied": [[0, 1]], "bland": false,
    });
    let exchange = json!({
        "kind": "exchange", "cycle": [[0, 1], [0, 0], [1, 0], [1, 1]], "theta": 4, "leaving": [1, 1], "tied": [[1, 1]],
        "plan": [basic(0, 0, 1), basic(0, 1, 4), basic(1, 0, 5)], "cost": plain(18),
    });
    assert_eq!([&steps[0], &steps[3], &steps[4]], [&fill, &pricing, &exchange]);
    let marked = &opora("solve - --steps --start double-preference", problem).json()["steps"][0]["reason"];
    assert_eq!(marked, &json!({"kind": "marked", "marks": [[0, 2], [2, 0]], "tier": 2}));
}

#[test]
fn the_table_is_balanced_and_minimising_with_every_digit() {
    let problem = r#"{"costs": [[0.123456789012345678, null]], "supply": [0.3], "demand": [0.1, 0]}"#;
    let run = opora("solve - --steps --maximize", problem);
    let table = concat!(
        r#""table":{"costs":[[{"m":0,"number":-0.123456789012345678},{"m":1,"number":0},{"m":0,"number":0}]],"#,
        r#""supply":[0.3],"demand":[0.1,0,0.2],"dummy":{"column":2}}"#
    );
    assert!(run.stdout.contains(table), "{run:?}");
}

#[test]
fn a_problem_with_no_plan_keeps_its_steps_and_ends_with_m() {
    let run = opora("solve - --steps", INFEASIBLE);
    assert_eq!(run.status, 1);
    assert_eq!(run.json()["steps"].as_array().unwrap().last().unwrap()["cost"], json!({"m": 3, "number": 7}));
}

#[test]
fn steps_stop_at_thirty_lines_not_counting_the_dummy() {
    assert_eq!(opora("solve - --steps", &flat(30, 30)).json()["table"]["dummy"], json!({"column": 30}));
    for (rows, columns) in [(31, 1), (1, 31)] {
        let message = format!("standard input: --steps is for problems up to 30x30, and this one is {rows}x{columns}");
        opora("solve - --steps", &flat(rows, columns)).assert_refused(&message);
    }
}

#[test]
fn a_refused_file_does_not_stop_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("large.json"), flat(31, 2)).unwrap();
    std::fs::write(folder.path().join("small.json"), ARTICLE).unwrap();
    let run = opora_in(folder.path(), "solve large.json small.json --steps");
    assert_eq!((run.status, &run.json()["file"]), (2, &json!("small.json")));
}
