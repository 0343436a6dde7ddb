//! Blocks as Markdown, with GitHub's tables.

use super::{Block, Cell, Document, Table, Tone};

fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '\n' | '\r' => " ".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '#' | '&' | '~' | '$' => format!("\\{letter}"),
        _ => letter.into(),
    };
    text.chars().map(escape).collect()
}

fn cell(cell: &Cell) -> String {
    let text = if cell.tone == Tone::Best { format!("**{}**", escaped(&cell.text)) } else { escaped(&cell.text) };
    let asides = [&cell.corner, &cell.note].into_iter().filter(|aside| !aside.is_empty());
    asides.fold(text, |text, aside| format!("{text} ({})", escaped(aside)))
}

fn table(table: &Table) -> String {
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let mut lines: Vec<_> = table.rows.iter().map(|row| line(row.iter().map(cell).collect())).collect();
    let columns = 0..table.rows.first().map_or(0, Vec::len);
    lines.insert(
        1.min(lines.len()),
        line(columns.map(|column| if table.is_numeric(column) { "--:" } else { "---" }.into()).collect()),
    );
    format!("{}\n\n{}", escaped(&table.caption), lines.join("\n"))
}

impl Document<'_> {
    /// The document as Markdown.
    pub fn to_markdown(&self) -> String {
        to_markdown(self.blocks)
    }
}

fn to_markdown(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Heading(level, text) => format!("{} {}", "#".repeat(usize::from(*level).clamp(1, 6)), escaped(text)),
        Block::Paragraph(text) | Block::Note(text) => escaped(text),
        Block::List(items) => items.iter().map(|item| format!("- {}", escaped(item))).collect::<Vec<_>>().join("\n"),
        Block::Table(shown) => table(shown),
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n\n") + "\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_are_set_right_and_names_stay_text() {
        let mut table = Table::new("T".into(), ["a|<b>".to_owned(), "N".to_owned()]);
        table.rows.push(vec![Cell::text("*x*\n"), Cell::figure("1", None).toned(Tone::Best)]);
        assert_eq!(
            to_markdown(&[Block::Table(table)]),
            "T\n\n| a\\|\\<b\\> | N |\n| --- | --: |\n| \\*x\\*  | **1** |\n"
        );
    }
}
