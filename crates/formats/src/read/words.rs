//! The headings that are known, in English, Russian and Kazakh. A word that ends in `*` is a stem.

use super::Part;

/// A set of words that mean the same in a heading.
#[derive(Clone, Copy)]
pub(super) struct Words(&'static str);

pub(super) const SUPPLY: Words = Words(
    "supply supplies capacity capacities stock stocks availab* production ai \
     запас запасы запасов предложени* мощност* наличие ресурс* производство қор қоры қорлар* ұсыныс*",
);
pub(super) const DEMAND: Words =
    Words("demand demands requir* need needs needed orders bj потребност* спрос заявк* заказ* қажеттілі* сұраныс*");
pub(super) const COSTS: Words = Words(
    "cost costs price prices tariff* rate rates freight cij тариф* стоимост* затрат* цена цены издержки \
     құн құны баға* шығын*",
);
pub(super) const PROFITS: Words =
    Words("max maximi* profit* revenue* прибыл* доход* выручка макс максим* пайда пайдасы табыс*");
pub(super) const SUPPLIERS: Words = Words(
    "from supplier* source* origin* warehouse* plant plants factory factories depot* \
     откуда из поставщик* отправ* склад склады қайдан жеткізуші* қойма*",
);
pub(super) const CONSUMERS: Words = Words(
    "to consumer* destination* customer* client* market* shop shops store stores sink* \
     куда потребител* получател* назначени* магазин* қайда тұтынушы* дүкен*",
);
pub(super) const TOTAL: Words = Words("total totals sum σ итого итог всего сумма барлығы жиыны");

/// Longer text is prose.
const LONGEST: usize = 120;

impl Words {
    /// Whether `text` has one of the words. A numbered name, such as `Supply 2`, is no heading.
    pub fn occur_in(self, text: &str) -> bool {
        if text.len() > LONGEST || text.ends_with(|c: char| c.is_ascii_digit()) {
            return false;
        }
        let text = text.to_lowercase();
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| word.len() > 1).any(|word| {
            let is = |known: &str| known.strip_suffix('*').map_or(word == known, |stem| word.starts_with(stem));
            self.0.split(' ').any(is)
        })
    }
}

/// The amounts that `text` is the heading of.
pub(super) fn amounts(text: &str) -> Option<Part> {
    match (SUPPLY.occur_in(text), DEMAND.occur_in(text)) {
        (true, false) => Some(Part::Supply),
        (false, true) => Some(Part::Demand),
        _ => None,
    }
}

pub(super) fn is_costs(text: &str) -> bool {
    COSTS.occur_in(text) || PROFITS.occur_in(text)
}

/// Whether `text` is what our own tables have in their top left corner.
pub(super) fn is_objective(text: &str) -> bool {
    text.eq_ignore_ascii_case("min") || text.eq_ignore_ascii_case("max")
}
