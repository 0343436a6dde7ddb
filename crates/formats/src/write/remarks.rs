//! What has to be said beside a solution, as lines of text.

use std::{borrow::Cow, iter::once};

use opora_core::{Problem, Shortage, Side};

use super::{Style, style::Word};
use crate::NamedProblem;

/// A line for the costs and a line for the amounts, if they were rounded.
pub(super) fn rounding(problem: &Problem, style: &Style) -> Vec<String> {
    [(Word::RoundedCosts, problem.rounded_costs()), (Word::RoundedAmounts, problem.rounded_amounts())]
        .into_iter()
        .filter_map(|(word, decimals)| Some(format!("{}: {}", style.word(word), decimals?)))
        .collect()
}

/// Why there is no plan, with a line for each name.
pub(super) fn shortage<'a>(
    named: &'a NamedProblem,
    shortage: &'a Shortage,
    style: &'a Style,
) -> impl Iterator<Item = Cow<'a, str>> {
    let (group, other_side) = match shortage.side {
        Side::Suppliers => (Word::ShortSuppliers, Side::Consumers),
        Side::Consumers => (Word::ShortConsumers, Side::Suppliers),
    };
    let group = format!("{}: {}", style.word(group), style.dialect.number(shortage.amount));
    let partners = if shortage.partners.is_empty() { Word::NoPartners } else { Word::Partners };
    let listed = |side, indices: &'a [usize]| indices.iter().map(move |&index| named.name(side, index));
    [style.word(Word::NoPlan).into(), group.into()]
        .into_iter()
        .chain(listed(shortage.side, &shortage.members))
        .chain(once(style.word(partners).into()))
        .chain(listed(other_side, &shortage.partners))
}
