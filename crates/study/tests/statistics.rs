//! The statistics against `scipy.stats`. `fixtures/scipy_values.py` computes the expected values.

use opora_study::statistics::{Sample, holm, spearman, wilcoxon};
use serde_json::Value;

fn cases(name: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("fixtures/scipy.json")).unwrap();
    let cases = all[name].as_array().unwrap().clone();
    assert!(cases.len() > 3);
    cases
}

fn list(value: &Value) -> Vec<f64> {
    value.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

fn assert_near(found: &[f64], case: &Value) {
    let expected = list(&case["expected"]);
    let near = |(found, expected): (&f64, &f64)| (found - expected).abs() <= 1e-8 * expected.abs() + 1e-300;
    assert!(found.len() == expected.len() && found.iter().zip(&expected).all(near), "{found:?} for {case}");
}

#[test]
fn means_intervals_and_quartiles() {
    for case in cases("samples") {
        let sample = Sample::of(list(&case["values"])).unwrap();
        assert_near(
            &[&[sample.mean, sample.spread.unwrap(), sample.margin.unwrap()][..], &sample.quartiles].concat(),
            &case,
        );
    }
    assert_eq!((Sample::of([]), Sample::of([3.0]).unwrap().margin), (None, None));
}

#[test]
fn wilcoxon_with_zeros_and_ties_exact_and_approximate() {
    for case in cases("wilcoxon") {
        assert_near(&[wilcoxon(&list(&case["values"])).p], &case);
    }
    assert_eq!(Some(wilcoxon(&[0.0; 5]).p), Some(1.0));
    assert!(wilcoxon(&[-3.0, -2.0, 1.0]).lean < 0.0);
}

#[test]
fn spearman_with_ties() {
    for case in cases("spearman") {
        let found = spearman(&list(&case["x"]).into_iter().zip(list(&case["y"])).collect::<Vec<_>>()).unwrap();
        assert_near(&[found.rho, found.p], &case);
    }
    assert_eq!(spearman(&[(1.0, 2.0), (1.0, 3.0), (1.0, 4.0)]), None);
}

#[test]
fn holm_steps_down_and_never_falls() {
    assert_eq!(holm(&[0.125, 0.03125, 0.75, 0.125, 0.25]), [0.5, 0.15625, 0.75, 0.5, 0.5]);
}
