//! The folder outside the checkout where installed tools are kept, one entry per tool and version.

use std::path::{Path, PathBuf, absolute};
use std::{env, fs};

use anyhow::{Context, Result};

use crate::process::lock;

/// Written last, so that an interrupted install does not look complete.
const MARKER: &str = ".complete";

/// The place of an entry, which may not exist yet.
pub fn entry(name: &str) -> Result<PathBuf> {
    let setting = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let usual = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let user_cache = setting(if cfg!(windows) { "LOCALAPPDATA" } else { "XDG_CACHE_HOME" })
        .or_else(|| Some(env::home_dir()?.join(usual)));
    let cache = setting("OPORA_CACHE")
        .or_else(|| Some(user_cache?.join("opora")))
        .context("there is no home folder to keep tools in; set OPORA_CACHE")?;
    Ok(absolute(cache.join(name))?)
}

pub fn is_complete(entry: &Path) -> bool {
    entry.join(MARKER).is_file()
}

/// Has `install` fill the emptied `entry`, unless it did so to the end before.
pub fn fill(entry: &Path, install: impl FnOnce() -> Result<()>) -> Result<()> {
    let _lock = lock(entry)?;
    if !is_complete(entry) {
        if entry.exists() {
            fs::remove_dir_all(entry)?;
        }
        fs::create_dir_all(entry)?;
        install()?;
        fs::write(entry.join(MARKER), "")?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use anyhow::bail;

    use super::*;

    #[test]
    fn an_interrupted_install_starts_afresh_and_a_finished_one_is_kept() -> Result<()> {
        let cache = env::temp_dir().join(format!("opora-cache-test-{}", std::process::id()));
        let entry = cache.join("tool-1.0");
        let interrupted = fill(&entry, || {
            fs::write(entry.join("half"), "")?;
            bail!("interrupted")
        });
        assert!(interrupted.is_err() && !is_complete(&entry));

        fill(&entry, || Ok(()))?;
        assert!(is_complete(&entry) && !entry.join("half").exists());
        fill(&entry, || bail!("installed twice"))?;
        Ok(fs::remove_dir_all(cache)?)
    }
}
