//! The sentences shown when the page cannot start, from each language's boot.ftl.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::template::embed_text;
use crate::project::{list, name_of, read_text};

const NO_SCRIPT: &str = "no-script";
/// Ids less `boot-`: the one for `<noscript>`, and the `Obstacle`s of web/scripts/boot.ts.
const IDS: [&str; 6] = [NO_SCRIPT, "no-wasm", "no-simd", "from-disk", "download-failed", "start-failed"];

type ById = BTreeMap<String, String>;

pub struct Sentences(BTreeMap<String, ById>);

impl Sentences {
    /// Every folder in `locales` is a language, and must have every sentence.
    pub fn read(locales: &Path) -> Result<Self> {
        let mut languages = BTreeMap::new();
        for folder in list(locales)?.iter().filter(|path| path.is_dir()) {
            let file = folder.join("boot.ftl");
            let sentences = parse(&read_text(&file)?).with_context(|| file.display().to_string())?;
            languages.insert(name_of(folder).to_owned(), sentences);
        }
        Ok(Self(languages))
    }

    pub fn by_language(&self) -> &BTreeMap<String, ById> {
        &self.0
    }

    /// All the languages at once: without a script, nothing can choose one.
    pub fn noscript_html(&self) -> String {
        let paragraph = |(language, sentences): (&String, &ById)| {
            format!(r#"<p class="boot-message" lang="{language}">{}</p>"#, embed_text(&sentences[NO_SCRIPT]))
        };
        self.0.iter().map(paragraph).collect()
    }
}

fn parse(fluent: &str) -> Result<ById> {
    let mut sentences = ById::new();
    for (number, line) in (1..).zip(fluent.lines()) {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        let (id, text) = (line.strip_prefix("boot-").and_then(|message| message.split_once('=')))
            .map(|(id, text)| (id.trim(), text.trim()))
            .filter(|(_, text)| !text.is_empty() && !text.contains(['{', '}']))
            .with_context(|| format!("line {number} is not `boot-id = plain text on one line`"))?;
        ensure!(IDS.contains(&id), "line {number}: nothing shows `boot-{id}`");
        ensure!(sentences.insert(id.to_owned(), text.to_owned()).is_none(), "line {number} repeats `boot-{id}`");
    }
    for id in IDS {
        ensure!(sentences.contains_key(id), "`boot-{id}` is missing");
    }
    Ok(sentences)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn complete() -> String {
        IDS.map(|id| format!("boot-{id} = a = b\n")).concat()
    }

    #[test]
    fn a_missing_sentence_is_named() {
        assert_eq!(parse(&complete()).unwrap()["no-simd"], "a = b");
        let lacking = complete().replace("boot-no-simd", "# boot-no-simd");
        assert_eq!(parse(&lacking).unwrap_err().to_string(), "`boot-no-simd` is missing");
    }

    #[test]
    fn only_known_plain_lines_pass() {
        for line in ["  continued", "boot-no-wasm = { $name }", "boot-other = a", "boot-no-wasm = twice"] {
            assert!(parse(&(complete() + line)).unwrap_err().to_string().starts_with("line 7"), "{line}");
        }
    }
}
