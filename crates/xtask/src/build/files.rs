//! Compiles crates/files, the module that the page loads on demand.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::{Mode, Module};
use crate::process::{Run, command, find, step};
use crate::project::{Project, read_text};
use crate::setup::tools;
use crate::setup::wasm::{TARGET, Toolchain};

const NAME: &str = "opora-files";
const BINDGEN_OPTIONS: [&str; 5] = ["--target", "no-modules", "--no-typescript", "--out-name", NAME];
/// The same as index.html gives Trunk.
const OPT_OPTIONS: [&str; 4] = ["-Oz", "--enable-bulk-memory", "--enable-simd", "--enable-nontrapping-float-to-int"];

/// Runs Cargo and then, if its output has changed, wasm-bindgen and wasm-opt.
pub fn compile(project: &Project, mode: Mode) -> Result<Module> {
    let mut cargo = Toolchain::provide(project)?.cargo(project)?;
    cargo.args(["build", "--target", TARGET, "--profile", "web", "-p", NAME]).envs(mode.cargo_settings());
    let bindgen = tools::wasm_bindgen(project)?.join("wasm-bindgen");
    let optimizer = if mode == Mode::Release { optimizer()? } else { None };
    let workshop = project.target.join(if mode == Mode::Release { "wasm/files" } else { "wasm/files-quick" });

    step("Compiling the module that writes files", || {
        cargo.run()?;
        let input = project.target.join(format!("wasm/{TARGET}/web/opora_files.wasm"));
        let bytes = fs::read(&input).with_context(|| format!("cannot read {}", input.display()))?;
        // The tools' paths hold their versions.
        let hash = sha1_smol::Sha1::from(bytes).digest();
        let recipe = format!("{hash} {:?}", (&bindgen, BINDGEN_OPTIONS, &optimizer, OPT_OPTIONS));
        let receipt = workshop.join("made-from");
        if !read_text(&receipt).is_ok_and(|made_from| made_from == recipe) {
            // Emptied first, so that an interrupted run does not look complete.
            fs::create_dir_all(&workshop).and_then(|()| fs::write(&receipt, ""))?;
            finish(&input, &bindgen, optimizer.as_deref(), &workshop)?;
            fs::write(&receipt, recipe)?;
        }
        Module::read(&workshop, NAME)
    })
}

fn optimizer() -> Result<Option<PathBuf>> {
    let program = if cfg!(windows) { "wasm-opt.cmd" } else { "wasm-opt" };
    let found = tools::wasm_opt()?.map(|folder| folder.join(program)).or_else(|| find("wasm-opt"));
    if found.is_none() {
        eprintln!("warning: without Node.js or wasm-opt, the module that writes files is left larger than it could be");
    }
    Ok(found)
}

fn finish(input: &Path, bindgen: &Path, optimizer: Option<&Path>, workshop: &Path) -> Result<()> {
    command(bindgen).arg(input).args(BINDGEN_OPTIONS).arg("--out-dir").arg(workshop).run()?;
    let Some(optimizer) = optimizer else { return Ok(()) };
    let wasm = workshop.join(format!("{NAME}_bg.wasm"));
    command(optimizer).arg(&wasm).args(OPT_OPTIONS).arg("--output").arg(&wasm).run()
}
