//! Spaced text in which `1 200` may be one number.

use opora_core::{Decimal, Problem};

use super::{Hints, Notice, Outcome, Reading, Separator, Source};

/// Larger files are written by programs, which do not put spaces into numbers.
const LARGEST: usize = 1 << 20;

/// The `plain` reading, in which every space parts cells, unless the totals show that some part thousands.
pub(super) fn reconsider(plain: Outcome<Reading>, sources: &[Source<'_>], hints: &Hints) -> Outcome<Reading> {
    let used = plain.as_ref().map_or_else(|error| &error.used, |reading| &reading.used);
    let is_open = hints.separator.is_none() && used.separator == Some(Separator::Space);
    let is_balanced = |reading: &Reading| reading.named.problem.surplus().is_zero();
    if !is_open || plain.as_ref().is_ok_and(is_balanced) || sources.iter().any(|source| source.bytes.len() > LARGEST) {
        return plain;
    }
    let picking = |separator| Hints { separator: Some(separator), ..hints.clone() };
    let Ok(mut joined) = super::read_once(sources, &picking(Separator::SpaceThousands), &mut |_| {}) else {
        return plain;
    };
    if is_balanced(&joined) {
        joined.notices.extend(plain.is_ok().then(|| Notice::AlsoFits(picking(Separator::Space))));
        return Ok(joined);
    }
    let mut plain = plain?;
    if imbalance(&joined.named.problem) < imbalance(&plain.named.problem) {
        plain.notices.push(Notice::AlsoFits(picking(Separator::SpaceThousands)));
    }
    Ok(plain)
}

/// The gap between the totals, as a share of their sum.
fn imbalance(problem: &Problem) -> f64 {
    problem.surplus().to_f64().abs() / problem.supply().chain(problem.demand()).map(Decimal::to_f64).sum::<f64>()
}
