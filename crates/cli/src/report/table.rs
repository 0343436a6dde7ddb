//! Columns that line up in a terminal.

use unicode_width::UnicodeWidthStr;

/// `rows` as lines of text: the first `labels` columns to the left, the figures after them to the right.
pub fn aligned(labels: usize, header: &[impl AsRef<str>], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let header = header.iter().map(|title| title.as_ref().to_owned()).collect();
    let rows: Vec<Vec<String>> = [header].into_iter().chain(rows).collect();
    let widest = |column| rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| cell.width()).max();
    let widths: Vec<usize> = (0..).map_while(widest).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
            let padding = " ".repeat(width - cell.width());
            if column < labels { format!("{cell}{padding}") } else { padding + cell }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_by_width_on_screen() {
        let rows = [["Ақтөбе", "5"], ["北京", "120"]].map(|row| row.map(String::from).to_vec());
        assert_eq!(aligned(1, &["To", "t"], rows), "To        t\nАқтөбе    5\n北京    120");
    }
}
