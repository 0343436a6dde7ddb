//! The `m n` line.

use crate::read::cell::{Cell, Row};

/// The numbers of suppliers and consumers that a file announces.
#[derive(Clone, Copy)]
pub(super) struct Size<'a> {
    pub rows: usize,
    pub columns: usize,
    pub cells: [Cell<'a>; 2],
}

impl<'a> Size<'a> {
    /// The first row with numbers, if it is just two counts; or the first two, if they are one count each.
    pub fn find(rows: &[Row<'a>]) -> Option<Self> {
        // A title may have a number in it, but it has words too.
        let mut bare = rows.iter().filter(|row| row.values() > 1 || (row.numbers() == 1 && row.cells().count() == 1));
        let first = bare.next()?;
        let cells = match first.cells().take(3).collect::<Vec<_>>()[..] {
            [rows, columns] => [rows, columns],
            [rows] => [rows, bare.next().filter(|row| row.cells().count() == 1)?.first()],
            _ => return None,
        };
        let count =
            |cell: Cell<'_>| Some(usize::try_from(cell.whole()?).unwrap_or(usize::MAX)).filter(|&count| count > 0);
        Some(Self { rows: count(cells[0])?, columns: count(cells[1])?, cells })
    }

    /// The rows that it speaks of.
    pub fn below<'r>(self, rows: &'r [Row<'a>]) -> &'r [Row<'a>] {
        &rows[rows.partition_point(|row| row.index <= self.cells[1].row.index)..]
    }
}
