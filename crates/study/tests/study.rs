//! The generator, and the experiment's means against an independent implementation's.

use opora_core::{Cell, Decimal};
use opora_study::{Experiment, Field, Range, Recipe, Settings, SettingsError, Size, Trial};
use proptest::{prelude::*, test_runner::RngSeed};

#[test]
fn the_means_are_near_the_independent_ones() {
    // δ and N of the four methods at each size, over 300 to 1,000 problems.
    let expected = [
        ([29.0, 4.0, 4.0, 0.9], [2.9, 1.0, 1.0, 0.3]),
        ([44.0, 6.7, 6.6, 2.3], [6.0, 2.3, 2.3, 1.1]),
        ([78.0, 10.4, 10.3, 4.5], [21.0, 7.2, 7.2, 4.5]),
        ([108.0, 12.2, 12.3, 6.5], [65.0, 20.0, 20.0, 14.0]),
    ];
    let settings = Settings::default();
    for (mut group, (deviations, iterations)) in
        Experiment::new(settings.clone()).unwrap().groups.into_iter().zip(expected)
    {
        let problem = |index| settings.recipe.generate(group.size, index).unwrap();
        group.trials = (0..300).map(|index| Trial::run(&problem(index), &settings.methods).unwrap()).collect();
        for (at, summary) in group.summaries(&settings.methods).iter().enumerate() {
            let near = |found: f64, expected: f64, slack: f64| (found - expected).abs() <= 0.1 * expected + slack;
            assert!(near(summary.deviation.unwrap(), deviations[at], 0.4), "{summary:?}");
            assert!(near(summary.iterations, iterations[at], 0.1), "{summary:?}");
        }
    }
}

#[test]
fn settings_past_the_limits_name_their_field() {
    let field = |change: fn(&mut Settings)| {
        let mut settings = Settings::default();
        change(&mut settings);
        settings.check().unwrap_err().field()
    };
    assert_eq!(field(|settings| settings.sizes[1].rows = 0), Field::Sizes);
    assert_eq!(field(|settings| settings.sizes.clear()), Field::Sizes);
    assert_eq!(field(|settings| settings.count = 0), Field::Count);
    assert_eq!(field(|settings| settings.count = 62_501), Field::Count);
    assert_eq!(field(|settings| settings.recipe.costs.low = 21), Field::Costs);
    assert_eq!(field(|settings| settings.recipe.amounts.low = -1), Field::Amounts);
    assert_eq!(field(|settings| settings.methods[0] = settings.methods[1]), Field::Methods);
    assert_eq!(" 3 х 4".parse(), Ok(Size { rows: 3, columns: 4 }));
    assert_eq!("3x".parse::<Size>(), Err(SettingsError::NotASize("3x".into())));
    assert!(matches!("5001x5000".parse::<Size>(), Err(SettingsError::SizeTooLarge(_))));
}

#[test]
fn only_a_lopsided_size_widens_its_range() {
    assert_eq!(Recipe::default().widened(Size { rows: 2, columns: 12 }), None);
    assert_eq!(Recipe::default().widened(Size { rows: 2, columns: 50 }), Some(Range { low: 50, high: 7500 }));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn problems_balance_within_their_ranges(
        rows in 1..40_usize, columns in 1..40_usize, seed: u64, low in 0..60_i64, spread in 0..30_i64,
    ) {
        let mut recipe = Recipe::default();
        (recipe.seed, recipe.amounts) = (seed, Range { low, high: low + spread });
        let size = Size { rows, columns };
        let problem = recipe.generate(size, 0).unwrap();
        prop_assert!(problem.surplus().is_zero());
        let inside = |range: Range| move |value: Decimal| (range.low.into()..=range.high.into()).contains(&value);
        let range = |shorter: bool| recipe.widened(size).filter(|_| shorter).unwrap_or(recipe.amounts);
        prop_assert!(problem.supply().all(inside(range(rows < columns))));
        prop_assert!(problem.demand().all(inside(range(columns < rows))));
        let corner = problem.cost(Cell { row: rows - 1, column: columns - 1 });
        prop_assert!(corner.is_some_and(inside(recipe.costs)));
    }
}
