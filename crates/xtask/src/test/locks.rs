//! A lock file that names a mirror works only on that mirror's network.

use anyhow::{Result, bail};

use crate::project::Project;

/// How Cargo names its default registry, whichever mirror stands in for it.
const DEFAULT_SOURCE: &str = r#"source = "registry+https://github.com/rust-lang/crates.io-index""#;

pub fn check(project: &Project) -> Result<()> {
    if let Some(line) = foreign_source(&project.read("Cargo.lock")?) {
        bail!("Cargo.lock, line {line}: a package comes from outside the default registry");
    }
    if let Some(line) = download_address(&project.read("tests/package-lock.json")?) {
        bail!("tests/package-lock.json, line {line}: a download address; `npm install` in tests/ removes it");
    }
    Ok(())
}

fn foreign_source(cargo_lock: &str) -> Option<usize> {
    line_number(cargo_lock, |line| line.starts_with("source = ") && line != DEFAULT_SOURCE)
}

/// tests/.npmrc has npm leave these out altogether.
fn download_address(npm_lock: &str) -> Option<usize> {
    line_number(npm_lock, |line| line.trim_start().starts_with(r#""resolved":"#))
}

fn line_number(text: &str, matches: impl Fn(&str) -> bool) -> Option<usize> {
    text.lines().position(matches).map(|index| index + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mirror_is_found_by_line() {
        assert_eq!(foreign_source(DEFAULT_SOURCE), None);
        assert_eq!(foreign_source("name = \"a\"\nsource = \"sparse+https://mirror.example/\""), Some(2));
        assert_eq!(download_address("{\n  \"version\": \"1.0.0\"\n}"), None);
        assert_eq!(download_address("{\n  \"resolved\": \"https://mirror.example/a.tgz\"\n}"), Some(2));
    }
}
