//! Where results go: standard output as they come, or a file all at once.

use std::{
    fs::{self, File},
    io::{self, Write},
    path::{Path, PathBuf},
    process,
};

use crate::{failure::Failure, input::is_standard};

pub enum Output {
    Standard,
    /// Standard output after its reader has gone, as `head` does.
    Closed,
    File {
        path: PathBuf,
        text: String,
    },
}

impl Output {
    /// Checks now that `path` can be written, so that a long run is not lost to a mistyped folder.
    pub fn open(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| !is_standard(path)) else { return Ok(Self::Standard) };
        let target = resolved(path);
        if target.is_file() && inputs.iter().any(|input| resolved(input) == target) {
            return Err(Failure::Overwrite { file: path.display().to_string() });
        }
        probe(&target).map_err(|cause| unwritable(path, cause))?;
        Ok(Self::File { path: path.into(), text: String::new() })
    }

    pub fn write(&mut self, more: &str) -> Result<(), Failure> {
        match self {
            Self::Closed => {}
            Self::File { text, .. } => text.push_str(more),
            Self::Standard => match io::stdout().write_all(more.as_bytes()).and_then(|()| io::stdout().flush()) {
                Ok(()) => {}
                Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => *self = Self::Closed,
                Err(cause) => return Err(Failure::Write { file: "standard output".into(), cause }),
            },
        }
        Ok(())
    }

    /// Puts the file in place. With no result to hold, an older file is left as it was.
    pub fn finish(self) -> Result<(), Failure> {
        match self {
            Self::File { path, text } if !text.is_empty() => {
                replace(&resolved(&path), &text).map_err(|cause| unwritable(&path, cause))
            }
            _ => Ok(()),
        }
    }
}

fn unwritable(path: &Path, cause: io::Error) -> Failure {
    Failure::Write { file: path.display().to_string(), cause }
}

/// Follows symbolic links, so that the file is replaced and the link stays.
fn resolved(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.into())
}

/// A device or a pipe, which must be written to, not replaced.
fn is_stream(target: &Path) -> bool {
    fs::metadata(target).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// Beside the target, because a rename is atomic only within one file system.
fn draft_path(target: &Path) -> PathBuf {
    target.with_file_name(format!(".opora-{}.tmp", process::id()))
}

fn probe(target: &Path) -> io::Result<()> {
    if is_stream(target) {
        return Ok(());
    }
    if target.exists() {
        // A rename alone would pass over a read-only file.
        File::options().write(true).open(target)?;
    }
    let draft = draft_path(target);
    File::create_new(&draft)?;
    fs::remove_file(draft)
}

fn replace(target: &Path, text: &str) -> io::Result<()> {
    if is_stream(target) {
        return fs::write(target, text);
    }
    let draft = draft_path(target);
    let file = File::create_new(&draft)?;
    fill(file, target, text).and_then(|()| fs::rename(&draft, target)).inspect_err(|_| {
        // The first error is the one worth reporting.
        let _ = fs::remove_file(&draft);
    })
}

fn fill(mut draft: File, target: &Path, text: &str) -> io::Result<()> {
    if let Ok(old) = fs::metadata(target) {
        draft.set_permissions(old.permissions())?;
    }
    draft.write_all(text.as_bytes())?;
    draft.sync_all()
}
