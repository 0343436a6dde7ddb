//! Moving the brightness of one smooth picture onto another.

use alloc::vec::Vec;

use super::{
    family::Numbers,
    places::{Point, table},
    random::Random,
};
use crate::Size;

const BLOBS: usize = 4;
/// The mean brightness of a pixel of the larger picture.
const BRIGHTNESS: u64 = 1000;

/// `count` pixels, row by row, of a square picture stretched to `side`.
fn pixels(count: usize, side: usize) -> Vec<Point> {
    let width = side_of(count);
    (0..count).map(|at| ((at % width * side / width) as i32, (at / width * side / width) as i32)).collect()
}

fn side_of(count: usize) -> usize {
    (count - 1).isqrt() + 1
}

/// A few bell-shaped blobs on a dim ground, as whole numbers of at least 1 that add up to `total`.
fn picture(random: &mut Random, pixels: &[Point], side: usize, total: u64) -> Vec<i64> {
    let mut share = || random.below(1 << 20) as f64 / f64::from(1 << 20);
    let side = side as f64;
    let blobs: [_; BLOBS] = core::array::from_fn(|_| (share() * side, share() * side, (0.1 + 0.15 * share()) * side));
    let light = |&(x, y): &Point| {
        let bell = |&(across, down, radius): &(f64, f64, f64)| {
            let (dx, dy) = ((f64::from(x) - across) / radius, (f64::from(y) - down) / radius);
            libm::exp(-0.5 * (dx * dx + dy * dy))
        };
        0.02 + blobs.iter().map(bell).sum::<f64>()
    };
    let lights: Vec<f64> = pixels.iter().map(light).collect();
    let scale = (total - pixels.len() as u64) as f64 / lights.iter().sum::<f64>();
    let mut amounts: Vec<i64> = lights.iter().map(|light| 1 + (light * scale) as i64).collect();
    let short = total as i64 - amounts.iter().sum::<i64>();
    for amount in amounts.iter_mut().take(short as usize) {
        *amount += 1;
    }
    amounts
}

pub(super) fn draw(random: &mut Random, Size { rows, columns }: Size) -> Numbers {
    let most = rows.max(columns);
    let (side, total) = (side_of(most), most as u64 * BRIGHTNESS);
    let (from, to) = (pixels(rows, side), pixels(columns, side));
    (table(&from, &to, |squared| squared), (picture(random, &from, side, total), picture(random, &to, side, total)))
}
