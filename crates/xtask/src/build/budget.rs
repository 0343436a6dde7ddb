//! How much a first visit downloads.

use std::io::Write;

use anyhow::{Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

use super::site::File;

/// Gzipped bytes.
const LIMIT: usize = 500_000;

/// Prints each file's size, gzipped as web servers do by default, and returns the total.
pub fn report<'a>(first_load: impl Iterator<Item = &'a File>) -> Result<usize> {
    let mut total = 0;
    for file in first_load {
        let mut gzip = GzEncoder::new(Vec::new(), Compression::default());
        gzip.write_all(&file.bytes)?;
        let size = gzip.finish()?.len();
        println!("{size:>9}  {}", file.path);
        total += size;
    }
    println!("{total:>9}  bytes gzipped in the first load; a release may have {LIMIT}");
    Ok(total)
}

pub fn enforce(total: usize) -> Result<()> {
    ensure!(total <= LIMIT, "the first load is {} bytes over its budget of {LIMIT}, gzipped", total - LIMIT);
    Ok(())
}
