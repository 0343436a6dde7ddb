//! An experiment's results as tables.

use opora_core::Decimal;
use opora_formats::document::{Block, Table, Tone};
use opora_study::{Experiment, Group};
use opora_words::numbers;

use super::{
    measure::{Measure, method_cell},
    whole::begun,
};

/// The article's Table 2 for one size, with each column explained.
pub fn table_2(experiment: &Experiment, group: &Group) -> Vec<Block> {
    let summaries = group.summaries(&experiment.settings.methods);
    let caption = t!("table-2-caption", size = group.size, count = group.trials.len());
    let mut table = Table::new(caption, std::iter::once(t!("method")).chain(Measure::ALL.map(Measure::heading)));
    for summary in &summaries {
        let cell = |measure: Measure| {
            let mut cell = measure.cell(summary);
            // Among the visitor's own problems some may maximise, so a lower Z₀ need not be better.
            if measure.is_best(summary, &summaries) && (measure != Measure::StartCost || experiment.files.is_empty()) {
                (cell.tone, cell.spoken) = (Tone::Best, t!("spoken-best", value = cell.text));
            }
            cell
        };
        table.rows.push(std::iter::once(method_cell(summary.method)).chain(Measure::ALL.map(cell)).collect());
    }

    let mut blocks = vec![Block::Table(table), Block::List(Measure::ALL.map(Measure::explanation).into())];
    if summaries.iter().any(|summary| summary.deviation.is_some() && !summary.rankable()) {
        blocks.push(Block::Note(t!("note-not-ranked")));
    }
    if group.runs(0).any(|run| run.deviation.is_none()) {
        blocks.push(Block::Note(t!("note-undefined-deviation")));
    }
    if let Some(range) = experiment.settings.recipe.widened(group.size).filter(|_| experiment.files.is_empty()) {
        let (low, high) = (Decimal::from(range.low), Decimal::from(range.high));
        blocks.push(Block::Note(t!("note-widened", size = group.size, low = low, high = high)));
    }
    blocks.extend(experiment.clock_step.map(|step| Block::Note(t!("note-clock", step = clock_step(step)))));
    blocks
}

/// The step to two digits: the browser's own noise is in the rest.
pub fn clock_step(step: f64) -> String {
    t!("milliseconds", value = format!("{step:.1e}").parse::<Decimal>().unwrap_or_default())
}

/// One measure for every method and size.
pub fn by_size(experiment: &Experiment, measure: Measure) -> Table {
    let groups = || begun(experiment);
    let sizes = groups().map(|group| numbers::size(group.size));
    let mut table = Table::new(measure.heading(), std::iter::once(t!("method")).chain(sizes));
    table.rows.extend(experiment.settings.methods.iter().map(|&method| vec![method_cell(method)]));
    for group in groups() {
        for (row, summary) in table.rows[1..].iter_mut().zip(group.summaries(&experiment.settings.methods)) {
            row.push(measure.cell(&summary));
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use opora_formats::document::to_html_fragment;
    use opora_study::{Range, Settings};
    use opora_words::Language;

    use super::*;
    use crate::run;

    #[test]
    fn the_best_is_marked_and_a_negative_criterion_is_not_ranked() {
        let experiment = run(Settings::default());
        let Block::Table(table) = &table_2(&experiment, &experiment.groups[3])[0] else { panic!("the table is first") };
        let best: Vec<bool> = table.rows[1..].iter().map(|row| row[2].tone == Tone::Best).collect();
        assert_eq!(best, [false, false, false, true]);
        assert!(table.rows[1][7].text.starts_with('−'));
        assert_eq!(table.rows[1][7].note, t!("not-ranked"));
    }

    #[test]
    fn undefined_values_are_worded_in_every_language() {
        let mut settings = Settings::default();
        settings.recipe.costs = Range { low: 0, high: 0 };
        let experiment = run(settings);
        for language in Language::ALL {
            language.make_current();
            let html = to_html_fragment(&table_2(&experiment, &experiment.groups[0]));
            assert!(
                html.contains(&format!(">{}<", t!("already-optimal")))
                    && !html.contains("NaN")
                    && !html.contains("inf")
            );
        }
    }
}
