//! Saved experiments.

use opora_core::Method;
use opora_formats::saved::{OpenError, read_experiment, write_experiment};
use opora_study::Family;

const FORMAT_1: &str = include_str!("fixtures/experiment-1.json");

#[test]
fn format_1_opens_whole_and_is_written_back_unchanged() {
    let experiment = read_experiment(FORMAT_1.as_bytes()).unwrap();
    let (settings, group) = (&experiment.settings, &experiment.groups[0]);
    assert_eq!((settings.recipe.family, settings.recipe.seed), (Family::Ties, u64::MAX));
    assert_eq!(settings.methods, [Method::Northwest, Method::GuidedVogel]);
    assert_eq!((group.trials[1].runs[0].iterations, group.trials[1].runs[0].deviation), (4, None));
    assert_eq!(experiment.summaries()[1].build_ms(), Some(0.02));
    assert_eq!(write_experiment(&experiment), FORMAT_1);
}

#[test]
fn other_newer_and_damaged_files_are_told_apart() {
    let fault = |text: &str| read_experiment(text.as_bytes()).unwrap_err();
    assert_eq!(fault(r#"{"costs": []}"#), OpenError::Foreign);
    assert_eq!(fault(&FORMAT_1.replace(r#""format":1"#, r#""format":2"#)), OpenError::Newer(2));
    for (sound, spoilt) in
        [("[null,null,4],", ""), ("0.02,", "0,"), (r#""count":2"#, r#""count":1"#), ("3x4", "0x4"), ("]]}]}", "")]
    {
        assert!(matches!(fault(&FORMAT_1.replacen(sound, spoilt, 1)), OpenError::Damaged(_)), "{sound}");
    }
}
