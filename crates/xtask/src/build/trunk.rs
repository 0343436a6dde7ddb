//! Runs Trunk, which runs Cargo, wasm-bindgen and wasm-opt.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::Mode;
use crate::process::{Run, step};
use crate::project::{Project, read_text};
use crate::setup::tools;
use crate::setup::wasm::Toolchain;

pub struct Compiled {
    /// index.html less Trunk's own link, its slots still empty.
    pub html: String,
    pub glue: String,
    pub wasm: Vec<u8>,
}

/// Compiles web/, with `workshop` for Trunk's output.
pub fn compile(project: &Project, mode: Mode, workshop: &Path) -> Result<Compiled> {
    let toolchain = Toolchain::provide(project)?;
    let mut helpers = vec![tools::wasm_bindgen(project)?];
    if mode == Mode::Release {
        helpers.extend(tools::wasm_opt()?);
    }
    let mut trunk = toolchain.command(project, &tools::trunk()?, &helpers)?;
    // Trunk reads NO_COLOR as a flag, and refuses the customary `1`.
    if std::env::var_os("NO_COLOR").is_some() {
        trunk.env("NO_COLOR", "true");
    }
    trunk.args(["build", "--dist"]).arg(workshop);
    match mode {
        // Trunk.toml fixes Cargo's profile, so this only turns wasm-opt on.
        Mode::Release => trunk.arg("--release"),
        // Only the workspace's crates change: Cargo never builds dependencies incrementally, and Cargo.toml pins
        // their codegen units.
        Mode::Quick => trunk.env("CARGO_PROFILE_WEB_INCREMENTAL", "true").env("CARGO_PROFILE_WEB_CODEGEN_UNITS", "256"),
    };
    step("Compiling the page (several minutes the first time)", || trunk.run())?;

    let wasm = workshop.join("opora-web_bg.wasm");
    Ok(Compiled {
        html: read_text(&workshop.join("index.html"))?,
        glue: read_text(&workshop.join("opora-web.js"))?,
        wasm: fs::read(&wasm).with_context(|| format!("cannot read {}", wasm.display()))?,
    })
}
