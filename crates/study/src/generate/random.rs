//! The random stream of one problem. Changing anything here changes every seeded problem ever shared.

use rand_xoshiro::{
    SplitMix64, Xoshiro256PlusPlus,
    rand_core::{Rng, SeedableRng},
};

use crate::Range;

pub(crate) struct Random(Xoshiro256PlusPlus);

impl Random {
    /// A stream that depends on `name` and on every one of `words`.
    pub fn new(name: &str, words: &[u64]) -> Self {
        let words = name.bytes().map(u64::from).chain(words.iter().copied());
        let seed = words.fold(0, |state, word| SplitMix64::seed_from_u64(state ^ word).next_u64());
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// Uniform in `0..bound`, by Lemire's multiply-and-reject. Written here because `rand` does not promise the
    /// same values from one version to the next.
    pub fn below(&mut self, bound: u64) -> u64 {
        loop {
            let product = u128::from(self.0.next_u64()) * u128::from(bound);
            let low = product as u64;
            if low >= bound || low >= bound.wrapping_neg() % bound {
                return (product >> 64) as u64;
            }
        }
    }

    pub fn within(&mut self, range: Range) -> i64 {
        range.low + self.below(range.high.abs_diff(range.low) + 1) as i64
    }
}
