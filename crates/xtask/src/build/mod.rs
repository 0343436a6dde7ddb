//! Builds the page: its modules are compiled, and the rest is assembled around them.

mod assembly;
mod budget;
mod on_demand;
pub mod package;
mod script;
mod sentences;
mod site;
mod template;
mod trunk;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use self::assembly::Sources;
use crate::process::{lock, step};
use crate::project::{Project, read_text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// What is published: optimised for size and held to the budget.
    Release,
    /// For the edit loop: incremental.
    Quick,
}

impl Mode {
    /// Cargo's environment. Only the workspace's crates change with it: Cargo never builds dependencies
    /// incrementally, and Cargo.toml pins their codegen units.
    fn cargo_settings(self) -> Vec<(&'static str, &'static str)> {
        match self {
            Self::Release => Vec::new(),
            Self::Quick => vec![("CARGO_PROFILE_WEB_INCREMENTAL", "true"), ("CARGO_PROFILE_WEB_CODEGEN_UNITS", "256")],
        }
    }
}

/// What wasm-bindgen makes of a crate.
struct Module {
    glue: String,
    wasm: Vec<u8>,
}

impl Module {
    fn read(folder: &Path, name: &str) -> Result<Self> {
        let wasm = folder.join(format!("{name}_bg.wasm"));
        Ok(Self {
            glue: read_text(&folder.join(format!("{name}.js")))?,
            wasm: fs::read(&wasm).with_context(|| format!("cannot read {}", wasm.display()))?,
        })
    }
}

pub fn run(project: &Project, mode: Mode, out: &Path) -> Result<()> {
    // Read first, so that a slip in these is reported before minutes of compiling.
    let sources = Sources::read(project)?;
    let workshop = project.target.join("wasm/trunk");
    let _lock = lock(&workshop)?;
    let compiled = trunk::compile(project, mode, &workshop)?;
    let solve = on_demand::compile(project, mode, &on_demand::SOLVE)?;
    let files = on_demand::compile(project, mode, &on_demand::FILES)?;
    step(&format!("Assembling {}", out.display()), || {
        let site =
            sources.assemble(&compiled.html, vec![("compare", compiled.module), ("solve", solve), ("files", files)])?;
        let total = budget::report(&site)?;
        if mode == Mode::Release {
            budget::enforce(total)?;
        }
        site.publish(out)
    })
}
