//! The programs that come from Cargo's and npm's registries.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use super::cache;
use super::system::npm;
use crate::process::{Run, command, lock, step};
use crate::project::Project;

const TRUNK: &str = "0.21.14";

/// Trunk's executable.
pub fn trunk() -> Result<PathBuf> {
    let options = ["--no-default-features", "--features", "rustls"];
    Ok(cargo_install("trunk", "trunk", TRUNK, &options, "about 6 minutes")?.join("trunk"))
}

/// The folder of the `wasm-bindgen` command, whose version must be exactly the crate's.
pub fn wasm_bindgen(project: &Project) -> Result<PathBuf> {
    let lock_file = project.read("Cargo.lock")?;
    let version = (lock_file.lines().skip_while(|line| *line != r#"name = "wasm-bindgen""#).nth(1))
        .and_then(|line| line.split('"').nth(1))
        .context("Cargo.lock does not list wasm-bindgen")?;
    cargo_install("wasm-bindgen-cli", "wasm-bindgen", version, &[], "about 3 minutes")
}

/// Brings `tests/node_modules` in line with its lock file.
fn test_packages(project: &Project) -> Result<()> {
    let _lock = lock(&project.target.join("npm"))?;
    let wanted = project.read("tests/package-lock.json")?;
    let receipt = "tests/node_modules/.installed-from";
    if project.read(receipt).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    step("Installing the tests' npm packages (a few seconds)", || {
        npm()?.args(["ci", "--no-audit", "--no-fund"]).current_dir(project.root.join("tests")).run()?;
        Ok(fs::write(project.root.join(receipt), wanted)?)
    })
}

/// Returns the folder of `binary`. Cargo moves it there only once it is whole, so it needs no marker.
fn cargo_install(package: &str, binary: &str, version: &str, options: &[&str], duration: &str) -> Result<PathBuf> {
    let entry = cache::entry(&format!("{binary}-{version}"))?;
    let _lock = lock(&entry)?;
    let folder = entry.join("bin");
    if !folder.join(format!("{binary}{EXE_SUFFIX}")).is_file() {
        step(&format!("Compiling {binary} {version} ({duration} on two cores, once)"), || {
            // Unoptimised: that saves minutes here and costs seconds in a build.
            command("cargo")
                .args(["install", "--locked", "--debug", "--force", &format!("{package}@{version}"), "--bin", binary])
                .args(options)
                .arg("--root")
                .arg(&entry)
                .env("CARGO_PROFILE_DEV_DEBUG", "false")
                .env_remove("CARGO_TARGET_DIR")
                .run()
        })?;
    }
    Ok(folder)
}

/// A script of tests/package.json, with its packages installed.
pub fn npm_script(project: &Project, name: &str) -> Result<Command> {
    test_packages(project)?;
    let mut npm = npm()?;
    npm.args(["run", "--silent", name]).current_dir(project.root.join("tests"));
    Ok(npm)
}
