//! The experiment to take away: a report that prints, and its data as files.

use leptos::prelude::*;
use opora_core::Decimal;
use opora_engine::files::{Content, Format, Reply, Request};
use opora_formats::{document::Block, write};
use opora_study::{Experiment, Range};

use super::{Compare, findings, measure::Measure, shown::Shown, statistics, tables, verdicts};
use crate::{
    browser::{
        files::{data, document},
        picking::{Picked, file_button},
    },
    components::{button, group, labelled_actions, live_blocks, section},
    i18n::{dynamic, list, numbers},
};

/// What was run.
pub fn description(experiment: &Experiment) -> String {
    let (settings, recipe) = (&experiment.settings, experiment.settings.recipe);
    let sizes = list(settings.sizes.iter().map(|&size| numbers::size(size)));
    if !experiment.files.is_empty() {
        return t!("run-files", count = settings.count, size = sizes);
    }
    let range = |range: Range| t!("range", low = Decimal::from(range.low), high = Decimal::from(range.high));
    let parts = [
        Some(t!("run-description", count = settings.count, sizes = sizes)),
        (recipe.family != opora_study::Family::Study).then(|| dynamic("family", recipe.family.name()).to_lowercase()),
        recipe.family.uses_costs().then(|| t!("run-costs", range = range(recipe.costs))),
        recipe.family.uses_amounts().then(|| t!("run-amounts", range = range(recipe.amounts))),
        Some(t!("run-seed", seed = recipe.seed.to_string())),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ") + "."
}

fn record(experiment: &Experiment) -> Block {
    let step = experiment.clock_step.map(|step| t!("report-clock", step = tables::clock_step(step)));
    Block::List(
        [description(experiment), t!("report-ran-on", text = experiment.ran_on)].into_iter().chain(step).collect(),
    )
}

fn results(experiment: &Experiment) -> Vec<Block> {
    let groups = || experiment.groups.iter().filter(|group| !group.trials.is_empty());
    let mut blocks: Vec<_> = groups().map(|group| tables::table_2(experiment, group).remove(0)).collect();
    blocks.push(Block::List(Measure::ALL.map(Measure::explanation).into()));
    blocks.extend(
        experiment.largest().into_iter().flat_map(|group| statistics::means(&experiment.settings.methods, group)),
    );
    blocks
}

fn whole(experiment: &Experiment) -> Vec<Block> {
    let start = vec![
        Block::Heading(1, t!("compare-title")),
        Block::Paragraph(findings::sentences(experiment).join(" ")),
        record(experiment),
    ];
    [start, results(experiment), vec![Block::Heading(2, dynamic("tab", "claims"))], verdicts::claims(experiment)]
        .concat()
}

impl Compare {
    fn open_saved(self, picked: Picked) {
        match picked.map(|mut files| files.remove(0)) {
            Ok(file) => self.job.run(&Request::OpenExperiment(file), move |reply| {
                if let Reply::Opened(experiment) = reply {
                    self.show(*experiment);
                }
            }),
            Err(refusal) => self.job.failure.set(Some(refusal)),
        }
    }

    pub(super) fn open_button(self) -> AnyView {
        file_button("saved", t!("report-open"), move |picked| self.open_saved(picked))
    }
}

pub fn view(shown: Shown) -> AnyView {
    let Shown { compare, experiment } = shown;
    let as_document = |label: &str, format, name| {
        button(label.into(), move || {
            compare.job.download(&document(format, t!("compare-title"), whole(&experiment.read())), name);
        })
    };
    let as_data = |label, format, name| {
        button(label, move || {
            compare.job.download(&data(Content::Experiment(Experiment::clone(&experiment.read())), format), name);
        })
    };
    let documents = vec![
        button(t!("print"), crate::browser::print),
        as_document("Word", Format::Docx, "opora-report.docx"),
        as_document("LaTeX", Format::Latex, "opora-report.tex"),
        as_document("Markdown", Format::Markdown, "opora-report.md"),
    ];
    let files = vec![
        as_data(t!("report-runs"), write::Format::Csv, "opora-runs.csv"),
        as_data("Excel".into(), write::Format::Xlsx, "opora-experiment.xlsx"),
        as_data(t!("report-save"), write::Format::Json, "opora-experiment.json"),
    ];
    let parts = vec![
        labelled_actions(t!("report-documents"), documents),
        labelled_actions(t!("report-data"), files),
        live_blocks(move || vec![record(&experiment.read())]),
        shown.across_sizes([Measure::Deviation, Measure::Iterations], true),
        shown.across_sizes([Measure::Build, Measure::Optimize], false),
        group("table-2", vec![live_blocks(move || results(&experiment.read()))]),
    ];
    vec![section("report", dynamic("tab", "report"), parts), shown.claims()].into_any()
}
