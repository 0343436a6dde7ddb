//! Loading a problem from a file or from standard input.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use opora_core::Objective;
use opora_formats::{
    MAX_INPUT_BYTES, NamedProblem,
    json::{self, ReadError},
};

use crate::failure::Failure;

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call this input.
pub fn label(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
}

/// The problem in `path`. `maximize` overrides its own objective.
pub fn load(path: &Path, maximize: bool) -> Result<NamedProblem, Failure> {
    let bytes = read(path).map_err(|cause| Failure::Read { file: label(path), cause })?;
    let named = bytes.ok_or(ReadError::TooManyBytes).and_then(|bytes| json::read_problem(&bytes));
    let mut named = named.map_err(|cause| Failure::Problem { file: label(path), cause })?;
    if maximize {
        named.problem = named.problem.with_objective(Objective::Maximize);
    }
    Ok(named)
}

/// The bytes, or `None` if they pass the limit. A file's size is known beforehand; a stream is cut off.
fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    const LIMIT: u64 = MAX_INPUT_BYTES as u64;
    let (source, size): (Box<dyn Read>, _) = if is_standard(path) {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        (Box::new(file), size)
    };
    if size > LIMIT {
        return Ok(None);
    }
    let mut bytes = Vec::with_capacity(size as usize);
    source.take(LIMIT + 1).read_to_end(&mut bytes)?;
    Ok((bytes.len() <= MAX_INPUT_BYTES).then_some(bytes))
}
