//! Refusals: status 2, nothing on standard output, and a message with the place and the cause.

use std::{fs::File, io::Write};

use crate::run::{ARTICLE, command, opora, opora_in};

#[test]
fn a_bad_problem_is_refused_with_its_place() {
    for (problem, message) in [
        ("", "standard input: the input is empty"),
        ("{\"costs\":\n [[1,]]}", "standard input: line 2, column 6: not valid JSON"),
        (r#"{"costs": [[1], []], "supply": [1, 1], "demand": [2]}"#, r#"row 2 of "costs""#),
        (r#"{"costs": [[1, 1e32]], "supply": [2], "demand": [1, 1]}"#, "row 1, column 2 is too large"),
        (r#"{"costs": [[1]], "supply": [-1], "demand": [1]}"#, "the supply in row 1 is negative"),
        (r#"{"format": 2}"#, "format 2"),
    ] {
        opora("solve -", problem).assert_refused(message);
        opora("compare - --json", problem).assert_refused(message);
    }
}

#[test]
fn bad_arguments_are_refused_by_name() {
    for (arguments, message) in [
        ("", "Usage"),
        ("solve", "<FILE>"),
        ("solve - --start best", "possible values: northwest"),
        ("compare - --methods vogel,best", "'best'"),
        ("experiment --sizes 3x0", "at least one row and one column"),
        ("experiment --sizes three", "not a size such as 3x4"),
        ("experiment --count 0", "--count: "),
        ("experiment --sizes 5000x5000", "--count: the problems of size 5000x5000"),
        ("experiment --methods vogel,vogel", "--methods: "),
        ("experiment --costs 20..5", "--costs: the range 20..5 runs backwards"),
        ("generate --size 5001x5000", "25 million routes"),
        ("generate --size 2x2 --amounts -1..5", "--amounts: "),
        ("generate --size 2x2 --costs 5", "such as 5..20"),
        ("generate --size 2x2 --family other", "possible values: study"),
    ] {
        opora(arguments, "").assert_refused(message);
    }
}

#[test]
fn a_missing_or_oversized_file_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    opora_in(folder.path(), "solve absent.json").assert_refused("absent.json: cannot be read");
    File::create(folder.path().join("huge.json")).unwrap().set_len((256 << 20) + 1).unwrap();
    opora_in(folder.path(), "solve huge.json")
        .assert_refused("huge.json: the input is larger than the limit of 256 MiB");
}

#[test]
fn closed_pipes_do_not_change_the_status() {
    for (problem, status) in [(ARTICLE, 0), ("not JSON", 2)] {
        let mut child = command("solve -").spawn().unwrap();
        // The command waits for its input, so both pipes are closed before it writes.
        drop((child.stdout.take(), child.stderr.take()));
        child.stdin.take().unwrap().write_all(problem.as_bytes()).unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(status));
    }
}
