//! Builds the page: Trunk compiles the module, and the rest is assembled around it.

mod budget;
mod script;
mod sentences;
mod site;
mod template;
mod trunk;

use std::path::Path;

use anyhow::Result;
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

/// What the page is made of besides the module.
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
    step(&format!("Assembling {}", out.display()), || {
        let site = assemble(&sources, compiled)?;
        let total = budget::report(site.files())?;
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
        let script = |path| script::compile(path, &project.read(path)?);
        Ok(Self {
            icon: project.read("web/icon.svg")?,
            styles: sheets.map(|path| read_text(path)).collect::<Result<Vec<_>>>()?.join("\n"),
            boot: script("web/scripts/boot.ts")?,
            worker: script("web/scripts/worker.ts")?,
            sentences: Sentences::read(&project.root.join("web/locales"))?,
        })
    }
}

fn assemble(sources: &Sources, compiled: Compiled) -> Result<Site> {
    let mut site = Site::default();
    let wasm = site.add_asset("opora", "wasm", compiled.wasm);
    let glue = site.add_asset("opora", "js", compiled.glue);
    let styles = site.add_asset("opora", "css", sources.styles.as_str());
    let icon = site.add_asset("icon", "svg", sources.icon.as_str());
    let boot_data = json!({
        "glueUrl": glue,
        "wasmUrl": wasm,
        "workerScript": sources.worker,
        "sentences": sources.sentences.by_language(),
    });
    let slots = [
        ("wasm", wasm),
        ("glue", glue),
        ("styles", styles),
        ("icon", icon),
        ("noscript", sources.sentences.noscript_html()),
        ("boot-data", template::embed_json(&boot_data)),
        // Inline, so that there is something to report a failed download.
        ("boot", template::embed_script(&sources.boot)?),
    ];
    site.add_entry("index.html", template::fill(&compiled.html, &slots)?);
    Ok(site)
}
