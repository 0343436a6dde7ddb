//! The performance profile of Dolan and Moré (2002).

use alloc::vec::Vec;

use super::sort;
use crate::Group;

/// For the method at place `at`, how many times longer than the fastest method it took on each problem that was timed
/// alone, in rising order. The share of them up to τ is the profile at τ.
pub fn profile(group: &Group, at: usize) -> Vec<f64> {
    let ratio = |times: &Vec<f64>| Some(times.get(at)? / times.iter().copied().reduce(f64::min)?);
    let mut ratios: Vec<f64> = group.total_times.iter().filter_map(ratio).collect();
    sort(&mut ratios);
    ratios
}
