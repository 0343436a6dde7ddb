//! Files that are refused, and the place that is named.

use opora_formats::read::{Fault, Layout};

use crate::reading::{LABELLED, laid_out, one};

const BARE: &str = "8 6 10 9 120\n9 12 13 7 100\n14 9 16 5 80\n70 90 60 80\n";

#[track_caller]
fn assert_all_refused(cases: &[(String, &str)]) {
    let wrong = cases.iter().filter_map(|(text, message)| match one(text) {
        Err(error) if error.to_string().contains(message) => None,
        Err(error) => Some(format!("{text}\n=> {error}, not {message}")),
        Ok(reading) => Some(format!("{text}\n=> {reading:?}")),
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn a_bad_cell_is_named() {
    assert_all_refused(&[
        (LABELLED.replace(",10,", ",1O,"), "row 2, column 4: expected a number, found \"1O\""),
        (LABELLED.replace(",10,", ",1O,").replace('\n', "\r\r"), "row 3, column 4"),
        (format!("sep=,\r\n\"A title\r\nof two lines\"\r\n\r\n{}", LABELLED.replace(",10,", ",?,")), "row 6, column 4"),
        (LABELLED.replace(",120", ","), "row 2, column 6: no supply found"),
        (LABELLED.replace(",100", ",M"), "row 3, column 6: expected a number"),
        (LABELLED.replace(",70,", ",,"), "row 5, column 2: no demand found"),
        (LABELLED.replace(",70,", ",many,"), "row 5, column 2: expected a number"),
        (LABELLED.replace("60,80,", "60,,"), "row 5, column 5: no demand found"),
        (LABELLED.replace(",90,", ",-90,"), "row 5, column 3: a supply or demand cannot be negative: -90"),
        (LABELLED.replace(",13,", ",1e32,"), "row 3, column 4: 1e32 is too large"),
        (BARE.replace(" 10 ", " 1O "), "row 1, column 3: expected a number"),
        ("8 6 1 200\n9 12 1 000\n1 700 550".into(), "row 2, column 4: expected a number"),
        (",,1,2\n,,B1,B2\nn/a,A1,8,6\n2,A2,9,7\n1,A3,4,5".into(), "row 3, column 1: expected a number"),
        (BARE.replace("120", "12O"), "row 1, column 5: expected a number"),
        (BARE.replace("70", "7O"), "row 4, column 1: expected a number"),
        (BARE.replace("9 12 13", "9 13"), "row 2: expected 5 numbers, found 4"),
        (BARE.replace("9 12 13", "9 12 12 13"), "row 2: expected 5 numbers, found 6"),
        ("120 100 80\n\n70 90 60 80\n\n8 6 1O 9\n9 12 13 7\n14 9 16 5".into(), "row 5, column 3"),
    ]);
}

#[test]
fn half_a_problem_is_not_taken_for_a_whole_one() {
    let costs = "8,6,10,9\n9,12,13,7\n14,9,16,5";
    assert_all_refused(&[
        (costs.into(), "no supply found"),
        ("0,5,7\n5,0,3\n7,3,0".into(), "no supply found"),
        (",1,2,3\n1,8,6,10\n2,9,12,13".into(), "no "),
        (",B1,B2,B3\nA1,8,6,10\nA2,9,12,13\nA3,14,9,".into(), "no demand found"),
        (LABELLED.replace("Demand,70,90,60,80,", ""), "no demand found"),
        (format!("Costs\n{costs}\nSupply\n120,100,80"), "no demand found"),
        (format!("Costs\n{costs}\nSupply\n120,100\nDemand\n70,90,60,80"), "row 6: expected 3 numbers, found 2"),
        (format!("2 4\n{BARE}"), "expected 2 numbers, found 3"),
        (format!("3 5\n120 100 80\n70 90 60 80\n{}", costs.replace(',', " ")), "row 3: expected 5 numbers, found 4"),
    ]);
    assert_eq!(laid_out(costs, Layout::Table).unwrap().named.problem.rows(), 2);
}

#[test]
fn other_files_are_told_apart() {
    let fault = |bytes: &[u8]| one(bytes).unwrap_err().fault;
    assert_eq!([fault(b""), fault(b"\xEF\xBB\xBF \r\n")], [Fault::Empty, Fault::Empty]);
    assert_eq!(fault(b"Dear Sir,\nthe table follows."), Fault::NoTable);
    for bytes in [&b"%PDF-1.7\n1 0 obj"[..], b"PK\x03\x04 cut short", &(0..=255).collect::<Vec<u8>>()] {
        assert_eq!(fault(bytes), Fault::Unreadable);
    }
}
