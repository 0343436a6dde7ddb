//! What is concluded from an experiment: the article's claims, the advice, and how good our own start is.

use opora_core::Method;
use opora_study::{
    Experiment, Family, Range, Score, Settings, Size, Time, Timing, Trial, advice,
    claims::{
        Verdict::{self, Contradicted, Supported, Undecided},
        judge,
    },
    statistics::{pairs, profile},
};

fn run(change: impl FnOnce(&mut Settings)) -> Experiment {
    let mut settings = Settings::default();
    change(&mut settings);
    let mut experiment = Experiment::new(settings.clone()).unwrap();
    for group in &mut experiment.groups {
        let trial =
            |index| Trial::run(&settings.recipe.generate(group.size, index).unwrap(), &settings.methods).unwrap();
        group.trials = (0..settings.count).map(trial).collect();
    }
    experiment
}

/// Times to build and to optimise, each within 5 %.
fn timings(times: [(f64, f64); 4]) -> Vec<Timing> {
    let time = |ms: f64| Time::new([0.95 * ms, ms, 1.05 * ms]);
    times.map(|(build, optimize)| Timing::new(time(build), time(optimize))).into()
}

fn verdicts(experiment: &Experiment) -> Vec<Verdict> {
    judge(experiment).iter().map(|judgement| judgement.verdict).collect()
}

#[test]
fn verdicts_follow_the_data() {
    let mut experiment = run(|settings| settings.count = 60);
    assert_eq!(verdicts(&experiment), [Supported, Undecided, Undecided, Supported, Undecided], "nothing is timed yet");
    experiment.groups[3].timings = timings([(1.0, 60.0), (9.0, 20.0), (6.0, 20.0), (10.0, 9.0)]);
    assert_eq!(verdicts(&experiment), [Supported, Supported, Undecided, Supported, Supported]);
    experiment.groups[3].timings = timings([(8.0, 60.0), (9.0, 20.0), (6.0, 20.0), (40.0, 9.0)]);
    assert_eq!(verdicts(&experiment), [Supported, Contradicted, Undecided, Supported, Contradicted]);

    // The same runs, credited to other methods.
    experiment.settings.methods = vec![Method::LeastCost, Method::DoublePreference, Method::Northwest, Method::Vogel];
    assert_eq!(verdicts(&experiment)[2], Supported);
    experiment.settings.methods.reverse();
    assert_eq!([verdicts(&experiment)[0], verdicts(&experiment)[2]], [Contradicted; 2]);
    assert_eq!(verdicts(&run(|settings| settings.recipe.costs = Range { low: 7, high: 7 })), [Undecided; 5]);
    assert_eq!(verdicts(&run(|settings| settings.methods = vec![Method::Russell])), [Undecided; 5]);
}

#[test]
fn pairs_count_every_problem_and_are_corrected() {
    let experiment = run(|settings| settings.count = 60);
    let found = pairs(&experiment.groups[3], Score::Deviation);
    assert_eq!(found.len(), 6);
    assert!(found.iter().all(|pair| pair.wins + pair.ties + pair.losses == 60 && pair.corrected >= pair.p));
    assert_eq!((found[0].methods, found[0].losses, found[0].finding().is_gt()), ((0, 1), 60, true));
    assert!(found[3].finding().is_eq(), "least cost and double preference are alike");
    assert!(experiment.groups[0].optimal_share(3) > experiment.groups[0].optimal_share(0));
}

#[test]
fn the_advice_follows_the_weights() {
    let mut experiment = run(|_| ());
    experiment.groups[3].timings = timings([(1.0, 60.0), (9.0, 20.0), (6.0, 20.0), (30.0, 9.0)]);
    let ranked = |weights| advice::rank(&experiment.groups[3], &Method::ARTICLE, weights);
    assert_eq!(
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(|weights| ranked(weights)[0].method),
        [Method::Vogel, Method::DoublePreference]
    );
    let last = ranked([0.0; 3])[3];
    assert_eq!((last.method, last.unbeaten, ranked([0.0; 3])[0].unbeaten), (Method::Northwest, false, true));
}

#[test]
fn the_exponent_and_the_profile_come_from_the_times() {
    let mut experiment = run(|settings| settings.count = 1);
    for group in &mut experiment.groups {
        group.timings = timings([(group.size.routes() as f64, 1.0); 4]);
    }
    assert!((experiment.exponent(0, |timing| timing.build).unwrap() - 2.0).abs() < 1e-9);
    experiment.groups[0].total_times = vec![vec![6.0, 2.0], vec![1.0, 4.0]];
    assert_eq!(profile(&experiment.groups[0], 0), [1.0, 3.0]);
}

#[test]
fn guided_vogel_deviates_under_a_quarter_as_much_as_vogel() {
    for family in [Family::Study, Family::Map] {
        let experiment = run(|settings| {
            (settings.recipe.family, settings.recipe.seed, settings.count) = (family, 4242, 300);
            (settings.sizes, settings.methods) =
                (vec![Size { rows: 20, columns: 20 }], vec![Method::Vogel, Method::GuidedVogel]);
        });
        let [vogel, guided] = [0, 1].map(|at| experiment.summaries()[at].deviation.unwrap());
        assert!(4.0 * guided < vogel, "{family:?}: {guided} against {vogel}");
    }
}

#[test]
fn every_family_makes_any_shape_and_never_changes() {
    let mut optima = Vec::new();
    for &family in Family::ALL {
        let experiment = run(|settings| {
            (settings.recipe.family, settings.count, settings.methods) = (family, 2, Method::ALL.into());
            settings.sizes = [(6, 9), (1, 1), (2, 50), (40, 1)].map(|(rows, columns)| Size { rows, columns }).into();
        });
        optima.push(experiment.groups[0].trials[1].optimum.unwrap());
    }
    assert_eq!(optima, [7877.0, 2_777_104.0, 392_747.0, 6368.0, 10_696.0, 413_091.0, 1578.0, 1260.0, 9513.0]);
}
