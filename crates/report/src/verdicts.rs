//! The article's claims and the advice, in words.

use opora_formats::document::{Block, Cell, Table, Tone};
use opora_study::{
    Experiment, Group,
    advice::rank,
    claims::{Check, Quantity, judge},
};
use opora_words::{dynamic, list, method_label, method_phrase, numbers};

use super::{measure::method_cell, statistics::p_value};

/// Of accuracy, time and steadiness, until the user sets others.
pub const WEIGHTS: [u32; 3] = [5, 5, 2];

fn evidence(check: &Check) -> Vec<Cell> {
    let [first, second] = check.methods.map(method_phrase);
    let (statement, format): (_, fn(f64) -> String) = match check.quantity {
        Quantity::Deviation => (t!("check-deviation", first = first, second = second), numbers::percent),
        Quantity::Iterations => {
            (t!("check-iterations", first = first, second = second), |value| numbers::fixed(value, 1))
        }
        Quantity::Saving(size) => {
            (t!("check-saving", first = first, second = second, size = size), |value| numbers::fixed(value, 1))
        }
        Quantity::Build => (t!("check-build", first = first, second = second), numbers::duration),
        _ => (t!("check-total", first = first, second = second), numbers::duration),
    };
    let mut found =
        Cell::figure(check.values.map_or_else(|| t!("check-no-data"), |values| values.map(format).join(" / ")), None);
    found.note = check.p.map(p_value).unwrap_or_default();
    vec![Cell::text(statement), found, Cell::text(dynamic("holds", check.verdict.name()))]
}

pub fn claims(experiment: &Experiment) -> Vec<Block> {
    let mut blocks: Vec<_> =
        experiment.largest().map(|group| Block::Paragraph(t!("claims-intro", size = group.size))).into_iter().collect();
    for (number, judgement) in (1..).zip(judge(experiment)) {
        let (claim, verdict) = (dynamic("claim", judgement.claim.name()), dynamic("verdict", judgement.verdict.name()));
        blocks.extend([Block::Heading(3, format!("{number}. {claim}")), Block::Paragraph(verdict)]);
        let mut table = Table::new(
            t!("check-caption", number = number.to_string()),
            [t!("check-what"), t!("check-found"), t!("check-holds")],
        );
        table.rows.extend(judgement.checks.iter().map(evidence));
        blocks.push(if judgement.checks.is_empty() { Block::Note(t!("check-none")) } else { Block::Table(table) });
    }
    blocks
}

pub fn advice(experiment: &Experiment, group: &Group, weights: [f64; 3]) -> Vec<Block> {
    let ranking = rank(group, &experiment.settings.methods, weights);
    let Some(best) = ranking.first() else { return vec![Block::Paragraph(t!("advice-waiting"))] };
    let headings = [t!("method"), t!("advice-score"), "δ".into(), t!("advice-time"), t!("advice-spread")];
    let mut table = Table::new(t!("advice-caption", size = group.size), headings);
    for ranked in &ranking {
        let [deviation, time, spread] = ranked.measures;
        let figures = [
            numbers::fixed(ranked.score, 0),
            numbers::percent(deviation),
            numbers::duration(time),
            numbers::percent(spread),
        ];
        let name = method_cell(ranked.method).toned(if ranked.unbeaten { Tone::Best } else { Tone::Plain });
        table.rows.push([name].into_iter().chain(figures.map(|text| Cell::figure(text, None))).collect());
    }
    let unbeaten = list(ranking.iter().filter(|ranked| ranked.unbeaten).map(|ranked| method_phrase(ranked.method)));
    let named = |(name, weight)| format!("{} {}", dynamic("weight", name).to_lowercase(), numbers::short(weight));
    let weights = format!(
        "({})",
        ["accuracy", "time", "steadiness"].into_iter().zip(weights).map(named).collect::<Vec<_>>().join(", ")
    );
    let found = t!("advice-found", weights = weights, method = method_label(best.method), unbeaten = unbeaten);
    vec![Block::Paragraph(found), Block::Table(table), Block::Note(t!("advice-note"))]
}
