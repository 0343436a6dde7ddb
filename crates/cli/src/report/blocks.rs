//! A document's blocks as plain text.

use opora_formats::document::{Block, Cell, Table, Tone};

use super::{joined, table::aligned};

pub fn blocks(blocks: &[Block]) -> String {
    let text = |block: &Block| match block {
        Block::Heading(level, text) => format!("{} {text}", "#".repeat(usize::from(*level))),
        Block::Paragraph(text) | Block::Note(text) => text.clone(),
        Block::List(items) => items.iter().map(|item| format!("- {item}")).collect::<Vec<_>>().join("\n"),
        Block::Table(shown) => table(shown),
        _ => String::new(),
    };
    // A no-break space would hide a phrase from `grep`.
    joined(blocks.iter().map(text)).replace(['\u{a0}', '\u{202f}'], " ")
}

fn table(table: &Table) -> String {
    let text = |cell: &Cell| {
        let star = if cell.tone == Tone::Best { "★ " } else { "" };
        if cell.note.is_empty() {
            format!("{star}{}", cell.text)
        } else {
            format!("{star}{} ({})", cell.text, cell.note)
        }
    };
    let mut rows = table.rows.iter().map(|row| row.iter().map(text).collect::<Vec<_>>());
    format!("{}\n{}", table.caption, aligned(1, &rows.next().unwrap_or_default(), rows))
}
