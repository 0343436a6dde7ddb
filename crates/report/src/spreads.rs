//! The charts that show more than means: box plots, the performance profile, and growth with size.

use opora_core::Decimal;
use opora_formats::document::{Block, Cell, Table};
use opora_study::{Experiment, Group, Score, Timing, statistics::profile};
use opora_words::{dynamic, method_label, numbers};

use super::{
    measure::{Measure, method_cell},
    plots::series,
};
use crate::chart::{Axis, Chart, Kind, Point, Scale};

/// A table with a row of figures for each method.
fn by_method(
    experiment: &Experiment,
    caption: String,
    headings: Vec<String>,
    row: impl Fn(usize) -> Vec<Option<f64>>,
) -> Vec<Block> {
    let mut table = Table::new(caption, [t!("method")].into_iter().chain(headings));
    let figure = |value: Option<f64>| {
        Cell::figure(value.map_or_else(|| "—".into(), numbers::significant), value.and_then(Decimal::from_f64))
    };
    for (at, &method) in experiment.settings.methods.iter().enumerate() {
        table.rows.push([method_cell(method)].into_iter().chain(row(at).into_iter().map(figure)).collect());
    }
    vec![Block::Table(table)]
}

pub fn boxes(experiment: &Experiment, group: &Group, score: Score) -> Chart {
    let measure = if score == Score::Deviation { Measure::Deviation } else { Measure::Iterations };
    let quartiles: Vec<_> =
        (0..experiment.settings.methods.len()).map(|at| Some(group.sample(at, score)?.quartiles)).collect();
    let point = |all @ [least, lower, median, upper, greatest]: [f64; 5]| Point {
        y: median,
        spread: Some((least, greatest)),
        middle: Some((lower, upper)),
        tip: all.map(numbers::significant).join(" · "),
        ..Point::default()
    };
    let headings = vec![t!("box-least"), "Q₁".into(), t!("box-median"), "Q₃".into(), t!("box-greatest")];
    Chart {
        title: dynamic("chart-title", measure.name()),
        remark: t!("box-remark"),
        kind: Kind::Boxes,
        x: Axis { title: t!("axis-size"), scale: Scale::Categories(vec![numbers::size(group.size)]) },
        y: Axis { title: dynamic("chart-axis", measure.name()), scale: Scale::Linear },
        series: series(&experiment.settings.methods, |at| quartiles[at].map(point).into_iter().collect()),
        waiting: t!("chart-undefined"),
        numbers: by_method(experiment, measure.heading(), headings, |at| {
            (0..5).map(|part| Some(quartiles[at]?[part])).collect()
        }),
    }
}

pub fn time_profile(experiment: &Experiment, group: &Group) -> Chart {
    const FACTORS: [f64; 4] = [1.0, 1.5, 2.0, 4.0];
    let methods = &experiment.settings.methods;
    let ratios: Vec<_> = (0..methods.len()).map(|at| profile(group, at)).collect();
    let within = |at: usize, factor: f64| {
        100.0 * ratios[at].partition_point(|&ratio| ratio <= factor) as f64 / ratios[at].len().max(1) as f64
    };
    let slowest = ratios.iter().flatten().copied().fold(1.0, f64::max);
    let points = |at: usize| {
        let mut factors = [&[1.0][..], &ratios[at], &[slowest]].concat();
        factors.dedup();
        let point = |&x: &f64| {
            let tip = t!("profile-tip", factor = numbers::fixed(x, 2), share = numbers::percent(within(at, x)));
            Point { x, y: within(at, x), tip, ..Point::default() }
        };
        factors.iter().filter(|_| !ratios[at].is_empty()).map(point).collect()
    };
    let best = (0..methods.len()).rev().max_by(|&first, &second| within(first, 1.0).total_cmp(&within(second, 1.0)));
    let found = |at: usize| {
        t!(
            "profile-found",
            method = method_label(methods[at]),
            share = numbers::percent(within(at, 1.0)),
            count = ratios[at].len()
        )
    };
    let headings = FACTORS.map(|factor| format!("τ = {}", numbers::short(factor))).into();
    Chart {
        title: t!("profile-title"),
        remark: format!(
            "{} {}",
            t!("profile-remark"),
            best.filter(|_| !group.total_times.is_empty()).map(found).unwrap_or_default()
        ),
        kind: Kind::Steps,
        x: Axis { title: t!("profile-x"), scale: Scale::Log },
        y: Axis { title: t!("profile-y"), scale: Scale::Linear },
        series: series(methods, points),
        waiting: t!("chart-not-timed"),
        numbers: by_method(experiment, t!("profile-y"), headings, |at| {
            FACTORS.map(|factor| (!ratios[at].is_empty()).then(|| within(at, factor))).into()
        }),
    }
}

/// Time against size, both on log scales, with each method's fitted exponent in the legend.
pub fn growth(experiment: &Experiment, total: bool) -> Chart {
    let time = if total { Timing::total } else { |timing: &Timing| timing.build };
    let mut groups: Vec<&Group> = Vec::new();
    for group in &experiment.groups {
        groups.insert(groups.partition_point(|placed| placed.size.routes() <= group.size.routes()), group);
    }
    let ms = |group: &Group, at: usize| Some(time(group.timings.get(at)?).median);
    let point = |group: &Group, at| {
        let (y, x) = (ms(group, at)?, (group.size.routes() as f64).sqrt());
        Some(Point {
            x,
            y,
            tip: format!("{}: {}", numbers::size(group.size), numbers::duration(y)),
            ..Point::default()
        })
    };
    let mut lines =
        series(&experiment.settings.methods, |at| groups.iter().filter_map(|group| point(group, at)).collect());
    for (at, line) in lines.iter_mut().enumerate() {
        line.name.extend(
            experiment.exponent(at, time).map(|exponent| format!(": k\u{a0}=\u{a0}{}", numbers::fixed(exponent, 2))),
        );
    }
    let headings = groups.iter().map(|group| numbers::size(group.size)).chain(["k".into()]).collect();
    let row = |at| groups.iter().map(|group| ms(group, at)).chain([experiment.exponent(at, time)]).collect();
    Chart {
        title: t!("growth-title", total = total),
        remark: t!("growth-remark"),
        kind: Kind::Lines,
        x: Axis { title: t!("growth-x"), scale: Scale::Log },
        y: Axis { title: t!("growth-y"), scale: Scale::Log },
        series: lines,
        waiting: t!("chart-not-timed"),
        numbers: by_method(
            experiment,
            format!("{}. {}", t!("growth-title", total = total), t!("growth-y")),
            headings,
            row,
        ),
    }
}
