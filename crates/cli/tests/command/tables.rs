//! The readable output of `solve` and `compare`.

use crate::run::{ARTICLE, INFEASIBLE, opora};

#[test]
fn a_solution_shows_its_plan_and_shipments() {
    let run = opora("solve - --start northwest", ARTICLE);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    assert_eq!(run.stdout, include_str!("../fixtures/article-solve.txt"));
}

#[test]
fn a_comparison_shows_each_method() {
    assert_eq!(opora("compare -", ARTICLE).stdout, include_str!("../fixtures/article-compare.txt"));
}

#[test]
fn maximising_speaks_of_profit() {
    let problem = r#"{"costs": [[1, 5], [4, 2]], "supply": [1, 1], "demand": [1, 1], "objective": "min"}"#;
    for arguments in ["solve - --maximize", "compare - --maximize"] {
        assert!(opora(arguments, problem).stdout.starts_with("Optimal profit: 9\n"));
    }
}

#[test]
fn what_is_left_over_is_named() {
    let unused = opora("solve -", r#"{"costs": [[1]], "supply": [5], "demand": [3], "suppliers": ["Алматы"]}"#);
    assert!(unused.stdout.ends_with("Unused supply  Amount\nАлматы              2\n"), "{unused:?}");
    let unmet = opora("solve -", r#"{"costs": [[1]], "supply": [3], "demand": [4.5]}"#);
    assert!(unmet.stdout.ends_with("Unmet demand  Amount\nB1               1.5\n"), "{unmet:?}");
}

#[test]
fn an_infeasible_problem_says_who_is_short_and_by_how_much() {
    for (problem, cause) in [
        (INFEASIBLE, "B2 can be served only by A1, whose supply is short by 3."),
        (
            r#"{"costs": [[1, null]], "supply": [5], "demand": [2, 9]}"#,
            "A1 can ship only to B1, whose demand is short by 3.",
        ),
        (
            r#"{"costs": [[null]], "supply": [5], "demand": [5]}"#,
            "No route is open to B1, so a demand of 5 cannot be met.",
        ),
    ] {
        for arguments in ["solve -", "compare -"] {
            let run = opora(arguments, problem);
            assert_eq!((run.status, run.stdout), (1, format!("No feasible plan.\n{cause}\n")));
            assert_eq!(run.stderr, "opora: standard input: no feasible plan\n");
        }
    }
}

#[test]
fn rounding_is_noted() {
    for arguments in ["solve -", "compare -"] {
        let run = opora(arguments, r#"{"costs": [[1e15, 0.123456]], "supply": [2], "demand": [1, 1]}"#);
        assert!(run.stdout.contains("rounded to 3 decimals"), "{run:?}");
    }
}

#[test]
fn control_characters_in_names_are_spelled_out() {
    let problem = r#"{"costs": [[1]], "supply": [1], "demand": [1], "suppliers": ["a\u001b[2J\r\u009b\u202e"]}"#;
    let steers = |character: char| character != '\n' && (character.is_control() || character == '\u{202e}');
    let table = opora("solve -", problem);
    assert!(table.stdout.contains(r"a\u{1b}[2J\r\u{9b}\u{202e}") && !table.stdout.contains(steers), "{table:?}");
    let json = opora("solve - --json", problem);
    assert!(!json.stdout.contains(steers), "{json:?}");
    assert_eq!(json.json()["shipments"][0]["from"], "a\u{1b}[2J\r\u{9b}\u{202e}");
}

#[test]
fn a_time_is_never_zero() {
    assert!(opora("solve - --time --json", ARTICLE).json()["solve_ms"].as_f64().unwrap() > 0.0);
    let text = opora("solve - --time", ARTICLE).stdout;
    let ms = text.lines().find_map(|line| line.strip_prefix("Solved in ")?.strip_suffix(" ms")).unwrap();
    assert!(ms.parse::<f64>().unwrap() > 0.0);
}
