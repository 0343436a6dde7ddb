//! An experiment's results as charts.

use opora_core::Method;
use opora_formats::document::{Block, Cell, Table};
use opora_study::{Experiment, Group, Summary};

use super::{measure::Measure, tables};
use crate::{
    charts::{Axis, Chart, Ink, Kind, Point, Scale, Series},
    i18n::{dynamic, method_label, numbers},
    solve::generated_address,
};

/// More dots than this only hide each other, and slow the page.
const MOST_DOTS: usize = 1200;

fn series(methods: &[Method], points: impl Fn(usize) -> Vec<Point>) -> Vec<Series> {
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
        link: None,
    })
}

/// One measure, for each method, at each of `groups`.
pub fn by_size(experiment: &Experiment, groups: &[Group], measure: Measure) -> Chart {
    let methods = &experiment.settings.methods;
    let summaries: Vec<Vec<Summary>> = groups.iter().map(|group| group.summaries(methods)).collect();
    let points = |at: usize| {
        summaries.iter().enumerate().filter_map(|(place, row)| point(measure, place, row.get(at)?)).collect()
    };
    let is_time = matches!(measure, Measure::Build | Measure::Optimize);
    let sizes = groups.iter().map(|group| numbers::size(group.size)).collect();
    let untimed = measure != Measure::Deviation && measure != Measure::Convergence;
    Chart {
        title: dynamic("chart-title", measure.name()),
        remark: dynamic("chart-remark", measure.name()),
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

/// Deviation against iterations, a dot for each problem and method.
pub fn scatter(experiment: &Experiment, group: &Group) -> Chart {
    let methods = &experiment.settings.methods;
    let shown = group.trials.len().min(MOST_DOTS / methods.len());
    let link = |index, at: usize| {
        Some(generated_address(&experiment.settings.recipe, group.size, index, methods[at]).to_string())
    };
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

    let headings = std::iter::once(t!("problem")).chain(methods.iter().map(|&method| method_label(method)));
    let mut table = Table::new(t!("scatter-table"), headings);
    for (index, trial) in group.trials[..shown].iter().enumerate() {
        let mut row = vec![Cell::text((index + 1).to_string())];
        row[0].link = link(index, 0);
        for run in &trial.runs {
            let deviation = run.deviation.map_or_else(|| "—".to_owned(), numbers::percent);
            row.push(Cell::figure(format!("{deviation} · {}", run.iterations), None));
        }
        table.rows.push(row);
    }
    Chart {
        title: t!("scatter-title", size = group.size),
        remark: if shown < group.trials.len() {
            t!("scatter-remark-some", count = shown)
        } else {
            t!("scatter-remark")
        },
        kind: Kind::Dots,
        x: Axis { title: dynamic("chart-axis", Measure::Deviation.name()), scale: Scale::Linear },
        y: Axis { title: dynamic("chart-axis", Measure::Iterations.name()), scale: Scale::Whole },
        series: series(methods, points),
        waiting: t!("chart-undefined"),
        numbers: vec![Block::Table(table)],
    }
}
