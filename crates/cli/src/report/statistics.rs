//! What is concluded from an experiment: intervals, paired tests, the ranking, growth and the article's claims.

use std::cmp::Ordering;

use opora_core::Method;
use opora_study::{
    Experiment, Group, Score, Timing, advice,
    claims::judge,
    statistics::{Pair, Sample, pairs},
};

use super::{
    joined,
    table::aligned,
    wording::{UNDEFINED, hundredths},
};

pub fn statistics(experiment: &Experiment, weights: [f64; 3]) -> String {
    let methods = &experiment.settings.methods;
    let mut blocks = vec!["Means with 95 % intervals. Pairs by Wilcoxon's test, with Holm's correction.".into()];
    for group in &experiment.groups {
        blocks.push(intervals(group, methods, weights));
        for (score, name) in [(Score::Deviation, "deviation"), (Score::Iterations, "iterations")] {
            let sentences = pairs(group, score).into_iter().map(|pair| format!("\n  {}", sentence(pair, methods)));
            blocks.push(format!("{}, {name}:{}", group.size, sentences.collect::<Vec<_>>().concat()));
        }
        blocks.extend(group.correlation(None).map(|found| {
            format!(
                "{}: the rank correlation of deviation with iterations is {:.2} ({}).",
                group.size,
                found.rho,
                p(found.p)
            )
        }));
    }
    let exponents = methods.iter().enumerate().map(|(at, method)| {
        let (build, total) = (experiment.exponent(at, |timing| timing.build), experiment.exponent(at, Timing::total));
        vec![method.name().into(), hundredths(build), hundredths(total)]
    });
    blocks.push(aligned(1, &["Time grows as n to the", "Build", "Total"], exponents));
    let claims =
        judge(experiment).into_iter().map(|found| vec![found.claim.name().into(), found.verdict.name().into()]);
    blocks.push(aligned(2, &["The article's claim", "Verdict"], claims));
    joined(blocks)
}

fn intervals(group: &Group, methods: &[Method], weights: [f64; 3]) -> String {
    let ranking = advice::rank(group, methods, weights);
    let interval = |sample: Option<Sample>| {
        sample.map_or(UNDEFINED.into(), |found| format!("{:.2} ± {}", found.mean, hundredths(found.margin)))
    };
    let rows = methods.iter().enumerate().map(|(at, &method)| {
        let place = ranking.iter().position(|advice| advice.method == method);
        vec![
            method.name().into(),
            interval(group.sample(at, Score::Deviation)),
            interval(group.sample(at, Score::Iterations)),
            hundredths(group.optimal_share(at).map(|share| 100.0 * share)),
            place.map_or(UNDEFINED.into(), |place| (place + 1).to_string()),
            place.map_or(UNDEFINED, |place| if ranking[place].unbeaten { "yes" } else { "no" }).into(),
        ]
    });
    aligned(1, &[&group.size.to_string(), "Deviation, %", "Iterations", "Already optimal, %", "Rank", "Unbeaten"], rows)
}

fn sentence(pair: Pair, methods: &[Method]) -> String {
    let pair = if pair.finding() == Ordering::Greater { pair.reversed() } else { pair };
    let (first, second) = (methods[pair.methods.0].name(), methods[pair.methods.1].name());
    let finding = if pair.finding() == Ordering::Equal {
        format!("No clear difference between {first} and {second}")
    } else {
        format!("{first} does better than {second}")
    };
    format!("{finding} (wins {}, ties {}, losses {}; {}).", pair.wins, pair.ties, pair.losses, p(pair.corrected))
}

fn p(value: f64) -> String {
    if value < 0.001 { "p < 0.001".into() } else { format!("p = {value:.3}") }
}
