//! An experiment's results as charts.

use opora_core::{Decimal, Method};
use opora_formats::document::{Block, Cell, Table};
use opora_study::{Experiment, Group, Recipe, Score, Size, Summary};
use opora_words::{dynamic, method_label, numbers};

use super::{measure::Measure, tables};
use crate::chart::{Axis, Chart, Ink, Kind, Point, Scale, Series};

/// More dots than this only hide each other, and slow the page.
const MOST_DOTS: usize = 1200;

pub fn series(methods: &[Method], points: impl Fn(usize) -> Vec<Point>) -> Vec<Series> {
    let one = |(at, &method)| Series { name: method_label(method), ink: Ink::of(method), points: points(at) };
    methods.iter().enumerate().map(one).collect()
}

fn point(measure: Measure, place: usize, summary: &Summary) -> Option<Point> {
    let (y, cell) = (measure.value(summary)?, measure.cell(summary));
    let note = if cell.note.is_empty() { String::new() } else { format!(" ({})", cell.note) };
    Some(Point {
        x: place as f64,
        y,
        spread: measure.spread(summary),
        label: numbers::fixed(y, usize::from(y.abs() < 9.95 || (measure.is_criterion() && y.abs() < 99.5))),
        tip: format!("{} · {}: {}{note}", numbers::size(summary.size), measure.heading(), cell.text),
        ..Point::default()
    })
}

/// One measure, for each method, at each of `groups`; with `intervals`, each mean has its confidence interval.
pub fn by_size(experiment: &Experiment, groups: &[Group], measure: Measure, intervals: bool) -> Chart {
    let methods = &experiment.settings.methods;
    let summaries: Vec<Vec<Summary>> = groups.iter().map(|group| group.summaries(methods)).collect();
    let score = if measure == Measure::Deviation { Score::Deviation } else { Score::Iterations };
    let mark = |at: usize, place: usize| {
        let mut point = point(measure, place, summaries[place].get(at)?)?;
        if let Some(margin) = intervals.then(|| groups[place].sample(at, score)?.margin).flatten() {
            point.spread = Some((point.y - margin, point.y + margin));
            point.tip.extend([" ± ", &measure.format(margin)]);
        }
        Some(point)
    };
    let points = |at| (0..groups.len()).filter_map(|place| mark(at, place)).collect();
    let is_time = matches!(measure, Measure::Build | Measure::Optimize);
    let sizes = groups.iter().map(|group| numbers::size(group.size)).collect();
    let untimed = measure != Measure::Deviation && measure != Measure::Convergence;
    Chart {
        title: dynamic("chart-title", measure.name()),
        remark: if intervals { t!("intervals-remark") } else { dynamic("chart-remark", measure.name()) },
        kind: if is_time { Kind::Lines } else { Kind::Bars },
        x: Axis { title: t!("axis-size"), scale: Scale::Categories(sizes) },
        y: Axis {
            title: dynamic("chart-axis", measure.name()),
            scale: if is_time { Scale::Log } else { Scale::Linear },
        },
        series: series(methods, points),
        waiting: if untimed { t!("chart-not-timed") } else { t!("chart-undefined") },
        numbers: vec![Block::Table(tables::by_size(experiment, measure))],
    }
}

/// Where a generated problem opens: from its recipe, its size, its index and the method.
pub type Link = fn(&Recipe, Size, usize, Method) -> String;

/// Deviation against iterations, a dot for each problem and method.
pub fn scatter(experiment: &Experiment, group: &Group, address: Option<Link>) -> Chart {
    let methods = &experiment.settings.methods;
    let shown = group.trials.len().min(MOST_DOTS / methods.len());
    let address = address.filter(|_| experiment.files.is_empty());
    let link = |index, at: usize| Some(address?(&experiment.settings.recipe, group.size, index, methods[at]));
    let points = |at: usize| {
        let dot = |(index, run): (usize, opora_study::Run)| {
            let deviation = run.deviation?;
            let tip = t!(
                "scatter-tip",
                number = index + 1,
                deviation = numbers::percent(deviation),
                iterations = run.iterations
            );
            Some(Point { x: deviation, y: run.iterations.into(), tip, link: link(index, at), ..Point::default() })
        };
        group.runs(at).take(shown).enumerate().filter_map(dot).collect()
    };

    let headings =
        methods.iter().flat_map(|&method| ["δ, %", "N"].map(|symbol| format!("{}: {symbol}", method_label(method))));
    let mut table = Table::new(t!("scatter-table"), std::iter::once(t!("problem")).chain(headings));
    for (index, trial) in group.trials[..shown].iter().enumerate() {
        let mut row = vec![Cell::text(experiment.files.get(index).cloned().unwrap_or_else(|| (index + 1).to_string()))];
        row[0].link = link(index, 0);
        for run in &trial.runs {
            let deviation = run.deviation.map_or_else(|| "—".to_owned(), |value| numbers::fixed(value, 2));
            row.push(Cell::figure(deviation, run.deviation.and_then(Decimal::from_f64)));
            row.push(Cell::figure(run.iterations.to_string(), Some(i64::from(run.iterations).into())));
        }
        table.rows.push(row);
    }
    Chart {
        title: t!("scatter-title", size = group.size),
        remark: [
            if shown < group.trials.len() { t!("scatter-remark-some", count = shown) } else { t!("scatter-remark") },
            address.map(|_| t!("scatter-click")).unwrap_or_default(),
        ]
        .join(" "),
        kind: Kind::Dots,
        x: Axis { title: dynamic("chart-axis", Measure::Deviation.name()), scale: Scale::Linear },
        y: Axis { title: dynamic("chart-axis", Measure::Iterations.name()), scale: Scale::Whole },
        series: series(methods, points),
        waiting: t!("chart-undefined"),
        numbers: vec![Block::Table(table)],
    }
}
