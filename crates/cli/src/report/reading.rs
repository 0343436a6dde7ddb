//! A way to read a file, as the flag that picks it.

use opora_formats::read::{DecimalMark, Hints, Layout, Separator};

/// What `hints` add to those that were `given`: each flag, and what it means.
pub fn reading(hints: &Hints, given: &Hints) -> String {
    let flags = [
        hints.sheet.as_ref().filter(|_| given.sheet.is_none()).map(|sheet| format!("--sheet \"{sheet}\"")),
        hints.layout.filter(|_| given.layout.is_none()).map(layout),
        hints.separator.filter(|_| given.separator.is_none()).map(separator),
        hints.decimal.filter(|_| given.decimal.is_none()).map(decimal),
    ];
    flags.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn layout(layout: Layout) -> String {
    let meaning = match layout {
        Layout::Table => "supply at the right, demand below".into(),
        Layout::AmountsFirst => "supply at the left, demand above".into(),
        blocks => blocks.name().replace('-', ", then "),
    };
    format!("--layout {} ({meaning})", layout.name())
}

fn separator(separator: Separator) -> String {
    let meaning = if separator == Separator::SpaceThousands { "one number" } else { "two cells" };
    format!("--separator {} (1 200 is {meaning})", separator.name())
}

fn decimal(mark: DecimalMark) -> String {
    let meaning =
        if mark == DecimalMark::Point { "1,200 is 1200, 1.200 is 1.2" } else { "1,200 is 1.2, 1.200 is 1200" };
    format!("--decimal {} ({meaning})", mark.name())
}
