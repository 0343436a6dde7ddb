//! Joins each language's Fluent files into one text for the page to embed.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("Cargo sets OUT_DIR"))?;
    for language in fs::read_dir("locales")? {
        let language = language?;
        let mut files = fs::read_dir(language.path())?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
        files.sort();
        let mut joined = String::new();
        // The boot script's sentences are shown when this module cannot run, so they go into index.html instead.
        for file in files.iter().filter(|file| !file.ends_with("boot.ftl")) {
            for line in fs::read_to_string(file)?.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
                joined.push_str(line);
                joined.push('\n');
            }
        }
        fs::write(Path::new(&out).join(language.file_name()).with_extension("ftl"), joined)?;
    }
    Ok(())
}
