//! What a run found, in plain sentences.

use opora_study::{Experiment, Summary};
use opora_words::{list, method_phrase, numbers};

/// The methods that share the least value.
struct Leaders {
    names: String,
    count: usize,
    value: f64,
}

fn leaders(summaries: &[Summary], value: impl Fn(&Summary) -> Option<f64>) -> Option<Leaders> {
    let least = summaries.iter().filter_map(&value).min_by(f64::total_cmp)?;
    let tied: Vec<_> = summaries.iter().filter(|summary| value(summary) == Some(least)).collect();
    Some(Leaders {
        names: list(tied.iter().map(|summary| method_phrase(summary.method))),
        count: tied.len(),
        value: least,
    })
}

/// The result at the largest size that has one.
pub fn sentences(experiment: &Experiment) -> Vec<String> {
    let Some(group) = experiment.largest() else { return Vec::new() };
    let summaries = group.summaries(&experiment.settings.methods);
    let on = t!("found-on", count = group.trials.len(), size = group.size);

    let closest = leaders(&summaries, |summary| summary.deviation);
    let farthest = leaders(&summaries, |summary| summary.deviation.map(|deviation| -deviation));
    let mut sentences = vec![match closest.zip(farthest) {
        None => t!("found-no-deviation", on = on),
        Some((all, _)) if all.count == summaries.len() => {
            t!("found-alike", on = on, methods = all.names, count = all.count, deviation = numbers::percent(all.value))
        }
        Some((closest, farthest)) => t!(
            "found-closest",
            on = on,
            best = closest.names,
            count = closest.count,
            near = numbers::percent(closest.value),
            worst = farthest.names,
            far = numbers::percent(-farthest.value),
        ),
    }];

    let distinct = |leaders: &Leaders| leaders.count < summaries.len();
    if let Some(fewest) = leaders(&summaries, |summary| Some(summary.iterations)).filter(distinct) {
        let most = summaries.iter().map(|summary| summary.iterations).fold(0.0, f64::max);
        let [few, most] = [fewest.value, most].map(|iterations| numbers::fixed(iterations, 1));
        sentences.push(t!("found-iterations", methods = fewest.names, count = fewest.count, few = few, most = most));
    }
    if let Some(fastest) =
        leaders(&summaries, |summary| Some(summary.build_ms()? + summary.optimize_ms()?)).filter(distinct)
    {
        sentences.push(t!(
            "found-fastest",
            methods = fastest.names,
            count = fastest.count,
            time = numbers::duration(fastest.value)
        ));
    }
    sentences
}

#[cfg(test)]
mod tests {
    use opora_core::Method;
    use opora_study::{Range, Settings};

    use super::*;
    use crate::run;

    fn first_sentence(change: impl Fn(&mut Settings)) -> String {
        let mut settings = Settings::default();
        change(&mut settings);
        sentences(&run(settings)).remove(0)
    }

    #[test]
    fn the_sentence_follows_the_data() {
        assert!(first_sentence(|_| ()).contains("20×20, Vogel’s method started closest"));
        let without_vogel = first_sentence(|settings| settings.methods = vec![Method::Northwest, Method::LeastCost]);
        assert!(without_vogel.contains("least cost started closest"), "{without_vogel}");
        assert!(
            first_sentence(|settings| settings.recipe.costs = Range { low: 7, high: 7 }).contains("all started 0.00")
        );
        assert!(first_sentence(|settings| settings.recipe.costs = Range { low: 0, high: 0 }).contains("undefined"));
    }
}
