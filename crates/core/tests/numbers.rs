//! Decimals, scaling and the refusal of numbers that cannot be held.

use opora_core::{Cell, Cost, Costs, Decimal, Place, Problem, ProblemError, solve};

fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

fn row(costs: &[&str], demand: &[&str]) -> Result<Problem, ProblemError> {
    let mut table = Costs::new(costs.len());
    costs.iter().try_for_each(|cost| table.push(Some(number(cost))))?;
    Problem::new(table, &[number("100")], &demand.iter().map(|amount| number(amount)).collect::<Vec<_>>())
}

#[test]
fn decimals_parse_and_print_exactly() {
    for (text, shown) in
        [("1.50", "1.5"), ("-.05", "-0.05"), ("+12e2", "1200"), ("-0", "0"), ("7.", "7"), ("1E-3", "0.001")]
    {
        assert_eq!(number(text).to_string(), shown);
    }
    assert_eq!(number("1e400").to_string(), "1e400");
    for text in ["", "-", ".", "1O", "1e", "e5", "1.2.3", "1,5", "NaN", "--1"] {
        assert!(text.parse::<Decimal>().is_err(), "{text}");
    }
}

#[test]
fn decimals_compare_across_any_exponents() {
    let rising = ["-1e99999999999", "-2", "-1e-90", "0", "1e-90", "0.3", "2", "10", "1e60"].map(number);
    assert!(rising.is_sorted_by(|left, right| left < right && right.cmp(left).is_gt()));
}

#[test]
fn floats_are_taken_to_fifteen_digits() {
    assert_eq!(Decimal::from_f64(0.1 + 0.2), Some(number("0.3")));
    assert_eq!(Decimal::from_f64(1.0 / 3.0), Some(number("0.333333333333333")));
    assert_eq!(Decimal::from_f64(f64::NAN), None);
    assert_eq!(Decimal::from_f64(f64::INFINITY), None);
}

#[test]
fn m_is_shown_as_in_books() {
    let shown = |m: i64, rest: i64| Cost { m: m.into(), number: rest.into() }.to_string();
    assert_eq!([shown(1, -3), shown(-2, 5), shown(-1, 0), shown(0, -4)], ["M − 3", "−2M + 5", "−M", "−4"]);
}

#[test]
fn costs_keep_the_most_decimals_that_fit_in_either_order() {
    for (costs, small) in [(["0.123456789012345", "1000000000"], 0), (["1000000000", "0.123456789012345"], 1)] {
        let problem = row(&costs, &["1", "1"]).unwrap();
        assert_eq!(problem.rounded_costs(), Some(9));
        assert_eq!(problem.cost(Cell { row: 0, column: small }), Some(number("0.123456789")));
        assert_eq!(solve(&problem).unwrap().optimum().unwrap().cost, number("1000000000.123456789"));
    }
    assert_eq!(row(&["0.5", "3000000000"], &["1", "1"]).unwrap().rounded_costs(), None);
    assert_eq!(row(&["1.0000000000000000000000000000000000000001"], &["1"]).unwrap().rounded_costs(), Some(18));
}

#[test]
fn amounts_keep_the_most_decimals_that_fit() {
    let problem = row(&["1", "1"], &["1e15", "0.12345"]).unwrap();
    assert_eq!(problem.rounded_amounts(), Some(3));
    assert_eq!(problem.demand().last(), Some(number("0.123")));
}

#[test]
fn a_bad_number_is_refused_with_its_place() {
    let place = Place::Cost(Cell { row: 0, column: 1 });
    assert_eq!(row(&["1", "1e32"], &["1", "1"]), Err(ProblemError::TooLarge { place, value: number("1e32") }));
    let place = Place::Demand(1);
    assert_eq!(row(&["1", "1"], &["1", "-2"]), Err(ProblemError::Negative { place, value: number("-2") }));
    assert_eq!(row(&["1", "1"], &["9e18", "9e18"]), Err(ProblemError::TooLarge { place, value: number("9e18") }));
    assert_eq!(row(&["1", "1"], &["1"]), Err(ProblemError::Shape { rows: 1, columns: 1 }));
    assert_eq!(row(&[], &[]), Err(ProblemError::Empty));
    assert_eq!(Problem::check_size(usize::MAX, 2), Err(ProblemError::TooManyRoutes));
}
