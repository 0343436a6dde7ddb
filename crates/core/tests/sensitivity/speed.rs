//! The times that the manual quotes. Run with `--ignored --nocapture`.

use std::time::Instant;

use opora_core::{
    sensitivity::{Sensitivity, other_plan},
    solve,
};
use proptest::{collection::vec, prelude::*, strategy::ValueTree, test_runner::TestRunner};

use crate::{oracle::cells, support::problem};

/// The fastest of several runs, in milliseconds.
fn time(work: impl Fn()) -> f64 {
    let once = |_| {
        let began = Instant::now();
        work();
        began.elapsed().as_secs_f64() * 1000.0
    };
    (0..7).map(once).fold(f64::INFINITY, f64::min)
}

#[test]
#[ignore = "measures time"]
fn every_route_is_quick() {
    let mut runner = TestRunner::deterministic();
    for (lines, limit_ms) in [(30, 5.0), (300, 1000.0)] {
        for most in [1000, 1] {
            let mut draw = |count, most: i64| vec(1..=most, count).new_tree(&mut runner).unwrap().current();
            let costs: Vec<_> = draw(lines * lines, 1000).into_iter().map(Some).collect();
            let problem = problem(&costs, &draw(lines, most), &draw(lines, most));
            let solution = solve(&problem).unwrap();
            let routes = time(|| {
                let what_if = Sensitivity::new(&problem, &solution).unwrap();
                assert!(cells(&problem).all(|cell| std::hint::black_box(what_if.route(cell)).is_some()));
            });
            let other = time(|| drop(std::hint::black_box(other_plan(&problem, &solution))));
            println!("{lines}x{lines}, amounts 1..{most}: every route {routes:.2} ms, other plan {other:.2} ms");
            assert!(routes.max(other) < limit_ms);
        }
    }
}
