//! Runs Trunk, which runs Cargo and wasm-bindgen.
//!
//! There is no wasm-opt step: it makes the module smaller, but its gzipped download larger.

use std::path::Path;

use anyhow::Result;

use super::{Mode, Module};
use crate::process::{Run, step};
use crate::project::{Project, read_text};
use crate::setup::tools;
use crate::setup::wasm::Toolchain;

pub struct Compiled {
    /// index.html less Trunk's own link, its slots still empty.
    pub html: String,
    pub module: Module,
}

/// Compiles the landing page, with `workshop` for Trunk's output.
pub fn compile(project: &Project, mode: Mode, workshop: &Path) -> Result<Compiled> {
    let toolchain = Toolchain::provide(project)?;
    let helpers = [tools::wasm_bindgen(project)?];
    let mut trunk = toolchain.command(project, &tools::trunk()?, &helpers)?;
    // Trunk reads NO_COLOR as a flag, and refuses the customary `1`.
    if std::env::var_os("NO_COLOR").is_some() {
        trunk.env("NO_COLOR", "true");
    }
    trunk.args(["build", "--dist"]).arg(workshop);
    trunk.envs(mode.cargo_settings());
    step("Compiling the page (several minutes the first time)", || trunk.run())?;
    Ok(Compiled { html: read_text(&workshop.join("index.html"))?, module: Module::read(workshop, "compare")? })
}
