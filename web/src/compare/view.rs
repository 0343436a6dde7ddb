//! The Compare page's layout.

use std::sync::Arc;

use leptos::prelude::*;
use opora_core::Decimal;
use opora_formats::document::{Block, to_csv};
use opora_study::{Experiment, Group};

use super::{Compare, article, controls, findings, measure::Measure, plots, tables};
use crate::{
    browser::download,
    charts::chart,
    components::{alert, blocks, button, choices, fold, group, live, live_blocks, section},
    i18n::{Language, list, numbers},
};

/// The experiment on screen, once there is one.
#[derive(Clone, Copy)]
struct Shown {
    experiment: Signal<Arc<Experiment>>,
    chosen_size: RwSignal<Option<usize>>,
}

impl Shown {
    /// The place of the size whose details are shown.
    fn size(self) -> usize {
        let groups = &self.experiment.read().groups;
        let last_begun = || groups.iter().rposition(|group| !group.trials.is_empty()).unwrap_or(0);
        self.chosen_size.get().filter(|&size| size < groups.len()).unwrap_or_else(last_begun)
    }

    fn with_group<T>(self, read: impl Fn(&Experiment, &Group) -> T) -> T {
        let experiment = self.experiment.get();
        read(&experiment, &experiment.groups[self.size()])
    }

    fn across_sizes(self, measure: Measure) -> AnyView {
        chart(measure.name(), move || self.experiment.with(|shown| plots::by_size(shown, &shown.groups, measure)))
    }

    fn at_one_size(self, measure: Measure) -> AnyView {
        chart(measure.name(), move || {
            self.with_group(|shown, group| plots::by_size(shown, std::slice::from_ref(group), measure))
        })
    }

    fn size_choices(self) -> AnyView {
        let sizes =
            Memo::new(move |_| self.experiment.read().settings.sizes.iter().map(|&size| numbers::size(size)).collect());
        live(move || {
            choices(t!("size"), sizes.get(), move || self.size(), move |size| self.chosen_size.set(Some(size)))
        })
    }

    fn view(self) -> AnyView {
        let save = move || {
            let csv = to_csv(&tables::for_download(&self.experiment.read()), Language::current().csv_dialect());
            download::save("opora-experiment.csv", &csv);
        };
        let across = |measures: [Measure; 2]| group("pair", measures.map(|measure| self.across_sizes(measure)).into());
        let criteria = [Measure::Efficiency, Measure::Convergence, Measure::Scalability];
        let details = vec![
            self.size_choices(),
            group("table-2", vec![live_blocks(move || self.with_group(tables::table_2))]),
            group("actions", vec![button(t!("download-csv"), save)]),
            chart("scatter", move || self.with_group(plots::scatter)),
            group("triple", criteria.map(|measure| self.at_one_size(measure)).into()),
        ];
        vec![
            section("quality", t!("section-quality"), vec![across([Measure::Deviation, Measure::Iterations])]),
            section("time", t!("section-time"), vec![across([Measure::Build, Measure::Optimize])]),
            section("details", t!("section-details"), details),
        ]
        .into_any()
    }
}

fn description(experiment: &Experiment) -> String {
    let (settings, recipe) = (&experiment.settings, experiment.settings.recipe);
    let range =
        |range: opora_study::Range| t!("range", low = Decimal::from(range.low), high = Decimal::from(range.high));
    t!(
        "run-description",
        count = settings.count,
        sizes = list(settings.sizes.iter().map(|&size| numbers::size(size))),
        costs = range(recipe.costs),
        amounts = range(recipe.amounts),
        seed = recipe.seed.to_string(),
    )
}

impl Compare {
    pub fn view(self) -> impl IntoView {
        let experiment = self.runner.experiment;
        let found = move || experiment.get().map(|shown| findings::sentences(&shown).join(" "));
        let described = move || experiment.get().map(|shown| Block::Note(description(&shown))).into_iter().collect();
        // The charts are made once, when the first results arrive, and from then on only painted again.
        let has_results = Memo::new(move |_| experiment.read().is_some());
        let results = move || {
            let first = has_results.get().then(|| experiment.get_untracked())??;
            let experiment = Signal::derive(move || experiment.get().unwrap_or_else(|| first.clone()));
            Some(untrack(|| Shown { experiment, chosen_size: self.chosen_size }.view()))
        };
        view! {
            {blocks(&[Block::Heading(1, t!("compare-title")), Block::Paragraph(t!("compare-intro"))])}
            {alert(move || self.unknown_version.get().then(|| t!("link-newer")))}
            <p id="finding" class="finding">{found}</p>
            {live_blocks(described)}
            {controls::progress(self.runner)}
            {fold(t!("change-experiment"), self.form_open, move || controls::form(self))}
            {results}
            {article::view(self.runner.article_timings)}
        }
    }
}
