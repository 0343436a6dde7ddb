//! Why a problem has no plan.

use opora_core::{Shortage, Side};
use opora_formats::NamedProblem;

use super::{
    joined,
    wording::{name, rounding},
};

pub fn shortage(named: &NamedProblem, shortage: &Shortage) -> String {
    joined([explanation(named, shortage)].into_iter().chain(rounding(&named.problem)))
}

pub(super) fn explanation(named: &NamedProblem, shortage: &Shortage) -> String {
    let (members, amount) = (listed(named, shortage.side, &shortage.members), shortage.amount);
    let cause = match (shortage.side, shortage.partners.as_slice()) {
        (Side::Consumers, []) => format!("No route is open to {members}, so a demand of {amount} cannot be met."),
        (Side::Suppliers, []) => format!("No route is open from {members}, so a supply of {amount} cannot be shipped."),
        (Side::Consumers, partners) => format!(
            "{members} can be served only by {}, whose supply is short by {amount}.",
            listed(named, Side::Suppliers, partners)
        ),
        (Side::Suppliers, partners) => format!(
            "{members} can ship only to {}, whose demand is short by {amount}.",
            listed(named, Side::Consumers, partners)
        ),
    };
    format!("No feasible plan.\n{cause}")
}

fn listed(named: &NamedProblem, side: Side, indices: &[usize]) -> String {
    const MOST: usize = 20;
    let shown = indices.iter().take(MOST).map(|&index| name(named, side, index)).collect::<Vec<_>>().join(", ");
    if indices.len() > MOST { format!("{shown} and {} more", indices.len() - MOST) } else { shown }
}
