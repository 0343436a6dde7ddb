//! Joins each language's Fluent files into the texts that the modules embed: all of them, and those of the Compare page.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("Cargo sets OUT_DIR"))?;
    for language in fs::read_dir("locales")? {
        let language = language?;
        let mut files = fs::read_dir(language.path())?.map(|file| Ok(file?.path())).collect::<io::Result<Vec<_>>>()?;
        files.sort();
        let (mut all, mut compare) = (String::new(), String::new());
        // The boot script's sentences are shown when no module can run, so they go into index.html instead.
        for file in files.iter().filter(|file| !file.ends_with("boot.ftl")) {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            for line in fs::read_to_string(file)?.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
                all.extend([line, "\n"]);
                if name.starts_with("common") || name.starts_with("compare") {
                    compare.extend([line, "\n"]);
                }
            }
        }
        let path = Path::new(&out).join(language.file_name());
        fs::write(path.with_extension("all.ftl"), all)?;
        fs::write(path.with_extension("compare.ftl"), compare)?;
    }
    Ok(())
}
