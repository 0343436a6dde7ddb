//! A cost table of plain integers, for the algorithms' inner loops.
//!
//! A cost `m`·M + `units` is packed as the one integer `m`·`big` + `units`. `big` is more than twice any sum of
//! real costs that an algorithm forms, so packed values compare exactly as the symbolic ones do and unpack again.
//! Each problem gets the narrowest integer that holds those sums, which lets most of them use 32-bit vector lanes.

use alloc::{borrow::Cow, vec, vec::Vec};
use core::ops::{Add, Sub};

use crate::{Cell, Cost, cost::Scaled};

/// An integer type that packed costs are held in.
pub(crate) trait Lane:
    Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> + Into<i128> + 'static
{
    const MAX: Self;

    /// This value if `keep`, else the greatest. Written as a maximum, since a plain choice before a minimum is not vectorised.
    fn or_max(self, keep: bool) -> Self {
        self.max(if keep { Self::default() - Self::MAX } else { Self::MAX })
    }

    fn to_f32(self) -> f32;

    /// The value, which the caller knows to fit.
    fn narrow(value: i128) -> Self;
}

macro_rules! lanes {
    ($($lane:ty),*) => {$(
        impl Lane for $lane {
            const MAX: Self = Self::MAX;

            fn to_f32(self) -> f32 {
                self as f32
            }

            fn narrow(value: i128) -> Self {
                value as Self
            }
        }
    )*};
}
lanes!(i32, i64, i128);

/// How costs are packed into integers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Packing {
    /// What M is packed as; 0 where no route is forbidden.
    pub big: i128,
    pub decimals: i32,
}

impl Packing {
    pub fn pack<L: Lane>(self, cost: Scaled) -> L {
        L::narrow(i128::from(cost.m) * self.big + cost.units)
    }

    pub fn split(self, packed: impl Lane) -> Scaled {
        let packed = packed.into();
        let m = if self.big == 0 { 0 } else { (packed + self.big / 2).div_euclid(self.big) };
        Scaled { m: m as i64, units: packed - m * self.big }
    }

    pub fn unpack(self, packed: impl Lane) -> Cost {
        self.split(packed).to_cost(self.decimals)
    }
}

/// Packed costs in row order.
#[derive(Clone)]
pub(crate) struct Grid<'a, L: Lane> {
    cells: Cow<'a, [L]>,
    stride: usize,
    pub rows: usize,
    pub columns: usize,
    pub packing: Packing,
}

impl<'a, L: Lane> Grid<'a, L> {
    pub fn new(cells: impl Into<Cow<'a, [L]>>, rows: usize, columns: usize, packing: Packing) -> Self {
        Self { cells: cells.into(), stride: columns, rows, columns, packing }
    }

    pub fn from_fn(rows: usize, columns: usize, packing: Packing, cost: impl Fn(Cell) -> L) -> Self {
        let mut cells = Vec::with_capacity(rows * columns);
        for row in 0..rows {
            cells.extend((0..columns).map(|column| cost(Cell { row, column })));
        }
        Self::new(cells, rows, columns, packing)
    }

    /// The top left part of this grid, without a copy.
    pub fn corner(&self, rows: usize, columns: usize) -> Grid<'_, L> {
        Grid { cells: Cow::Borrowed(&self.cells), stride: self.stride, rows, columns, packing: self.packing }
    }

    pub fn row(&self, row: usize) -> &[L] {
        &self.cells[row * self.stride..][..self.columns]
    }

    pub fn at(&self, cell: Cell) -> L {
        self.cells[cell.row * self.stride + cell.column]
    }

    /// A copy whose rows are this grid's columns.
    pub fn transposed(&self) -> Grid<'static, L> {
        // A band of rows at a time, so that each cache line of the copy is written once.
        const BAND: usize = 16;
        let mut cells = vec![L::default(); self.rows * self.columns];
        for top in (0..self.rows).step_by(BAND) {
            let bottom = self.rows.min(top + BAND);
            for (column, line) in cells.chunks_exact_mut(self.rows).enumerate() {
                for (row, cost) in (top..).zip(&mut line[top..bottom]) {
                    *cost = self.at(Cell { row, column });
                }
            }
        }
        Grid::new(cells, self.columns, self.rows, self.packing)
    }

    pub fn negated(mut self) -> Self {
        for cost in self.cells.to_mut() {
            *cost = L::default() - *cost;
        }
        self
    }

    /// The least cost of each row and of each column.
    pub fn minima(&self) -> (Vec<L>, Vec<L>) {
        let mut columns = vec![L::MAX; self.columns];
        let least_of_row = |row| {
            let mut least = L::MAX;
            for (column, &cost) in columns.iter_mut().zip(self.row(row)) {
                *column = cost.min(*column);
                least = least.min(cost);
            }
            least
        };
        ((0..self.rows).map(least_of_row).collect(), columns)
    }
}
