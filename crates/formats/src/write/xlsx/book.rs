//! A workbook, whose sheets get names that Excel accepts.

use rust_xlsxwriter::{Workbook, XlsxError};

use super::sheet::Sheet;
use crate::write::WriteError;

/// The longest name of a sheet, in UTF-16 units.
const NAME_LENGTH: usize = 31;

#[derive(Default)]
pub(super) struct Book {
    workbook: Workbook,
    /// The names in use, in lower case: Excel does not tell cases apart.
    taken: Vec<String>,
}

impl Book {
    /// Adds a sheet under the nearest free name to `title`. Returns what a formula puts before one of its cells.
    pub fn add(&mut self, title: &str, sheet: Sheet) -> Result<String, WriteError> {
        let name = self.free_name(title);
        let mut worksheet = sheet.finish()?;
        worksheet.set_name(&name).map_err(failed)?;
        self.workbook.push_worksheet(worksheet);
        self.taken.push(name.to_lowercase());
        Ok(format!("'{}'!", name.replace('\'', "''")))
    }

    pub fn finish(mut self) -> Result<Vec<u8>, WriteError> {
        self.workbook.save_to_buffer().map_err(failed)
    }

    fn free_name(&self, title: &str) -> String {
        let is_gap =
            |letter: char| letter.is_whitespace() || letter.is_control() || "*?:[]\\/\u{fffe}\u{ffff}".contains(letter);
        let title = title.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
        let mut name = shortened(&title, NAME_LENGTH).to_owned();
        let mut number = self.taken.len();
        // Excel keeps "History" for itself.
        while name.is_empty() || name.eq_ignore_ascii_case("history") || self.taken.contains(&name.to_lowercase()) {
            number += 1;
            let ending = format!(" {number}");
            (shortened(&title, NAME_LENGTH - ending.len()).to_owned() + &ending).trim_start().clone_into(&mut name);
        }
        name
    }
}

/// At most `length` UTF-16 units of `title`, with no apostrophe or space at either end.
fn shortened(title: &str, length: usize) -> &str {
    let mut units = 0;
    let is_past = |letter: char| {
        units += letter.len_utf16();
        units > length
    };
    title.split(is_past).next().unwrap_or_default().trim_matches(['\'', ' '])
}

#[expect(clippy::needless_pass_by_value, reason = "made for `map_err`")]
pub(super) fn failed(error: XlsxError) -> WriteError {
    WriteError::Workbook(error.to_string())
}
