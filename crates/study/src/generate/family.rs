//! The kinds of random problem.

use alloc::{string::String, vec, vec::Vec};

use serde::{Deserialize, Serialize};

use super::{Recipe, amounts, images, places, random::Random};
use crate::{Range, Size};

const WIDE_COSTS: Range = Range { low: 1, high: 10_000 };

/// A kind of random problem. Where nothing else is said, it takes its costs and amounts from the [`Recipe`]'s ranges.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(into = "&str", try_from = "String")]
#[non_exhaustive]
pub enum Family {
    /// The article's: uniform costs, and uniform amounts that balance.
    #[default]
    Study,
    /// Uniform costs from 1 to 10,000.
    Wide,
    /// Distances between random points of a 1000×1000 square.
    Map,
    /// Every supply and demand is 1; uniform costs from 1 to 10,000.
    Assignment,
    /// The brightness of two smooth pictures, and the squared distances between their pixels.
    Images,
}

/// Costs in row order, supplies and demands.
pub(super) type Numbers = (Vec<i32>, (Vec<i64>, Vec<i64>));

impl Family {
    /// Every family.
    pub const ALL: &'static [Self] = &[Self::Study, Self::Wide, Self::Map, Self::Assignment, Self::Images];

    /// The family's name in flags, links and JSON.
    pub fn name(self) -> &'static str {
        ["study", "wide", "map", "assignment", "images"][self as usize]
    }

    /// The family with this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|family| family.name() == name)
    }

    /// Whether the recipe's range of costs matters.
    pub fn uses_costs(self) -> bool {
        matches!(self, Self::Study)
    }

    /// Whether the recipe's range of amounts matters.
    pub fn uses_amounts(self) -> bool {
        !matches!(self, Self::Assignment | Self::Images)
    }

    pub(super) fn draw(self, recipe: &Recipe, size: Size, random: &mut Random) -> Numbers {
        let mut uniform = |range| (0..size.routes()).map(|_| random.within(range) as i32).collect();
        let costs = match self {
            Self::Study => uniform(recipe.costs),
            Self::Wide | Self::Assignment => uniform(WIDE_COSTS),
            Self::Map => {
                places::distances(&places::scattered(random, size.rows), &places::scattered(random, size.columns))
            }
            Self::Images => return images::draw(random, size),
        };
        let amounts = match self {
            Self::Assignment => (vec![1; size.rows], vec![1; size.columns]),
            _ => amounts::balanced(random, size, recipe.amounts),
        };
        (costs, amounts)
    }
}

impl From<Family> for &str {
    fn from(family: Family) -> Self {
        family.name()
    }
}

impl TryFrom<String> for Family {
    type Error = &'static str;

    fn try_from(name: String) -> Result<Self, Self::Error> {
        Self::from_name(&name).ok_or("unknown family")
    }
}
