//! Builds the page: its modules are compiled, and the rest is assembled around them.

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
use serde_json::json;

use self::sentences::Sentences;
use self::site::Site;
use self::trunk::Compiled;
use crate::process::{lock, step};
use crate::project::{Project, list, read_text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// What is published: optimised for size and held to the budget.
    Release,
    /// For the edit loop: incremental, without wasm-opt.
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

/// What the page is made of besides the modules.
struct Sources {
    icon: String,
    styles: String,
    boot: String,
    worker: String,
    sentences: Sentences,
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
        let site = assemble(&sources, compiled, solve, files)?;
        let total = budget::report(&site)?;
        if mode == Mode::Release {
            budget::enforce(total)?;
        }
        site.publish(out)
    })
}

impl Sources {
    fn read(project: &Project) -> Result<Self> {
        let sheets = list(&project.root.join("web/styles"))?;
        let sheets = sheets.iter().filter(|path| path.extension().is_some_and(|kind| kind == "css"));
        let script = |names: &[&str]| {
            let paths = names.iter().map(|name| format!("web/scripts/{name}.ts"));
            let parts = paths.map(|path| script::compile(&path, &project.read(&path)?));
            parts.collect::<Result<Vec<_>>>().map(|parts| script::link(&parts))
        };
        Ok(Self {
            icon: project.read("web/icon.svg")?,
            styles: sheets.map(|path| read_text(path)).collect::<Result<Vec<_>>>()?.join("\n"),
            boot: script(&["program", "files", "boot"])?,
            worker: script(&["worker"])?,
            sentences: Sentences::read(&project.root.join("web/locales"))?,
        })
    }
}

fn assemble(sources: &Sources, compiled: Compiled, solve: Module, files: Module) -> Result<Site> {
    let mut site = Site::default();
    let icon = site.add_asset("icon", "svg", sources.icon.as_str());
    let boot_data = json!({
        "compare": {
            "glue": site.add_asset("compare", "js", compiled.module.glue),
            "wasm": site.add_asset("compare", "wasm", compiled.module.wasm),
        },
        "solve": {
            "glue": site.add_on_demand("solve", "js", solve.glue),
            "wasm": site.add_on_demand("solve", "wasm", solve.wasm),
        },
        "files": {
            "glue": site.add_on_demand("files", "js", files.glue),
            "wasm": site.add_on_demand("files", "wasm", files.wasm),
        },
        "workerScript": sources.worker,
        "sentences": sources.sentences.by_language(),
    });
    let slots = [
        // Inline, because a script waits for linked styles, and the modules' download waits for the script.
        ("styles", format!("<style>{}</style>", sources.styles)),
        ("icon", icon),
        ("noscript", sources.sentences.noscript_html()),
        ("boot-data", template::embed_json(&boot_data)),
        // Inline, so that there is something to report a failed download.
        ("boot", template::embed_script(&sources.boot)?),
    ];
    site.add_entry("index.html", template::fill(&compiled.html, &slots)?);
    Ok(site)
}
