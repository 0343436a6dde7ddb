//! Bounding a zipped workbook before anything is parsed.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use crate::{MAX_INPUT_BYTES, read::Fault};

/// Parts that `calamine` holds whole, at many times their size, and the most that each may unpack to.
const HELD_WHOLE: [(&str, u64); 4] =
    [("sharedstrings.xml", 64 << 20), ("styles.xml", 16 << 20), ("workbook.xml", 16 << 20), (".rels", 16 << 20)];

/// The archive, once its parts have proved to be sound and no larger than they claim.
pub(super) fn open<'a>(bytes: &'a [u8], progress: &mut dyn FnMut(f64)) -> Result<ZipArchive<Cursor<&'a [u8]>>, Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| Fault::Unreadable)?;
    let mut total = 0_u64;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(|_| Fault::Unreadable)?;
        let name = part.name_raw().to_ascii_lowercase();
        total = total.saturating_add(part.size());
        let is_too_large = |&(ending, limit): &(&str, u64)| name.ends_with(ending.as_bytes()) && part.size() > limit;
        if total > MAX_INPUT_BYTES as u64 || HELD_WHOLE.iter().any(is_too_large) {
            return Err(Fault::TooManyBytes);
        }
    }
    let mut done = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Fault::Unreadable)?;
        let claimed = part.size();
        if io::copy(&mut part.take(claimed + 1), &mut io::sink()).ok() != Some(claimed) {
            return Err(Fault::Unreadable);
        }
        done += claimed;
        progress(done as f64 / total.max(1) as f64);
    }
    Ok(archive)
}
