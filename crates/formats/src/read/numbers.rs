//! The values of cells, and what their spelling says about the decimal mark.

use opora_core::Decimal;

use super::{
    DecimalMark, Fault, Outcome,
    cell::{Cell, Kind},
    spelling,
};

/// Reads cells with one decimal mark, and remembers the spellings that it met.
#[derive(Clone)]
pub(super) struct Numbers {
    pub mark: DecimalMark,
    /// Whether the user chose the mark. If not, a number that only the other mark can read is read with that.
    chosen: bool,
    seen_point: bool,
    seen_comma: bool,
    /// The marks in numbers such as `1,200`, each once.
    pub doubtful: Vec<DecimalMark>,
}

impl Numbers {
    pub fn new(mark: DecimalMark, chosen: bool) -> Self {
        Self { mark, chosen, seen_point: false, seen_comma: false, doubtful: Vec::new() }
    }

    /// The cell's value, if it has one.
    pub fn peek(&self, cell: Cell<'_>) -> Option<Decimal> {
        self.value(cell.kind(), cell.text())
    }

    fn value(&self, kind: Kind, text: &str) -> Option<Decimal> {
        let mark = match kind {
            Kind::Plain => DecimalMark::Point,
            Kind::Point if !self.chosen => DecimalMark::Point,
            Kind::Comma if !self.chosen => DecimalMark::Comma,
            Kind::Point | Kind::Comma | Kind::Either => self.mark,
            Kind::Empty | Kind::Forbidden | Kind::Text => return None,
        };
        spelling::parse(text, mark)
    }

    pub fn sum(&self, cells: &[Cell<'_>]) -> Option<Decimal> {
        cells.iter().try_fold(Decimal::ZERO, |sum, &cell| sum.checked_add(self.peek(cell)?))
    }

    /// The value of a cell of the problem, which counts as evidence of the mark.
    pub fn read(&mut self, cell: Cell<'_>) -> Outcome<Decimal> {
        let (kind, text) = (cell.kind(), cell.text());
        self.seen_point |= kind == Kind::Point;
        self.seen_comma |= kind == Kind::Comma;
        if kind == Kind::Either {
            let mark = if text.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
            if !self.doubtful.contains(&mark) {
                self.doubtful.push(mark);
            }
        }
        self.value(kind, text).ok_or_else(|| Fault::NotANumber { found: cell.excerpt() }.at(cell.place()))
    }

    /// The mark that the numbers beyond doubt agree on.
    pub fn proven(&self) -> Option<DecimalMark> {
        match (self.seen_point, self.seen_comma) {
            (true, false) => Some(DecimalMark::Point),
            (false, true) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// The mark to report: none if no number has one, or if the file mixes them.
    pub fn used(&self) -> Option<DecimalMark> {
        if self.chosen || !self.doubtful.is_empty() { Some(self.mark) } else { self.proven() }
    }
}
