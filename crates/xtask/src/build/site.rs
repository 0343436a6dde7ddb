//! The files of a build, and how they reach their folder.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use crate::project::{list, name_of};

const ASSETS: &str = "assets";
const HASH_DIGITS: usize = 12;

pub struct File {
    /// From the top of the site; also its relative URL.
    pub path: String,
    pub bytes: Vec<u8>,
    /// Whether the page starts without it.
    pub on_demand: bool,
}

#[derive(Default)]
pub struct Site {
    assets: Vec<File>,
    entries: Vec<File>,
}

impl Site {
    /// Adds a file named after its content, so that no cache can mix two releases; returns its relative URL.
    pub fn add_asset(&mut self, stem: &str, extension: &str, bytes: impl Into<Vec<u8>>) -> String {
        self.add_hashed(stem, extension, bytes.into(), false)
    }

    /// Adds an asset that is no part of the first load.
    pub fn add_on_demand(&mut self, stem: &str, extension: &str, bytes: impl Into<Vec<u8>>) -> String {
        self.add_hashed(stem, extension, bytes.into(), true)
    }

    fn add_hashed(&mut self, stem: &str, extension: &str, bytes: Vec<u8>, on_demand: bool) -> String {
        let hash = sha1_smol::Sha1::from(&bytes).digest().to_string();
        let path = format!("{ASSETS}/{stem}-{}.{extension}", &hash[..HASH_DIGITS]);
        self.assets.push(File { path: path.clone(), bytes, on_demand });
        path
    }

    /// Adds a file whose name never changes.
    pub fn add_entry(&mut self, name: &str, bytes: impl Into<Vec<u8>>, on_demand: bool) {
        self.entries.push(File { path: name.to_owned(), bytes: bytes.into(), on_demand });
    }

    pub fn files(&self) -> impl Iterator<Item = &File> {
        self.assets.iter().chain(&self.entries)
    }

    /// Writes the assets, then the entries that name them, then removes earlier builds' assets. Each file appears
    /// whole, so `out` holds a complete site at every moment. Files that no build wrote are left alone.
    pub fn publish(&self, out: &Path) -> Result<()> {
        fs::create_dir_all(out.join(ASSETS)).with_context(|| format!("cannot create {}", out.display()))?;
        for file in self.files() {
            let path = out.join(&file.path);
            let partial = path.with_added_extension("partial");
            fs::write(&partial, &file.bytes)
                .and_then(|()| fs::rename(&partial, &path))
                .with_context(|| format!("cannot write {}", path.display()))?;
        }
        for path in list(&out.join(ASSETS))? {
            if is_hashed(name_of(&path)) && !self.assets.iter().any(|asset| path.ends_with(&asset.path)) {
                fs::remove_file(path)?;
            }
        }
        Ok(())
    }
}

fn is_hashed(name: &str) -> bool {
    let hash = name.rsplit_once('-').and_then(|(_, end)| end.split_once('.'));
    hash.is_some_and(|(hash, _)| hash.len() == HASH_DIGITS && hash.bytes().all(|digit| digit.is_ascii_hexdigit()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_build_replaces_the_last_one_and_nothing_else() -> Result<()> {
        let out = std::env::temp_dir().join(format!("opora-site-test-{}", std::process::id()));
        let publish = |styles: &str| {
            let mut site = Site::default();
            let url = site.add_asset("opora", "css", styles);
            site.add_entry("index.html", url.as_str(), false);
            site.publish(&out).map(|()| url)
        };
        let old = publish("a {}")?;
        fs::write(out.join("assets/my-notes.txt"), "")?;
        let new = publish("b {}")?;

        assert_eq!(fs::read_to_string(out.join("index.html"))?, new);
        assert!(out.join(new).exists() && !out.join(old).exists());
        assert!(out.join("assets/my-notes.txt").exists());
        Ok(fs::remove_dir_all(out)?)
    }
}
