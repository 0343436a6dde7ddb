//! Several files in, and `-o` out.

use std::fs;

use serde_json::Value;
use tempfile::TempDir;

use crate::run::{ARTICLE, INFEASIBLE, opora_in};

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("good.json", ARTICLE), ("short.json", INFEASIBLE), ("bad.json", "{")] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn each_file_is_solved_and_the_worst_status_is_returned() {
    let folder = folder();
    let run = opora_in(folder.path(), "solve short.json bad.json good.json --json");
    let lines: Vec<Value> = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let found: Vec<_> = lines.iter().map(|line| [&line["file"], &line["status"]]).collect();
    assert_eq!(found, [["short.json", "infeasible"], ["good.json", "optimal"]]);
    assert!(run.status == 2 && run.stderr.contains("bad.json: line 1"), "{run:?}");

    let run = opora_in(folder.path(), "solve short.json good.json");
    assert!(run.status == 1 && run.stdout.contains("\n\n== good.json ==\nOptimal cost: 2260"), "{run:?}");
}

#[test]
fn the_name_or_the_flag_chooses_json() {
    let folder = folder();
    for (name, flag, beginning) in [("a.json", "", "{"), ("b.txt", "--json", "{"), ("b.txt", "", "Optimal cost")] {
        let run = opora_in(folder.path(), &format!("solve good.json -o {name} {flag}"));
        assert_eq!((run.status, run.stdout.as_str()), (0, ""));
        assert!(read(&folder, name).starts_with(beginning));
    }
    assert_eq!(opora_in(folder.path(), "experiment --sizes 2x2 --count 1 -o c.json").status, 0);
    assert!(read(&folder, "c.json").starts_with(r#"{"settings""#));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 6, "no temporary file is left");
}

#[test]
fn a_failed_run_spoils_no_file() {
    let folder = folder();
    opora_in(folder.path(), "solve bad.json -o good.json").assert_refused("bad.json");
    opora_in(folder.path(), "solve good.json -o ./good.json").assert_refused("would replace the problem");
    opora_in(folder.path(), "solve good.json -o absent/out.json").assert_refused("out.json: cannot be written");
    opora_in(folder.path(), "solve good.json -o .").assert_refused("cannot be written");
    assert_eq!(read(&folder, "good.json"), ARTICLE);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = folder();
    let target = folder.path().join("bad.json");
    fs::set_permissions(&target, fs::Permissions::from_mode(0o600)).unwrap();
    symlink(&target, folder.path().join("link.txt")).unwrap();
    assert_eq!(opora_in(folder.path(), "solve good.json -o link.txt").status, 0);
    assert!(read(&folder, "bad.json").starts_with("Optimal cost"));
    assert_eq!(fs::metadata(target).unwrap().permissions().mode() & 0o777, 0o600);
}
