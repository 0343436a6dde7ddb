//! What comes from the operating system or from rustup: packages, Node, Chromium and Cargo's components.

use std::env;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::process::{Run, command, find, step};
use crate::project::Project;

/// Long enough for a real download; short enough to give up on a host that never answers.
const RUSTUP_LIMIT: Duration = Duration::from_mins(1);

/// The same names as in tests/support/chromium.ts.
const CHROMIUM_NAMES: [&str; 4] = ["chromium", "chromium-browser", "google-chrome", "chrome"];

/// Installs those of the Debian `packages` that are missing; anyone but root is told the command instead.
pub fn install_packages(packages: &[&str]) -> Result<()> {
    let missing: Vec<_> = packages.iter().copied().filter(|package| !is_installed(package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names = missing.join(" ");
    ensure!(
        command("id").arg("-u").read()? == "0",
        "system packages are missing. Run this, then try again:\n\n    \
         sudo apt-get install --no-install-recommends {names}\n"
    );
    step(&format!("Installing {names} (about a minute)"), || {
        command("apt-get").args(["update", "--quiet"]).run()?;
        command("apt-get")
            .args(["install", "--quiet", "--yes", "--no-install-recommends"])
            .args(&missing)
            .env("DEBIAN_FRONTEND", "noninteractive")
            .run()
    })
}

pub fn has_apt() -> bool {
    find("apt-get").is_some()
}

pub fn is_installed(package: &str) -> bool {
    let status = command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]).read();
    status.is_ok_and(|status| status == "installed")
}

/// Tries `rustup <kind> add <name>` once.
pub fn rustup_add(project: &Project, kind: &str, name: &str) -> Result<()> {
    step(&format!("Asking rustup for {name} (at most {} s)", RUSTUP_LIMIT.as_secs()), || {
        let added = project.command("rustup").args([kind, "add", name]).succeeds_within(RUSTUP_LIMIT);
        ensure!(added, "`rustup {kind} add {name}` did not succeed");
        Ok(())
    })
}

/// Makes sure that `cargo <subcommand>`, which rustup's `component` provides, can run.
pub fn cargo_component(project: &Project, subcommand: &str, component: &str) -> Result<()> {
    match project.command("cargo").args([subcommand, "--version"]).read() {
        Ok(_) => Ok(()),
        Err(_) => rustup_add(project, "component", component),
    }
}

pub fn npm() -> Result<Command> {
    Ok(command(find("npm").context("this needs Node.js 20 or later, and npm is not on PATH")?))
}

pub fn firefox() -> Result<PathBuf> {
    let on_path = || ["firefox-esr", "firefox"].into_iter().find_map(find);
    if on_path().is_none() && has_apt() {
        install_packages(&["firefox-esr"])?;
    }
    on_path().context("Firefox is not on PATH; install it")
}

pub fn chromium() -> Result<PathBuf> {
    if let Some(path) = env::var_os("OPORA_CHROMIUM") {
        let path = std::path::absolute(path)?;
        ensure!(path.is_file(), "OPORA_CHROMIUM is {}, which is not a file", path.display());
        return Ok(path);
    }
    let on_path = || CHROMIUM_NAMES.into_iter().find_map(find);
    if on_path().is_none() && has_apt() {
        install_packages(&["chromium"])?;
    }
    on_path().context("Chromium is not on PATH; install it, or set OPORA_CHROMIUM to its or Chrome's executable")
}
