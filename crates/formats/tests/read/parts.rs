//! One problem from several files.

use opora_core::{Cell, Objective};
use opora_formats::read::{Fault, Layout};

use crate::reading::{LABELLED, article, fixture, notices, one, several};

fn sample() -> [String; 3] {
    ["routes", "supply", "demand"]
        .map(|name| String::from_utf8(fixture(&format!("layouts/routes/{name}.csv"))).unwrap())
}

#[test]
fn routes_are_joined_in_any_order_and_under_any_name() {
    let parts = sample();
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let reading = several(&order.map(|at| ("", parts[at].as_str()))).unwrap();
        assert_eq!(
            (reading.named.problem, reading.used.layout, reading.notices),
            (article(), Some(Layout::Routes), vec![])
        );
        assert_eq!(one(order.map(|at| parts[at].as_str()).join("\n")).unwrap().named.problem, article());
    }
}

#[test]
fn without_known_headings_the_names_show_which_list_is_which() {
    for headers in [["Von,Nach,Kosten\n", "Lager,Menge\n", "Kunde,Menge\n"], [""; 3]] {
        let parts: Vec<_> = sample()
            .iter()
            .zip(headers)
            .map(|(text, header)| header.to_owned() + text.split_once('\n').unwrap().1)
            .collect();
        assert_eq!(several(&[("", &parts[2]), ("", &parts[1]), ("", &parts[0])]).unwrap().named.problem, article());
    }
}

#[test]
fn a_rectangle_of_costs_is_joined_too() {
    let [_, supply, demand] = sample();
    let across = ",A1,A2,A3\nB4,9,7,5\nB1,8,9,14\nB2,6,12,9\nB3,10,13,16";
    let named = several(&[("", across), ("", &supply), ("", &demand)]).unwrap().named;
    assert_eq!((named.consumers[0].as_str(), named.problem.demand().next()), ("B4", Some(80.into())));
    assert_eq!(named.problem.cost(Cell { row: 1, column: 0 }), Some(7.into()));
    let bare =
        [("a/demand.txt", "70 90 60 80"), ("c.txt", "8 6 10 9\n9 12 13 7\n14 9 16 5"), ("запасы.csv", "120\n100\n80")];
    assert_eq!(several(&bare).unwrap().named.problem, article());
}

#[test]
fn headings_pick_the_columns() {
    let routes = "id;Куда;Км;Откуда;Прибыль\n1;7;300;5;2,5\n2;8;120;5;4";
    let named = several(&[("", routes), ("", "Склад;Запас\n5;10"), ("", "Магазин;Спрос\n8;6\n7;4")]).unwrap().named;
    assert_eq!((named.consumers, named.problem.objective()), (vec!["8".into(), "7".into()], Objective::Maximize));
    assert_eq!(named.problem.cost(Cell { row: 0, column: 1 }), "2.5".parse().ok());
}

#[test]
fn gaps_and_clashes_are_reported() {
    let [routes, supply, demand] = sample();
    let with = |routes: &str| several(&[("r.csv", routes), ("s.csv", &supply), ("d.csv", &demand)]);
    let reading = with(&routes.replace("A2,B3,13,road\n", "")).unwrap();
    assert_eq!(reading.named.problem.cost(Cell { row: 1, column: 2 }), None);
    assert_eq!(notices(&reading), ["the route from A2 to B3 is not listed, and is taken as forbidden"]);
    for (old, new, message) in [
        ("A2,B3", "A7,B3", "r.csv: row 8, column 1: no supply is given for \"A7\""),
        ("A2,B3", "a2 ,B2", "r.csv: row 8: \"a2 → B2\" is listed twice"),
        ("B3,13", "B3,1З", "r.csv: row 8, column 3: expected a number, found \"1З\""),
        ("A1,B1,8", "A1,B1,n/a", "r.csv: row 2, column 3: expected a number, found \"n/a\""),
    ] {
        assert_eq!(with(&routes.replace(old, new)).unwrap_err().to_string(), message);
    }
    let mistyped = several(&[("", &routes), ("", &supply), ("", &demand.replace("70", "n/a"))]);
    assert_eq!(mistyped.unwrap_err().to_string(), "row 2, column 2: expected a number, found \"n/a\"");
    assert_eq!(several(&[("", &routes), ("", &supply)]).unwrap_err().to_string(), "no demand found");
    for other in [LABELLED, "1 2\n3", "{}", &supply] {
        assert_eq!(several(&[("", LABELLED), ("", other)]).unwrap_err().fault, Fault::SeveralProblems);
    }
}
