//! What the JSON reader accepts, and how it refuses the rest.

use opora_core::{Cell, Costs, Decimal, Objective, Problem, ProblemError};
use opora_formats::{
    MAX_INPUT_BYTES, NamedProblem,
    json::{ReadError, read_problem, write_problem},
};
use proptest::{collection::vec, option, prelude::*, test_runner::RngSeed};

/// Files like this one are in users' hands: it must be read for ever, and is never edited.
const FORMAT_1: &str = include_str!("fixtures/format-1.json");

/// The message for a problem with these fields.
fn refusal(fields: &str) -> String {
    read_problem(format!("{{{fields}}}").as_bytes()).unwrap_err().to_string()
}

#[test]
fn format_1_is_read_exactly_and_written_back_the_same() {
    let named = read_problem(FORMAT_1.as_bytes()).unwrap();
    let cost = |row, column| named.problem.cost(Cell { row, column }).map(|cost| cost.to_string());
    assert_eq!(cost(0, 1), None);
    // 2⁵³ + 1, which no float holds.
    assert_eq!(cost(1, 2).unwrap(), "9007199254740993");
    assert_eq!(named.problem.objective(), Objective::Maximize);
    assert_eq!(named.suppliers, ["Алматы", "Depot \"North\""]);
    assert_eq!(write_problem(&named), FORMAT_1);
}

#[test]
fn a_byte_order_mark_unknown_fields_quoted_numbers_and_any_order_are_accepted() {
    let text = "\u{feff} {\"demand\": [\"2.0\"], \"note\": {\"costs\": 1}, \"suppliers\": null, \"supply\": [2e0], \"costs\": [[ 3 ]]}";
    let named = read_problem(text.as_bytes()).unwrap();
    assert_eq!(named, NamedProblem::new(Problem::from_integers(&[[3]], &[2], &[2]).unwrap()));
    assert_eq!([&named.suppliers[0], &named.consumers[0]], ["A1", "B1"]);
}

#[test]
fn faults_in_the_costs_are_placed() {
    for (costs, message) in [
        ("7", r#""costs" must be a list, not 7"#),
        ("[[1, 2], 3]", r#"row 2 of "costs" must be a list, not 3"#),
        ("[[1, 2]]", r#""costs" needs one row per supply: expected 2, found 1"#),
        ("[[1, 2], [3, 4], [5, 6]]", r#""costs" needs one row per supply: expected 2, found 3"#),
        ("[[1, 2], [3]]", r#"row 2 of "costs" needs one cost per demand: expected 2, found 1"#),
        ("[[1, 2, 3], [4]]", r#"row 1 of "costs" needs one cost per demand: expected 2, found 3"#),
        (
            r#"[[1, 2], ["3,5", 4]]"#,
            r#"the cost in row 2, column 1 must be a number, not "3,5"; for a forbidden route (M), write null"#,
        ),
        (
            "[[1, 1e99], [3, 4]]",
            "the cost in row 1, column 2 is too large to compute with exactly: 1e99; for a forbidden route (M), write null",
        ),
    ] {
        assert_eq!(refusal(&format!(r#""costs": {costs}, "supply": [1, 1], "demand": [1, 1]"#)), message);
    }
}

#[test]
fn faults_in_the_other_fields_are_placed() {
    for (fields, message) in [
        (r#""supply": [1]"#, r#""demand" is missing"#),
        (r#""supply": [], "demand": [1]"#, "a problem needs at least one supplier and one consumer"),
        (r#""supply": [null], "demand": [1]"#, "the supply in row 1 must be a number, not null"),
        (r#""supply": [1], "demand": [-1]"#, "the demand in column 1 is negative: -1"),
        (r#""supply": [1e99], "demand": [1]"#, "the supply in row 1 is too large to compute with exactly: 1e99"),
        (r#""objective": "most""#, r#""objective" must be "min" or "max", not "most""#),
        (r#""format": "1""#, r#""format" must be 1, not "1""#),
        (r#""format": 2"#, "the problem is in format 2, but this version of Opora reads format 1; update Opora"),
        (r#""supply": [1], "demand": [1], "suppliers": [5]"#, r#"name 1 of "suppliers" must be a string, not 5"#),
        (
            r#""supply": [1], "demand": [1], "consumers": ["a", "b"]"#,
            r#""consumers" has the wrong number of names: expected 1, found 2"#,
        ),
    ] {
        assert_eq!(refusal(&format!(r#""costs": [[1]], {fields}"#)), message);
    }
}

#[test]
fn faults_in_the_text_are_placed_by_line_and_character() {
    let error = |bytes: &[u8]| read_problem(bytes).unwrap_err();
    assert!(matches!(error("{\n\"қор\": x}".as_bytes()), ReadError::Syntax { line: 2, column: 8, .. }));
    assert!(matches!(error(b"{} {}"), ReadError::Syntax { line: 1, column: 4, .. }));
    assert!(refusal(r#""costs": [], "costs": []"#).contains("duplicate field `costs`"));
    assert_eq!(error(b"{\n\"\xC0\xEB\": 1}"), ReadError::Encoding { line: 2, column: 2 });
    assert_eq!(error(b"[1,\n2]"), ReadError::NotAnObject { found: "[1, 2]".into() });
    assert_eq!(error(b" \n"), ReadError::Blank);
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let deep = "[".repeat(200_000) + &"]".repeat(200_000);
    let ignored = format!(r#"{{"costs": [[1]], "supply": [1], "demand": [1], "extra": {deep}}}"#);
    assert!(read_problem(ignored.as_bytes()).is_ok());
    let message = refusal(&format!(r#""costs": {deep}, "supply": [1], "demand": [1]"#));
    assert!(message.starts_with("the cost in row 1, column 1") && message.len() < 200, "{message}");
    assert!(matches!(read_problem(deep.as_bytes()), Err(ReadError::NotAnObject { .. })));
}

#[test]
fn the_limits_are_checked_before_the_costs_are_read() {
    let ones = vec!["1"; 5001].join(",");
    let wide = format!(r#"{{"costs": ["not reached"], "supply": [{ones}], "demand": [{ones}]}}"#);
    assert_eq!(read_problem(wide.as_bytes()), Err(ReadError::Problem(ProblemError::TooManyRoutes)));
    assert_eq!(read_problem(&vec![0; MAX_INPUT_BYTES + 1]), Err(ReadError::TooManyBytes));
}

fn named_problems() -> impl Strategy<Value = NamedProblem> {
    let decimal = |low: i64| (low..1_000_000_000, 0..6_u8).prop_map(|(units, at)| Decimal::new(units.into(), at));
    (1..5_usize, 1..5_usize).prop_flat_map(move |(m, n)| {
        let numbers = (vec(option::of(decimal(-1_000_000_000)), m * n), vec(decimal(0), m), vec(decimal(0), n));
        let name = vec(any::<char>(), 0..5).prop_map(String::from_iter);
        (numbers, vec(name, m), any::<bool>()).prop_map(move |((cells, supply, demand), suppliers, maximize)| {
            let mut costs = Costs::new(n);
            cells.into_iter().try_for_each(|cost| costs.push(cost)).unwrap();
            let objective = if maximize { Objective::Maximize } else { Objective::Minimize };
            let mut named = NamedProblem::new(Problem::new(costs, &supply, &demand).unwrap().with_objective(objective));
            named.suppliers = suppliers;
            named
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_written_problem_reads_back_unchanged(named in named_problems()) {
        prop_assert_eq!(read_problem(write_problem(&named).as_bytes()), Ok(named));
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_in_one_printable_line(at in 0..FORMAT_1.len(), byte: u8, cut: bool) {
        let mut bytes = FORMAT_1.as_bytes().to_vec();
        bytes[at] = byte;
        bytes.truncate(if cut { at } else { usize::MAX });
        if let Err(error) = read_problem(&bytes) {
            prop_assert!(!error.to_string().contains(char::is_control));
        }
    }
}
