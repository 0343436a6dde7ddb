//! Compiles the modules that Trunk does not: those that the page loads on demand, and the npm package's.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::{Mode, Module};
use crate::process::{Run, command, find, step};
use crate::project::{Project, read_text};
use crate::setup::tools;
use crate::setup::wasm::{TARGET, Toolchain};

const BINDGEN_OPTIONS: [&str; 5] = ["--target", "no-modules", "--no-typescript", "--out-name", OUT_NAME];
const OUT_NAME: &str = "module";
/// The same as index.html gives Trunk.
const OPT_OPTIONS: [&str; 4] = ["-Oz", "--enable-bulk-memory", "--enable-simd", "--enable-nontrapping-float-to-int"];

pub struct Source {
    /// What selects it for Cargo.
    target: &'static [&'static str],
    /// What Cargo calls its output.
    name: &'static str,
}

pub const SOLVE: Source = Source { target: &["-p", "opora-pages", "--bin", "solve"], name: "solve" };
pub const PACKAGE: Source = Source { target: &["-p", "opora-package"], name: "opora_package" };
pub const FILES: Source = Source { target: &["-p", "opora-files"], name: "opora_files" };

/// Runs Cargo and then, if its output has changed, wasm-bindgen and wasm-opt.
pub fn compile(project: &Project, mode: Mode, &Source { target, name }: &Source) -> Result<Module> {
    let mut cargo = Toolchain::provide(project)?.cargo(project)?;
    cargo.args(["build", "--target", TARGET, "--profile", "web"]).args(target).envs(mode.cargo_settings());
    let bindgen = tools::wasm_bindgen(project)?.join("wasm-bindgen");
    let optimizer = if mode == Mode::Release { optimizer()? } else { None };
    let workshop =
        project.target.join(if mode == Mode::Release { "wasm/modules" } else { "wasm/modules-quick" }).join(name);

    step(&format!("Compiling the module {name}"), || {
        cargo.run()?;
        let input = project.target.join(format!("wasm/{TARGET}/web/{name}.wasm"));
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
        Module::read(&workshop, OUT_NAME)
    })
}

fn optimizer() -> Result<Option<PathBuf>> {
    let program = if cfg!(windows) { "wasm-opt.cmd" } else { "wasm-opt" };
    let found = tools::wasm_opt()?.map(|folder| folder.join(program)).or_else(|| find("wasm-opt"));
    if found.is_none() {
        eprintln!("warning: without Node.js or wasm-opt, a module is left larger than it could be");
    }
    Ok(found)
}

fn finish(input: &Path, bindgen: &Path, optimizer: Option<&Path>, workshop: &Path) -> Result<()> {
    command(bindgen).arg(input).args(BINDGEN_OPTIONS).arg("--out-dir").arg(workshop).run()?;
    let Some(optimizer) = optimizer else { return Ok(()) };
    let wasm = workshop.join(format!("{OUT_NAME}_bg.wasm"));
    command(optimizer).arg(&wasm).args(OPT_OPTIONS).arg("--output").arg(&wasm).run()
}
