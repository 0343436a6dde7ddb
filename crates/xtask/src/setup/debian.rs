//! wasm32 where rustup cannot download it: Debian's compiler comes with the standard library's source, so the
//! library can be built for the target from packages alone.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::wasm::{TARGET, Toolchain, compiler_key, copy_libraries};
use super::{cache, system};
use crate::process::{Run, command, path_with, step};

const PACKAGES: [&str; 5] = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm", "rust-web-clippy"];
const PROGRAMS: [&str; 5] = ["cargo", "rustc", "rustdoc", "cargo-clippy", "clippy-driver"];
const RUSTC: &str = "/usr/bin/rustc";

/// The toolchain, if an earlier run finished building it for the compiler now installed.
pub fn existing() -> Option<Toolchain> {
    let entry = entry().ok()?;
    (cache::is_complete(&entry) && system::is_installed(&linker_package().ok()?)).then(|| toolchain(&entry))
}

pub fn install() -> Result<Toolchain> {
    // `rust-web-llvm` links `rust-lld` to a linker that it does not depend on. Asking apt for that linker's version
    // beforehand makes this one command for a user who has to run it by hand.
    let linker = linker_package().ok().or_else(linker_package_offered);
    system::install_packages(&PACKAGES.into_iter().chain(linker.as_deref()).collect::<Vec<_>>())?;
    system::install_packages(&[&linker_package()?])?;

    let entry = entry()?;
    cache::fill(&entry, || {
        link_programs(&entry.join("bin"))?;
        step("Building the standard library for wasm32 (about a minute, once)", || build_library(&entry))
    })?;
    Ok(toolchain(&entry))
}

fn entry() -> Result<PathBuf> {
    cache::entry(&format!("wasm32-{}", compiler_key(Path::new(RUSTC))?))
}

fn toolchain(entry: &Path) -> Toolchain {
    Toolchain { programs: Some(entry.join("bin")), sysroot: Some(entry.join("sysroot")) }
}

/// The linker of the installed compiler's LLVM.
fn linker_package() -> Result<String> {
    let about = command(RUSTC).arg("-vV").read()?;
    let major = about.lines().find_map(|line| line.strip_prefix("LLVM version: ")?.split('.').next());
    Ok(format!("lld-{}", major.context("`rustc -vV` names no LLVM version")?))
}

/// The linker of the LLVM that apt would install with the compiler, if apt's lists say.
fn linker_package_offered() -> Option<String> {
    let depends = command("apt-cache").args(["depends", "rust-web-llvm"]).read().ok()?;
    let major = depends.split_whitespace().find_map(|word| word.strip_prefix("llvm-")?.parse::<u32>().ok())?;
    Some(format!("lld-{major}"))
}

/// A folder of links, because /usr/bin itself at the front of `PATH` would also hide the user's own Node.
fn link_programs(folder: &Path) -> Result<()> {
    fs::create_dir(folder)?;
    command("ln").arg("-s").args(PROGRAMS.map(|name| Path::new("/usr/bin").join(name))).arg(folder).run()
}

/// Has Cargo build the library on behalf of an empty crate, and keeps all but that crate.
fn build_library(entry: &Path) -> Result<()> {
    let scratch = entry.join("empty");
    fs::create_dir_all(scratch.join("src"))?;
    fs::write(scratch.join("Cargo.toml"), "[package]\nname = \"empty\"\nedition = \"2024\"\n[workspace]\n")?;
    fs::write(scratch.join("src/lib.rs"), "")?;
    command(entry.join("bin/cargo"))
        .args(["build", "--release", "--target", TARGET, "--target-dir", "target", "-Zbuild-std=std,panic_abort"])
        .current_dir(&scratch)
        .env("PATH", path_with([entry.join("bin")])?)
        .env("RUSTC_BOOTSTRAP", "1")
        .env("RUSTFLAGS", "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes")
        .env_remove("CARGO_ENCODED_RUSTFLAGS")
        .run()?;
    let built = scratch.join("target").join(TARGET).join("release/deps");
    copy_libraries(&built, &entry.join("sysroot"), |name| !name.starts_with("libempty-"))?;
    Ok(fs::remove_dir_all(scratch)?)
}
