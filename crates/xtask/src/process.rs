//! Running other programs, and telling the user what is going on.

use std::ffi::OsString;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, Result, ensure};

/// A command without the variables that `cargo run` set for xtask itself: build scripts that watch them would
/// otherwise run again whenever one goes from `cargo xtask` to plain `cargo` and back.
pub fn command(program: impl AsRef<Path>) -> Command {
    let mut command = Command::new(program.as_ref());
    for (name, _) in env::vars_os() {
        let text = name.to_string_lossy();
        if text == "CARGO" || text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_") {
            command.env_remove(&name);
        }
    }
    command
}

pub trait Run {
    /// Runs to the end, sharing our terminal; an unsuccessful exit is an error.
    fn run(&mut self) -> Result<()>;
    /// Runs quietly and returns the standard output, trimmed.
    fn read(&mut self) -> Result<String>;
    /// Whether it starts, and ends successfully in time. It is killed otherwise.
    fn succeeds_within(&mut self, limit: Duration) -> bool;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().with_context(|| format!("cannot start `{}`", shown(self)))?;
        ensure!(status.success(), "`{}` failed ({status})", shown(self));
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().with_context(|| format!("cannot start `{}`", shown(self)))?;
        ensure!(output.status.success(), "`{}` failed: {}", shown(self), String::from_utf8_lossy(&output.stderr));
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn succeeds_within(&mut self, limit: Duration) -> bool {
        let Ok(mut child) = self.stdin(Stdio::null()).spawn() else { return false };
        let deadline = Instant::now() + limit;
        while Instant::now() < deadline {
            if let Ok(Some(status)) = child.try_wait() {
                return status.success();
            }
            thread::sleep(Duration::from_millis(100));
        }
        // Killing fails only if it has just ended by itself.
        let _ = child.kill().and_then(|()| child.wait());
        false
    }
}

fn shown(command: &Command) -> String {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    words.map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

/// Where `PATH` has the program.
pub fn find(program: &str) -> Option<PathBuf> {
    let suffixes: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
    env::split_paths(&env::var_os("PATH")?)
        .flat_map(|folder| suffixes.iter().map(move |suffix| folder.join(format!("{program}{suffix}"))))
        .find(|path| path.is_file())
}

/// `PATH` with these folders in front.
pub fn path_with(folders: impl IntoIterator<Item = PathBuf>) -> Result<OsString> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    Ok(env::join_paths(folders.into_iter().chain(env::split_paths(&inherited)))?)
}

/// Keeps other xtask processes away from `path` until the returned file is dropped.
pub fn lock(path: &Path) -> Result<File> {
    let name = path.with_added_extension("lock");
    let folder = name.parent().context("a lock needs a folder")?;
    let file = fs::create_dir_all(folder)
        .and_then(|()| File::create(&name))
        .with_context(|| format!("cannot create {}", name.display()))?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => {
            eprintln!("==> Waiting for another xtask to finish with {}", path.display());
            file.lock()?;
        }
        outcome => outcome?,
    }
    Ok(file)
}

/// Announces `work`, does it, and says how long it took.
pub fn step<T>(title: &str, work: impl FnOnce() -> Result<T>) -> Result<T> {
    eprintln!("==> {title}");
    let started = Instant::now();
    let outcome = work();
    let verdict = if outcome.is_ok() { "done in" } else { "FAILED after" };
    eprintln!("<== {title}: {verdict} {:.1} s", started.elapsed().as_secs_f64());
    outcome
}
