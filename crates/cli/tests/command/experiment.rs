//! `opora experiment`.

use serde_json::json;

use crate::run::opora;

#[test]
fn the_default_is_the_articles_experiment_with_every_time_measured() {
    let run = opora("experiment --json", "");
    assert_eq!((run.status, run.stderr.as_str()), (0, ""), "no progress bar outside a terminal");
    let experiment = run.json();
    assert_eq!(experiment["settings"]["sizes"], json!(["3x4", "5x5", "10x10", "20x20"]));
    assert_eq!(experiment["settings"]["count"], 30);
    assert!(experiment["clock_step_ms"].as_f64().unwrap() > 0.0);
    let results = experiment["results"].as_array().unwrap();
    assert_eq!(results.len(), 16);
    for row in results {
        for stage in ["build", "optimize"] {
            let rounds = &row[format!("{stage}_rounds_ms")];
            let times = [&rounds["fastest"], &row[format!("{stage}_ms")], &rounds["slowest"]];
            let times = times.map(|time| time.as_f64().unwrap());
            assert!(times[0] > 0.0 && times.is_sorted(), "{row}");
        }
        let figure = |name: &str| row[name].as_f64().unwrap();
        assert_eq!(row["k_eff"], (100.0 - figure("deviation")) / figure("build_ms"));
    }
}

#[test]
fn where_the_formulas_break_the_table_says_so() {
    for (arguments, phrase) in [
        ("--sizes 1x3", "already optimal"),
        ("--sizes 20x20 --costs 1..100", "northwest deviates by more than 100 %, so its criteria cannot be ranked"),
        ("--sizes 3x3 --costs 0..0", "leaves out 2 problems whose optimum is 0"),
        ("--sizes 50x2", "the range of demands was widened"),
    ] {
        let text = opora(&format!("experiment --count 2 --methods northwest {arguments}"), "").stdout;
        assert!(text.contains(phrase) && !text.contains("NaN") && !text.contains("inf"), "{text}");
    }
}

#[test]
fn a_saved_experiment_opens_with_the_same_statistics() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &str| crate::run::opora_in(folder.path(), &format!("experiment {arguments}"));
    let first = run("--sizes 8x8 --statistics --json --save kept.json").json();
    assert_eq!(first["statistics"]["sizes"][0]["pairs"]["deviation"][2]["better"], "vogel");
    let again = run("--open kept.json --statistics --json").json();
    assert_eq!(again["statistics"]["claims"][0]["verdict"], first["statistics"]["claims"][0]["verdict"]);
    assert_eq!(again["results"][3]["iterations"], first["results"][3]["iterations"]);
    assert!(run("--open kept.json --statistics").stdout.contains("vogel does better than northwest (wins 30, ties 0"));
    run("--open kept.json -o means.md");
    assert!(std::fs::read_to_string(folder.path().join("means.md")).unwrap().contains("| vogel |"));
    run("--open means.md").assert_refused("means.md: this is not a saved experiment");
    run("--statistics --weights 1,2").assert_refused("three numbers");
}

#[test]
fn runs_do_not_depend_on_the_number_of_threads() {
    let runs = |threads| opora(&format!("experiment --sizes 5x5 --count 7 --runs --threads {threads}"), "").stdout;
    assert_eq!(runs(1).lines().count(), 1 + 7 * 4);
    assert_eq!(runs(3), runs(1));
}

#[test]
fn ones_own_problems_can_be_the_test_set() {
    let found = opora("experiment - --json", crate::run::ARTICLE).json();
    assert_eq!(found["results"][0]["start_cost"].as_f64(), Some(2520.0));
}
